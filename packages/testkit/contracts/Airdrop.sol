// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

interface Transferable {
    function transfer(address to, uint256 amount) external returns (bool);
}

/// Changes the balances of holders whose keys nobody has.
contract Airdrop {
    function drop(Transferable[] calldata tokens, address[] calldata holders, uint256 amount) external {
        for (uint256 i; i < tokens.length; ++i) tokens[i].transfer(holders[i], amount);
    }
}
