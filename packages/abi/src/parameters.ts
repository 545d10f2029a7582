import { type Bytes, type BytesLike, toString as toText, trim } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiEncodingError } from "./errors/classes.js";
import { sizeOf } from "./internal/codec/hex.js";
import { decodeList, encodeList } from "./internal/codec/run.js";
import { toDecoding } from "./internal/decoding.js";
import { listCoder } from "./internal/listCoder.js";
import type { AnyOutput, DecodeOptions, ParameterLike } from "./types/model.js";
import type { InputValues, OutputValues } from "./types/values.js";

/**
 * Encodes values as Solidity's `abi.encode` does.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const data = Abi.encodeParameters(
 *   ["uint256", "(string name, bool open)"],
 *   [7n, { name: "a", open: true }],
 * );
 * ```
 * @param params The types, each as text such as `"uint256"` or as `{ type, name?, components? }`.
 * @param values An array with one value for each type.
 * @returns The encoded bytes.
 * @throws `AbiEncodingError` if a value does not fit its type, or their number is wrong.
 */
export function encodeParameters<const Params extends readonly ParameterLike[]>(
  params: Params,
  values: NoInfer<InputValues<Params>>,
): Bytes {
  return encodeList(listCoder(params, AbiEncodingError), values) as Bytes;
}

/**
 * Decodes values as Solidity's `abi.decode` does.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const data = Abi.encodeParameters(["uint256", "bool"], [7n, true]);
 * Abi.decodeParameters(["uint256", "bool"], data); // [7n, true]
 * ```
 * @param params The types, each as text such as `"uint256"` or as `{ type, name?, components? }`.
 * @param data The encoded values, as bytes or hex.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns An array with one value for each type. The values share no memory with `data`.
 * @throws `AbiDecodingError` if the data does not fit the types.
 */
export function decodeParameters<
  const Params extends readonly ParameterLike[],
  O extends AnyOutput = "bytes",
>(params: Params, data: BytesLike, options?: DecodeOptions<O>): OutputValues<Params, O> {
  const coder = listCoder(params, AbiDecodingError);
  return decodeList(coder, data, toDecoding(options)) as OutputValues<Params, O>;
}

/**
 * Decodes a token's `symbol()` or `name()`, whether it returns a `string` or, as MKR does, a
 * `bytes32`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * Abi.decodeStringOrBytes32(`0x${"4d4b52".padEnd(64, "0")}`); // "MKR"
 * ```
 * @param data The return data, as bytes or hex.
 * @returns The text, without the zeros that pad a `bytes32`.
 * @throws `AbiDecodingError` if the data is neither.
 */
export function decodeStringOrBytes32(data: BytesLike): string {
  if (sizeOf(data) !== 32) return decodeParameters(["string"], data)[0];
  return toText(trim(decodeParameters(["bytes32"], data)[0], "right"));
}
