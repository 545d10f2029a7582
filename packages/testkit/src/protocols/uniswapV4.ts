import { zeroAddress } from "viem";
import { encodeAbiParameters, keccak256, parseAbiParameters } from "viem/utils";
import type { HexString } from "../chain/types.js";
import type { TestNode } from "../node.js";
import { seeded } from "../random.js";
import { deployCoins, deployed, published, write } from "./contracts.js";

const core = (name: string) => published(`@uniswap/v4-core/out/${name}.sol/${name}.json`);

const KEY = parseAbiParameters("address, address, uint24, int24, address");

/** Deploys the real Uniswap V4, with `count` pools of random prices, on both sides of 1, and depths. */
export async function deployUniswapV4(node: TestNode, count: number) {
  const random = seeded("Uniswap V4");
  const manager = await deployed(node, core("PoolManager"), [node.accounts[0]]);
  const provider = await deployed(node, core("PoolModifyLiquidityTest"), [manager.address]);
  const [token0, token1] = (await deployCoins(node, 2, [provider])) as [HexString, HexString];
  const pools = [];
  for (let i = 0; i < count; i++) {
    const lpFee = 100 * (i + 1);
    const key = [token0, token1, lpFee, 60, zeroAddress] as const;
    const [sqrtPrice, liquidity] = [2n ** 94n + random.bigint(97), random.bigint(70)];
    await write(node, manager, "initialize", [key, sqrtPrice]);
    const fullRange = [-887_220, 887_220, liquidity, random.hex(32)];
    await write(node, provider, "modifyLiquidity", [key, fullRange, "0x"]);
    pools.push({ id: keccak256(encodeAbiParameters(KEY, key)), sqrtPrice, lpFee, liquidity });
  }
  return { manager, pools };
}
