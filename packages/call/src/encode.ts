import type { ItemLike } from "@ethin/abi";
import { fromAbi } from "@ethin/abi/Function";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { decodeOutputs, encodeSelected } from "@ethin/abi/internal/item";
import { checkResult } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { type BytesLike, printAsHex } from "@ethin/primitives/Bytes";
import type { CallData } from "@ethin/primitives/CallData";
import { fromBytes } from "@ethin/primitives/Hex";
import type { ContractCall } from "./types.js";

/** A call with its overload chosen and its arguments encoded. */
export interface EncodedCall {
  readonly item: ItemLike;
  readonly target: Address.Address;
  readonly callData: CallData;
}

/**
 * `target` is the call's address, for a caller that has read it already. Calls that share `checked`
 * check the checksum of each address once among them.
 */
export function encodeCall(
  { address, abi, functionName, args = [] }: ContractCall,
  target = Address.is(address) ? address : Address.from(address),
  checked?: Set<string>,
): EncodedCall {
  const item: ItemLike = fromAbi(abi, functionName, args);
  return { item, target, callData: encodeSelected(item, "function", args, checked) as CallData };
}

/** Nothing, the one output, or an array of several. */
export function decodeOutput(item: ItemLike, data: BytesLike, decoding: Decoding): unknown {
  // A call inside a multicall must fail on revert data that it returns, as it does alone.
  if (typeof data === "object" && data.length % 32 === 4) checkResult("eth_call", fromBytes(data));
  const values = decodeOutputs(item, data, decoding);
  return printAsHex(values.length > 1 ? values : values[0]);
}

/** Such a call succeeds on an address without code, and no decoding would notice. */
export const returnsNothing = (item: ItemLike) => !item.outputs?.length;

/** An old ABI marks a function that only reads as `constant`. */
export const mayWrite = ({ stateMutability, constant }: ItemLike) =>
  stateMutability !== "view" && stateMutability !== "pure" && !constant;
