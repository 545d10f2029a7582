import { type Bytes, concat, fromBigInt, trim } from "./Bytes.js";
import { InvalidAddressError, InvalidChecksumError } from "./Errors.js";
import * as Hash from "./Hash.js";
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
  viewBytes,
} from "./internal/bytes.js";
import { encodeHex } from "./internal/hex.js";
import { fitsUnsigned } from "./internal/integer.js";
import { hash, hashBytes } from "./Keccak256.js";
import * as Uint from "./Uint.js";

/** The 20 bytes that name an account. */
export type Address = Brand<Bytes, "Address">;

/** Voltaire's name for `Address`. */
export type AddressType = Address;

/** What `from` takes. */
export type Input = BytesLike | bigint;

/** The zero address. Everyone shares these bytes, so do not write to them. */
export const ZERO = /* @__PURE__ */ new Uint8Array(20) as Address;

const shape: Shape = {
  min: 20,
  max: 20,
  expected: "an address of 20 bytes, or 0x and 40 hex digits",
  error: InvalidAddressError,
};

const spellOut = (value: unknown) =>
  typeof value === "bigint" && fitsUnsigned(value, 160)
    ? `0x${value.toString(16).padStart(40, "0")}`
    : value;

/**
 * Reads hex in any case, 20 bytes or a bigint. It does not check the checksum: for text that a
 * person typed, use `parse`.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * Address.toChecksummed(address); // "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"
 * ```
 */
export function from(value: Input): Address {
  return toShape(shape, spellOut(value)) as Address;
}

/** Like `from`, for hex. */
export function fromHex(hex: string): Address {
  return from(hex);
}

/** Like `from`, for bytes. */
export function fromBytes(bytes: Uint8Array): Address {
  return from(bytes);
}

/**
 * Reads text that a person typed or pasted. It trims, and refuses mixed case that is not the EIP-55
 * checksum. All lower or all upper case carries no checksum and is accepted.
 */
export function parse(text: string): Address {
  if (typeof text !== "string") throw new InvalidAddressError(text, "an address as text");
  // Text copied from a page or a chat can come with invisible marks.
  const hex = text.replace(/\p{Cf}/gu, " ").trim();
  const address = from(hex);
  const digits = hex.slice(2);
  const mixedCase = /[a-f]/.test(digits) && /[A-F]/.test(digits);
  // The right checksum is left out of the message: pasting it back would hide a mistyped digit.
  if (mixedCase && digits !== toChecksummed(address).slice(2)) {
    throw new InvalidChecksumError(hex, "an address with a valid EIP-55 checksum");
  }
  return address;
}

/** The address of an uncompressed secp256k1 public key: 64 bytes, or 65 that start with `0x04`. */
export function fromPublicKey(publicKey: BytesLike): Address {
  const key = viewBytes(publicKey);
  if (key.length !== 64 && !(key.length === 65 && key[0] === 4)) {
    throw new InvalidAddressError(key, "an uncompressed public key of 64 bytes, or 0x04 and 64");
  }
  return lastBytesOfHash(key.subarray(-64));
}

/** Where `CREATE`, or a deployment transaction, from `sender` at `nonce` puts its contract. */
export function fromCreate(sender: Address, nonce: bigint | number): Address {
  const count = Uint.from(nonce, 64);
  const digits = trim(fromBigInt(count));
  // RLP of [sender, nonce]: a byte under 0x80 stands for itself, and no list here reaches 56 bytes.
  const prefix = count > 0n && count < 0x80n ? [] : [0x80 + digits.length];
  const items = [0x80 + 20, ...from(sender), ...prefix, ...digits];
  return lastBytesOfHash(Uint8Array.of(0xc0 + items.length, ...items));
}

/** Where `CREATE2` from `sender` puts its contract (EIP-1014). The salt is 32 bytes. */
export function fromCreate2(sender: Address, salt: BytesLike, initCode: BytesLike): Address {
  return fromCreate2Hash(sender, salt, hash(initCode));
}

/** Like `fromCreate2`, given the Keccak-256 of the init code. */
export function fromCreate2Hash(sender: Address, salt: BytesLike, codeHash: Hash.Hash): Address {
  return lastBytesOfHash(concat("0xff", from(sender), Hash.from(salt), Hash.from(codeHash)));
}

function lastBytesOfHash(preimage: Uint8Array): Address {
  return hash(preimage).slice(12) as Address;
}

/** Lower-case `0x…` text. */
export function toHex(address: Address): Hex {
  return encodeHex(address) as Hex;
}

/** A plain copy. */
export function toBytes(address: Address): Bytes {
  return copyBytes(address) as Bytes;
}

/** `0x…` text with the EIP-55 checksum in its letter case. */
export function toChecksummed(address: Address): `0x${string}` {
  if (!is(address)) throw new InvalidAddressError(address, "an address of 20 bytes");
  const hex = encodeHex(address);
  const codes = new Uint8Array(40);
  for (let i = 0; i < 40; i++) codes[i] = hex.charCodeAt(i + 2);
  const digest = hashBytes(codes);
  const cased = new Array<number>(40);
  for (let i = 0; i < 40; i++) {
    const code = codes[i] as number;
    // Letters have bit 6 set and lose bit 5 in upper case; a branch here is often mispredicted.
    const nibble = (digest[i >> 1] as number) >> (i % 2 ? 0 : 4);
    cased[i] = code ^ ((code >> 1) & (nibble << 2) & 32);
  }
  return `0x${String.fromCharCode(...cased)}`;
}

/** For display only: `0xd8dA…6045`. Addresses that share these digits are easy to make. */
export function toShortHex(address: Address): string {
  const hex = toChecksummed(address);
  return `${hex.slice(0, 6)}…${hex.slice(-4)}`;
}

/** True when both name the same account. */
export function equals(a: Address, b: Address): boolean {
  return equalBytes(a, b);
}

/** Numeric order, for `sort`. */
export function compare(a: Address, b: Address): -1 | 0 | 1 {
  return compareBytes(a, b);
}

/** True for the zero address. */
export function isZero(address: Address): boolean {
  return allZero(address);
}

/** True for a `Uint8Array` of 20 bytes. */
export function is(value: unknown): value is Address {
  return hasShape(shape, value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, spellOut(value));
}

/** True when the text is exactly the EIP-55 form of an address. */
export function isValidChecksum(text: unknown): boolean {
  return typeof text === "string" && isValid(text) && toChecksummed(from(text)) === text;
}
