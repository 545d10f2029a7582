import type { AnyOutput, OutputOption } from "@ethin/abi";
import {
  type Eip1193Provider,
  type Quantity,
  request,
  type TransactionInput,
} from "@ethin/jsonrpc";
import { CallRequest } from "@ethin/jsonrpc/Eth";
import {
  type CallContext,
  checkAppliesOverrides,
  checkHonoursBlock,
  readAccount,
  toCallParams,
} from "@ethin/jsonrpc/internal/node";
import { fromBytes } from "@ethin/primitives/Hex";
import { decodeOutput, type EncodedCall, encodeCall, returnsNothing } from "./encode.js";
import { ContractCallError, NoContractError } from "./errors.js";
import { type ContextOptions, readContextOptions, readOutputOption } from "./options.js";
import { reporting } from "./reporting.js";
import type { CallResult, ContractCall, Reading, ValidCall } from "./types.js";
import { refuseOptions, type ViemAccountOption, type ViemBlockOptions } from "./viemOptions.js";

/** Where and as whom a single call runs, and the form of its result. */
export interface ReadOptions<O = "bytes"> extends ContextOptions, OutputOption<O> {
  /** The most gas that the call may use. The node's own limit by default. */
  readonly gas?: Quantity | undefined;
}

/** What `readContract` takes: a call and its options. */
export interface ReadCall<O = "bytes">
  extends ContractCall,
    ReadOptions<O>,
    ViemBlockOptions,
    ViemAccountOption {}

/**
 * Calls a view or pure function of a contract.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { readContract } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const supply = await readContract(http("http://127.0.0.1:8545"), {
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   functionName: "totalSupply",
 * });
 * ```
 * @param provider Any EIP-1193 provider, such as `http(url)` or a wallet.
 * @param call The contract, the function and its arguments, and the options of the read.
 * @returns The function's output. Several outputs come as an array, and none as `undefined`.
 * @throws `ContractCallError` if the call reverts, there is no contract at the address, an argument
 * or option is wrong, or the request fails. Its `cause` is the original error.
 */
export function readContract<const Call extends ReadCall<AnyOutput>>(
  provider: Eip1193Provider,
  call: ValidCall<Call, Reading>,
): Promise<CallResult<Call, Reading>>;
export function readContract(provider: Eip1193Provider, call: ReadCall<AnyOutput>) {
  return reporting(ContractCallError, call, () => {
    refuseOptions(call, ["chainId"], "left out, since the provider decides the chain");
    return runCall(provider, encodeCall(call), call);
  });
}

/** Makes one `eth_call`. `extra` adds fields to it, such as the fees of a simulation. */
export async function runCall(
  provider: Eip1193Provider,
  { item, target, callData }: EncodedCall,
  options: ReadOptions<AnyOutput> & { readonly value?: Quantity | undefined },
  extra?: TransactionInput,
): Promise<unknown> {
  refuseOptions(options, ["factoryData", "dataSuffix", "authorizationList"]);
  refuseOptions(options, ["maxGasPerCall"], "replaced by gas");
  // A record that is spread into a call may have a `code` of its own, such as "USD". viem's is hex.
  if (/^0x/.test(Object(options).code)) refuseOptions(options, ["code"]);
  const context = readContextOptions(options);
  const decoding = readOutputOption(options);
  const { block, signal } = context;
  const { gas, value } = options;
  const [call] = CallRequest({ to: target, data: callData, gas, value, ...extra }).params;
  const query = { method: "eth_call", params: toCallParams(call, context) };
  const answered = Promise.all([
    request<string>(provider, query, { signal }),
    !returnsNothing(item) || hasCode(provider, target, context),
  ]);
  // Not even a revert counts unless the node has read the right state.
  answered.catch(() => {});
  await Promise.all([
    checkHonoursBlock(provider, block, signal),
    checkAppliesOverrides(provider, context),
  ]);
  const [data, exists] = await answered;
  context.onRoute?.({ route: "plain", skipped: [] });
  if (!exists) throw new NoContractError();
  return decodeOutput(item, data, decoding);
}

export async function hasCode(
  provider: Eip1193Provider,
  address: Uint8Array,
  context: CallContext,
): Promise<boolean> {
  const { block, signal } = context;
  const code = await readAccount(
    (method, toParams) => request(provider, { method, params: toParams(block) }, { signal }),
    context,
    fromBytes(address),
    "code",
  );
  return code !== "0x";
}
