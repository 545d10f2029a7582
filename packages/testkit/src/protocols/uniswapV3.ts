import { zeroAddress } from "viem";
import type { HexString } from "../chain/types.js";
import { tokenArtifact } from "../deploy.js";
import type { TestNode } from "../node.js";
import { seeded } from "../random.js";
import { callData, deployCoins, deployed, published, write } from "./contracts.js";

const FACTORY = "@uniswap/v3-core/artifacts/contracts/UniswapV3Factory.sol/UniswapV3Factory.json";
const periphery = (name: string, folder = "") =>
  published(`@uniswap/v3-periphery/artifacts/contracts/${folder}${name}.sol/${name}.json`);

/** A position takes about 500,000 gas, and a transaction may use 16M. */
const MINTS_A_TRANSACTION = 20;
const NEVER = 2n ** 64n;

/**
 * Deploys the real Uniswap V3, with four pools of three tokens, in which swaps have left fees.
 * `owner` has `positionsAPool` positions in each, and `trader` has tokens but has approved nobody.
 */
export async function deployUniswapV3(node: TestNode, positionsAPool: number) {
  const random = seeded("Uniswap V3");
  const [owner, trader] = [node.accounts[0], random.address()];
  const factory = await deployed(node, published(FACTORY));
  const common = [factory.address, zeroAddress];
  const manager = await deployed(node, periphery("NonfungiblePositionManager"), [
    ...common,
    zeroAddress,
  ]);
  const router = await deployed(node, periphery("SwapRouter"), common);
  const quoter = await deployed(node, periphery("QuoterV2", "lens/"), common);
  const tokens = await deployCoins(node, 3, [manager, router]);
  const [a, b, c] = tokens as [HexString, HexString, HexString];
  await write(node, { ...tokenArtifact(), address: a }, "transfer", [trader, 10n ** 24n]);
  await write(node, { ...tokenArtifact(), address: b }, "transfer", [trader, 10n ** 18n]);

  async function createPool(token0: HexString, token1: HexString, fee: number, spacing: number) {
    const key = [token0, token1, fee];
    await write(node, manager, "createAndInitializePoolIfNecessary", [...key, 2n ** 96n]);
    const positions = Array.from({ length: positionsAPool }, () => ({
      tickLower: -spacing * (1 + random.int(1000)),
      tickUpper: spacing * (1 + random.int(1000)),
    }));
    const amounts = { amount0Desired: 10n ** 22n, amount1Desired: 10n ** 22n };
    const terms = { token0, token1, fee, recipient: owner, deadline: NEVER };
    const mints = positions.map((range) =>
      callData(manager, "mint", [
        { ...terms, ...range, ...amounts, amount0Min: 0n, amount1Min: 0n },
      ]),
    );
    for (let at = 0; at < mints.length; at += MINTS_A_TRANSACTION) {
      await write(node, manager, "multicall", [mints.slice(at, at + MINTS_A_TRANSACTION)]);
    }
    const swap = { ...terms, amountIn: 10n ** 21n, amountOutMinimum: 0n, sqrtPriceLimitX96: 0n };
    await write(node, router, "exactInputSingle", [{ ...swap, tokenIn: token0, tokenOut: token1 }]);
    await write(node, router, "exactInputSingle", [{ ...swap, tokenIn: token1, tokenOut: token0 }]);

    const getPool = { to: factory.address, data: callData(factory, "getPool", key) };
    const word = await node.rpc<HexString>("eth_call", getPool, "latest");
    return { address: `0x${word.slice(-40)}` as const, positions };
  }

  const pools = [
    await createPool(a, b, 3000, 60),
    await createPool(b, c, 3000, 60),
    await createPool(a, c, 500, 10),
    await createPool(a, b, 10_000, 200),
  ];
  return { manager, router, quoter, tokens: [a, b, c] as const, pools, owner, trader };
}
