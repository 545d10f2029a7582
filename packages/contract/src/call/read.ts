import {
  type BlockParameter,
  type Eip1193Provider,
  encodeBlockParameter,
  type Quantity,
  request,
  type StateOverrides,
} from "@ethin/jsonrpc";
import { CallRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import {
  type Abortable,
  type AddressLike,
  adoptViemOptions,
  type CallResult,
  type CheckedCall,
  type ContractCall,
  ContractCallError,
  decodeOutput,
  type EncodedCall,
  encodeCall,
  NoContractError,
  type Reading,
  refuseOptions,
  returnsNothing,
  type ViemAccountOption,
  type ViemBlockOptions,
} from "@ethin/query/call";
import { hasCode } from "@ethin/query/engine";
import { reporting } from "./reporting.js";

/** Where and as whom a call runs. */
export interface ReadOptions extends Abortable {
  /** `latest` by default. */
  readonly block?: BlockParameter | undefined;
  readonly from?: AddressLike | undefined;
  readonly gas?: Quantity | undefined;
  readonly stateOverrides?: StateOverrides | undefined;
}

/**
 * Calls a view function. One output is given as that value, and several as an array.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { readContract } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const supply = await readContract(http("http://127.0.0.1:8545"), {
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: Abi.from(["function totalSupply() view returns (uint256)"]),
 *   functionName: "totalSupply",
 * });
 * ```
 */
export function readContract<
  const Call extends ContractCall & ReadOptions & ViemBlockOptions & ViemAccountOption,
>(provider: Eip1193Provider, call: Call & CheckedCall<Call, Reading>): Promise<CallResult<Call>>;
export function readContract(provider: Eip1193Provider, call: ContractCall & ReadOptions) {
  return reporting(ContractCallError, call, () => runCall(provider, encodeCall(call), call));
}

export async function runCall(
  provider: Eip1193Provider,
  { item, target, callData }: EncodedCall,
  options: ReadOptions & { readonly value?: Quantity | undefined },
): Promise<unknown> {
  refuseOptions(options, ["blockOverrides", "code", "factory", "dataSuffix", "authorizationList"]);
  const own = adoptViemOptions(options, "block", "from", "stateOverrides");
  const { block = "latest", gas, value, stateOverrides, signal } = own;
  const from = own.from === undefined ? undefined : Address.from(own.from);
  const query = CallRequest(
    { from, to: target, data: callData, gas, value },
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
