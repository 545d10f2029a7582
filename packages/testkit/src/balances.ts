import { deployMulticall3, deployToken } from "./deploy.js";
import type { TestNode } from "./node.js";
import { seeded } from "./random.js";

/**
 * Deploys Multicall3 and tokens that each mint a random amount to each of the same random holders.
 * `minted` lists those amounts token by token.
 */
export async function deployBalances(node: TestNode, tokenCount: number, holderCount: number) {
  const random = seeded("balances");
  const holders = Array.from({ length: holderCount }, random.address);
  const tokens: `0x${string}`[] = [];
  const minted: bigint[] = [];
  await deployMulticall3(node);
  for (let i = 0; i < tokenCount; i++) {
    const amounts = holders.map(() => random.bigint(80));
    tokens.push(await deployToken(node, { symbol: `TKN${i}`, holders, amounts }));
    minted.push(...amounts);
  }
  return { tokens, holders, minted };
}
