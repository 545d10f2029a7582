import type { AbiLike, EventName, ParsedLog } from "@ethin/abi";
import type { Eip1193Provider, Log } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import { toHex } from "@ethin/primitives/Bytes";
import { hashString } from "@ethin/primitives/Keccak256";
import { createDecoder } from "../decoder.js";
import { type EventSource, toConcurrency } from "../options.js";
import { FIRST_STREAMED_SIZE, RangeSize } from "../RangeSize.js";
import { type RangelessFilter, select } from "../selection.js";
import { follow } from "./follow.js";
import { logDeliverer } from "./logs.js";
import type { Resumable, WatchEventsOptions } from "./options.js";

/** An event of the chain, or with `removed: true` one that came earlier and no longer holds. */
export type WatchedEvent<A = AbiLike, Name = undefined> = ParsedLog<A, Log, Name> &
  Resumable & { removed: boolean };

/** Names a filter in a cursor. Filters that differ only in the order of alternatives are the same. */
function digest({ address, topics = [] }: RangelessFilter): string {
  const choices = [address, ...topics].map((anyOf) => [...new Set([anyOf ?? []].flat())].sort());
  const text = choices.map((anyOf) => anyOf.join()).join("/");
  return toHex(hashString(text.replace(/\/+$/, ""))).slice(0, 18);
}

/**
 * Yields the decoded events of a contract from a block on, through history and then live. When a
 * reorganization abandons a block, its events come again with `removed: true`, newest first, before
 * those that replace them. Applying everything in order gives what `getEvents` gives.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { watchEvents } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const transfers = watchEvents(http("http://127.0.0.1:8545"), {
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   eventName: "Transfer",
 *   fromBlock: 20_000_000n,
 * });
 * let volume = 0n;
 * for await (const { args, removed } of transfers) {
 *   volume += removed ? -args.value : args.value;
 * }
 * ```
 *
 * @param provider - Any EIP-1193 provider. With `webSocket`, a new block is noticed at once.
 * @param options - The contract, the event, and where to start.
 * @returns The events, each with the `cursor` to go on from. The loop ends when `signal` aborts. It
 * waits out outages, however long.
 * @throws `ReorganizationError`, from the loop, for a reorganization deeper than `maxReorgDepth`.
 * @throws `InvalidCursorError` for a cursor that is damaged or belongs to another watcher.
 * @throws `EventMismatchError` if the ABI reads none of the logs, unless `onUndecodable` is given.
 * @throws An `RpcError` that waiting does not mend, such as a refused API key.
 */
export function watchEvents<
  const A extends AbiLike,
  const Name extends EventName<A> | undefined = undefined,
>(
  provider: Eip1193Provider,
  options: WatchEventsOptions<A, Name> & EventSource<A>,
): AsyncGenerator<WatchedEvent<A, Name>, void>;
export function watchEvents(
  provider: Eip1193Provider,
  options: WatchEventsOptions & EventSource,
): AsyncGenerator<unknown, void> {
  return stoppable(options.signal, "end", (signal) => {
    const selection = select(options);
    const { filter } = selection;
    const concurrency = toConcurrency(options.concurrency);
    const scan = { filter, concurrency, size: new RangeSize(FIRST_STREAMED_SIZE) };
    const decoder = createDecoder(selection);
    // An earlier watcher may have read good logs, and a later block may bring some.
    const judgesAbi = !options.cursor && !options.onUndecodable;
    return follow(provider, { ...options, signal }, digest(filter), (node) => ({
      ...logDeliverer(node, scan, decoder),
      ...(judgesAbi && { onCaughtUp: decoder.assertFits }),
    }));
  });
}
