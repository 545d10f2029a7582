import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import type { Selector } from "@ethin/primitives/Selector";
import { decodeSelected, encodeSelected } from "./internal/item.js";
import { compileItemOrText } from "./internal/signatureText.js";
import type { Args, ArgsParameter, DecodedArgs } from "./types/items.js";
import type { DecodeOptions, ItemLike } from "./types/model.js";

/** The canonical signature, such as `Unauthorized(address)`, of an item or of any spelling. */
export function getSignature(item: ItemLike | string): string {
  return compileItemOrText(item, "error").signature;
}

/** The first 4 bytes of the Keccak-256 of the canonical signature. */
export function getSelector(item: ItemLike | string): Selector {
  return compileItemOrText(item, "error").hash.slice(0, 4) as Selector;
}

/** The revert data of a custom error: the selector, then the arguments. */
export function encodeParams<const Item extends ItemLike>(
  item: Item,
  ...args: NoInfer<ArgsParameter<Args<Item>>>
): Bytes;
export function encodeParams(item: ItemLike, args?: unknown): Bytes {
  return encodeSelected(item, "error", args) as Bytes;
}

/** The arguments in revert data, which must start with the error's selector. */
export function decodeParams<const Item extends ItemLike>(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedArgs<Item> {
  return decodeSelected(item, "error", data, options) as DecodedArgs<Item>;
}
