import { keccak_256 } from "@noble/hashes/sha3.js";
import { fromString } from "./Bytes.js";
import type { Hash } from "./Hash.js";
import { type BytesLike, viewBytes } from "./internal/bytes.js";
import { isBytes } from "./internal/hex.js";

/**
 * Keccak-256 of bytes or of their hex. For text, see `hashString`.
 *
 * @example
 * ```ts
 * import * as Hash from "ethin/Hash";
 * import * as Keccak256 from "ethin/Keccak256";
 *
 * Hash.toHex(Keccak256.hash("0x")); // "0xc5d24601…"
 * ```
 */
export function hash(data: BytesLike): Hash {
  return hashBytes(viewBytes(data));
}

/** Like `hash`, for bytes. */
export function hashBytes(bytes: Uint8Array): Hash {
  // noble refuses a subclass of another realm's Uint8Array.
  return keccak_256(
    isBytes(bytes) && !(bytes instanceof Uint8Array) ? new Uint8Array(bytes) : bytes,
  ) as Uint8Array as Hash;
}

/** Keccak-256 of the UTF-8 bytes of text. */
export function hashString(text: string): Hash {
  return hashBytes(fromString(text));
}
