import { InvalidBytesError, InvalidIntegerError } from "./Errors.js";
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
 * Makes bytes from any common form.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.from("0xC0FFEE"); // 0xc0ffee
 * Bytes.from([1, 2]); // 0x0102
 * ```
 * @param value Hex, bytes, an `ArrayBuffer`, or a list of numbers from 0 to 255. Text is always
 * read as hex: for UTF-8, use `fromString`.
 * @returns New bytes.
 * @throws `InvalidHexError` for text that is not hex, and `InvalidBytesError` for any other wrong
 * value.
 */
export function from(value: Input): Bytes {
  if (typeof value === "string") return fromHex(value);
  if (value instanceof ArrayBuffer) return new Uint8Array(value.slice(0)) as Bytes;
  if (isBytes(value) || isByteList(value)) return new Uint8Array(value) as Bytes;
  throw new InvalidBytesError(value, "hex, bytes or a list of numbers from 0 to 255");
}

/**
 * Copies bytes.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.fromBytes(Uint8Array.of(1, 2)); // 0x0102
 * ```
 * @param bytes Any `Uint8Array`.
 * @returns New bytes.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function fromBytes(bytes: Uint8Array): Bytes {
  return copyBytes(bytes) as Bytes;
}

/**
 * Reads hex as bytes.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.fromHex("0xc0ffee"); // Uint8Array [192, 255, 238]
 * ```
 * @param hex `0x` and pairs of hex digits, in any letter case.
 * @returns New bytes.
 * @throws `InvalidHexError` for any other text.
 */
export function fromHex(hex: string): Bytes {
  return decodeHex(hex) as Bytes;
}

/**
 * Writes an integer as big-endian bytes.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.fromBigInt(1n); // 0x01
 * Bytes.fromBigInt(-1n, { signed: true, size: 2 }); // 0xffff
 * ```
 * @param value The integer.
 * @param options The size in bytes, and whether the integer is signed.
 * @returns New bytes.
 * @throws `InvalidIntegerError` if the value is negative without `signed`, or does not fit `size`.
 */
export function fromBigInt(value: bigint, options?: IntegerOptions): Bytes {
  return fromHex(integerToHex(toInteger(value), options));
}

/**
 * Writes a `number` as big-endian bytes.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.fromNumber(256); // 0x0100
 * ```
 * @param value A safe integer.
 * @param options The size in bytes, and whether the integer is signed.
 * @returns New bytes.
 * @throws `InvalidIntegerError` if the value is not a safe integer, is negative without `signed`,
 * or does not fit `size`.
 */
export function fromNumber(value: number, options?: IntegerOptions): Bytes {
  return fromBigInt(toInteger(value), options);
}

/**
 * Encodes text as UTF-8.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.fromString("hi"); // 0x6869
 * ```
 * @param text Any text.
 * @returns New bytes.
 * @throws `InvalidBytesError` if the text holds a lone surrogate, which has no UTF-8 form.
 */
export function fromString(text: string): Bytes {
  if (typeof text !== "string" || /\p{Surrogate}/u.test(text)) {
    throw new InvalidBytesError(text, "text without lone surrogates");
  }
  return new TextEncoder().encode(text) as Bytes;
}

/**
 * Copies bytes into a plain `Uint8Array`.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * const copy = Bytes.toBytes(Bytes.from("0x01"));
 * ```
 * @param bytes The bytes.
 * @returns A copy, which is safe to change.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toBytes(bytes: Uint8Array): Uint8Array {
  return copyBytes(bytes);
}

/**
 * Writes bytes as hex.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.toHex(Uint8Array.of(1, 2)); // "0x0102"
 * ```
 * @param bytes The bytes.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toHex(bytes: Uint8Array): Hex {
  return encodeHex(bytes) as Hex;
}

/**
 * Reads big-endian bytes as an integer.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.toBigInt(Bytes.from("0x0100")); // 256n
 * ```
 * @param bytes The bytes.
 * @param options With `signed: true`, it reads two's complement.
 * @returns The integer.
 * @throws `InvalidIntegerError` for empty bytes, since a missing answer must not read as zero.
 */
export function toBigInt(bytes: Uint8Array, options?: Pick<IntegerOptions, "signed">): bigint {
  const hex = encodeHex(bytes);
  if (bytes.length === 0) throw new InvalidIntegerError(hex, "an integer of at least 1 byte");
  const value = BigInt(hex);
  return options?.signed ? BigInt.asIntN(bytes.length * 8, value) : value;
}

