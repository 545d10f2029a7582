import { createRequire } from "node:module";
import type { Abi } from "viem";
import { encodeFunctionData } from "viem/utils";
import type { HexString } from "../chain/types.js";
import { deploy, deployToken, tokenArtifact } from "../deploy.js";
import type { TestNode } from "../node.js";
import type { Artifact } from "../solc.js";

export interface Deployed {
  readonly address: HexString;
  readonly abi: Abi;
}

type Deployable = Pick<Artifact, "abi" | "bytecode">;

const require = createRequire(import.meta.url);

/** A contract that a package ships compiled, by Hardhat or by Foundry. */
export function published(path: string): Deployable {
  const { abi, bytecode } = require(path);
  return { abi, bytecode: bytecode.object ?? bytecode };
}

export async function deployed(
  node: TestNode,
  artifact: Deployable,
  args?: readonly unknown[],
): Promise<Deployed> {
  return { abi: artifact.abi, address: await deploy(node, artifact, args) };
}

export const callData = ({ abi }: Pick<Deployed, "abi">, functionName: string, args: unknown[]) =>
  encodeFunctionData({ abi, functionName, args });

/** Calls a function in a transaction from the node's first account. */
export const write = (node: TestNode, to: Deployed, functionName: string, args: unknown[]) =>
  node.transact({ to: to.address, data: callData(to, functionName, args) });

/** Tokens in the order of their addresses. The first account holds them, and has approved `spenders`. */
export async function deployCoins(node: TestNode, count: number, spenders: readonly Deployed[]) {
  const coins: HexString[] = [];
  const supply = 10n ** 36n;
  for (let i = 0; i < count; i++) {
    const spec = { symbol: `COIN${i}`, holders: [node.accounts[0]], amounts: [supply] };
    const coin = { abi: tokenArtifact().abi, address: await deployToken(node, spec) };
    for (const { address } of spenders) await write(node, coin, "approve", [address, supply]);
    coins.push(coin.address);
  }
  return coins.sort();
}
