import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import type { Selector } from "@ethin/primitives/Selector";
import { toDecoding } from "./internal/decoding.js";
import { decodeSelected, encodeSelected } from "./internal/item.js";
import { compileItemOrText } from "./internal/signatureText.js";
import type { Args, ArgsParameter, DecodedArgs } from "./types/items.js";
import type { AnyOutput, DecodeOptions, ItemLike } from "./types/model.js";

/**
 * Gives the canonical signature of an error.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * Abi.Error.getSignature("TooLow(uint needed)");
 * // "TooLow(uint256)"
 * ```
 * @param item The error's ABI item, or its signature in any spelling.
 * @returns The name and the types, without spaces or parameter names.
 * @throws `AbiDefinitionError` if the item is malformed or of another kind.
 */
export function getSignature(item: ItemLike | string): string {
  return compileItemOrText(item, "error").signature;
}

/**
 * Computes the selector of an error.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const selector = Abi.Error.getSelector("TooLow(uint256)");
 * ```
 * @param item The error's ABI item, or its signature in any spelling.
 * @returns The first 4 bytes of the Keccak-256 of the canonical signature.
 * @throws `AbiDefinitionError` if the item is malformed or of another kind.
 */
export function getSelector(item: ItemLike | string): Selector {
  return compileItemOrText(item, "error").hash.slice(0, 4) as Selector;
}

/**
 * Encodes a custom error as revert data.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const [item] = Abi.from(["error TooLow(uint256 needed)"]);
 * const data = Abi.Error.encodeParams(item, [5n]);
 * ```
 * @param item The error's ABI item.
 * @param args An array with one value for each input. Leave it out if there are none.
 * @returns The selector, then the arguments.
 * @throws `AbiEncodingError` if a value does not fit its type, or their number is wrong.
 */
export function encodeParams<const Item extends ItemLike>(
  item: Item,
  ...args: NoInfer<ArgsParameter<Args<Item>>>
): Bytes;
export function encodeParams(item: ItemLike, args?: unknown): Bytes {
  return encodeSelected(item, "error", args) as Bytes;
}

/**
 * Decodes the arguments of one custom error. When the error is not known beforehand, use
 * `decodeRevert`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * declare const data: Uint8Array;
 * const [item] = Abi.from(["error TooLow(uint256 needed)"]);
 * const [needed] = Abi.Error.decodeParams(item, data);
 * ```
 * @param item The error's ABI item.
 * @param data The revert data, as bytes or hex.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns An array with one value for each input.
 * @throws `AbiInvalidSelectorError` if the data starts with another selector, and
 * `AbiDecodingError` if the data does not fit the types.
 */
export function decodeParams<const Item extends ItemLike, O extends AnyOutput = "bytes">(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions<O>,
): DecodedArgs<Item, O> {
  return decodeSelected(item, "error", data, toDecoding(options)) as DecodedArgs<Item, O>;
}
