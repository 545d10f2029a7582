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

/** The largest value of a width, 256 bits by default. */
export function max<Width extends Bits = 256>(bits: Width = 256 as Width): Uint<Width> {
  if (!isWidth(bits)) throw new InvalidIntegerError(bits, "a width of 8, 16, … 256 bits");
  return BigInt.asUintN(bits, -1n) as Uint<Width>;
}

/**
 * Checks that a value fits a width, 256 bits by default.
 *
 * @example
 * ```ts
 * import * as Uint from "ethin/Uint";
 *
 * Uint.from("0xff", 8); // 255n; 256 would throw
 * ```
 */
export function from<Width extends Bits = 256>(value: Input, bits = 256 as Width): Uint<Width> {
  const limit: bigint = max(bits);
  const integer = read(value);
  if (integer === undefined || integer < 0n || integer > limit) {
    throw new InvalidIntegerError(value, `an exact integer from 0 to 2^${bits} - 1`);
  }
  return integer as Uint<Width>;
}

/** `from(value, 8)`. */
export const Uint8 = (value: Input): Uint8 => from(value, 8);
/** `from(value, 16)`. */
export const Uint16 = (value: Input): Uint16 => from(value, 16);
/** `from(value, 32)`. */
export const Uint32 = (value: Input): Uint32 => from(value, 32);
/** `from(value, 64)`. */
export const Uint64 = (value: Input): Uint64 => from(value, 64);
/** `from(value, 128)`. */
export const Uint128 = (value: Input): Uint128 => from(value, 128);
/** `from(value, 256)`. */
export const Uint256 = (value: Input): Uint256 => from(value, 256);

/** Big-endian hex, padded to a width: one EVM word by default. */
export function toHex(value: Uint256, bits: Bits = 256): Hex {
  return integerToHex(from(value, bits), { size: bits / 8 }) as Hex;
}

/** Big-endian bytes, padded to a width: one EVM word by default. */
export function toBytes(value: Uint256, bits: Bits = 256): Bytes {
  return decodeHex(toHex(value, bits)) as Bytes;
}

/** An error where a `number` would lose digits. */
export function toNumber(value: Uint256): number {
  return toSafeNumber(value);
}

/** True for a bigint that fits a width. */
export function is<Width extends Bits = 256>(
  value: unknown,
  bits = 256 as Width,
): value is Uint<Width> {
  return typeof value === "bigint" && isWidth(bits) && fitsUnsigned(value, bits);
}

/** True when `from` would succeed. */
export function isValid(value: unknown, bits: Bits = 256): boolean {
  return is(read(value), bits);
}
