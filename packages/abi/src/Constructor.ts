import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiEncodingError } from "./errors.js";
import { decodeList, encodeList } from "./internal/codec/run.js";
import { compileItem } from "./internal/item.js";
import type { Args, ArgsParameter, DecodedArgs } from "./types/items.js";
import type { DecodeOptions, ItemLike } from "./types/model.js";

/**
 * The arguments of a constructor. A deployment sends them after the creation code.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import * as Bytes from "ethin/Bytes";
 *
 * declare const creationCode: `0x${string}`;
 * const [item] = Abi.from(["constructor(string symbol)"]);
 * const data = Bytes.concat(creationCode, Abi.Constructor.encodeParams(item, ["TKN"]));
 * ```
 */
export function encodeParams<const Item extends ItemLike>(
  item: Item,
  ...args: NoInfer<ArgsParameter<Args<Item>>>
): Bytes;
export function encodeParams(item: ItemLike, args?: unknown): Bytes {
  const { inputs, signature } = compileItem(item, "constructor", AbiEncodingError);
  return encodeList(inputs, args, signature) as Bytes;
}

/** Decodes the part of a deployment's data that follows the creation code. */
export function decodeParams<const Item extends ItemLike>(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedArgs<Item> {
  const { inputs, signature } = compileItem(item, "constructor", AbiDecodingError);
  return decodeList(inputs, data, options, signature) as DecodedArgs<Item>;
}
