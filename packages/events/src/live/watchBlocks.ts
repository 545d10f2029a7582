import { refuseOptions } from "@ethin/call";
import type { Block, Eip1193Provider, Transaction } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import type { Hash } from "@ethin/primitives/Hash";
import { blockReader } from "./blockReader.js";
import { follow } from "./follow.js";
import type { Resumable, WatchBlocksOptions } from "./options.js";

/** Says that a reorganization took back a block that came earlier. */
export interface RemovedBlock {
  readonly removed: true;
  readonly number: bigint;
  readonly hash: Hash;
}

/** A new block, or the notice that one was taken back. `removed` tells them apart. */
export type WatchedBlock<Full extends boolean = false> = Resumable &
  ((Block<Full extends true ? Transaction : Hash> & { removed: false }) | RemovedBlock);

/**
 * Yields every block once and in order, with none skipped. When a reorganization takes blocks back,
 * their numbers and hashes come with `removed: true`, newest first, before the blocks that replace them.
 *
 * @example
 * ```ts
 * import { watchBlocks } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * for await (const block of watchBlocks(http("http://127.0.0.1:8545"))) {
 *   if (block.removed) console.log(`${block.hash} was taken back`);
 *   else console.log(block.number, block.transactions.length);
 * }
 * ```
 *
 * @param provider - Any EIP-1193 provider. With `webSocket`, a new block is noticed at once.
 * @param options - Where to start, and how closely to follow the head.
 * @returns The blocks, each with the `cursor` to go on from. The loop ends when `signal` aborts. It
 * waits out outages, however long.
 * @throws `ReorganizationError`, from the loop, for a reorganization deeper than `maxReorgDepth`.
 * @throws `InvalidCursorError` for a cursor that is damaged or belongs to another watcher.
 * @throws An `RpcError` that waiting does not mend, such as a refused API key.
 */
export function watchBlocks<Full extends boolean = false>(
  provider: Eip1193Provider,
  options?: WatchBlocksOptions<Full>,
): AsyncGenerator<WatchedBlock<Full>, void>;
export function watchBlocks(
  provider: Eip1193Provider,
  options: WatchBlocksOptions = {},
): AsyncGenerator<unknown, void> {
  return stoppable(options.signal, "end", (signal) => {
    refuseOptions(options, ["output", "include"]);
    return follow(provider, { ...options, signal }, "blocks", (watch) =>
      blockReader(watch, options.includeTransactions === true),
    );
  });
}
