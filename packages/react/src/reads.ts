import { type ContractCall, type MulticallResults, watchMulticall } from "@ethin/contract";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { type QueryResult, queryKey, watchQuery } from "@ethin/query";
import { check } from "@ethin/utils/internal/check";
import { copyPlain } from "@ethin/utils/internal/plain";
import { IDLE, type LiveRead } from "./follow.js";
import { type Hub, hubOf } from "./Hub.js";
import type {
  LiveMulticallOptions,
  LiveQueryOptions,
  LiveState,
  LiveStore,
  UnsharedOption,
} from "./types.js";

/** A read, and where it is shared. It is `undefined` for one that is turned off. */
export type Source = { hub: Hub; key: string; read: LiveRead } | undefined;

const UNSHARED: readonly UnsharedOption[] = ["signal", "onError", "onProgress", "onRoute"];

/** The options for the watcher, in one order and without those that are unset, as keys need them. */
function toWatcherOptions<Options extends LiveQueryOptions>(options: Options) {
  const { enabled = true, output = "hex", ...rest } = options;
  check(typeof enabled === "boolean", "enabled", enabled, "true or false");
  check(output === "hex", "output", output, '"hex"');
  const set = Object.entries(rest).filter(([, value]) => value !== undefined);
  for (const [name, value] of set) {
    const isShared = !UNSHARED.includes(name as UnsharedOption);
    check(isShared, name, typeof value, "left out, since equal reads share a watcher");
  }
  set.sort(([a], [b]) => (a < b ? -1 : 1));
  return enabled ? { ...(Object.fromEntries(set) as typeof rest), output } : undefined;
}

export function querySource(
  client: Eip1193Provider | undefined,
  value: unknown,
  given: LiveQueryOptions = {},
): Source {
  const options = toWatcherOptions(given);
  if (!client || !options || value === undefined) return undefined;
  const key = queryKey(["query", value, options]);
  // A watcher may start long after this, and must still read what the key names.
  const kept = copyPlain({ value, options });
  const watch: LiveRead["watch"] = (provider, control) =>
    watchQuery(provider, kept.value, { ...kept.options, ...control });
  const { interval, block } = options;
  return { hub: hubOf(client), key, read: { watch, interval, block } };
}

export function multicallSource(
  client: Eip1193Provider | undefined,
  given: LiveMulticallOptions,
): Source {
  const options = toWatcherOptions(given);
  if (!client || !options) return undefined;
  // A read that starts again would find an iterator used up.
  check(Array.isArray(given.contracts), "contracts", typeof given.contracts, "an array");
  const key = queryKey(["multicall", options]);
  const kept = copyPlain(options);
  const watch: LiveRead["watch"] = (provider, control) =>
    watchMulticall(provider, { ...kept, ...control });
  const { interval, block } = options;
  return { hub: hubOf(client), key, read: { watch, interval, block } };
}

export function toStore<Data>(source: Source): LiveStore<Data> {
  const getState = () => (source?.hub.stateOf(source.key) ?? IDLE) as LiveState<Data>;
  return {
    getState,
    subscribe(listener) {
      listener(getState());
      const onState = (state: LiveState<unknown>) => listener(state as LiveState<Data>);
      return source?.hub.subscribe(source.key, source.read, onState) ?? (() => {});
    },
  };
}

/**
 * Makes a store of a query's value, which stays fresh while it has a listener. It needs no React.
 *
 * @example
 * ```ts
 * import { http } from "ethin/jsonrpc";
 * import { nativeBalance } from "ethin/query";
 * import { liveQuery } from "ethin/react/store";
 *
 * const wei = nativeBalance("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
 * const store = liveQuery(http("http://127.0.0.1:8545"), wei);
 * const unsubscribe = store.subscribe(({ data }) => console.log(data));
 * ```
 * @param client A viem client or any EIP-1193 provider. `undefined` turns the read off.
 * @param value Anything that `query` takes. `undefined` turns the read off.
 * @param options As for `useLiveQuery`.
 * @returns A store. Those of equal reads share one watcher.
 * @throws `InvalidOptionError` for a callback, a signal, or another `output` than `"hex"`.
 */
export function liveQuery<const Value>(
  client: Eip1193Provider | undefined,
  value: Value,
  options?: LiveQueryOptions,
): LiveStore<QueryResult<Value, "hex">> {
  return toStore(querySource(client, value, options));
}

/**
 * Makes a store of the results of many calls, which stay fresh while it has a listener. It needs no
 * React.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { http } from "ethin/jsonrpc";
 * import { liveMulticall } from "ethin/react/store";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const store = liveMulticall(http("http://127.0.0.1:8545"), {
 *   contracts: [{ address, abi: erc20Abi, functionName: "totalSupply" }],
 * });
 * const unsubscribe = store.subscribe(({ data }) => console.log(data));
 * ```
 * @param client A viem client or any EIP-1193 provider. `undefined` turns the read off.
 * @param options As for `useLiveMulticall`.
 * @returns A store. Those of equal reads share one watcher.
 * @throws `InvalidOptionError` for a callback, a signal, or another `output` than `"hex"`.
 */
export function liveMulticall<
  const Calls extends readonly ContractCall[],
  AllowFailure extends boolean = true,
>(
  client: Eip1193Provider | undefined,
  options: LiveMulticallOptions<Calls, AllowFailure>,
): LiveStore<MulticallResults<Calls, AllowFailure, "hex">>;
export function liveMulticall(client: Eip1193Provider | undefined, options: LiveMulticallOptions) {
  return toStore(multicallSource(client, options));
}
