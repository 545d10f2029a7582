import * as Bytes from "./Bytes.js";
import { InvalidHexError } from "./Errors.js";
import type { Brand } from "./internal/brand.js";
import { type BytesLike, viewBytes } from "./internal/bytes.js";
import { assertHex, decodeHex, encodeHex, isHex } from "./internal/hex.js";
import { type IntegerOptions, integerToHex, toInteger, toSafeNumber } from "./internal/integer.js";

/** Bytes as text: `0x` and pairs of lower-case hex digits. */
export type Hex = Brand<`0x${string}`, "Hex">;

/** Voltaire's name for `Hex`. */
export type HexType = Hex;

/**
 * Checks hex and puts it in lower case, or converts bytes to hex.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.from("0xC0FFEE"); // "0xc0ffee"
 * Hex.from([1, 2]); // "0x0102"
 * ```
 * @param value Hex, bytes, an `ArrayBuffer`, or a list of numbers from 0 to 255. Text is always
 * read as hex: for UTF-8, use `fromString`.
 * @returns Lower-case hex.
 * @throws `InvalidHexError` for text that is not hex, and `InvalidBytesError` for any other wrong
 * value.
 */
export function from(value: Bytes.Input): Hex {
  if (typeof value !== "string") return fromBytes(Bytes.is(value) ? value : Bytes.from(value));
  assertHex(value);
  return value.toLowerCase() as Hex;
}

/**
 * Writes bytes as hex.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.fromBytes(Uint8Array.of(1, 2)); // "0x0102"
 * ```
 * @param bytes Any `Uint8Array`.
 * @returns Lower-case hex.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function fromBytes(bytes: Uint8Array): Hex {
  return encodeHex(bytes) as Hex;
}

/**
 * Writes an integer as big-endian hex, in whole bytes.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.fromBigInt(1n); // "0x01"
 * Hex.fromBigInt(-1n, { signed: true, size: 2 }); // "0xffff"
 * ```
 * @param value The integer.
 * @param options The size in bytes, and whether the integer is signed.
 * @returns Lower-case hex.
 * @throws `InvalidIntegerError` if the value is negative without `signed`, or does not fit `size`.
 */
export function fromBigInt(value: bigint, options?: IntegerOptions): Hex {
  return integerToHex(toInteger(value), options) as Hex;
}

/**
 * Writes a `number` as big-endian hex, in whole bytes.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.fromNumber(256); // "0x0100"
 * ```
 * @param value A safe integer.
 * @param options The size in bytes, and whether the integer is signed.
 * @returns Lower-case hex.
 * @throws `InvalidIntegerError` if the value is not a safe integer, is negative without `signed`,
 * or does not fit `size`.
 */
export function fromNumber(value: number, options?: IntegerOptions): Hex {
  return fromBigInt(toInteger(value), options);
}

/**
 * Encodes text as UTF-8.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.fromString("hi"); // "0x6869"
 * ```
 * @param text Any text.
 * @returns Lower-case hex.
 * @throws `InvalidBytesError` if the text holds a lone surrogate, which has no UTF-8 form.
 */
export function fromString(text: string): Hex {
  return fromBytes(Bytes.fromString(text));
}

/**
 * Reads hex as bytes.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.toBytes("0xc0ffee"); // Uint8Array [192, 255, 238]
 * ```
 * @param hex `0x` and pairs of hex digits, in any letter case.
 * @returns New bytes.
 * @throws `InvalidHexError` for any other text.
 */
export function toBytes(hex: string): Bytes.Bytes {
  return decodeHex(hex) as Bytes.Bytes;
}

/**
 * Reads big-endian hex as an integer. An odd number of digits is accepted, as in JSON-RPC
 * quantities.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.toBigInt("0x0100"); // 256n
 * ```
 * @param hex The hex.
 * @param options With `signed: true`, it reads two's complement.
 * @returns The integer.
 * @throws `InvalidHexError` for text that is not hex, and for a bare `0x`, since a missing answer
 * must not read as zero.
 */
export function toBigInt(hex: string, options?: Pick<IntegerOptions, "signed">): bigint {
  if (typeof hex !== "string" || !/^0x[\da-f]+$/i.test(hex)) {
    throw new InvalidHexError(hex, "0x and at least one hex digit");
  }
  const value = BigInt(hex);
  return options?.signed ? BigInt.asIntN(Math.ceil(hex.length / 2 - 1) * 8, value) : value;
}

