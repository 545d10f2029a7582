// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

contract Coin is ERC20 {
    address private immutable minter = msg.sender;

    constructor(string memory name_, string memory symbol_) ERC20(name_, symbol_) {}

    function mint(address to, uint256 amount) external {
        require(msg.sender == minter);
        _mint(to, amount);
    }
}

/// A toy exchange. Each token has a constant-product pool against dollars that exist only here.
contract Exchange {
    error TooLittle(uint256 amountOut, uint256 minimum);

    struct Pool {
        Coin token;
        uint256 tokens;
        uint256 dollars;
        uint256 firstPrice;
    }

    struct Listing {
        string name;
        string symbol;
        uint256 tokens;
        uint256 dollars;
        uint256[] gifts;
    }

    address private immutable owner = msg.sender;
    address[] private holders;
    Pool[] private pools;

    constructor(address[] memory holders_) {
        holders = holders_;
    }

    function poolCount() external view returns (uint256) {
        return pools.length;
    }

    function pool(uint256 id) external view returns (Pool memory) {
        return pools[id];
    }

    function swap(uint256 from, uint256 to, uint256 amountIn, uint256 minimum) external returns (uint256 amountOut) {
        pools[from].token.transferFrom(msg.sender, address(this), amountIn);
        amountOut = trade(pools[from], pools[to], amountIn);
        if (amountOut < minimum) revert TooLittle(amountOut, minimum);
        pools[to].token.transfer(msg.sender, amountOut);
    }

    /// Makes tokens, fills their pools, and gives each holder some.
    function list(Listing[] calldata listings) external {
        require(msg.sender == owner);
        for (uint256 i; i < listings.length; ++i) {
            Listing calldata each = listings[i];
            Coin token = new Coin(each.name, each.symbol);
            token.mint(address(this), each.tokens);
            for (uint256 j; j < holders.length; ++j) token.mint(holders[j], each.gifts[j]);
            pools.push(Pool(token, each.tokens, each.dollars, each.dollars * 1e18 / each.tokens));
        }
    }

    /// Stands in for other traders: sells into one pool, and pays the holders a little of that token.
    function stir(uint256[] calldata from, uint256[] calldata to) external {
        require(msg.sender == owner);
        for (uint256 i; i < from.length; ++i) {
            (Pool storage sold, Pool storage bought) = (pools[from[i]], pools[to[i]]);
            uint256 smaller = sold.dollars < bought.dollars ? sold.dollars : bought.dollars;
            uint256 amountIn = sold.tokens * smaller / sold.dollars / 200;
            sold.token.mint(address(this), amountIn);
            bought.token.transfer(owner, trade(sold, bought, amountIn));
            for (uint256 j; j < holders.length; ++j) sold.token.mint(holders[j], amountIn / 20_000);
        }
    }

    /// The fee of 0.3% stays in the first pool.
    function trade(Pool storage sold, Pool storage bought, uint256 amountIn) private returns (uint256 amountOut) {
        uint256 counted = amountIn * 997 / 1000;
        uint256 dollars = sold.dollars * counted / (sold.tokens + counted);
        sold.tokens += amountIn;
        sold.dollars -= dollars;
        amountOut = bought.tokens * dollars / (bought.dollars + dollars);
        bought.dollars += dollars;
        bought.tokens -= amountOut;
    }
}
