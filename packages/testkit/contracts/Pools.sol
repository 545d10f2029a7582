// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

interface Factory {
    function allPairs(uint256 index) external view returns (Pair);
    function allPairsLength() external view returns (uint256);
    function createPair(Coin a, Coin b) external returns (Pair);
}

interface Pair {
    function getReserves() external view returns (uint112, uint112, uint32);
    function sync() external;
    function token0() external view returns (Coin);
}

contract Coin is ERC20 {
    constructor(string memory symbol_) ERC20(symbol_, symbol_) {}

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }
}

/// Fills a factory with pairs, each of the last coin and a new one. Every tenth stays empty.
contract Seeder {
    Coin last = new Coin("COIN");

    function seed(Factory factory, uint256 count) external {
        for (uint256 end = factory.allPairsLength() + count; count > 0; count--) {
            uint256 index = end - count;
            Coin coin = new Coin(string.concat("TK", Strings.toString(index)));
            Pair pair = factory.createPair(last, coin);
            if (index % 10 != 9) {
                uint256 random = uint256(keccak256(abi.encode(index)));
                last.mint(address(pair), uint80(random));
                coin.mint(address(pair), uint80(random >> 80));
                pair.sync();
            }
            last = coin;
        }
    }
}

/// The contract that one would write, compile and deploy for the same read without queries.
contract Lens {
    struct Pool {
        Pair pair;
        uint112 reserve;
        string symbol;
    }

    function pools(Factory factory) external view returns (Pool[] memory rows) {
        rows = new Pool[](factory.allPairsLength());
        for (uint256 i; i < rows.length; i++) {
            Pool memory row = rows[i];
            row.pair = factory.allPairs(i);
            (row.reserve,,) = row.pair.getReserves();
            try row.pair.token0().symbol() returns (string memory symbol) {
                row.symbol = symbol;
            } catch {}
        }
    }
}
