// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// State that tests change at random, with getters whose answers take every shape.
contract Ledger {
    error Broken(uint256 value);

    mapping(uint256 => uint256) public values;
    uint256[] private written;

    function set(uint256[] calldata keys, uint256[] calldata newValues) external {
        for (uint256 i; i < keys.length; ++i) values[keys[i]] = newValues[i];
        if (keys.length > 0) written.push(keys[0]);
    }

    /// The first key of each `set` so far.
    function history() external view returns (uint256[] memory) {
        return written;
    }

    /// The values 1 to 3 make it fail: with a reason, without one, and by burning its gas.
    function fragile(uint256 key) external view returns (uint256 value) {
        value = values[key];
        if (value == 1) revert Broken(key);
        if (value == 2) revert();
        if (value == 3) assembly { invalid() }
    }

    function entry(uint256 key) external view returns (uint256[2] memory pair, bytes memory data) {
        uint256 value = values[key];
        pair = [key, key];
        data = new bytes(value % 70);
        for (uint256 i; i < data.length; i += 5) data[i] = bytes1(uint8(value >> i));
    }

    function bump(uint256 key) external returns (uint256) {
        return values[key] += 1;
    }
}
