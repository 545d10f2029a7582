import {
  type BlockParameter,
  type Eip1193Provider,
  encodeBlockParameter,
  type Quantity,
  request,
  type StateOverrides,
  type TransactionInput,
} from "@ethin/jsonrpc";
import { CallRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import {
  type Abortable,
  type AddressLike,
  adoptViemOptions,
  type CallResult,
  type ContractCall,
  ContractCallError,
  decodeOutput,
  type EncodedCall,
  encodeCall,
  NoContractError,
  type Reading,
  refuseOptions,
  returnsNothing,
  type ValidCall,
  type ViemAccountOption,
  type ViemBlockOptions,
} from "@ethin/query/call";
import { hasCode } from "@ethin/query/engine";
import { reporting } from "./reporting.js";

/** Where and as whom a call runs. */
export interface ReadOptions extends Abortable {
  /** The block to read: a tag, a number or a hash. `"latest"` by default. */
  readonly block?: BlockParameter | undefined;
  /** The caller, as `msg.sender`. By default the node chooses, usually the zero address. */
  readonly from?: AddressLike | undefined;
  /** The most gas that the call may use. The node's own limit by default. */
  readonly gas?: Quantity | undefined;
  /** Balances, nonces, code and storage to assume for this call, by address. None by default. */
  readonly stateOverrides?: StateOverrides | undefined;
}

/** What `readContract` takes: a call and its options. */
export interface ReadCall extends ContractCall, ReadOptions, ViemBlockOptions, ViemAccountOption {}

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
export function readContract<const Call extends ReadCall>(
  provider: Eip1193Provider,
  call: ValidCall<Call, Reading>,
): Promise<CallResult<Call, Reading>>;
export function readContract(provider: Eip1193Provider, call: ReadCall) {
  return reporting(ContractCallError, call, () => runCall(provider, encodeCall(call), call));
}

/** Makes one `eth_call`. `extra` adds fields to it, such as the fees of a simulation. */
export async function runCall(
  provider: Eip1193Provider,
  { item, target, callData }: EncodedCall,
  options: ReadOptions & { readonly value?: Quantity | undefined },
  extra?: TransactionInput,
): Promise<unknown> {
  refuseOptions(options, ["blockOverrides", "factoryData", "dataSuffix", "authorizationList"]);
  // A record that is spread into a call may have a `code` of its own, such as "USD". viem's is hex.
  if (/^0x/.test(Object(options).code)) refuseOptions(options, ["code"]);
  const own = adoptViemOptions(options, "block", "from", "stateOverrides");
  const { block = "latest", gas, value, stateOverrides, signal } = own;
  const from = own.from === undefined ? undefined : Address.from(own.from);
  const query = CallRequest(
    { from, to: target, data: callData, gas, value, ...extra },
    block,
    stateOverrides,
  );
  const [data, exists] = await Promise.all([
    request(provider, query, { signal }),
    // An override may supply the code.
    !returnsNothing(item) ||
      stateOverrides ||
      hasCode(provider, target, encodeBlockParameter(block), signal),
  ]);
  if (!exists) throw new NoContractError();
  return decodeOutput(item, data);
}
