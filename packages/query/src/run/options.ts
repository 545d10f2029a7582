import type { OutputOption } from "@ethin/abi";
import type { AddressLike, AnyContextOptions } from "@ethin/call";

/** How far a query has come, in elements of its outermost lists. Those that a filter drops count. */
export interface QueryProgress {
  readonly completed: number;
  /** It grows if the length of another such list becomes known. */
  readonly total: number;
}

/** Options of `query` and `queryStream`. */
export interface QueryOptions<O = "bytes"> extends AnyContextOptions, OutputOption<O> {
  /** The most pages in flight. 8 by default. */
  readonly concurrency?: number | undefined;
  /** A read that needs more gas than this fails. By default it may use all that the node allows. */
  readonly maxGasPerCall?: number | bigint | undefined;
  /** Where Multicall3 is, for a node that runs no programs. By default its usual address. */
  readonly multicallAddress?: AddressLike | undefined;
  /** Called whenever pages have brought the query further. By default, nothing is. */
  readonly onProgress?: ((progress: QueryProgress) => void) | undefined;
}
