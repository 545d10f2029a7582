import { createRequire } from "node:module";
import { encodeFunctionData } from "viem/utils";
import { deploy } from "./deploy.js";
import type { TestNode } from "./node.js";
import { type Artifact, compile } from "./solc.js";

const require = createRequire(import.meta.url);

const POOLS = new URL("../contracts/Pools.sol", import.meta.url);

/** A pair and its coin take about 3M gas, and a transaction may use 16M. */
const PAIRS_A_TRANSACTION = 4;

/** The Solidity way to read the pools: `pools(factory)` gives each pair, its reserve and symbol. */
export const lensArtifact = () => compile(POOLS, "Lens");

/** The real Uniswap V2 factory. */
export function factoryArtifact(): Pick<Artifact, "abi" | "bytecode"> {
  const { abi, bytecode } = require("@uniswap/v2-core/build/UniswapV2Factory.json");
  return { abi, bytecode: `0x${bytecode}` };
}

/**
 * Deploys the real Uniswap V2 factory with `count` pairs of OpenZeppelin coins, and returns its
 * address. Reserves have 80 random bits, but those of every tenth pair are zero.
 */
export async function deployUniswap(node: TestNode, count: number) {
  const [from] = node.accounts;
  const factory = await deploy(node, factoryArtifact(), [from]);
  const seeder = compile(POOLS, "Seeder");
  const to = await deploy(node, seeder);
  for (let left = count; left > 0; left -= PAIRS_A_TRANSACTION) {
    const args = [factory, BigInt(Math.min(left, PAIRS_A_TRANSACTION))];
    const data = encodeFunctionData({ abi: seeder.abi, functionName: "seed", args });
    await node.transact({ to, data });
  }
  return factory;
}

/** The real Uniswap V3 factory, and its pool. */
export const v3Artifacts = (): Record<"factory" | "pool", Pick<Artifact, "abi" | "bytecode">> => ({
  factory: require("@uniswap/v3-core/artifacts/contracts/UniswapV3Factory.sol/UniswapV3Factory.json"),
  pool: require("@uniswap/v3-core/artifacts/contracts/UniswapV3Pool.sol/UniswapV3Pool.json"),
});
