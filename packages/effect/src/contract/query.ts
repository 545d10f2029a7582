import type { AnyOutput } from "@ethin/abi";
import * as Core from "@ethin/query";
import * as Data from "effect/Data";
import type * as Effect from "effect/Effect";
import type * as Stream from "effect/Stream";
import { optionalMillis } from "../duration.js";
import type { ContractCallError, RequestError } from "../errors/classes.js";
import { describe } from "../errors/convert.js";
import { bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import type { StreamOptions } from "./events.js";
import { toCallError, toWholeReadError } from "./failures.js";
import { bridgedStream } from "./stream.js";

/** A query is past a limit, an operation in it has no result, or the node cannot run it. */
export class QueryError extends /* @__PURE__ */ Data.TaggedError("QueryError")<{
  readonly message: string;
  /** The `InvalidQueryError`, `QueryRangeError` or `QueryRouteError` of `ethin/query`. */
  readonly cause: unknown;
}> {}

/** How a query can fail. The `cause` of a `ContractCallError` has the `row`. */
export type QueryFailure = ContractCallError | QueryError | RequestError;

/** A query's options for Effect, where interruption takes the place of `signal`. */
export type QueryOptions<O = "bytes"> = Omit<Core.QueryOptions<O>, "signal">;

function toFailure(thrown: unknown, failure: unknown): QueryFailure {
  if (thrown instanceof Core.ContractCallError) return toCallError(thrown);
  const kinds = [Core.InvalidQueryError, Core.QueryRangeError, Core.QueryRouteError];
  if (kinds.some((kind) => thrown instanceof kind)) return new QueryError(describe(thrown));
  return toWholeReadError(thrown, failure);
}

/**
 * Runs a query that was built with `ethin/query`, in one `eth_call` where that can hold it.
 *
 * @example
 * ```ts
 * import { query } from "ethin/effect";
 * import { map, nativeBalance } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const balances = query(map(holders, nativeBalance));
 * ```
 * @param value A pending value, a list, or objects and arrays of them.
 * @param options As for `query` of `ethin/query`, without `signal`.
 * @returns An effect that gives the same shape with nothing pending in it. It fails with a
 * `ContractCallError` for a read that no `orElse` covers, a `QueryError`, or a request's error.
 */
export function query<const Value, O extends AnyOutput = "bytes">(
  value: Value,
  options?: QueryOptions<O>,
): Effect.Effect<Core.QueryResult<Value, O>, QueryFailure, ProviderService> {
  return bridged(
    ({ provider, signal }) => Core.query(provider, value, { ...options, signal }),
    toFailure,
  );
}

/**
 * Streams the rows of a list that was built with `ethin/query`, all at one block.
 *
 * @example
 * ```ts
 * import { Stream } from "effect";
 * import { queryStream } from "ethin/effect";
 * import { filter, hasCode } from "ethin/query";
 *
 * const accounts = ["0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2"];
 * const count = Stream.runCount(queryStream(filter(accounts, hasCode)));
 * ```
 * @param list A list, or anything else that `map` takes.
 * @param options As for `queryStream` of `ethin/query`, without `signal`.
 * @returns A stream of the rows in order, which fails as `query` does.
 */
export function queryStream<const List extends Core.Source, O extends AnyOutput = "bytes">(
  list: List,
  options?: QueryOptions<O>,
): Stream.Stream<Core.StreamedRow<List, O>, QueryFailure, ProviderService> {
  return bridgedStream(
    ({ provider, signal }) => Core.queryStream(provider, list, { ...options, signal }),
    toFailure,
  );
}

/**
 * Streams the value of a query: at once, and then whenever a new block changes it.
 *
 * @example
 * ```ts
 * import { Effect, Stream } from "effect";
 * import { watchQuery } from "ethin/effect";
 * import { nativeBalance } from "ethin/query";
 *
 * const wei = nativeBalance("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
 * const program = Stream.runForEach(watchQuery(wei), Effect.log);
 * ```
 * @param value A pending value, a list, or objects and arrays of them.
 * @param options As for `watchQuery` of `ethin/query`, without `signal`.
 * @returns An endless stream of `{ blockNumber, value }`. It waits out outages, and otherwise fails as
 * `query` does.
 */
export function watchQuery<const Value, O extends AnyOutput = "bytes">(
  value: Value,
  options: StreamOptions<Core.WatchQueryOptions<O>> = {},
): Stream.Stream<Core.BlockValue<Core.QueryResult<Value, O>>, QueryFailure, ProviderService> {
  return bridgedStream(({ provider, signal }) => {
    const interval = optionalMillis("interval", options.interval);
    return Core.watchQuery<Value, O>(provider, value, { ...options, interval, signal });
  }, toFailure);
}

/**
 * Streams the value of a query at many blocks or dates, in order and in bounded memory.
 *
 * @example
 * ```ts
 * import { Stream } from "effect";
 * import { queryHistory } from "ethin/effect";
 * import { nativeBalance } from "ethin/query";
 *
 * const wei = nativeBalance("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
 * const blocks = [20_000_000, new Date("2025-01-01")];
 * const balances = Stream.runCollect(queryHistory(wei, { blocks }));
 * ```
 * @param value A pending value, a list, or objects and arrays of them.
 * @param options As for `queryHistory` of `ethin/query`, without `signal`.
 * @returns A stream of `{ blockNumber, value }`, which fails as `query` does.
 */
export function queryHistory<const Value, O extends AnyOutput = "bytes">(
  value: Value,
  options: Omit<Core.QueryHistoryOptions<O>, "signal">,
): Stream.Stream<Core.BlockValue<Core.QueryResult<Value, O>>, QueryFailure, ProviderService> {
  return bridgedStream(
    ({ provider, signal }) => Core.queryHistory(provider, value, { ...options, signal }),
    toFailure,
  );
}
