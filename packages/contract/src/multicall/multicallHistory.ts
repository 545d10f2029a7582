import type { AnyOutput } from "@ethin/abi";
import type { ContractCall } from "@ethin/call";
import { type BlockValue, type HistoryOptions, readHistory } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { stoppable } from "@ethin/jsonrpc/internal/head";
import type { MulticallParameters, MulticallResults } from "./multicall.js";
import { repeatMulticall } from "./repeated.js";
import type { MulticallJob } from "./run.js";

/** What `multicallHistory` takes. */
export interface MulticallHistoryParameters<
  Calls extends readonly ContractCall[] = readonly ContractCall[],
  AllowFailure extends boolean = boolean,
  O = "bytes",
> extends Omit<
      MulticallParameters<Calls, AllowFailure, O>,
      "block" | "blockNumber" | "blockTag" | "blockHash"
    >,
    HistoryOptions {}

/**
 * Reads the same calls at many blocks or dates, several at a time and in bounded memory. After the
 * first block, the node returns little more than what differs.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { multicallHistory } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const history = multicallHistory(http("http://127.0.0.1:8545"), {
 *   contracts: [{ address, abi: erc20Abi, functionName: "totalSupply" }],
 *   blocks: [20_000_000, new Date("2025-01-01")],
 * });
 * for await (const { blockNumber, value } of history) {
 *   console.log(blockNumber, value[0].result);
 * }
 * ```
 * @param provider Any EIP-1193 provider. Old blocks need an archive node.
 * @param options Those of `multicall`, with `blocks` in place of `block`.
 * @returns An async generator of `{ blockNumber, value }`, one for each of `blocks`, in their order.
 * @throws What `multicall` or `blockAt` throws, after the blocks that came before the failure.
 */
export function multicallHistory<
  const Calls extends readonly ContractCall[],
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  provider: Eip1193Provider,
  options: MulticallHistoryParameters<Calls, AllowFailure, O>,
): AsyncGenerator<BlockValue<MulticallResults<Calls, AllowFailure, NoInfer<O>>>, void>;
export function multicallHistory(
  provider: Eip1193Provider,
  job: MulticallJob & HistoryOptions,
): AsyncGenerator<BlockValue<unknown>, void> {
  return stoppable(job.signal, "throw", async function* (signal) {
    const read = await repeatMulticall(provider, { ...job, signal });
    for await (const { blockNumber, value } of readHistory(read, job)) {
      // A copy, so that a caller who sorts it does not change another block's list.
      yield { blockNumber, value: [...value] };
    }
  });
}
