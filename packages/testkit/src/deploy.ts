import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { encodeDeployData } from "viem/utils";
import type { TestNode } from "./node.js";
import { type Artifact, compile } from "./solc.js";

type HexString = `0x${string}`;

export const MULTICALL3 = "0xca11bde05977b3631167028862be2a173976ca11";

/** Deploys from the node's first account and returns the new address. */
export async function deploy(
  node: TestNode,
  { abi, bytecode }: Pick<Artifact, "abi" | "bytecode">,
  args: readonly unknown[] = [],
): Promise<HexString> {
  const data = encodeDeployData({ abi, bytecode, args });
  const transaction = { from: node.accounts[0], data, gas: "0xf42400" };
  const hash = await node.rpc("eth_sendTransaction", transaction);
  type Receipt = { status: string; contractAddress: HexString } | null;
  for (let attempt = 0; attempt < 6000; attempt++) {
    const receipt = await node.rpc<Receipt>("eth_getTransactionReceipt", hash);
    if (receipt?.status === "0x1") return receipt.contractAddress;
    if (receipt) throw new Error(`Deployment ${hash} reverted.`);
    await sleep(5);
  }
  throw new Error(`Deployment ${hash} was not mined.`);
}

/** Deploys Multicall3 and copies its code to `address`, by default the one it has on public chains. */
export async function deployMulticall3(node: TestNode, address: HexString = MULTICALL3) {
  // viem ships the creation code but does not export it.
  const require = createRequire(import.meta.url);
  const constants = join(dirname(require.resolve("viem")), "constants/contracts.js");
  const deployed = await deploy(node, { abi: [], bytecode: require(constants).multicall3Bytecode });
  // anvil answers to Hardhat's method names too.
  await node.rpc("hardhat_setCode", address, await node.rpc("eth_getCode", deployed, "latest"));
  await node.rpc("evm_mine");
  return address;
}

export interface TokenSpec {
  readonly symbol: string;
  readonly decimals?: number;
  readonly holders: readonly HexString[];
  readonly amounts: readonly bigint[];
}

export function tokenArtifact(): Artifact {
  return compile(new URL("../contracts/Token.sol", import.meta.url), "Token");
}

/** Deploys an OpenZeppelin ERC-20 that mints `amounts[i]` to `holders[i]`. */
export function deployToken(
  node: TestNode,
  { symbol, decimals = 18, holders, amounts }: TokenSpec,
) {
  return deploy(node, tokenArtifact(), [symbol, decimals, holders, amounts]);
}
