import type { AnyOutput } from "@ethin/abi";
import {
  type BlockValue,
  type HistoryOptions,
  type LiveOptions,
  readHistory,
  watchRead,
} from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import type { QueryResult } from "../build/types.js";
import type { QueryOptions } from "../run/options.js";
import { repeatQuery } from "./repeat.js";

type BlockOption = "block" | "blockNumber" | "blockTag" | "blockHash";

/** Options of `watchQuery`. */
export interface WatchQueryOptions<O = "bytes">
  extends Omit<QueryOptions<O>, BlockOption | "signal">,
    LiveOptions {}

/** Options of `queryHistory`. */
export interface QueryHistoryOptions<O = "bytes">
  extends Omit<QueryOptions<O>, BlockOption>,
    HistoryOptions {}

/** With a copy of a list, so that a caller who sorts it does not change what the next is compared with. */
const handOver = <Value>({ blockNumber, value }: BlockValue<unknown>) =>
  ({ blockNumber, value: Array.isArray(value) ? [...value] : value }) as BlockValue<Value>;

/**
 * Runs a query at once, and again at each new block. The node returns little more than what has changed,
 * and a part of the value that has not changed stays the same object.
 *
 * @example
 * ```ts
 * import { http } from "ethin/jsonrpc";
 * import { map, nativeBalance, watchQuery } from "ethin/query";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const updates = watchQuery(provider, map(holders, nativeBalance));
 * for await (const { blockNumber, value } of updates) {
 *   console.log(blockNumber, value);
 * }
 * ```
 * @param provider Any EIP-1193 provider. Its watchers share one poll or subscription.
 * @param value A pending value, a list, or objects and arrays of them.
 * @param options Those of `query`, with `interval` and `onError`.
 * @returns An async generator of `{ blockNumber, value }`: at once, and then whenever the value differs.
 * It skips to the newest block, follows reorganizations, waits out outages and pauses in a hidden tab. It
 * ends when `signal` aborts.
 * @throws What `query` throws, unless waiting mends it.
 */
export function watchQuery<const Value, O extends AnyOutput = "bytes">(
  provider: Eip1193Provider,
  value: Value,
  options: WatchQueryOptions<O> = {},
): AsyncGenerator<BlockValue<QueryResult<Value, O>>, void> {
  return stoppable(options.signal, "end", async function* (signal) {
    const read = repeatQuery(provider, value, { ...options, signal });
    for await (const update of watchRead(read, options)) yield handOver(update);
  });
}

/**
 * Runs a query at many blocks or dates, several at a time and in bounded memory. After the first block,
 * the node returns little more than what differs.
 *
 * @example
 * ```ts
 * import { http } from "ethin/jsonrpc";
 * import { nativeBalance, queryHistory } from "ethin/query";
 *
 * const wei = nativeBalance("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
 * const history = queryHistory(http("http://127.0.0.1:8545"), wei, {
 *   blocks: [20_000_000, new Date("2025-01-01")],
 * });
 * for await (const { blockNumber, value } of history) {
 *   console.log(blockNumber, value);
 * }
 * ```
 * @param provider Any EIP-1193 provider. Old blocks need an archive node.
 * @param value A pending value, a list, or objects and arrays of them.
 * @param options Those of `query`, with `blocks` in place of `block`.
 * @returns An async generator of `{ blockNumber, value }`, one for each of `blocks`, in their order.
 * @throws What `query` or `blockAt` throws, after the blocks that came before the failure.
 */
export function queryHistory<const Value, O extends AnyOutput = "bytes">(
  provider: Eip1193Provider,
  value: Value,
  options: QueryHistoryOptions<O>,
): AsyncGenerator<BlockValue<QueryResult<Value, O>>, void> {
  return stoppable(options.signal, "throw", async function* (signal) {
    const read = repeatQuery(provider, value, { ...options, signal });
    for await (const reading of readHistory(read, options)) yield handOver(reading);
  });
}
