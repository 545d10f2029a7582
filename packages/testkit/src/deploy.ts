import { createRequire } from "node:module";
import { dirname, join } from "node:path";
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
  const { contractAddress } = await node.transact({ data });
  return contractAddress;
}

export function multicall3CreationCode(): HexString {
  // viem ships the creation code but does not export it.
  const require = createRequire(import.meta.url);
  const constants = join(dirname(require.resolve("viem")), "constants/contracts.js");
  return require(constants).multicall3Bytecode;
}

/** The code of Multicall3, which follows a constructor of 32 bytes that only returns it. */
export const multicall3Code = (): HexString => `0x${multicall3CreationCode().slice(2 + 2 * 32)}`;

/**
 * Puts Multicall3 at `address`, by default the one it has on public chains, unless it is there.
 * geth cannot set code: it has Multicall3 from its genesis.
 */
export async function deployMulticall3(node: TestNode, address: HexString = MULTICALL3) {
  if ((await node.rpc("eth_getCode", address, "latest")) === multicall3Code()) return address;
  const deployed = await deploy(node, { abi: [], bytecode: multicall3CreationCode() });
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
