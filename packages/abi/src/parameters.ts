import { type Bytes, type BytesLike, toString as toText, trim } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiEncodingError } from "./errors.js";
import { sizeOf } from "./internal/codec/hex.js";
import { decodeList, encodeList } from "./internal/codec/run.js";
import { listCoder } from "./internal/listCoder.js";
import type { DecodeOptions, ParameterLike } from "./types/model.js";
import type { InputValues, OutputValues } from "./types/values.js";

/**
 * Solidity's `abi.encode`. A parameter is `{ type, name?, components? }` or a type string. A short
 * result is a view into a shared block: copy it before you use or transfer its `.buffer`.
 *
 * @example
 * ```ts
 * import { decodeParameters, encodeParameters } from "ethin/Abi";
 *
 * const data = encodeParameters(["uint256", "(string name, bool open)"], [7n, { name: "a", open: true }]);
 * decodeParameters(["uint256", "(string name, bool open)"], data); // [7n, { name: "a", open: true }]
 * ```
 */
export function encodeParameters<const Params extends readonly ParameterLike[]>(
  params: Params,
  values: NoInfer<InputValues<Params>>,
): Bytes {
  return encodeList(listCoder(params, AbiEncodingError), values) as Bytes;
}

/** Solidity's `abi.decode`, from bytes or hex. The values share no memory with `data`. */
export function decodeParameters<const Params extends readonly ParameterLike[]>(
  params: Params,
  data: BytesLike,
  options?: DecodeOptions,
): OutputValues<Params> {
  return decodeList(listCoder(params, AbiDecodingError), data, options) as OutputValues<Params>;
}

/**
 * Reads the result of `symbol()` or `name()`, whether the token returns a `string` or, as MKR does,
 * a `bytes32` padded with zeros.
 */
export function decodeStringOrBytes32(data: BytesLike): string {
  if (sizeOf(data) !== 32) return decodeParameters(["string"], data)[0];
  return toText(trim(decodeParameters(["bytes32"], data)[0], "right"));
}
