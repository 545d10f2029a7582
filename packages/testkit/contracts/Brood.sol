// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Child {
    event Rang(uint256 indexed tag);

    constructor(uint256 tag) { emit Rang(tag); }

    function ring(uint256 tag) external { emit Rang(tag); }
}

/// A factory, whose children ring once before it names them.
contract Brood {
    event Born(address child);

    function bear(uint256 tag) external { emit Born(address(new Child(tag))); }

    /// Names addresses that have no code, which is cheap enough to do for very many.
    function claim(uint160 first, uint160 count) external {
        for (uint160 i = 0; i < count; i++) emit Born(address(first + i));
    }
}
