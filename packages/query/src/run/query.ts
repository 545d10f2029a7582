import type { AnyOutput } from "@ethin/abi";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { throwIfAborted } from "@ethin/utils";
import { toNode } from "../build/pending.js";
import { toSteps } from "../build/steps.js";
import type { QueryResult, Source } from "../build/types.js";
import { yielding } from "../operations/steps.js";
import type { QueryOptions } from "./options.js";
import { runSteps } from "./run.js";

/**
 * Runs a query on the node, and gives its result. It takes one `eth_call` when that can hold the
 * work, and otherwise reads page after page at one block.
 *
 * @example
 * ```ts
 * import { http } from "ethin/jsonrpc";
 * import { map, nativeBalance, query } from "ethin/query";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const balances = await query(provider, map(holders, nativeBalance));
 * ```
 * @param provider Any EIP-1193 provider.
 * @param value A pending value, a list, or objects and arrays of them.
 * @param options The block to read, the form of the values, and how to run.
 * @returns The same shape, with each pending value replaced by what it turned out to be.
 * @throws `QueryCallError` or `QueryRangeError` for the first failure that no `orElse` covers,
 * `InvalidQueryError` for a query past the limits, and the provider's errors.
 */
export async function query<const Value, O extends AnyOutput = "bytes">(
  provider: Eip1193Provider,
  value: Value,
  options: QueryOptions<O> = {},
): Promise<QueryResult<Value, O>> {
  const results: unknown[] = [];
  for await (const values of runSteps(provider, yielding(toNode(value)), options)) {
    results.push(...values);
  }
  return results[0] as QueryResult<Value, O>;
}

/**
 * Runs a list on the node, and yields its rows in order as their pages arrive. It reads a bounded
 * number of pages ahead, all at one block, and leaving the loop aborts them.
 *
 * @example
 * ```ts
 * import { http } from "ethin/jsonrpc";
 * import { filter, hasCode, queryStream } from "ethin/query";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const accounts = ["0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2"];
 * const contracts = filter(accounts, hasCode);
 * for await (const account of queryStream(provider, contracts)) {
 *   console.log(account);
 * }
 * ```
 * @param provider Any EIP-1193 provider.
 * @param list A list, or anything else that `map` takes. Each of its rows is held whole.
 * @param options The block to read, the form of the values, and how to run.
 * @returns The rows, one at a time.
 * @throws What `query` throws, after the rows that come before the failure.
 */
export async function* queryStream<const List extends Source, O extends AnyOutput = "bytes">(
  provider: Eip1193Provider,
  list: List,
  options: QueryOptions<O> = {},
): AsyncGenerator<StreamedRow<List, O>, void, undefined> {
  for await (const rows of runSteps(provider, toSteps(toNode(list)), options)) {
    for (const row of rows) {
      throwIfAborted(options.signal);
      yield row as StreamedRow<List, O>;
    }
  }
}

/** One row of the result of a list. */
export type StreamedRow<List, O = "bytes"> =
  QueryResult<List, O> extends readonly (infer Row)[] ? Row : never;
