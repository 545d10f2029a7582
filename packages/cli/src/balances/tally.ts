import * as TokenBalance from "@ethin/primitives/TokenBalance";
import type { Answer } from "../rows/grid.js";
import type { Summary } from "../rows/table.js";
import type { Range } from "../shard.js";
import { plural } from "../words.js";
import { type Holdings, tokenIndex } from "./holdings.js";
import type { TokenInfo } from "./tokens.js";

interface Count {
  /** Those with more than zero. */
  holders: number;
  total: bigint;
  failed: number;
}

/** A tally as JSON. */
export type SavedTally = [holders: number, total: string, failed: number][];

/** A count for each token. */
export class Tally implements Summary<bigint, SavedTally> {
  readonly #counts: Count[];

  constructor(
    readonly holdings: Holdings,
    saved: SavedTally = [],
  ) {
    this.#counts = holdings.tokens.map((_, i) => {
      const [holders = 0, total = 0, failed = 0] = saved[i] ?? [];
      return { holders, total: BigInt(total), failed };
    });
  }

  add(answers: readonly Answer<bigint>[]): void {
    for (const { row, value } of answers) {
      const count = this.#counts[tokenIndex(this.holdings, row)] as Count;
      if (value === undefined) count.failed++;
      if (!value) continue;
      count.holders++;
      count.total += value;
    }
  }

  save(): SavedTally {
    return this.#counts.map(({ holders, total, failed }) => [holders, `${total}`, failed]);
  }

  failures(): number {
    return this.#counts.reduce((sum, { failed }) => sum + failed, 0);
  }

  totalOf(token: number): bigint {
    return (this.#counts[token] as Count).total;
  }

  /** The holders, the total and the failures of each token that has rows in the range. */
  *describe({ from, to }: Range): Generator<string> {
    const { tokens, holders } = this.holdings;
    for (const [i, token] of tokens.entries()) {
      const rows = Math.min(to, (i + 1) * holders.length) - Math.max(from, i * holders.length);
      const count = this.#counts[i] as Count;
      if (rows > count.failed) {
        yield `${token.name}: ${plural(count.holders, "holder")}, ${showAmount(token, count.total)} in total.`;
      }
      if (count.failed > 0) {
        yield `${token.name}: ${count.failed} of ${rows} balances failed. The error column says why.`;
      }
    }
  }
}

/** `1.5 USDC`, or the integer where the token has no decimals. */
export function showAmount({ symbol, decimals }: TokenInfo, balance: bigint): string {
  const amount = decimals === undefined ? balance : TokenBalance.toUnits(balance, decimals);
  return symbol ? `${amount} ${symbol.replace(/\s+/g, " ").slice(0, 32)}` : `${amount}`;
}
