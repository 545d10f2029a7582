import type { Bytes } from "./Bytes.js";
import { InvalidIntegerError } from "./Errors.js";
import type { Hex } from "./Hex.js";
import type { Brand } from "./internal/brand.js";
import { decodeHex, encodeHex, isBytes } from "./internal/hex.js";
import {
  fitsUnsigned,
  type IntegerLike,
  integerToHex,
  toSafeNumber,
  tryInteger,
} from "./internal/integer.js";

/** The widths that Solidity has. */
// biome-ignore format: a table reads better than 32 lines
export type Bits =
  | 8 | 16 | 24 | 32 | 40 | 48 | 56 | 64 | 72 | 80 | 88 | 96 | 104 | 112 | 120 | 128
  | 136 | 144 | 152 | 160 | 168 | 176 | 184 | 192 | 200 | 208 | 216 | 224 | 232 | 240 | 248 | 256;

/** A bigint from 0 to 2^Width - 1. Every width is also a `Uint256`. */
export type Uint<Width extends Bits = 256> = Brand<bigint, "Uint256" | `Uint${Width}`>;
export type Uint8 = Uint<8>;
export type Uint16 = Uint<16>;
export type Uint32 = Uint<32>;
export type Uint64 = Uint<64>;
export type Uint128 = Uint<128>;
export type Uint256 = Uint<256>;

/** A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes. */
export type Input = IntegerLike | Uint8Array;

const read = (value: unknown) => tryInteger(isBytes(value) ? encodeHex(value) : value);
const isWidth = (bits: number) => Number.isInteger(bits / 8) && bits >= 8 && bits <= 256;

/**
 * Gives the largest unsigned integer of a width.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.max(8); // 255n
 * ```
 * @param bits The width: 8, 16, and so on up to 256, the default.
 * @returns 2^bits - 1.
 * @throws `InvalidIntegerError` for a width that Solidity does not have.
 */
export function max<Width extends Bits = 256>(bits: Width = 256 as Width): Uint<Width> {
  if (!isWidth(bits)) throw new InvalidIntegerError(bits, "a width of 8, 16, … 256 bits");
  return BigInt.asUintN(bits, -1n) as Uint<Width>;
}

/**
 * Makes an unsigned integer, and checks that it fits a width.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.from("0xff", 8); // 255n; 256 would throw
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @param bits The width: 8, 16, and so on up to 256, the default.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit the width.
 */
export function from<Width extends Bits = 256>(value: Input, bits = 256 as Width): Uint<Width> {
  const limit: bigint = max(bits);
  const integer = read(value);
  if (integer === undefined || integer < 0n || integer > limit) {
    throw new InvalidIntegerError(value, `an exact integer from 0 to 2^${bits} - 1`);
  }
  return integer as Uint<Width>;
}

/**
 * Makes an unsigned integer of 8 bits.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.Uint8("0xff"); // 255n
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit 8 bits.
 */
export const Uint8 = (value: Input): Uint8 => from(value, 8);
/**
 * Makes an unsigned integer of 16 bits.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.Uint16("0xff"); // 255n
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit 16 bits.
 */
export const Uint16 = (value: Input): Uint16 => from(value, 16);
/**
 * Makes an unsigned integer of 32 bits.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.Uint32("0xff"); // 255n
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit 32 bits.
 */
export const Uint32 = (value: Input): Uint32 => from(value, 32);
/**
 * Makes an unsigned integer of 64 bits.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.Uint64("0xff"); // 255n
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit 64 bits.
 */
export const Uint64 = (value: Input): Uint64 => from(value, 64);
/**
 * Makes an unsigned integer of 128 bits.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.Uint128("0xff"); // 255n
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit 128 bits.
 */
export const Uint128 = (value: Input): Uint128 => from(value, 128);
/**
 * Makes an unsigned integer of 256 bits.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.Uint256("0xff"); // 255n
 * ```
 * @param value A bigint, a safe integer, decimal or `0x…` text, or big-endian bytes.
 * @returns The integer, as a bigint.
 * @throws `InvalidIntegerError` if the value does not fit 256 bits.
 */
export const Uint256 = (value: Input): Uint256 => from(value, 256);

/**
 * Writes an unsigned integer as big-endian hex of a fixed width.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.toHex(Uint.from(1), 16); // "0x0001"
 * ```
 * @param value The integer.
 * @param bits The width: 8, 16, and so on up to 256, the default.
 * @returns Hex, padded with zeros.
 * @throws `InvalidIntegerError` if the value does not fit the width.
 */
export function toHex(value: Uint256, bits: Bits = 256): Hex {
  return integerToHex(from(value, bits), { size: bits / 8 }) as Hex;
}

/**
 * Writes an unsigned integer as big-endian bytes of a fixed width.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * const word = Uint.toBytes(Uint.from(1)); // 32 bytes
 * ```
 * @param value The integer.
 * @param bits The width: 8, 16, and so on up to 256, the default.
 * @returns New bytes, padded with zeros.
 * @throws `InvalidIntegerError` if the value does not fit the width.
 */
export function toBytes(value: Uint256, bits: Bits = 256): Bytes {
  return decodeHex(toHex(value, bits)) as Bytes;
}

/**
 * Converts an unsigned integer to a `number`.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.toNumber(Uint.from(18)); // 18
 * ```
 * @param value The integer.
 * @returns The same value as a `number`.
 * @throws `InvalidIntegerError` if a `number` would lose digits.
 */
export function toNumber(value: Uint256): number {
  return toSafeNumber(value);
}

/**
 * Tells whether a value is a bigint that fits a width, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.is(256n, 8); // false
 * ```
 * @param value Anything.
 * @param bits The width: 8, 16, and so on up to 256, the default.
 * @returns `true` for a bigint from 0 to 2^bits - 1.
 */
export function is<Width extends Bits = 256>(
  value: unknown,
  bits = 256 as Width,
): value is Uint<Width> {
  return typeof value === "bigint" && isWidth(bits) && fitsUnsigned(value, bits);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.isValid("0xff", 8); // true
 * ```
 * @param value Anything.
 * @param bits The width: 8, 16, and so on up to 256, the default.
 * @returns `true` if the value is an unsigned integer of that width, in any form.
 */
export function isValid(value: unknown, bits: Bits = 256): boolean {
  return is(read(value), bits);
}
