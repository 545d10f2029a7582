// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

library Lib {
    enum Kind { Small, Large }

    function double(uint256 n) external pure returns (uint256) { return 2 * n; }
    function double(Kind kind) external pure returns (uint256) { return 2 * uint256(kind); }
    function rank(Kind kind) external pure returns (uint256) { return uint256(kind); }
}
