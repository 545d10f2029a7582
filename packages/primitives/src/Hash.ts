import type { Bytes } from "./Bytes.js";
import { InvalidHashError } from "./Errors.js";
import type { Hex } from "./Hex.js";
import type { Brand } from "./internal/brand.js";
import {
  allZero,
  type BytesLike,
  compareBytes,
  copyBytes,
  equalBytes,
  fitsShape,
  hasShape,
  type Shape,
  toShape,
} from "./internal/bytes.js";
import { encodeHex } from "./internal/hex.js";

/** 32 bytes: a Keccak-256 digest, a block or transaction hash, a log topic. */
export type Hash = Brand<Bytes, "Hash">;

/** Voltaire's name for `Hash`. */
export type HashType = Hash;

/** The hash of 32 zeros. All code shares these bytes, so do not write to them. */
export const ZERO = /* @__PURE__ */ new Uint8Array(32) as Hash;

const shape: Shape = {
  min: 32,
  max: 32,
  expected: "a hash of 32 bytes, or 0x and 64 hex digits",
  error: InvalidHashError,
};

/**
 * Makes a hash from bytes or their hex. To compute a hash, use `Keccak256`.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * const hash = Hash.from(`0x${"ab".repeat(32)}`);
 * ```
 * @param value 32 bytes, as a `Uint8Array` or as `0x…` text.
 * @returns A new `Hash`, which shares no memory with `value`.
 * @throws `InvalidHashError` for anything else.
 */
export function from(value: BytesLike): Hash {
  return toShape(shape, value) as Hash;
}

/**
 * Makes a hash from hex.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * Hash.fromHex(`0x${"ab".repeat(32)}`);
 * ```
 * @param hex `0x` and pairs of hex digits, in any letter case.
 * @returns A new `Hash`.
 * @throws `InvalidHashError` if the text is not hex of 32 bytes.
 */
export function fromHex(hex: string): Hash {
  return from(hex);
}

/**
 * Makes a hash from bytes.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * Hash.fromBytes(new Uint8Array(32));
 * ```
 * @param bytes The bytes to copy.
 * @returns A new `Hash`.
 * @throws `InvalidHashError` unless it is given 32 bytes.
 */
export function fromBytes(bytes: Uint8Array): Hash {
  return from(bytes);
}

/**
 * Writes a hash as hex.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * const hash = Hash.from(`0x${"ab".repeat(32)}`);
 * Hash.toHex(hash);
 * ```
 * @param hash The hash.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toHex(hash: Hash): Hex {
  return encodeHex(hash) as Hex;
}

/**
 * Copies a hash into plain bytes.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * const hash = Hash.from(`0x${"ab".repeat(32)}`);
 * const copy = Hash.toBytes(hash);
 * ```
 * @param hash The hash.
 * @returns A new `Uint8Array`, which is safe to change.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toBytes(hash: Hash): Bytes {
  return copyBytes(hash) as Bytes;
}

/**
 * Tells whether two values hold the same hash. `===` only tells whether they are one object.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * const hash = Hash.from(`0x${"ab".repeat(32)}`);
 * Hash.equals(hash, Hash.from(hash)); // true
 * ```
 * @param a One hash.
 * @param b The other.
 * @returns `true` if their bytes are the same.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function equals(a: Hash, b: Hash): boolean {
  return equalBytes(a, b);
}

/**
 * Tells whether a value is already a hash, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * Hash.is(new Uint8Array(32)); // true
 * Hash.is("0x00"); // false
 * ```
 * @param value Anything.
 * @returns `true` for a `Uint8Array` of 32 bytes.
 */
export function is(value: unknown): value is Hash {
  return hasShape(shape, value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * Hash.isValid(`0x${"ab".repeat(32)}`); // true
 * Hash.isValid("0xzz"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as a hash.
 */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}

/**
 * Orders two hashes as numbers, for use with `sort`.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * declare const list: Hash.Hash[];
 * list.sort(Hash.compare);
 * ```
 * @param a One hash.
 * @param b The other.
 * @returns -1 if `a` comes first, 1 if `b` does, and 0 if they are equal.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function compare(a: Hash, b: Hash): -1 | 0 | 1 {
  return compareBytes(a, b);
}

/**
 * Tells whether every byte of a hash is zero.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 *
 * Hash.isZero(Hash.from(new Uint8Array(32))); // true
 * ```
 * @param hash The hash.
 * @returns `true` for the zero hash.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function isZero(hash: Hash): boolean {
  return allZero(hash);
}
