import { type BytesLike, printAsHex } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import * as Module from "@ethin/primitives/Keccak256";

/**
 * Computes the Keccak-256 hash of bytes.
 *
 * @example
 * ```ts
 * import { Keccak256 } from "ethin";
 *
 * `${Keccak256.hash("0x")}`; // "0xc5d24601…"
 * ```
 * @param data Bytes, or their hex.
 * @returns The hash, which prints as hex.
 * @throws `InvalidHexError` if `data` is text but not hex. For text, use `hashString`.
 */
export function hash(data: BytesLike): Hash {
  return printAsHex(Module.hash(data));
}

/**
 * Computes the Keccak-256 hash of the UTF-8 bytes of text.
 *
 * @example
 * ```ts
 * import { Keccak256 } from "ethin";
 *
 * const minterRole = Keccak256.hashString("MINTER_ROLE");
 * ```
 * @param text Any text.
 * @returns The hash, which prints as hex.
 * @throws `InvalidBytesError` if the text holds a lone surrogate.
 */
export function hashString(text: string): Hash {
  return printAsHex(Module.hashString(text));
}
