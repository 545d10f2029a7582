import type { ChosenBlock } from "../chain/block.js";
import type { Connection } from "../chain/connect.js";
import type { Grid } from "./grid.js";

/** Where and how a command reads: one chain, at one block. */
export interface ChainReading {
  readonly provider: Connection["provider"];
  readonly chainId: number;
  readonly block: ChosenBlock;
  readonly queryOptions: { readonly block: bigint; readonly signal: AbortSignal };
  /** For multicalls. */
  readonly options: ChainReading["queryOptions"] & {
    readonly compress: boolean;
    readonly deployless: boolean;
  };
}

/** One reading of a grid's balances. */
export interface GridRead {
  readonly reading: ChainReading;
  readonly grid: Grid;
  readonly skipZero: boolean;
  /** Told how many more rows have arrived, which can be well before they are handed on. */
  onRead(count: number): void;
}

export function createReading(
  { provider, signal }: Connection,
  { chainId, block, compress }: { chainId: number; block: ChosenBlock; compress: boolean },
): ChainReading {
  const queryOptions = { block: BigInt(block.number), signal };
  // A balance does not depend on who asks, so the creation-code route is as good as any.
  const options = { ...queryOptions, compress, deployless: compress };
  return { provider, chainId, block, queryOptions, options };
}
