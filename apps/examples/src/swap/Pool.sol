// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// Sells its own token for ether along a constant-product curve.
contract Pool is ERC20("Pool", "POOL") {
    error TooLittle(uint256 amountOut, uint256 minimum);

    event Bought(address indexed buyer, uint256 paid, uint256 amountOut);

    uint256 private etherReserve = 100 ether;

    constructor() {
        _mint(address(this), 200_000 ether);
    }

    function quote(uint256 paid) public view returns (uint256) {
        return balanceOf(address(this)) * paid / (etherReserve + paid);
    }

    function buy(uint256 minimum) external payable returns (uint256 amountOut) {
        amountOut = quote(msg.value);
        if (amountOut < minimum) revert TooLittle(amountOut, minimum);
        etherReserve += msg.value;
        _transfer(address(this), msg.sender, amountOut);
        emit Bought(msg.sender, msg.value, amountOut);
    }
}
