import { deployMulticall3, deployToken } from "./deploy.js";
import type { TestNode } from "./node.js";
import { seeded } from "./random.js";

/**
 * Deploys Multicall3 and tokens that each mint a random amount of 80 bits to a `share` of the same
 * random holders. `minted` lists the balances token by token.
 */
export async function deployBalances(
  node: TestNode,
  tokenCount: number,
  holderCount: number,
  share = 1,
) {
  const random = seeded("balances");
  const holders = Array.from({ length: holderCount }, random.address);
  const tokens: `0x${string}`[] = [];
  const minted: bigint[] = [];
  await deployMulticall3(node);
  for (let i = 0; i < tokenCount; i++) {
    const amounts = holders.map(() =>
      share < 1 && random.float() >= share ? 0n : random.bigint(80),
    );
    tokens.push(await deployToken(node, { symbol: `TKN${i}`, holders, amounts }));
    minted.push(...amounts);
  }
  return { tokens, holders, minted };
}
