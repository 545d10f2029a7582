import { type Bytes, type BytesLike, toString as toText, trim } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiEncodingError } from "./errors.js";
import { compileList } from "./internal/codec/compile.js";
import type { TupleCoder } from "./internal/codec/containers.js";
import { sizeOf } from "./internal/codec/hex.js";
import { decodeList, encodeList } from "./internal/codec/run.js";
import { type ErrorClass, reporting } from "./internal/fault.js";
import { toParameters } from "./internal/parameterText.js";
import type { DecodeOptions, ParameterLike } from "./types/model.js";
import type { InputValues, OutputValues } from "./types/values.js";

type List = readonly ParameterLike[];

const compiled = /* @__PURE__ */ new WeakMap<List, { list: List; coder: TupleCoder }>();

function coderOf(list: List, As: ErrorClass): TupleCoder {
  const known = compiled.get(list);
  // Lists of types are often built up with `push`, so the same array may have changed.
  if (known?.list.length === list?.length && known?.list.every((entry, i) => entry === list[i])) {
    return known.coder;
  }
  const coder = reporting(As, () => compileList(toParameters(list)));
  compiled.set(list, { list: [...list], coder });
  return coder;
}

/**
 * Solidity's `abi.encode`. A parameter is `{ type, name?, components? }` or a type string.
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
  return encodeList(coderOf(params, AbiEncodingError), values) as Bytes;
}

/** Solidity's `abi.decode`, from bytes or hex. The values share no memory with `data`. */
export function decodeParameters<const Params extends readonly ParameterLike[]>(
  params: Params,
  data: BytesLike,
  options?: DecodeOptions,
): OutputValues<Params> {
  return decodeList(coderOf(params, AbiDecodingError), data, options) as OutputValues<Params>;
}

/**
 * Reads the result of `symbol()` or `name()`, whether the token returns a `string` or, as MKR does,
 * a `bytes32` padded with zeros.
 */
export function decodeStringOrBytes32(data: BytesLike): string {
  if (sizeOf(data) !== 32) return decodeParameters(["string"], data)[0];
  return toText(trim(decodeParameters(["bytes32"], data)[0], "right"));
}
