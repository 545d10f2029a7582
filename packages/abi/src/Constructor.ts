import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiEncodingError } from "./errors/classes.js";
import { decodeList, encodeList } from "./internal/codec/run.js";
import { toDecoding } from "./internal/decoding.js";
import { compileItem } from "./internal/item.js";
import type { Args, ArgsParameter, DecodedArgs } from "./types/items.js";
import type { AnyOutput, DecodeOptions, ItemLike } from "./types/model.js";

/**
 * Encodes a constructor's arguments, which a deployment sends after the creation code.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import * as Bytes from "ethin/Bytes";
 *
 * declare const creationCode: `0x${string}`;
 * const [item] = Abi.from(["constructor(string symbol)"]);
 * const args = Abi.Constructor.encodeParams(item, ["TKN"]);
 * const data = Bytes.concat(creationCode, args);
 * ```
 * @param item The constructor's ABI item.
 * @param args An array with one value for each input. Leave it out if there are none.
 * @returns The encoded arguments, without the code.
 * @throws `AbiEncodingError` if a value does not fit its type, or their number is wrong.
 */
export function encodeParams<const Item extends ItemLike>(
  item: Item,
  ...args: NoInfer<ArgsParameter<Args<Item>>>
): Bytes;
export function encodeParams(item: ItemLike, args?: unknown): Bytes {
  const { inputs, signature } = compileItem(item, "constructor", AbiEncodingError);
  return encodeList(inputs, args, signature) as Bytes;
}

/**
 * Decodes a constructor's arguments.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * declare const data: Uint8Array;
 * const [item] = Abi.from(["constructor(string symbol)"]);
 * const [symbol] = Abi.Constructor.decodeParams(item, data);
 * ```
 * @param item The constructor's ABI item.
 * @param data The part of a deployment's data that follows the creation code.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns An array with one value for each input.
 * @throws `AbiDecodingError` if the data does not fit the types.
 */
export function decodeParams<const Item extends ItemLike, O extends AnyOutput = "bytes">(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions<O>,
): DecodedArgs<Item, O> {
  const { inputs, signature } = compileItem(item, "constructor", AbiDecodingError);
  return decodeList(inputs, data, toDecoding(options), signature) as DecodedArgs<Item, O>;
}
