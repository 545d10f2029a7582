import { InvalidBytesError } from "./Errors.js";
import type { Hex } from "./Hex.js";
import type { Brand } from "./internal/brand.js";
import {
  assertBytes,
  type BytesLike,
  compareBytes,
  copyBytes,
  equalBytes,
  viewBytes,
} from "./internal/bytes.js";
import { decodeHex, encodeHex, isBytes, isHex } from "./internal/hex.js";
import {
  assertSize,
  type IntegerOptions,
  integerToHex,
  toInteger,
  toSafeNumber,
} from "./internal/integer.js";

export { printAsHex } from "./internal/printAsHex.js";
export type { BytesLike, IntegerOptions };

/** Any number of bytes. Every other byte type is also `Bytes`. */
export type Bytes = Brand<Uint8Array, "Bytes">;

/** What `from` takes. Text is always read as hex: use `fromString` for UTF-8. */
export type Input = BytesLike | ArrayBuffer | readonly number[];

/** The end of a value that is padded or trimmed. Numbers use `left`; `bytesN` and text use `right`. */
export type Side = "left" | "right";

const isByteList = (value: unknown): value is number[] =>
  // `findIndex` visits the holes of a sparse array; `every` would skip them.
  Array.isArray(value) &&
  value.findIndex((byte) => !Number.isInteger(byte) || byte < 0 || byte > 255) < 0;

/**
 * Copies hex, bytes, an `ArrayBuffer` or a list of byte values.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.from("0xc0ffee"); // Uint8Array [192, 255, 238]
 * ```
 */
export function from(value: Input): Bytes {
  if (typeof value === "string") return fromHex(value);
  if (value instanceof ArrayBuffer) return new Uint8Array(value.slice(0)) as Bytes;
  if (isBytes(value) || isByteList(value)) return new Uint8Array(value) as Bytes;
  throw new InvalidBytesError(value, "hex, bytes or a list of numbers from 0 to 255");
}

/** Copies bytes. */
export function fromBytes(bytes: Uint8Array): Bytes {
  return copyBytes(bytes) as Bytes;
}

/** Reads `0x` and pairs of hex digits, in any case. */
export function fromHex(hex: string): Bytes {
  return decodeHex(hex) as Bytes;
}

/** Big-endian bytes of an integer. */
export function fromBigInt(value: bigint, options?: IntegerOptions): Bytes {
  return fromHex(integerToHex(toInteger(value), options));
}

/** Big-endian bytes of a safe integer. */
export function fromNumber(value: number, options?: IntegerOptions): Bytes {
  return fromBigInt(toInteger(value), options);
}

/** UTF-8 bytes of text. A lone surrogate has no UTF-8 form and is an error. */
export function fromString(text: string): Bytes {
  if (typeof text !== "string" || /\p{Surrogate}/u.test(text)) {
    throw new InvalidBytesError(text, "text without lone surrogates");
  }
  return new TextEncoder().encode(text) as Bytes;
}

/** A plain copy. */
export function toBytes(bytes: Uint8Array): Uint8Array {
  return copyBytes(bytes);
}

/** Lower-case `0x…` text. */
export function toHex(bytes: Uint8Array): Hex {
  return encodeHex(bytes) as Hex;
}

/** Reads big-endian bytes. No bytes at all is an error: a missing answer must not read as zero. */
export function toBigInt(bytes: Uint8Array, options?: Pick<IntegerOptions, "signed">): bigint {
  const value = toInteger(encodeHex(bytes));
  return options?.signed ? BigInt.asIntN(bytes.length * 8, value) : value;
}

/** Like `toBigInt`, and an error where a `number` would lose digits. */
export function toNumber(bytes: Uint8Array, options?: Pick<IntegerOptions, "signed">): number {
  return toSafeNumber(toBigInt(bytes, options));
}

/** Reads UTF-8. A leading BOM is kept, and invalid sequences become U+FFFD. */
function decodeUtf8(bytes: Uint8Array): string {
  assertBytes(bytes);
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export { decodeUtf8 as toString };

/** Joins bytes and hex, given one by one or, when there are many, as one array. */
export function concat(...parts: readonly (BytesLike | readonly BytesLike[])[]): Bytes {
  const views = parts.flat().map(viewBytes);
  const joined = new Uint8Array(views.reduce((total, view) => total + view.length, 0));
  let offset = 0;
  for (const view of views) {
    joined.set(view, offset);
    offset += view.length;
  }
  return joined as Bytes;
}

/** Copies a range. Negative positions count from the end; one outside the value is an error. */
export function slice(bytes: Uint8Array, start = 0, end: number = size(bytes)): Bytes {
  for (const position of [start, end]) {
    if (!Number.isInteger(position) || Math.abs(position) > size(bytes)) {
      throw new InvalidBytesError(position, `a position within ${bytes.length} bytes`);
    }
  }
  return fromBytes(bytes.subarray(start, end));
}

/** Adds zeros up to `length` bytes. A longer value is an error, never cut. */
export function pad(bytes: Uint8Array, length = 32, side: Side = "left"): Bytes {
  assertSize(length);
  if (size(bytes) > length) throw new InvalidBytesError(bytes, `at most ${length} bytes`);
  const padded = new Uint8Array(length);
  padded.set(bytes, isLeft(side) ? length - bytes.length : 0);
  return padded as Bytes;
}

/** Removes zero bytes from one end. */
export function trim(bytes: Uint8Array, side: Side = "left"): Bytes {
  let start = 0;
  let end = size(bytes);
  if (isLeft(side)) while (bytes[start] === 0) start++;
  else while (bytes[end - 1] === 0) end--;
  return slice(bytes, start, end);
}

function isLeft(side: Side): boolean {
  if (side !== "left" && side !== "right") throw new InvalidBytesError(side, '"left" or "right"');
  return side === "left";
}

/** The number of bytes. */
export function size(bytes: Uint8Array): number {
  assertBytes(bytes);
  return bytes.length;
}

/** Not constant-time: do not compare secrets with it. */
export function equals(a: Uint8Array, b: Uint8Array): boolean {
  return equalBytes(a, b);
}

/** Lexicographic order, for `sort`. */
export function compare(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  return compareBytes(a, b);
}

/** True for any `Uint8Array`. */
export function is(value: unknown): value is Bytes {
  return isBytes(value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return isHex(value) || isBytes(value) || isByteList(value) || value instanceof ArrayBuffer;
}
