import type { AbiLike, AnyOutput } from "@ethin/abi";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import { ReorganizationError } from "../errors.js";
import { FIRST_STREAMED_SIZE } from "../logs/RangeSize.js";
import type { EventDetail, EventNames, EventQuery, EventSource, Untyped } from "../options.js";
import type { DecodedEvent } from "../results.js";
import { readEvents } from "./events.js";

/**
 * Yields the decoded events of a block range in order, and holds only a few ranges in memory at a
 * time. Several ranges are in flight at once, at the size that the node is found to accept.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { streamEvents } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const transfers = streamEvents(http("http://127.0.0.1:8545"), {
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   eventName: "Transfer",
 *   onProgress: ({ blockNumber }) => console.log(`at ${blockNumber}`),
 * });
 * for await (const { args } of transfers) console.log(args.to, args.value);
 * ```
 *
 * @param provider - Any EIP-1193 provider.
 * @param query - The contract, the event and the blocks.
 * @returns The logs, each once and all from one chain, with `eventName` and `args`. Leaving the loop
 * cancels the requests in flight.
 * @throws What `getEvents` throws, from the loop. Events that were yielded cannot be taken back, so a
 * reorganization deeper than `maxReorgDepth` is a `ReorganizationError` at once.
 */
export function streamEvents<
  const A extends AbiLike,
  const Name extends EventNames<A> = undefined,
  O extends AnyOutput = "bytes",
  Detail extends EventDetail = never,
>(
  provider: Eip1193Provider,
  query: EventQuery<A, Name, O, Detail> & EventSource<A>,
): AsyncGenerator<DecodedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>, void>;
export function streamEvents(
  provider: Eip1193Provider,
  query: Untyped<EventQuery> & EventSource,
): AsyncGenerator<unknown, void> {
  return stoppable(query.signal, "throw", (signal) =>
    readEvents(provider, { ...query, signal }, FIRST_STREAMED_SIZE),
  );
}

/**
 * Gives the decoded events of a block range as an array. It collects what `streamEvents` yields, but
 * first asks for the whole range in one request.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { getEvents } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const received = await getEvents(http("http://127.0.0.1:8545"), {
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   eventName: "Transfer",
 *   args: { to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045" },
 *   fromBlock: 20_000_000n,
 * });
 * ```
 *
 * @param provider - Any EIP-1193 provider.
 * @param query - The contract, the event and the blocks.
 * @returns The logs in order, each once and all from one chain, with `eventName` and `args`.
 * @throws `NodeBehindError` if the node does not reach `toBlock` within a few seconds, though that
 * block may exist.
 * @throws `PrunedHistoryError` if `fromBlock` is left out, and the node lacks the start of the chain.
 * @throws `EventMismatchError` if a named contract has logs of an event and the ABI reads none of them.
 * @throws `ReorganizationError` if the chain changes under every reading.
 * @throws The first `RpcError` of a range that fails even as a single block, or the signal's reason.
 */
export function getEvents<
  const A extends AbiLike,
  const Name extends EventNames<A> = undefined,
  O extends AnyOutput = "bytes",
  Detail extends EventDetail = never,
>(
  provider: Eip1193Provider,
  query: EventQuery<A, Name, O, Detail> & EventSource<A>,
): Promise<DecodedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>[]>;
export async function getEvents(
  provider: Eip1193Provider,
  query: Untyped<EventQuery> & EventSource,
): Promise<unknown[]> {
  async function collect(): Promise<unknown[]> {
    const events: unknown[] = [];
    for await (const event of readEvents(provider, query, Infinity)) events.push(event);
    return events;
  }
  // Nothing has been handed out yet, so even a deep reorganization only means reading again.
  return collect().catch((error) => {
    if (error instanceof ReorganizationError) return collect();
    throw error;
  });
}
