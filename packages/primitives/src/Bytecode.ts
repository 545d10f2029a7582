import type { Bytes } from "./Bytes.js";
import { InvalidBytesError } from "./Errors.js";
import type { Hex } from "./Hex.js";
import type { Brand } from "./internal/brand.js";
import {
  type BytesLike,
  copyBytes,
  equalBytes,
  fitsShape,
  hasShape,
  type Shape,
  toShape,
} from "./internal/bytes.js";
import { encodeHex } from "./internal/hex.js";

/** EVM code. It may be empty, as for an account that is not a contract. */
export type Bytecode = Brand<Bytes, "Bytecode">;

const shape: Shape = {
  min: 0,
  max: Infinity,
  expected: "bytecode as bytes, or 0x and pairs of hex digits",
  error: InvalidBytesError,
};

/**
 * Makes bytecode from bytes or their hex.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * const bytecode = Bytecode.from("0x5f5ff3");
 * ```
 * @param value Any number of bytes, as a `Uint8Array` or as `0x…` text.
 * @returns A new `Bytecode`, which shares no memory with `value`.
 * @throws `InvalidBytesError` for anything else.
 */
export function from(value: BytesLike): Bytecode {
  return toShape(shape, value) as Bytecode;
}

/**
 * Makes bytecode from hex.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * Bytecode.fromHex("0x5f5ff3");
 * ```
 * @param hex `0x` and pairs of hex digits, in any letter case.
 * @returns A new `Bytecode`.
 * @throws `InvalidBytesError` if the text is not hex.
 */
export function fromHex(hex: string): Bytecode {
  return from(hex);
}

/**
 * Makes bytecode from bytes.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * Bytecode.fromBytes(new Uint8Array(4));
 * ```
 * @param bytes The bytes to copy.
 * @returns A new `Bytecode`.
 * @throws `InvalidBytesError` unless it is given bytes.
 */
export function fromBytes(bytes: Uint8Array): Bytecode {
  return from(bytes);
}

/**
 * Writes bytecode as hex.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * const bytecode = Bytecode.from("0x5f5ff3");
 * Bytecode.toHex(bytecode);
 * ```
 * @param bytecode The bytecode.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toHex(bytecode: Bytecode): Hex {
  return encodeHex(bytecode) as Hex;
}

/**
 * Copies bytecode into plain bytes.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * const bytecode = Bytecode.from("0x5f5ff3");
 * const copy = Bytecode.toBytes(bytecode);
 * ```
 * @param bytecode The bytecode.
 * @returns A new `Uint8Array`, which is safe to change.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toBytes(bytecode: Bytecode): Bytes {
  return copyBytes(bytecode) as Bytes;
}

/**
 * Tells whether two values hold the same bytecode. `===` only tells whether they are one object.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * const bytecode = Bytecode.from("0x5f5ff3");
 * Bytecode.equals(bytecode, Bytecode.from(bytecode)); // true
 * ```
 * @param a One bytecode.
 * @param b The other.
 * @returns `true` if their bytes are the same.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function equals(a: Bytecode, b: Bytecode): boolean {
  return equalBytes(a, b);
}

/**
 * Tells whether a value is already bytecode, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * Bytecode.is(new Uint8Array(4)); // true
 * Bytecode.is("0x00"); // false
 * ```
 * @param value Anything.
 * @returns `true` for a `Uint8Array` of any size.
 */
export function is(value: unknown): value is Bytecode {
  return hasShape(shape, value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Bytecode from "ethin/Bytecode";
 *
 * Bytecode.isValid("0x5f5ff3"); // true
 * Bytecode.isValid("0xzz"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as bytecode.
 */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}
