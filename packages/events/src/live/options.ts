import type { AbiLike } from "@ethin/abi";
import type { BlockNumberOrTag } from "@ethin/jsonrpc";
import type { Duration } from "@ethin/utils";
import type { EventSelection } from "../options.js";
import type { Cursor } from "./cursor.js";

/** What a watcher yields has a cursor. It is not enumerable, so it stays out of JSON and of copies. */
// As the accessor of a class, it is also missing from the type of a copy.
export declare abstract class Resumable {
  /** Given as the `cursor` option, it makes a watcher go on with what follows this. */
  get cursor(): Cursor;
}

/** How far a watcher has come. */
export interface WatchProgress extends Resumable {
  /** Everything up to and including this block has been consumed. */
  readonly blockNumber: bigint;
}

/** Options of `watchBlocks` and `watchEvents`. */
export interface WatchOptions {
  /** The first block. By default, the first that is mined after the loop begins. */
  readonly fromBlock?: BlockNumberOrTag | undefined;
  /** Where an earlier watcher stopped. It takes the place of `fromBlock`. None by default, or `null`. */
  readonly cursor?: Cursor | null | undefined;
  /**
   * How many confirmations a block needs before it is delivered. 1 by default, which means that it
   * is mined.
   */
  readonly confirmations?: number | undefined;
  /** The pause between polls. 2 seconds by default, or until the next block is due. */
  readonly interval?: Duration | undefined;
  /** How many delivered blocks a reorganization may take back. 64 by default. */
  readonly maxReorgDepth?: number | undefined;
  /** Ends the loop, without an error. */
  readonly signal?: AbortSignal | undefined;
  /** Called as the watcher passes blocks, also those without events. The watcher waits for it. */
  readonly onProgress?: ((progress: WatchProgress) => unknown) | undefined;
  /** Called with each failure that the watcher will retry. Throw from it to end the loop. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** Options of `watchBlocks`. */
export interface WatchBlocksOptions<Full extends boolean = boolean> extends WatchOptions {
  /** Gives each block with whole transactions instead of their hashes. `false` by default. */
  readonly includeTransactions?: Full | undefined;
}

/** Options of `watchEvents`, beside `address` and `abi`. */
export interface WatchEventsOptions<
  A = AbiLike,
  Name = string | undefined,
  O = "bytes",
  Detail = never,
> extends WatchOptions,
    EventSelection<A, Name, O, Detail> {}
