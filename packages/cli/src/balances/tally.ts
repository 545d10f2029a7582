import * as TokenBalance from "@ethin/primitives/TokenBalance";
import type { Range } from "../shard.js";
import { plural } from "../words.js";
import { type Balance, type Grid, tokenIndex } from "./grid.js";
import type { TokenInfo } from "./tokens.js";

export interface Count {
  /** Those with more than zero. */
  holders: number;
  total: bigint;
  failed: number;
}

/** A count for each token. */
export type Tally = Count[];

/** A tally as JSON. */
export type SavedTally = [holders: number, total: string, failed: number][];

export const saveTally = (tally: Tally): SavedTally =>
  tally.map(({ holders, total, failed }) => [holders, `${total}`, failed]);

export function createTally({ tokens }: Grid, saved: SavedTally = []): Tally {
  return tokens.map((_, i) => {
    const [holders = 0, total = 0, failed = 0] = saved[i] ?? [];
    return { holders, total: BigInt(total), failed };
  });
}

export function addToTally(tally: Tally, grid: Grid, balances: readonly Balance[]): void {
  for (const { row, balance } of balances) {
    const count = tally[tokenIndex(grid, row)] as Count;
    if (balance === undefined) count.failed++;
    if (!balance) continue;
    count.holders++;
    count.total += balance;
  }
}

/** `1.5 USDC`, or the integer where the token has no decimals. */
export function showAmount({ symbol, decimals }: TokenInfo, balance: bigint): string {
  const amount = decimals === undefined ? balance : TokenBalance.toUnits(balance, decimals);
  return symbol ? `${amount} ${symbol.replace(/\s+/g, " ").slice(0, 32)}` : `${amount}`;
}

/** The holders, the total and the failures of each token that has rows in the range. */
export function* describeTally(tally: Tally, { tokens, holders }: Grid, { from, to }: Range) {
  for (const [i, token] of tokens.entries()) {
    const rows = Math.min(to, (i + 1) * holders.length) - Math.max(from, i * holders.length);
    const count = tally[i] as Count;
    if (rows > count.failed) {
      yield `${token.name}: ${plural(count.holders, "holder")}, ${showAmount(token, count.total)} in total.`;
    }
    if (count.failed > 0) {
      yield `${token.name}: ${count.failed} of ${rows} balances failed. The error column says why.`;
    }
  }
}
