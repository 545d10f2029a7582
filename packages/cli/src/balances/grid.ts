import type { AddressList } from "../AddressList.js";
import type { Range } from "../shard.js";
import type { TokenInfo } from "./tokens.js";

/** A scan's rows: every holder of the first token, then every holder of the next. */
export interface Grid {
  readonly tokens: readonly TokenInfo[];
  readonly holders: AddressList;
}

export interface Balance {
  /** The row's place in the grid. */
  readonly row: number;
  readonly balance: bigint | undefined;
  /** Why there is no balance. */
  readonly error: string | undefined;
}

/** Some rows in order. Every row before `end` has now been read, whether or not it was kept. */
export interface BalanceBatch {
  readonly balances: readonly Balance[];
  readonly end: number;
}

/** The most rows in a batch. */
export const BATCH_SIZE = 1000;

export const tokenIndex = ({ holders }: Grid, row: number): number =>
  Math.floor(row / holders.length);

export const tokenAt = (grid: Grid, row: number): TokenInfo =>
  grid.tokens[tokenIndex(grid, row)] as TokenInfo;

/** Cuts a range where the native coin's rows start and end, since they are read in another way. */
export function splitAtNative({ tokens, holders }: Grid, { from, to }: Range): Range[] {
  const index = tokens.findIndex(({ isNative }) => isNative);
  const cuts = index < 0 ? [] : [index * holders.length, (index + 1) * holders.length];
  const edges = [from, ...cuts.filter((cut) => cut > from && cut < to), to];
  return from < to ? edges.slice(1).map((end, i) => ({ from: edges[i] as number, to: end })) : [];
}
