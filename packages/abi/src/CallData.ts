import type { BytesLike } from "@ethin/primitives/Bytes";
import type { CallData } from "@ethin/primitives/CallData";
import type { Selector } from "@ethin/primitives/Selector";
import { encodeSelected } from "./internal/item.js";
import { toItem } from "./internal/signatureText.js";
import { decodeData } from "./selectors.js";
import type { Args, ArgsParameter } from "./types/items.js";
import type { ItemOf } from "./types/lookup.js";
import type { AbiLike, DecodeOptions, ItemLike } from "./types/model.js";
import type { DecodedCall } from "./types/results.js";
import type { AbiOf } from "./types/source.js";

export * from "@ethin/primitives/CallData";

type Parts<Call> = Call extends { signature: infer Signature; args: infer Values }
  ? { selector: Selector; signature: Signature; parameters: Values }
  : never;

/** What `decode` gives: a union that `signature` narrows. */
export type Decoded<A = AbiLike> = Parts<DecodedCall<A>>;

/** Voltaire's name for `Decoded`. */
export type CallDataDecoded<A = AbiLike> = Decoded<A>;

/** The arguments that `encode` takes for a signature or an item. */
export type EncodeArgs<Fn> = ArgsParameter<
  Args<Fn extends string ? ItemOf<AbiOf<[Fn]>, "function"> : Fn>
>;

/**
 * The calldata of a call to a function, given as a signature or as an ABI item.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const to = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * CallData.toHex(CallData.encode("transfer(address,uint256)", [to, 1n])); // "0xa9059cbb…"
 * ```
 */
export function encode<const Fn extends string | ItemLike>(
  signature: Fn,
  ...args: NoInfer<EncodeArgs<Fn>>
): CallData;
export function encode(signature: string | ItemLike, args?: unknown): CallData {
  return encodeSelected(toItem(signature, "function"), "function", args) as CallData;
}

/** Finds the function of the ABI that calldata selects, and decodes its parameters. */
export function decode<const A extends AbiLike>(
  callData: BytesLike,
  abi: A,
  options?: DecodeOptions,
): Decoded<A> {
  const { selector, signature, args } = decodeData<AbiLike>(abi, callData, options);
  return { selector, signature, parameters: args } as Decoded<A>;
}
