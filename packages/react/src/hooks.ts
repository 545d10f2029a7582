import type { ContractCall, MulticallResults } from "@ethin/contract";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { QueryResult } from "@ethin/query";
import { useMemo, useSyncExternalStore } from "react";
import { IDLE, LOADING } from "./follow.js";
import { multicallSource, querySource, type Source, toStore } from "./reads.js";
import type { LiveMulticallOptions, LiveQueryOptions, LiveState } from "./types.js";

function useSource<Data>(source: Source): LiveState<Data> {
  // biome-ignore lint/correctness/useExhaustiveDependencies: sources with one hub and key are the same read
  const store = useMemo(() => toStore<Data>(source), [source?.hub, source?.key]);
  // A server has no value, and the browser's first render must match it.
  return useSyncExternalStore(store.subscribe, store.getState, () => (source ? LOADING : IDLE));
}

/**
 * Keeps the value of a query fresh, and renders only when it changes. The query may be built anew at
 * each render, and equal reads in several components share one watcher.
 *
 * @example
 * ```ts
 * import { http } from "ethin/jsonrpc";
 * import { map, nativeBalance, sum } from "ethin/query";
 * import { useLiveQuery } from "ethin/react";
 *
 * const client = http("http://127.0.0.1:8545");
 * function useTotal(accounts: string[]) {
 *   return useLiveQuery(client, sum(map(accounts, nativeBalance))).data;
 * }
 * ```
 * @param client A viem client or any EIP-1193 provider, made outside the render. `undefined` turns the
 * read off.
 * @param value Anything that `query` takes. `undefined` turns the read off.
 * @param options Those of `watchQuery`, without callbacks and `signal`, and with `enabled`.
 * @returns `{ data, error, blockNumber, isLoading }`, with addresses and bytes as hex.
 * @throws `InvalidOptionError` for a callback, a signal, or another `output` than `"hex"`.
 */
export function useLiveQuery<const Value>(
  client: Eip1193Provider | undefined,
  value: Value,
  options?: LiveQueryOptions,
): LiveState<QueryResult<Value, "hex">> {
  return useSource(querySource(client, value, options));
}

/**
 * Keeps the results of many calls fresh, and renders only when one changes. An entry that has not
 * changed stays the same object, and equal reads in several components share one watcher.
 *
 * @example
 * ```ts
 * import { erc20Abi as abi } from "ethin/Abi/Standards";
 * import { http } from "ethin/jsonrpc";
 * import { useLiveMulticall } from "ethin/react";
 *
 * const client = http("http://127.0.0.1:8545");
 * function useSupplies(tokens: string[]) {
 *   const functionName = "totalSupply" as const;
 *   const contracts = tokens.map((address) => ({
 *     address,
 *     abi,
 *     functionName,
 *   }));
 *   return useLiveMulticall(client, { contracts }).data;
 * }
 * ```
 * @param client A viem client or any EIP-1193 provider, made outside the render. `undefined` turns the
 * read off.
 * @param options Those of `watchMulticall`, without callbacks and `signal`, and with `enabled`.
 * @returns `{ data, error, blockNumber, isLoading }`, with addresses and bytes as hex.
 * @throws `InvalidOptionError` for a callback, a signal, or another `output` than `"hex"`.
 */
export function useLiveMulticall<
  const Calls extends readonly ContractCall[],
  AllowFailure extends boolean = true,
>(
  client: Eip1193Provider | undefined,
  options: LiveMulticallOptions<Calls, AllowFailure>,
): LiveState<MulticallResults<Calls, AllowFailure, "hex">>;
export function useLiveMulticall(
  client: Eip1193Provider | undefined,
  options: LiveMulticallOptions,
) {
  return useSource(multicallSource(client, options));
}
