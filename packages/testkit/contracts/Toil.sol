// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Toil {
    /// Takes the node's time, and gives `tag` back. A round of BLAKE2 is one gas and about 20 ns.
    function work(uint32 rounds, uint256 tag) external view returns (uint256) {
        (bool success,) = address(9).staticcall(abi.encodePacked(rounds, new bytes(209)));
        require(success);
        return tag;
    }

    function digest(bytes calldata data) external pure returns (bytes32) {
        return keccak256(data);
    }
}