/**
 * Reads big-endian hex as a `number`.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.toNumber("0xff", { signed: true }); // -1
 * ```
 * @param hex The hex.
 * @param options With `signed: true`, it reads two's complement.
 * @returns The integer.
 * @throws `InvalidIntegerError` if a `number` would lose digits, and what `toBigInt` throws.
 */
export function toNumber(hex: string, options?: Pick<IntegerOptions, "signed">): number {
  return toSafeNumber(toBigInt(hex, options));
}

/**
 * Reads hex as UTF-8 text.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.toString("0x6869"); // "hi"
 * ```
 * @param hex The hex.
 * @returns The text. A leading BOM is kept, and invalid sequences become U+FFFD.
 * @throws `InvalidHexError` if the text is not hex.
 */
function decodeUtf8(hex: string): string {
  return Bytes.toString(toBytes(hex));
}

export { decodeUtf8 as toString };

/**
 * Joins bytes and hex.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.concat("0x01", Uint8Array.of(2)); // "0x0102"
 * ```
 * @param parts The parts, one by one or, when there are many, as one array.
 * @returns Lower-case hex.
 * @throws `InvalidHexError` if a part is neither bytes nor hex.
 */
export function concat(...parts: readonly (BytesLike | readonly BytesLike[])[]): Hex {
  return fromBytes(Bytes.concat(parts.flat()));
}

/**
 * Copies a range of bytes. Negative positions count from the end.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.slice("0x010203", 1); // "0x0203"
 * ```
 * @param hex The hex.
 * @param start The first byte to keep. 0 by default.
 * @param end The byte to stop before. The end by default.
 * @returns Lower-case hex.
 * @throws `InvalidBytesError` for a position outside the value.
 */
export function slice(hex: string, start?: number, end?: number): Hex {
  return fromBytes(Bytes.slice(toBytes(hex), start, end));
}

/**
 * Adds zero bytes up to a length.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.pad("0x01", 4); // "0x00000001"
 * ```
 * @param hex The hex.
 * @param length The length in bytes. 32 by default.
 * @param side Where the zeros go: `"left"`, the default, for numbers, or `"right"` for text.
 * @returns Lower-case hex.
 * @throws `InvalidBytesError` if the value is longer already. It is never cut.
 */
export function pad(hex: string, length?: number, side?: Bytes.Side): Hex {
  return fromBytes(Bytes.pad(toBytes(hex), length, side));
}

/**
 * Removes zero bytes from one end.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.trim("0x000100"); // "0x0100"
 * ```
 * @param hex The hex.
 * @param side The end to trim: `"left"`, the default, or `"right"`.
 * @returns Lower-case hex.
 * @throws `InvalidHexError` if the text is not hex.
 */
export function trim(hex: string, side?: Bytes.Side): Hex {
  return fromBytes(Bytes.trim(toBytes(hex), side));
}

/**
 * Counts bytes.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.size("0x0102"); // 2
 * ```
 * @param hex The hex.
 * @returns The number of bytes.
 * @throws `InvalidHexError` if the text is not hex.
 */
export function size(hex: string): number {
  return from(hex).length / 2 - 1;
}

/**
 * Tells whether two values hold the same bytes. Its time depends on the contents, so do not
 * compare secrets with it.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.equals("0xab", "0xAB"); // true
 * ```
 * @param a Hex in any letter case, or bytes.
 * @param b The value to compare with.
 * @returns `true` if the bytes are the same.
 * @throws `InvalidHexError` if the text is not hex.
 */
export function equals(a: BytesLike, b: BytesLike): boolean {
  return Bytes.equals(viewBytes(a), viewBytes(b));
}

/**
 * Tells whether a value is already `Hex`, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.is("0xab"); // true
 * Hex.is("0xAB"); // false
 * ```
 * @param value Anything.
 * @returns `true` for hex as `from` returns it, in lower case.
 */
export function is(value: unknown): value is Hex {
  return isHex(value) && value === value.toLowerCase();
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.isValid("0xAB"); // true
 * Hex.isValid("0xA"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as bytes.
 */
export function isValid(value: unknown): boolean {
  return Bytes.isValid(value);
}
