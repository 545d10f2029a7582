import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import type { CallData } from "@ethin/primitives/CallData";
import type { Selector } from "@ethin/primitives/Selector";
import { AbiDecodingError, AbiEncodingError } from "./errors.js";
import { sizeOf } from "./internal/codec/hex.js";
import { decodeList, encodeList } from "./internal/codec/run.js";
import { compileItem, decodeSelected, encodeSelected } from "./internal/item.js";
import { compileItemOrText } from "./internal/signatureText.js";
import type { Args, ArgsParameter, DecodedArgs, ResultInputs, Results } from "./types/items.js";
import type { DecodeOptions, ItemLike } from "./types/model.js";

/** The canonical signature, such as `transfer(address,uint256)`, of an item or of any spelling. */
export function getSignature(item: ItemLike | string): string {
  return compileItemOrText(item, "function").signature;
}

/** The first 4 bytes of the Keccak-256 of the canonical signature. */
export function getSelector(item: ItemLike | string): Selector {
  return compileItemOrText(item, "function").hash.slice(0, 4) as Selector;
}

/**
 * The calldata of a call: the selector, then the arguments. Like a Node `Buffer`, a short result is
 * a view into a shared block: copy it with `Bytes.from` before you use or transfer its `.buffer`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { decodeResult, encodeParams } from "ethin/Abi/Function";
 *
 * const [balanceOf] = Abi.from(["function balanceOf(address) view returns (uint256)"]);
 * encodeParams(balanceOf, ["0xd8da6bf26964af9d7eed9e03e53415d37aa96045"]);
 * const [balance] = decodeResult(balanceOf, `0x${"2a".padStart(64, "0")}`); // 42n
 * ```
 */
export function encodeParams<const Item extends ItemLike>(
  item: Item,
  ...args: NoInfer<ArgsParameter<Args<Item>>>
): CallData;
export function encodeParams(item: ItemLike, args?: unknown): CallData {
  return encodeSelected(item, "function", args) as CallData;
}

/** The arguments in calldata, which must start with the function's selector. */
export function decodeParams<const Item extends ItemLike>(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedArgs<Item> {
  return decodeSelected(item, "function", data, options) as DecodedArgs<Item>;
}

/** The data that the function returns, from one value for each output. */
export function encodeResult<const Item extends ItemLike>(
  item: Item,
  values: NoInfer<ResultInputs<Item>>,
): Bytes {
  const { outputs, signature } = compileItem(item, "function", AbiEncodingError);
  return encodeList(outputs, values, signature) as Bytes;
}

/** One value for each output, from the data that the function returned. */
export function decodeResult<const Item extends ItemLike>(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions,
): Results<Item> {
  const { outputs, signature } = compileItem(item, "function", AbiDecodingError);
  if (outputs.headSize > 0 && sizeOf(data) === 0) {
    const received = "0x: there may be no contract at that address, or it lacks this function";
    throw new AbiDecodingError({ path: "", expected: "a result", received, signature });
  }
  return decodeList(outputs, data, options, signature) as Results<Item>;
}
