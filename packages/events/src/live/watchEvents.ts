import type { AbiLike, AnyOutput } from "@ethin/abi";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import type { EventDetail, EventNames, EventSource, Untyped } from "../options.js";
import type { DecodedEvent } from "../results.js";
import { select } from "../selection/select.js";
import { EventReader } from "./EventReader.js";
import { follow } from "./follow.js";
import type { Resumable, WatchEventsOptions } from "./options.js";

/** An event of the chain, or with `removed: true` one that came earlier and no longer holds. */
export type WatchedEvent<A = AbiLike, Name = undefined, O = "bytes", Detail = never> = DecodedEvent<
  A,
  Name,
  O,
  Detail
> &
  Resumable & { removed: boolean };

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
  const Name extends EventNames<A> = undefined,
  O extends AnyOutput = "bytes",
  Detail extends EventDetail = never,
>(
  provider: Eip1193Provider,
  options: WatchEventsOptions<A, Name, O, Detail> & EventSource<A>,
): AsyncGenerator<WatchedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>, void>;
export function watchEvents(
  provider: Eip1193Provider,
  options: Untyped<WatchEventsOptions> & EventSource,
): AsyncGenerator<unknown, void> {
  return stoppable(options.signal, "end", (signal) => {
    const selection = select(options);
    // An earlier watcher may have read good logs, and a later block may bring some.
    const refusesUnfitAbi = !options.cursor && !options.onUndecodable;
    return follow(
      provider,
      { ...options, signal },
      selection.digest,
      (watch) => new EventReader(watch, selection, refusesUnfitAbi),
    );
  });
}
