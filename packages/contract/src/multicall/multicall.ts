import type { AnyOutput } from "@ethin/abi";
import type {
  CallResult,
  ContractCall,
  Reading,
  ValidCallSource,
  ValidCalls,
  Writing,
} from "@ethin/call";
import { CallReader, driveOnce } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { throwIfAborted } from "@ethin/utils";
import { type MulticallResult, toValue } from "./results.js";
import {
  ChunkSource,
  type MulticallJob,
  type MulticallOptions,
  readChunks,
  streamResults,
  toSettings,
} from "./run.js";

/** What a multicall gives for one call. */
export type MulticallEntry<Call, AllowFailure, O = "bytes"> = AllowFailure extends false
  ? CallResult<Call, Reading | Writing, O>
  : MulticallResult<CallResult<Call, Reading | Writing, O>>;

/** What `multicall` gives: an entry for each call, in order. */
export type MulticallResults<Calls extends readonly unknown[], AllowFailure, O = "bytes"> = {
  -readonly [Index in keyof Calls]: MulticallEntry<Calls[Index], AllowFailure, O>;
};

/** What `multicall` takes. */
export interface MulticallParameters<
  Calls extends readonly ContractCall[] = readonly ContractCall[],
  AllowFailure extends boolean = boolean,
  O = "bytes",
> extends MulticallOptions<AllowFailure, O> {
  /** The calls, each `{ address, abi, functionName, args }`. */
  readonly contracts: ValidCalls<Calls>;
}

/** What `multicallStream` takes. */
export interface MulticallStreamParameters<
  Call extends ContractCall = ContractCall,
  AllowFailure extends boolean = boolean,
  O = "bytes",
> extends MulticallOptions<AllowFailure, O> {
  /** An iterable or async iterable of calls, each `{ address, abi, functionName, args }`. */
  readonly contracts: ValidCallSource<Call>;
}

/**
 * Reads many calls in a few requests, all at one block.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { multicall } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const [symbol, supply] = await multicall(http("http://127.0.0.1:8545"), {
 *   contracts: [
 *     { address, abi: erc20Abi, functionName: "symbol" },
 *     { address, abi: erc20Abi, functionName: "totalSupply" },
 *   ],
 * });
 * if (supply.status === "success") console.log(supply.result);
 * else console.log(supply.error.reason);
 * ```
 * @param provider Any EIP-1193 provider, such as `http(url)` or a wallet.
 * @param options The calls, as `contracts`, and how to run them.
 * @returns One entry for each call, in order: `{ status: "success", result }` or
 * `{ status: "failure", error }`. With `allowFailure: false`, the bare results.
 * @throws `RpcError` if the node cannot be read, and `InvalidOptionError` for a wrong option. With
 * `allowFailure: false`, also the `ContractCallError` of the first call that fails.
 */
export function multicall<
  const Calls extends readonly ContractCall[],
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  provider: Eip1193Provider,
  options: MulticallParameters<Calls, AllowFailure, O>,
): Promise<MulticallResults<Calls, AllowFailure, NoInfer<O>>>;
export async function multicall(provider: Eip1193Provider, job: MulticallJob): Promise<unknown> {
  const settings = toSettings(job);
  // The calls are needed again if the block is replaced.
  const contracts = Array.isArray(job.contracts) ? job.contracts : await toArray(job);
  const all = await driveOnce(provider, settings, async (run) => {
    const results: MulticallResult[] = [];
    const source = new ChunkSource({ ...job, contracts }, settings);
    for await (const part of readChunks(run, source, new CallReader(run))) {
      results.push(...part);
      if (job.allowFailure === false && part.some(({ error }) => error)) break;
    }
    return results;
  });
  throwIfAborted(job.signal);
  return job.allowFailure === false ? all.map(toValue) : all;
}

async function toArray({ contracts, signal }: MulticallJob): Promise<ContractCall[]> {
  const calls: ContractCall[] = [];
  for await (const call of contracts) {
    throwIfAborted(signal);
    calls.push(call);
  }
  return calls;
}

/**
 * Reads any number of calls at one block, and yields the results as they arrive. It draws calls
 * from `contracts` only as it needs them, and leaving the loop cancels the requests under way.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { multicallStream } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const tokens: AsyncIterable<string>;
 * async function* calls() {
 *   for await (const address of tokens) {
 *     yield { address, abi: erc20Abi, functionName: "symbol" } as const;
 *   }
 * }
 * const provider = http("http://127.0.0.1:8545");
 * const symbols = multicallStream(provider, { contracts: calls() });
 * for await (const { result } of symbols) console.log(result);
 * ```
 * @param provider Any EIP-1193 provider, such as `http(url)` or a wallet.
 * @param options The calls, as `contracts`, and how to run them.
 * @returns An async generator of the entries that `multicall` gives, in the order of the calls.
 * @throws What `multicall` throws, after the results that came before the failure.
 */
export function multicallStream<
  const Call extends ContractCall,
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  provider: Eip1193Provider,
  options: MulticallStreamParameters<Call, AllowFailure, O>,
): AsyncGenerator<MulticallEntry<Call, AllowFailure, NoInfer<O>>, void, undefined>;
export function multicallStream(provider: Eip1193Provider, job: MulticallJob) {
  return streamResults(provider, job, CallReader);
}
