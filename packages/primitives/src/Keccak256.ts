import { keccak_256 } from "@noble/hashes/sha3.js";
import { fromString } from "./Bytes.js";
import type { Hash } from "./Hash.js";
import { type BytesLike, viewBytes } from "./internal/bytes.js";

/**
 * Computes the Keccak-256 hash of bytes.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 * import * as Keccak256 from "ethin/Keccak256";
 *
 * Hash.toHex(Keccak256.hash("0x")); // "0xc5d24601…"
 * ```
 * @param data Bytes, or their hex.
 * @returns The 32-byte hash.
 * @throws `InvalidHexError` if `data` is text but not hex. For text, use `hashString`.
 */
export function hash(data: BytesLike): Hash {
  const bytes = viewBytes(data);
  // noble refuses a subclass of another realm's Uint8Array.
  return hashBytes(bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes));
}

/**
 * Computes the Keccak-256 hash of a `Uint8Array`. Unlike `hash`, it brings no hex reader into a
 * bundle.
 *
 * @example
 * ```ts
 * import * as Keccak256 from "ethin/Keccak256";
 *
 * const digest = Keccak256.hashBytes(new Uint8Array(32));
 * ```
 * @param bytes The bytes.
 * @returns The 32-byte hash.
 * @throws `TypeError` if it is not given a `Uint8Array`.
 */
export function hashBytes(bytes: Uint8Array): Hash {
  return keccak_256(bytes) as Uint8Array as Hash;
}

/**
 * Computes the Keccak-256 hash of the UTF-8 bytes of text.
 *
 * @example
 * ```ts
 * import * as Keccak256 from "ethin/Keccak256";
 *
 * const minterRole = Keccak256.hashString("MINTER_ROLE");
 * ```
 * @param text Any text.
 * @returns The 32-byte hash.
 * @throws `InvalidBytesError` if the text holds a lone surrogate.
 */
export function hashString(text: string): Hash {
  return hashBytes(fromString(text));
}