/**
 * Reads big-endian bytes as a `number`.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.toNumber(Bytes.from("0xff"), { signed: true }); // -1
 * ```
 * @param bytes The bytes.
 * @param options With `signed: true`, it reads two's complement.
 * @returns The integer.
 * @throws `InvalidIntegerError` if a `number` would lose digits, and what `toBigInt` throws.
 */
export function toNumber(bytes: Uint8Array, options?: Pick<IntegerOptions, "signed">): number {
  return toSafeNumber(toBigInt(bytes, options));
}

/**
 * Reads bytes as UTF-8 text.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.toString(Bytes.from("0x6869")); // "hi"
 * ```
 * @param bytes The bytes.
 * @returns The text. A leading BOM is kept, and invalid sequences become U+FFFD.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
function decodeUtf8(bytes: Uint8Array): string {
  assertBytes(bytes);
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export { decodeUtf8 as toString };

/**
 * Joins bytes and hex.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.concat("0x01", Uint8Array.of(2)); // 0x0102
 * ```
 * @param parts The parts, one by one or, when there are many, as one array.
 * @returns New bytes.
 * @throws `InvalidHexError` if a part is neither bytes nor hex.
 */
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

/**
 * Copies a range of bytes. Negative positions count from the end.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.slice(Bytes.from("0x010203"), 1); // 0x0203
 * ```
 * @param bytes The bytes.
 * @param start The first byte to keep. 0 by default.
 * @param end The byte to stop before. The end by default.
 * @returns New bytes.
 * @throws `InvalidBytesError` for a position outside the value.
 */
export function slice(bytes: Uint8Array, start = 0, end: number = size(bytes)): Bytes {
  for (const position of [start, end]) {
    if (!Number.isInteger(position) || Math.abs(position) > size(bytes)) {
      throw new InvalidBytesError(position, `a position within ${bytes.length} bytes`);
    }
  }
  return fromBytes(bytes.subarray(start, end));
}

/**
 * Adds zero bytes up to a length.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.pad(Bytes.from("0x01"), 4); // 0x00000001
 * ```
 * @param bytes The bytes.
 * @param length The length in bytes. 32 by default.
 * @param side Where the zeros go: `"left"`, the default, for numbers, or `"right"` for text.
 * @returns New bytes.
 * @throws `InvalidBytesError` if the value is longer already. It is never cut.
 */
export function pad(bytes: Uint8Array, length = 32, side: Side = "left"): Bytes {
  assertSize(length);
  if (size(bytes) > length) throw new InvalidBytesError(bytes, `at most ${length} bytes`);
  const padded = new Uint8Array(length);
  padded.set(bytes, isLeft(side) ? length - bytes.length : 0);
  return padded as Bytes;
}

/**
 * Removes zero bytes from one end.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.trim(Bytes.from("0x000100")); // 0x0100
 * ```
 * @param bytes The bytes.
 * @param side The end to trim: `"left"`, the default, or `"right"`.
 * @returns New bytes.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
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

/**
 * Counts bytes.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.size(Bytes.from("0x0102")); // 2
 * ```
 * @param bytes The bytes.
 * @returns The number of bytes.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function size(bytes: Uint8Array): number {
  assertBytes(bytes);
  return bytes.length;
}

/**
 * Tells whether two values hold the same bytes. Its time depends on the contents, so do not
 * compare secrets with it.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.equals(Bytes.from("0xab"), Bytes.from("0xAB")); // true
 * ```
 * @param a Some bytes.
 * @param b The value to compare with.
 * @returns `true` if the bytes are the same.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function equals(a: Uint8Array, b: Uint8Array): boolean {
  return equalBytes(a, b);
}

/**
 * Orders bytes as a dictionary orders words, for use with `sort`.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * [Bytes.from("0x02"), Bytes.from("0x0100")].sort(Bytes.compare);
 * ```
 * @param a Some bytes.
 * @param b Other bytes.
 * @returns -1 if `a` comes first, 1 if `b` does, and 0 if they are equal.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function compare(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  return compareBytes(a, b);
}

/**
 * Tells whether a value is already `Bytes`, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.is(new Uint8Array(1)); // true
 * ```
 * @param value Anything.
 * @returns `true` for any `Uint8Array`.
 */
export function is(value: unknown): value is Bytes {
  return isBytes(value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Bytes from "ethin/Bytes";
 *
 * Bytes.isValid("0xAB"); // true
 * Bytes.isValid("0xA"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as bytes.
 */
export function isValid(value: unknown): boolean {
  return isHex(value) || isBytes(value) || isByteList(value) || value instanceof ArrayBuffer;
}
