import type { AnyOutput } from "@ethin/abi";
import type { ContractCall } from "@ethin/call";
import { ApartReader } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { MulticallEntry, MulticallStreamParameters } from "./multicall.js";
import { type MulticallJob, streamResults } from "./run.js";

/**
 * Reads calls as `multicallStream` does, but undoes the writes of each before the next. So every
 * call gives what it gives alone.
 *
 * Multicall3 cannot undo a write. On a node without state overrides, a call therefore takes a
 * request of its own, unless its ABI or a token standard says that it is a `view`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { multicallApart } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const address: string;
 * const abi = Abi.from(["function harvest(uint256) returns (uint256)"]);
 * const contracts = [1n, 2n, 3n].map(
 *   (id) => ({ address, abi, functionName: "harvest", args: [id] }) as const,
 * );
 * const provider = http("http://127.0.0.1:8545");
 * const rewards = multicallApart(provider, { contracts });
 * for await (const { result } of rewards) console.log(result);
 * ```
 * @param provider Any EIP-1193 provider, such as `http(url)` or a wallet.
 * @param options The calls, as `contracts`, and how to run them.
 * @returns An async generator of the entries that `multicall` gives, in the order of the calls.
 * @throws What `multicall` throws, after the results that came before the failure.
 */
export function multicallApart<
  const Call extends ContractCall,
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  provider: Eip1193Provider,
  options: MulticallStreamParameters<Call, AllowFailure, O>,
): AsyncGenerator<MulticallEntry<Call, AllowFailure, NoInfer<O>>, void, undefined>;
export function multicallApart(provider: Eip1193Provider, job: MulticallJob) {
  return streamResults(provider, job, ApartReader);
}
