import type { AnyOutput } from "@ethin/abi";
import * as Core from "@ethin/contract";
import * as JsonRpc from "@ethin/jsonrpc";
import * as Stream from "effect/Stream";
import { optionalMillis } from "../duration.js";
import type { ContractCallError, RequestError } from "../errors/classes.js";
import { toRequestError } from "../errors/convert.js";
import type { ProviderService } from "../provider/Provider.js";
import type { StreamOptions } from "./events.js";
import type { MulticallEntry } from "./multicall.js";
import { keepingResults, toMulticallError } from "./multicallResults.js";
import { bridgedStream } from "./stream.js";

type Entries<Calls, AllowFailure, O> = {
  -readonly [I in keyof Calls]: MulticallEntry<Calls[I], AllowFailure, O>;
};

type MulticallsStream<Value, AllowFailure> = Stream.Stream<
  Value,
  RequestError | (AllowFailure extends false ? ContractCallError : never),
  ProviderService
>;

type AnyCalls = readonly Core.ContractCall[];

/**
 * Streams the results of many calls: at once, and then whenever a new block changes one.
 *
 * @example
 * ```ts
 * import { Effect, Stream } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { watchMulticall } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const program = watchMulticall({
 *   contracts: [{ address, abi: erc20Abi, functionName: "totalSupply" }],
 * }).pipe(Stream.runForEach(({ value }) => Effect.log(value[0])));
 * ```
 * @param options As for `watchMulticall` of `ethin/contract`, without `signal`.
 * @returns An endless stream of `{ blockNumber, value, changed }`, with a `Result` for each call. It
 * waits out outages, and otherwise fails as `multicall` does.
 */
export function watchMulticall<
  const Calls extends AnyCalls,
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  options: StreamOptions<
    Omit<Core.WatchMulticallParameters<Calls, AllowFailure, O>, "contracts">
  > & {
    /** The calls, each `{ address, abi, functionName, args }`. */
    readonly contracts: Core.ValidCalls<Calls>;
  },
): MulticallsStream<Core.MulticallUpdate<Entries<Calls, AllowFailure, NoInfer<O>>>, AllowFailure>;
export function watchMulticall(
  options: StreamOptions<Core.WatchMulticallParameters<AnyCalls, boolean, AnyOutput>>,
): Stream.Stream<unknown, unknown, ProviderService> {
  return bridgedStream(({ provider, signal }) => {
    const interval = optionalMillis("interval", options.interval);
    return Core.watchMulticall(provider, { ...options, interval, signal });
  }, toMulticallError).pipe(Stream.map(keepingResults(options.allowFailure)));
}

/**
 * Streams the results of the same calls at many blocks or dates, in order and in bounded memory.
 *
 * @example
 * ```ts
 * import { Stream } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { multicallHistory } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const supplies = multicallHistory({
 *   contracts: [{ address, abi: erc20Abi, functionName: "totalSupply" }],
 *   blocks: [20_000_000, new Date("2025-01-01")],
 * }).pipe(Stream.runCollect);
 * ```
 * @param options As for `multicallHistory` of `ethin/contract`, without `signal`.
 * @returns A stream of `{ blockNumber, value }`, with a `Result` for each call. It fails as `multicall`
 * does.
 */
export function multicallHistory<
  const Calls extends AnyCalls,
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  options: Omit<Core.MulticallHistoryParameters<Calls, AllowFailure, O>, "contracts" | "signal"> & {
    /** The calls, each `{ address, abi, functionName, args }`. */
    readonly contracts: Core.ValidCalls<Calls>;
  },
): MulticallsStream<Core.BlockValue<Entries<Calls, AllowFailure, NoInfer<O>>>, AllowFailure>;
export function multicallHistory(
  options: Core.MulticallHistoryParameters<AnyCalls, boolean, AnyOutput>,
): Stream.Stream<unknown, unknown, ProviderService> {
  return bridgedStream(
    ({ provider, signal }) => Core.multicallHistory(provider, { ...options, signal }),
    toMulticallError,
  ).pipe(Stream.map(keepingResults(options.allowFailure)));
}

/**
 * Streams the number of the newest block: at once, and then whenever the head changes.
 *
 * @example
 * ```ts
 * import { Effect, Stream } from "effect";
 * import { watchBlockNumber } from "ethin/effect";
 *
 * const program = Stream.runForEach(watchBlockNumber(), Effect.log);
 * ```
 * @param options As for `watchBlockNumber` of `ethin/jsonrpc`, without `signal`.
 * @returns An endless stream of numbers, which may skip some. It waits out outages, and fails with a
 * request's error that waiting does not mend.
 */
export function watchBlockNumber(
  options: StreamOptions<JsonRpc.WatcherOptions> = {},
): Stream.Stream<bigint, RequestError, ProviderService> {
  return bridgedStream(
    ({ provider, signal }) => {
      const interval = optionalMillis("interval", options.interval);
      return JsonRpc.watchBlockNumber(provider, { ...options, interval, signal });
    },
    (thrown, failure) => toRequestError(failure ?? thrown, "eth_getBlockByNumber"),
  );
}
