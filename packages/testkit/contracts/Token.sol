// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// An OpenZeppelin ERC-20 whose whole supply is minted at deployment.
contract Token is ERC20 {
    uint8 private immutable places;

    constructor(string memory symbol_, uint8 places_, address[] memory holders, uint256[] memory amounts)
        ERC20(symbol_, symbol_)
    {
        places = places_;
        for (uint256 i; i < holders.length; ++i) _mint(holders[i], amounts[i]);
    }

    function decimals() public view override returns (uint8) {
        return places;
    }
}
