import * as Bytes from "@ethin/primitives/Bytes";
import { decodeRlp, MAX_DEPTH, type RlpItem } from "./values/decodeRlp.js";
import { type Checked, encodeRlp } from "./values/encodeRlp.js";
import { InvalidRlpError } from "./values/errors.js";
import { readWith, refuse, reporting } from "./values/fault.js";

export type { RlpItem };
export { InvalidRlpError };

/** Bytes, their hex, an integer that is not negative, or a list of these. */
export type Input = Bytes.BytesLike | bigint | number | readonly Input[];

/**
 * Writes bytes, integers and lists as RLP.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 * import * as Rlp from "ethin/Rlp";
 *
 * Hex.from(Rlp.encode(["0xc0ffee", [1024n]])); // "0xc883c0ffeec3820400"
 * ```
 * @param value Bytes, hex, an integer, or lists of these, nested at most 128 deep.
 * @returns The encoding. An integer has no leading zeros, so 0 is empty.
 * @throws `InvalidRlpError`, with the path of the value, for anything else.
 */
export function encode(value: Input): Bytes.Bytes {
  return encodeRlp(reporting(InvalidRlpError, () => check(value, "value", 1)));
}

function check(value: unknown, path: string, depth: number): Checked {
  if (Array.isArray(value)) {
    if (depth > MAX_DEPTH) refuse(depth, `lists nested at most ${MAX_DEPTH} deep`, path);
    return Array.from(value, (each, i) => check(each, `${path}[${i}]`, depth + 1));
  }
  if (value instanceof Uint8Array) return value;
  if (typeof value === "string" || Bytes.is(value)) return readWith(Bytes.from, value, path);
  const isExact = typeof value === "bigint" || Number.isSafeInteger(value);
  if (isExact && (value as bigint) >= 0) return value as bigint | number;
  return refuse(value, "bytes, hex, an exact integer from 0 up, or a list", path);
}

/**
 * Reads RLP. Only the one canonical encoding of a value is accepted.
 *
 * @example
 * ```ts
 * import * as Rlp from "ethin/Rlp";
 *
 * Rlp.decode("0xc3010280"); // the bytes 0x01, 0x02 and 0x, in a list
 * ```
 * @param data Bytes, or their hex.
 * @returns Bytes, or nested lists of them. RLP does not say which bytes were integers.
 * @throws `InvalidRlpError`, with the offset, if the bytes are cut, left over or not canonical, or if
 * lists nest more than 128 deep.
 */
export function decode(data: Bytes.BytesLike): RlpItem {
  return decodeRlp(reporting(InvalidRlpError, () => readWith(Bytes.from, data, "")));
}
