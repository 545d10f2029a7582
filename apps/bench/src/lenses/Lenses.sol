// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// What one would write for each example without queries. Each returns just what the example does.

import {IMorpho, Id, Market, MarketParams, Position} from "@morpho-org/morpho-blue/src/interfaces/IMorpho.sol";
import {IOracle} from "@morpho-org/morpho-blue/src/interfaces/IOracle.sol";
import {SharesMathLib} from "@morpho-org/morpho-blue/src/libraries/SharesMathLib.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IPoolManager} from "@uniswap/v4-core/src/interfaces/IPoolManager.sol";
import {BitMath} from "@uniswap/v4-core/src/libraries/BitMath.sol";
import {StateLibrary} from "@uniswap/v4-core/src/libraries/StateLibrary.sol";
import {PoolId} from "@uniswap/v4-core/src/types/PoolId.sol";

interface Pool {
    function tickSpacing() external view returns (int24);
    function tickBitmap(int16 word) external view returns (uint256);
    function ticks(int24 tick) external view returns (uint128 gross, int128 net);
}

contract TicksLens {
    struct Tick {
        int24 tick;
        int128 liquidityNet;
    }

    int256 constant MAX_TICK = 887272;

    function read(Pool[] calldata pools) external view returns (Tick[][] memory all) {
        all = new Tick[][](pools.length);
        for (uint256 i; i < pools.length; ++i) all[i] = ticksOf(pools[i]);
    }

    function ticksOf(Pool pool) private view returns (Tick[] memory rows) {
        unchecked {
            int256 spacing = pool.tickSpacing();
            int256 first = (-MAX_TICK / spacing) >> 8;
            uint256[] memory words = new uint256[](uint256(((MAX_TICK / spacing) >> 8) - first + 1));
            uint256 count;
            for (uint256 i; i < words.length; ++i) {
                uint256 word = words[i] = pool.tickBitmap(int16(first + int256(i)));
                for (; word != 0; word &= word - 1) ++count;
            }
            rows = new Tick[](count);
            count = 0;
            for (uint256 i; i < words.length; ++i) {
                for (uint256 word = words[i]; word != 0; word &= word - 1) {
                    Tick memory row = rows[count++];
                    int256 position = int256(i * 256 + BitMath.leastSignificantBit(word));
                    row.tick = int24((first * 256 + position) * spacing);
                    (, row.liquidityNet) = pool.ticks(row.tick);
                }
            }
        }
    }
}

interface Positions {
    function position(Id id, address user) external view returns (uint256, uint256 shares, uint256 collateral);
}

contract UnhealthyLens {
    function read(IMorpho morpho, Id id, address[] calldata borrowers)
        external
        returns (address[] memory found, uint256 total)
    {
        MarketParams memory params = morpho.idToMarketParams(id);
        morpho.accrueInterest(params);
        Market memory market = morpho.market(id);
        uint256 price = IOracle(params.oracle).price();
        found = new address[](borrowers.length);
        uint256 count;
        for (uint256 i; i < borrowers.length; ++i) {
            (, uint256 debt, uint256 collateral) = Positions(address(morpho)).position(id, borrowers[i]);
            debt = SharesMathLib.toAssetsUp(debt, market.totalBorrowAssets, market.totalBorrowShares);
            if (debt > collateral * price / 1e36 * params.lltv / 1e18) {
                found[count++] = borrowers[i];
                total += debt;
            }
        }
        assembly ("memory-safe") {
            mstore(found, count)
        }
    }
}

interface Quoter {
    struct Hop {
        address tokenIn;
        address tokenOut;
        uint256 amountIn;
        uint24 fee;
        uint160 priceLimit;
    }

    function quoteExactInputSingle(Hop calldata hop) external returns (uint256 amountOut);
}

contract QuoteLens {
    function read(Quoter quoter, address[3] calldata tokens, uint256 amount) external returns (uint256) {
        amount = quoter.quoteExactInputSingle(Quoter.Hop(tokens[0], tokens[1], amount, 3000, 0));
        return quoter.quoteExactInputSingle(Quoter.Hop(tokens[1], tokens[2], amount, 3000, 0));
    }
}

