import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { CallResult, CheckedCall, ContractCall } from "@ethin/query/call";
import type { MulticallResult } from "./results.js";
import { type MulticallOptions, type Run, runChunks } from "./run.js";

/** What a multicall gives for one call. */
export type MulticallEntry<Call, AllowFailure> = AllowFailure extends false
  ? CallResult<Call>
  : MulticallResult<CallResult<Call>>;

function present(result: MulticallResult, { allowFailure, signal }: Run): unknown {
  signal?.throwIfAborted();
  if (allowFailure !== false) return result;
  if (result.error) throw result.error;
  return result.result;
}

/**
 * Reads many calls in a few compressed `eth_call`s, all at one block. A call that fails is a result;
 * a node that cannot be read rejects the whole.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { multicall } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const abi = Abi.from(["function decimals() view returns (uint8)"]);
 * const [decimals] = await multicall(http("http://127.0.0.1:8545"), {
 *   contracts: [{ address: "0x6B175474E89094C44Da98b954EedeAC495271d0F", abi, functionName: "decimals" }],
 * });
 * console.log(decimals.status === "success" ? decimals.result : decimals.error.reason);
 * ```
 */
export function multicall<
  const Calls extends readonly ContractCall[],
  AllowFailure extends boolean = true,
>(
  provider: Eip1193Provider,
  options: MulticallOptions<AllowFailure> & {
    readonly contracts: Calls &
      NoInfer<{ readonly [I in keyof Calls]: Calls[I] & CheckedCall<Calls[I]> }>;
  },
): Promise<{ -readonly [I in keyof Calls]: MulticallEntry<Calls[I], AllowFailure> }>;
export async function multicall(provider: Eip1193Provider, run: Run): Promise<unknown[]> {
  const all: unknown[] = [];
  for await (const results of runChunks(provider, run)) {
    for (const result of results) all.push(present(result, run));
  }
  return all;
}

/**
 * `multicall` for any number of calls: it draws them from an iterable, and yields the results in the
 * same order. It holds at most `concurrency` chunks, and leaving the loop aborts them.
 */
export function multicallStream<
  const Call extends ContractCall,
  AllowFailure extends boolean = true,
>(
  provider: Eip1193Provider,
  options: MulticallOptions<AllowFailure> & {
    readonly contracts: (Iterable<Call> | AsyncIterable<Call>) &
      NoInfer<Iterable<Call & CheckedCall<Call>> | AsyncIterable<Call & CheckedCall<Call>>>;
  },
): AsyncGenerator<MulticallEntry<Call, AllowFailure>, void, undefined>;
export async function* multicallStream(provider: Eip1193Provider, run: Run) {
  for await (const results of runChunks(provider, run)) {
    for (const result of results) yield present(result, run);
  }
}
