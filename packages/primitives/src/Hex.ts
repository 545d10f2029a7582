import * as Bytes from "./Bytes.js";
import { InvalidHexError } from "./Errors.js";
import type { Brand } from "./internal/brand.js";
import { type BytesLike, viewBytes } from "./internal/bytes.js";
import { decodeHex, EXPECTED_HEX, encodeHex, isHex } from "./internal/hex.js";
import { type IntegerOptions, integerToHex, toInteger, toSafeNumber } from "./internal/integer.js";

/** Bytes as text: `0x` and pairs of lower-case hex digits. */
export type Hex = Brand<`0x${string}`, "Hex">;

/** Voltaire's name for `Hex`. */
export type HexType = Hex;

/**
 * Validates hex in any case and lower-cases it, or converts bytes.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 *
 * Hex.from("0xC0FFEE"); // "0xc0ffee"
 * Hex.pad(Hex.fromNumber(1), 4); // "0x00000001"
 * ```
 */
export function from(value: Bytes.Input): Hex {
  if (typeof value !== "string") return fromBytes(Bytes.is(value) ? value : Bytes.from(value));
  if (!isHex(value)) throw new InvalidHexError(value, EXPECTED_HEX);
  return value.toLowerCase() as Hex;
}

/** Uses the platform's own conversion where it has one. */
export function fromBytes(bytes: Uint8Array): Hex {
  return encodeHex(bytes) as Hex;
}

/** Whole big-endian bytes: 1 gives `0x01`. */
export function fromBigInt(value: bigint, options?: IntegerOptions): Hex {
  return integerToHex(toInteger(value), options) as Hex;
}

/** Like `fromBigInt`, for a safe integer. */
export function fromNumber(value: number, options?: IntegerOptions): Hex {
  return fromBigInt(toInteger(value), options);
}

/** The UTF-8 bytes of text. */
export function fromString(text: string): Hex {
  return fromBytes(Bytes.fromString(text));
}

/** Reads `0x` and pairs of hex digits, in any case. */
export function toBytes(hex: string): Bytes.Bytes {
  return decodeHex(hex) as Bytes.Bytes;
}

/** Reads any number of digits, so JSON-RPC quantities such as `0x1` too. A bare `0x` is an error. */
export function toBigInt(hex: string, options?: Pick<IntegerOptions, "signed">): bigint {
  if (typeof hex !== "string" || !/^0x[\da-f]+$/i.test(hex)) {
    throw new InvalidHexError(hex, "0x and at least one hex digit");
  }
  const value = BigInt(hex);
  return options?.signed ? BigInt.asIntN(Math.ceil(hex.length / 2 - 1) * 8, value) : value;
}

/** Like `toBigInt`, and an error where a `number` would lose digits. */
export function toNumber(hex: string, options?: Pick<IntegerOptions, "signed">): number {
  return toSafeNumber(toBigInt(hex, options));
}

/** Reads UTF-8. A leading BOM is kept, and invalid sequences become U+FFFD. */
function decodeUtf8(hex: string): string {
  return Bytes.toString(toBytes(hex));
}

export { decodeUtf8 as toString };

/** Joins hex and bytes, given one by one or, when there are many, as one array. */
export function concat(...parts: readonly (BytesLike | readonly BytesLike[])[]): Hex {
  return fromBytes(Bytes.concat(parts.flat()));
}

/** A range of bytes. Negative positions count from the end; one outside the value is an error. */
export function slice(hex: string, start?: number, end?: number): Hex {
  return fromBytes(Bytes.slice(toBytes(hex), start, end));
}

/** Adds zeros up to `length` bytes, 32 by default. A longer value is an error, never cut. */
export function pad(hex: string, length?: number, side?: Bytes.Side): Hex {
  return fromBytes(Bytes.pad(toBytes(hex), length, side));
}

/** Removes zero bytes from one end, the left by default. */
export function trim(hex: string, side?: Bytes.Side): Hex {
  return fromBytes(Bytes.trim(toBytes(hex), side));
}

/** The number of bytes. */
export function size(hex: string): number {
  return from(hex).length / 2 - 1;
}

/** True when both hold the same bytes, whatever their letter case. */
export function equals(a: BytesLike, b: BytesLike): boolean {
  return Bytes.equals(viewBytes(a), viewBytes(b));
}

/** True for hex as `from` returns it, in lower case. */
export function is(value: unknown): value is Hex {
  return isHex(value) && value === value.toLowerCase();
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return Bytes.isValid(value);
}
