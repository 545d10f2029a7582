import type { AnyOutput } from "@ethin/abi";
import type { ContractCall } from "@ethin/call";
import { type BlockValue, type LiveOptions, watchRead } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import type { MulticallParameters, MulticallResults } from "./multicall.js";
import { repeatMulticall } from "./repeated.js";
import type { MulticallJob } from "./run.js";

/** What `watchMulticall` takes. */
export interface WatchMulticallParameters<
  Calls extends readonly ContractCall[] = readonly ContractCall[],
  AllowFailure extends boolean = boolean,
  O = "bytes",
> extends Omit<
      MulticallParameters<Calls, AllowFailure, O>,
      "block" | "blockNumber" | "blockTag" | "blockHash" | "signal"
    >,
    LiveOptions {}

/** What `watchMulticall` yields. */
export interface MulticallUpdate<Results = unknown[]> extends BlockValue<Results> {
  /** The indexes whose entries differ from the last update's, in order. At first, all of them. */
  readonly changed: readonly number[];
}

/**
 * Reads many calls at once, and again at each new block. The node returns little more than what has
 * changed, and an entry that has not changed stays the same object.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { watchMulticall } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const updates = watchMulticall(http("http://127.0.0.1:8545"), {
 *   contracts: [{ address, abi: erc20Abi, functionName: "totalSupply" }],
 * });
 * for await (const { blockNumber, value } of updates) {
 *   console.log(blockNumber, value[0].result);
 * }
 * ```
 * @param provider Any EIP-1193 provider. Its watchers share one poll or subscription.
 * @param options Those of `multicall`, with `interval` and `onError`.
 * @returns An async generator of `{ blockNumber, value, changed }`: at once, and then whenever the
 * value differs. It skips to the newest block, follows reorganizations, waits out outages and pauses
 * in a hidden tab. It ends when `signal` aborts.
 * @throws What `multicall` throws, unless waiting mends it.
 */
export function watchMulticall<
  const Calls extends readonly ContractCall[],
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  provider: Eip1193Provider,
  options: WatchMulticallParameters<Calls, AllowFailure, O>,
): AsyncGenerator<MulticallUpdate<MulticallResults<Calls, AllowFailure, NoInfer<O>>>, void>;
export function watchMulticall(
  provider: Eip1193Provider,
  job: MulticallJob & LiveOptions,
): AsyncGenerator<MulticallUpdate<unknown>, void> {
  return stoppable(job.signal, "end", async function* (signal) {
    const read = await repeatMulticall(provider, { ...job, signal });
    let last: unknown[] | undefined;
    for await (const { blockNumber, value } of watchRead(read, job)) {
      const changed = [...value.keys()].filter((i) => !last || value[i] !== last[i]);
      last = value;
      // A copy, so that a caller who sorts it does not change what the next is compared with.
      yield { blockNumber, value: [...value], changed };
    }
  });
}
