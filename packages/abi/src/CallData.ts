import type { BytesLike } from "@ethin/primitives/Bytes";
import type { CallData } from "@ethin/primitives/CallData";
import { encodeSelected } from "./internal/item.js";
import { toItem } from "./internal/signatureText.js";
import { decodeData } from "./selectors.js";
import type { Args, ArgsParameter } from "./types/items.js";
import type { ItemOf } from "./types/lookup.js";
import type { AbiLike, AnyOutput, DecodeOptions, ItemLike } from "./types/model.js";
import type { DecodedCall } from "./types/results.js";
import type { AbiOf } from "./types/source.js";

export * from "@ethin/primitives/CallData";

type Parts<Call> = Call extends {
  selector: infer Selector;
  signature: infer Signature;
  args: infer Values;
}
  ? { selector: Selector; signature: Signature; parameters: Values }
  : never;

/** What `decode` gives: a union that `signature` narrows. */
export type Decoded<A = AbiLike, O = "bytes"> = Parts<DecodedCall<A, O>>;

/** Voltaire's name for `Decoded`. */
export type CallDataDecoded<A = AbiLike> = Decoded<A>;

/** The arguments that `encode` takes for a signature or an item. */
export type EncodeArgs<Fn> = ArgsParameter<
  Args<Fn extends string ? ItemOf<AbiOf<[Fn]>, "function"> : Fn>
>;

/**
 * Encodes a call from a signature, without an ABI.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const to = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * const data = CallData.encode("transfer(address,uint256)", [to, 1n]);
 * ```
 * @param signature The function's signature in any spelling, or its ABI item.
 * @param args An array with one value for each input. Leave it out if there are none.
 * @returns The calldata: the selector, then the arguments.
 * @throws `AbiDefinitionError` for a malformed signature, and `AbiEncodingError` if a value does
 * not fit its type, or their number is wrong.
 */
export function encode<const Fn extends string | ItemLike>(
  signature: Fn,
  ...args: NoInfer<EncodeArgs<Fn>>
): CallData;
export function encode(signature: string | ItemLike, args?: unknown): CallData {
  return encodeSelected(toItem(signature, "function"), "function", args) as CallData;
}

/**
 * Finds the function that calldata calls, and decodes its arguments.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import * as CallData from "ethin/CallData";
 *
 * const { signature, parameters } = CallData.decode("0x18160ddd", erc20Abi);
 * ```
 * @param callData The calldata, as bytes or hex.
 * @param abi An array of ABI items.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns The function's `selector` and `signature`, and the arguments as `parameters`.
 * @throws `AbiItemNotFoundError` if no function has the selector, and `AbiDecodingError` if the
 * data does not fit the types.
 */
export function decode<const A extends AbiLike, O extends AnyOutput = "bytes">(
  callData: BytesLike,
  abi: A,
  options?: DecodeOptions<O>,
): Decoded<A, O> {
  const { selector, signature, args } = decodeData<AbiLike, AnyOutput>(abi, callData, options);
  return { selector, signature, parameters: args } as Decoded<A, O>;
}
