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

const shape: Shape = {
  min: 32,
  max: 32,
  expected: "a hash of 32 bytes, or 0x and 64 hex digits",
  error: InvalidHashError,
};

/** Copies 32 bytes, or reads their hex. To compute a hash, see `Keccak256`. */
export function from(value: BytesLike): Hash {
  return toShape(shape, value) as Hash;
}

/** Like `from`, for hex. */
export function fromHex(hex: string): Hash {
  return from(hex);
}

/** Like `from`, for bytes. */
export function fromBytes(bytes: Uint8Array): Hash {
  return from(bytes);
}

/** Lower-case `0x…` text. */
export function toHex(hash: Hash): Hex {
  return encodeHex(hash) as Hex;
}

/** A plain copy. */
export function toBytes(hash: Hash): Bytes {
  return copyBytes(hash) as Bytes;
}

/** True when both hold the same bytes. */
export function equals(a: Hash, b: Hash): boolean {
  return equalBytes(a, b);
}

/** True for a `Uint8Array` of 32 bytes. */
export function is(value: unknown): value is Hash {
  return hasShape(shape, value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}

/** Numeric order, for `sort`. */
export function compare(a: Hash, b: Hash): -1 | 0 | 1 {
  return compareBytes(a, b);
}

/** True when every byte is zero. */
export function isZero(hash: Hash): boolean {
  return allZero(hash);
}
