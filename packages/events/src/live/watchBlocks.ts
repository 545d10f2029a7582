import { type Block, type Eip1193Provider, parseBlock, type Transaction } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import { follow } from "./follow.js";
import type { Deliverer } from "./look.js";
import type { Resumable, WatchBlocksOptions } from "./options.js";
import type { Delivered } from "./Trail.js";

/** Says that a reorganization took back a block that came earlier. */
export interface RemovedBlock {
  readonly removed: true;
  readonly number: bigint;
  readonly hash: Hash.Hash;
}

/** A new block, or the notice that one was taken back. `removed` tells them apart. */
export type WatchedBlock<Full extends boolean = false> = Resumable &
  ((Block<Full extends true ? Transaction : Hash.Hash> & { removed: false }) | RemovedBlock);

const blockDeliverer = (withTransactions: boolean): Deliverer<object> => ({
  withTransactions,
  *add(trail, headers) {
    for (const { number, hash, wire } of headers) {
      const block = { ...parseBlock(wire), removed: false };
      trail.add({ number, hash, logs: [], count: 0 });
      yield block;
    }
  },
  takeBack(trail): RemovedBlock {
    const { number, hash } = trail.tip as Delivered;
    trail.takeBack();
    return { removed: true, number: BigInt(number), hash: printAsHex(Hash.fromHex(hash)) };
  },
});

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
  return stoppable(options.signal, "end", (signal) =>
    follow(provider, { ...options, signal }, "blocks", () =>
      blockDeliverer(options.includeTransactions === true),
    ),
  );
}
