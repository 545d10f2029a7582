import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import type { CallData } from "@ethin/primitives/CallData";
import type { Selector } from "@ethin/primitives/Selector";
import { AbiEncodingError } from "./errors/classes.js";
import { encodeList } from "./internal/codec/run.js";
import { toDecoding } from "./internal/decoding.js";
import { compileItem, decodeOutputs, decodeSelected, encodeSelected } from "./internal/item.js";
import { findOne, narrowByArguments } from "./internal/overloads.js";
import { compileItemOrText } from "./internal/signatureText.js";
import type { Args, ArgsParameter, DecodedArgs, ResultInputs, Results } from "./types/items.js";
import type { FindItem } from "./types/lookup.js";
import type { AbiLike, AnyOutput, DecodeOptions, ItemLike } from "./types/model.js";

/**
 * Finds a function of an ABI. It is `getItem` for functions only, and smaller in a bundle.
 *
 * @example
 * ```ts
 * import { fromAbi } from "ethin/Abi/Function";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const balanceOf = fromAbi(erc20Abi, "balanceOf");
 * ```
 * @param abi An array of ABI items.
 * @param key A name, a full signature, or a selector as hex.
 * @param args The arguments of a call, to choose among overloads.
 * @returns The function's item.
 * @throws `AbiItemNotFoundError` if nothing matches, and `AbiParameterMismatchError`, which lists
 * the signatures, if no single overload does.
 */
export function fromAbi<const A extends AbiLike, const Key extends string, const Given = unknown>(
  abi: A,
  key: Key,
  args?: Given,
): NoInfer<FindItem<A, Key, "function", Given>> {
  return findOne(abi, String(key), "function", args, narrowByArguments) as never;
}

/**
 * Gives the canonical signature of a function.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * Abi.Function.getSignature("transfer(address to, uint amount)");
 * // "transfer(address,uint256)"
 * ```
 * @param item The function's ABI item, or its signature in any spelling.
 * @returns The name and the types, without spaces or parameter names.
 * @throws `AbiDefinitionError` if the item is malformed or of another kind.
 */
export function getSignature(item: ItemLike | string): string {
  return compileItemOrText(item, "function").signature;
}

/**
 * Computes the selector of a function.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const selector = Abi.Function.getSelector("transfer(address,uint256)");
 * ```
 * @param item The function's ABI item, or its signature in any spelling.
 * @returns The first 4 bytes of the Keccak-256 of the canonical signature.
 * @throws `AbiDefinitionError` if the item is malformed or of another kind.
 */
export function getSelector(item: ItemLike | string): Selector {
  return compileItemOrText(item, "function").hash.slice(0, 4) as Selector;
}

/**
 * Encodes a call of a function.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const item = Abi.getItem(erc20Abi, "balanceOf");
 * const owner = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * const data = Abi.Function.encodeParams(item, [owner]);
 * ```
 * @param item The function's ABI item.
 * @param args An array with one value for each input. Leave it out if there are none.
 * @returns The calldata: the selector, then the arguments.
 * @throws `AbiEncodingError` if a value does not fit its type, or their number is wrong.
 */
export function encodeParams<const Item extends ItemLike>(
  item: Item,
  ...args: NoInfer<ArgsParameter<Args<Item>>>
): CallData;
export function encodeParams(item: ItemLike, args?: unknown): CallData {
  return encodeSelected(item, "function", args) as CallData;
}

/**
 * Decodes the arguments of a call of a function.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * declare const data: Uint8Array;
 * const item = Abi.getItem(erc20Abi, "balanceOf");
 * const [owner] = Abi.Function.decodeParams(item, data);
 * ```
 * @param item The function's ABI item.
 * @param data The calldata, as bytes or hex.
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
  return decodeSelected(item, "function", data, toDecoding(options)) as DecodedArgs<Item, O>;
}

/**
 * Encodes what a function returns, as a mock of a contract would.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const item = Abi.getItem(erc20Abi, "balanceOf");
 * const data = Abi.Function.encodeResult(item, [42n]);
 * ```
 * @param item The function's ABI item.
 * @param values An array with one value for each output.
 * @returns The return data.
 * @throws `AbiEncodingError` if a value does not fit its type, or their number is wrong.
 */
export function encodeResult<const Item extends ItemLike>(
  item: Item,
  values: NoInfer<ResultInputs<Item>>,
): Bytes {
  const { outputs, signature } = compileItem(item, "function", AbiEncodingError);
  return encodeList(outputs, values, signature) as Bytes;
}

/**
 * Decodes what a function returned.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const item = Abi.getItem(erc20Abi, "balanceOf");
 * const data = `0x${"2a".padStart(64, "0")}`;
 * const [balance] = Abi.Function.decodeResult(item, data); // 42n
 * ```
 * @param item The function's ABI item.
 * @param data The return data, as bytes or hex.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns An array with one value for each output, also when there is only one.
 * @throws `AbiDecodingError` if the data does not fit the outputs. Empty data usually means that
 * there is no contract at the address.
 */
export function decodeResult<const Item extends ItemLike, O extends AnyOutput = "bytes">(
  item: Item,
  data: BytesLike,
  options?: DecodeOptions<O>,
): Results<Item, O> {
  return decodeOutputs(item, data, toDecoding(options)) as Results<Item, O>;
}