interface PositionManager {
    struct Claim {
        uint256 id;
        address to;
        uint128 max0;
        uint128 max1;
    }

    function balanceOf(address owner) external view returns (uint256);
    function tokenOfOwnerByIndex(address owner, uint256 index) external view returns (uint256);
    function collect(Claim calldata claim) external returns (uint256, uint256);
}

/// It must run at the owner's address.
contract FeesLens {
    struct Row {
        uint256 id;
        uint256 fees0;
        uint256 fees1;
    }

    function read(PositionManager manager) external returns (Row[] memory rows) {
        rows = new Row[](manager.balanceOf(address(this)));
        for (uint256 i; i < rows.length; ++i) {
            Row memory row = rows[i];
            row.id = manager.tokenOfOwnerByIndex(address(this), i);
            (row.fees0, row.fees1) =
                manager.collect(PositionManager.Claim(row.id, address(this), type(uint128).max, type(uint128).max));
        }
    }
}

/// The same, but it rolls each collection back, as `simulate` does.
contract RevertingFeesLens {
    function read(PositionManager manager) external returns (FeesLens.Row[] memory rows) {
        rows = new FeesLens.Row[](manager.balanceOf(address(this)));
        for (uint256 i; i < rows.length; ++i) {
            FeesLens.Row memory row = rows[i];
            row.id = manager.tokenOfOwnerByIndex(address(this), i);
            try this.collectAndRevert(manager, row.id) {}
            catch (bytes memory result) {
                (row.fees0, row.fees1) = abi.decode(result, (uint256, uint256));
            }
        }
    }

    function collectAndRevert(PositionManager manager, uint256 id) external {
        (uint256 fees0, uint256 fees1) =
            manager.collect(PositionManager.Claim(id, address(this), type(uint128).max, type(uint128).max));
        assembly ("memory-safe") {
            mstore(0, fees0)
            mstore(32, fees1)
            revert(0, 64)
        }
    }
}

interface Router {
    struct Swap {
        IERC20 tokenIn;
        IERC20 tokenOut;
        uint24 fee;
        address trader;
        uint256 deadline;
        uint256 amount;
        uint256 least;
        uint160 priceLimit;
    }

    function exactInputSingle(Swap calldata swap) external;
}

/// It must run at the trader's address.
contract GainLens {
    function read(Router router, IERC20 tokenIn, IERC20 tokenOut, uint256 amount) external returns (uint256) {
        uint256 before = tokenOut.balanceOf(address(this));
        tokenIn.approve(address(router), amount);
        router.exactInputSingle(Router.Swap(tokenIn, tokenOut, 3000, address(this), block.timestamp, amount, 0, 0));
        return tokenOut.balanceOf(address(this)) - before;
    }
}

interface Safe {
    function getModulesPaginated(address start, uint256 size) external view returns (address[] memory, address next);
}

contract ModulesLens {
    address constant SENTINEL = address(1);

    function read(Safe safe) external view returns (address[] memory modules) {
        address next;
        for (uint256 size = 64; next != SENTINEL; size *= 4) {
            (modules, next) = safe.getModulesPaginated(SENTINEL, size);
        }
    }
}

contract PoolStatesLens {
    using StateLibrary for IPoolManager;

    struct Row {
        uint160 sqrtPrice;
        int24 tick;
        uint24 lpFee;
        uint128 liquidity;
    }

    function read(IPoolManager manager, PoolId[] calldata ids) external view returns (Row[] memory rows) {
        rows = new Row[](ids.length);
        for (uint256 i; i < ids.length; ++i) {
            Row memory row = rows[i];
            (row.sqrtPrice, row.tick,, row.lpFee) = manager.getSlot0(ids[i]);
            row.liquidity = manager.getLiquidity(ids[i]);
        }
    }
}
