import { keccak_256 } from "@noble/hashes/sha3.js";
import { fromString } from "./Bytes.js";
import type { Hash } from "./Hash.js";
import { type BytesLike, viewBytes } from "./internal/bytes.js";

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
  const bytes = viewBytes(data);
  // noble refuses a subclass of another realm's Uint8Array.
  return keccak_256(
    bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes),
  ) as Uint8Array as Hash;
}

/** Keccak-256 of the UTF-8 bytes of text. */
export function hashString(text: string): Hash {
  return hash(fromString(text));
}
