import type { AbiLike, AnyOutput } from "@ethin/abi";
import * as Core from "@ethin/contract";
import { errorToJson } from "@ethin/primitives/Errors";
import * as Data from "effect/Data";
import type * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import type * as Stream from "effect/Stream";
import { optionalMillis } from "../duration.js";
import type { RequestError } from "../errors/classes.js";
import { describe, isRequestError } from "../errors/convert.js";
import type { Bridge } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import { bridgedStream } from "./stream.js";

/**
 * Reading events or watching the chain failed, and not in a request. `cause` is the error of
 * `ethin/contract`, such as a `ReorganizationError` or an `InvalidCursorError`.
 */
export class EventStreamError extends /* @__PURE__ */ Data.TaggedError("EventStreamError")<{
  readonly message: string;
  readonly cause: unknown;
}> {
  /** The name, message and fields, with bigints as decimal text and bytes as hex. */
  override toJSON(): Record<string, unknown> {
    return errorToJson(this);
  }
}

/** A stream that reads the chain through the provider. */
export type ChainStream<Value> = Stream.Stream<
  Value,
  EventStreamError | RequestError,
  ProviderService
>;

/** A watcher's options for Effect, where interruption takes the place of `signal`. */
export type StreamOptions<Options> = Omit<Options, "signal" | "interval"> & {
  /** The pause between polls. 2 seconds by default, or until the next block is due. */
  readonly interval?: Duration.Input | undefined;
};

const chainStream = <Value>(open: (bridge: Bridge) => AsyncGenerator<Value, void>) =>
  bridgedStream(open, (thrown, failure) =>
    isRequestError(failure) ? failure : new EventStreamError(describe(thrown)),
  );

/** The options under the stream's signal. An effect that `onProgress` returns is run and waited for. */
function within<Options extends { onProgress?: ((progress: never) => unknown) | undefined }>(
  { signal, run }: Bridge,
  options: Options,
): Options & { signal: AbortSignal } {
  const hook = options.onProgress;
  if (typeof hook !== "function") return { ...options, signal };
  function onProgress(progress: never): unknown {
    const result = hook?.(progress);
    return Effect.isEffect(result) ? run(result as Effect.Effect<unknown, unknown>) : result;
  }
  return { ...options, signal, onProgress };
}

/**
 * Streams the decoded events of a block range in order, in bounded memory.
 *
 * @example
 * ```ts
 * import { Stream } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { streamEvents } from "ethin/effect";
 *
 * const transfers = streamEvents({
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   eventName: "Transfer",
 * }).pipe(Stream.runCount);
 * ```
 *
 * @param query - As for `streamEvents` of `ethin/contract`, without `signal`. `onProgress` may
 * return an effect.
 * @returns A stream of the logs, each once and all from one chain. It fails with the error of a
 * request, or with an `EventStreamError` for anything else.
 */
export function streamEvents<
  const A extends AbiLike,
  const Name extends Core.EventNames<A> = undefined,
  O extends AnyOutput = "bytes",
  Detail extends Core.EventDetail = never,
>(
  query: Omit<Core.EventQuery<A, Name, O, Detail>, "signal"> & Core.EventSource<A>,
): ChainStream<Core.DecodedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>> {
  return chainStream((bridge) =>
    Core.streamEvents<A, Name, O, Detail>(bridge.provider, within(bridge, query)),
  );
}

/**
 * Streams the decoded events of a contract from a block on, through history and then live. The events
 * of an abandoned block come again with `removed: true`, newest first.
 *
 * @example
 * ```ts
 * import { Effect, Stream } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { watchEvents } from "ethin/effect";
 *
 * const program = watchEvents({
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   eventName: "Transfer",
 * }).pipe(Stream.runForEach(({ args }) => Effect.log(args.value)));
 * ```
 *
 * @param options - As for `watchEvents` of `ethin/contract`, without `signal`. `onProgress` may
 * return an effect.
 * @returns An endless stream of events, each with its `cursor`. It waits out outages, and fails with
 * a request's error that waiting does not mend, or with an `EventStreamError`.
 */
export function watchEvents<
  const A extends AbiLike,
  const Name extends Core.EventNames<A> = undefined,
  O extends AnyOutput = "bytes",
  Detail extends Core.EventDetail = never,
>(
  options: StreamOptions<Core.WatchEventsOptions<A, Name, O, Detail>> & Core.EventSource<A>,
): ChainStream<Core.WatchedEvent<A, Name, NoInfer<O>, NoInfer<Detail>>> {
  return chainStream((bridge) => {
    const interval = optionalMillis("interval", options.interval);
    return Core.watchEvents<A, Name, O, Detail>(
      bridge.provider,
      within(bridge, { ...options, interval }),
    );
  });
}

/**
 * Streams every block once and in order. Blocks that a reorganization takes back come again as their
 * number and hash with `removed: true`, newest first.
 *
 * @example
 * ```ts
 * import { Effect, Stream } from "effect";
 * import { watchBlocks } from "ethin/effect";
 *
 * const program = watchBlocks({ confirmations: 3 }).pipe(
 *   Stream.runForEach(({ number, removed }) => Effect.log(number, removed)),
 * );
 * ```
 *
 * @param options - As for `watchBlocks` of `ethin/contract`, without `signal`. `onProgress` may
 * return an effect.
 * @returns An endless stream of blocks, each with its `cursor`. It waits out outages, and fails with
 * a request's error that waiting does not mend, or with an `EventStreamError`.
 */
export function watchBlocks<Full extends boolean = false>(
  options: StreamOptions<Core.WatchBlocksOptions<Full>> = {},
): ChainStream<Core.WatchedBlock<Full>> {
  return chainStream((bridge) => {
    const interval = optionalMillis("interval", options.interval);
    return Core.watchBlocks<Full>(bridge.provider, within(bridge, { ...options, interval }));
  });
}
