import { type Bytes, concat, fromBigInt, toBigInt, trim } from "./Bytes.js";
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
import { checksumDigits, EXPECTED_CHECKSUM, failsChecksum } from "./internal/checksum.js";
import { encodeHex } from "./internal/hex.js";
import { fitsUnsigned } from "./internal/integer.js";
import { hash } from "./Keccak256.js";
import * as Uint from "./Uint.js";

/** The 20 bytes that name an account. */
export type Address = Brand<Bytes, "Address">;

/** Voltaire's name for `Address`. */
export type AddressType = Address;

/** What `from` takes. */
export type Input = BytesLike | bigint;

/** The zero address. All code shares these bytes, so do not write to them. */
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
 * Makes an address. Hex in mixed case must have a valid EIP-55 checksum, so that a mistyped digit
 * is caught. Hex that is all lower or all upper case has no checksum, and is accepted.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * ```
 * @param value Hex, 20 bytes, or a bigint.
 * @returns A new `Address`, which shares no memory with `value`.
 * @throws `InvalidChecksumError` if mixed case is not the checksum, and `InvalidAddressError` for
 * any other value.
 */
export function from(value: Input): Address {
  const address = toShape(shape, spellOut(value));
  if (failsChecksum(value)) throw new InvalidChecksumError(value, EXPECTED_CHECKSUM);
  return address as Address;
}

/**
 * Makes an address from hex.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.fromHex("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * ```
 * @param hex `0x` and 40 hex digits.
 * @returns A new `Address`.
 * @throws `InvalidChecksumError` if mixed case is not the checksum, and `InvalidAddressError` if
 * the text is not hex of 20 bytes.
 */
export function fromHex(hex: string): Address {
  return from(hex);
}

/**
 * Makes an address from bytes.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.fromBytes(new Uint8Array(20));
 * ```
 * @param bytes The bytes to copy.
 * @returns A new `Address`.
 * @throws `InvalidAddressError` unless it is given 20 bytes.
 */
export function fromBytes(bytes: Uint8Array): Address {
  return from(bytes);
}

/**
 * Reads an address that a person typed or pasted. It removes spaces and invisible marks around the
 * text, and reads the rest as `from` does.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.parse(" 0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045 ");
 * ```
 * @param text The address as hex.
 * @returns A new `Address`.
 * @throws `InvalidChecksumError` if mixed letter case is not the checksum, and
 * `InvalidAddressError` if the text is no address.
 */
export function parse(text: string): Address {
  if (typeof text !== "string") throw new InvalidAddressError(text, "an address as text");
  // Text copied from a page or a chat can come with invisible marks.
  return from(text.replace(/\p{Cf}/gu, " ").trim());
}

/**
 * Derives the address of a secp256k1 public key.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * declare const publicKey: Uint8Array;
 * const address = Address.fromPublicKey(publicKey);
 * ```
 * @param publicKey The uncompressed key, as bytes or hex: 64 bytes, or 65 that start with `0x04`.
 * @returns The address of that key.
 * @throws `InvalidAddressError` for a key of another size, or one that is not on the curve.
 */
export function fromPublicKey(publicKey: BytesLike): Address {
  const key = viewBytes(publicKey);
  if (key.length !== 64 && !(key.length === 65 && key[0] === 4)) {
    throw new InvalidAddressError(key, "an uncompressed public key of 64 bytes, or 0x04 and 64");
  }
  const point = key.subarray(-64);
  if (!isOnCurve(point)) throw new InvalidAddressError(key, "a public key on the curve secp256k1");
  return lastBytesOfHash(point);
}

/** Nobody has the key to any other point, so what is paid to its address is lost. */
function isOnCurve(point: Uint8Array): boolean {
  const prime = 2n ** 256n - 2n ** 32n - 977n;
  const [x, y] = [toBigInt(point.subarray(0, 32)), toBigInt(point.subarray(32))];
  return x < prime && y < prime && (y ** 2n - x ** 3n - 7n) % prime === 0n;
}

/**
 * Computes where a deployment transaction, or `CREATE`, puts its contract.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const sender = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * const first = Address.fromCreate(sender, 0);
 * ```
 * @param sender The account that deploys.
 * @param nonce The sender's nonce at that moment.
 * @returns The new contract's address.
 * @throws `InvalidIntegerError` if the nonce does not fit 64 bits.
 */
export function fromCreate(sender: Address, nonce: bigint | number): Address {
  const count = Uint.from(nonce, 64);
  const digits = trim(fromBigInt(count));
  // RLP of [sender, nonce]: a byte under 0x80 stands for itself, and no list here reaches 56 bytes.
  const prefix = count > 0n && count < 0x80n ? [] : [0x80 + digits.length];
  const items = [0x80 + 20, ...from(sender), ...prefix, ...digits];
  return lastBytesOfHash(Uint8Array.of(0xc0 + items.length, ...items));
}

/**
 * Computes where `CREATE2` puts its contract (EIP-1014).
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const sender = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * Address.fromCreate2(sender, new Uint8Array(32), "0x5f5ff3");
 * ```
 * @param sender The contract that runs `CREATE2`.
 * @param salt 32 bytes, or their hex.
 * @param initCode The creation code with the constructor's arguments.
 * @returns The new contract's address.
 * @throws `InvalidHashError` if the salt is not 32 bytes.
 */
export function fromCreate2(sender: Address, salt: BytesLike, initCode: BytesLike): Address {
  return fromCreate2Hash(sender, salt, hash(initCode));
}

/**
 * Computes where `CREATE2` puts its contract, from the hash of the creation code.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 * import * as Keccak256 from "ethin/Keccak256";
 *
 * const sender = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * const codeHash = Keccak256.hash("0x5f5ff3");
 * Address.fromCreate2Hash(sender, new Uint8Array(32), codeHash);
 * ```
 * @param sender The contract that runs `CREATE2`.
 * @param salt 32 bytes, or their hex.
 * @param codeHash The Keccak-256 of the creation code.
 * @returns The new contract's address.
 * @throws `InvalidHashError` if the salt or the hash is not 32 bytes.
 */
export function fromCreate2Hash(sender: Address, salt: BytesLike, codeHash: Hash.Hash): Address {
  return lastBytesOfHash(concat("0xff", from(sender), Hash.from(salt), Hash.from(codeHash)));
}

function lastBytesOfHash(preimage: Uint8Array): Address {
  return hash(preimage).slice(12) as Address;
}

/**
 * Writes an address as hex.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * Address.toHex(address);
 * ```
 * @param address The address.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toHex(address: Address): Hex {
  return encodeHex(address) as Hex;
}

/**
 * Copies an address into plain bytes.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * const copy = Address.toBytes(address);
 * ```
 * @param address The address.
 * @returns A new `Uint8Array`, which is safe to change.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toBytes(address: Address): Bytes {
  return copyBytes(address) as Bytes;
}

/**
 * Writes an address with the EIP-55 checksum in its letter case.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * Address.toChecksummed(address);
 * // "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"
 * ```
 * @param address The address.
 * @returns `0x…` text in mixed case.
 * @throws `InvalidAddressError` unless it is given 20 bytes.
 */
export function toChecksummed(address: Address): `0x${string}` {
  if (!is(address)) throw new InvalidAddressError(address, "an address of 20 bytes");
  return `0x${checksumDigits(encodeHex(address))}`;
}

/**
 * Shortens an address for display. Never use the result to identify an account: another address
 * with the same digits is easy to make.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * Address.toShortHex(address); // "0xd8dA…6045"
 * ```
 * @param address The address.
 * @returns The first and last four digits, checksummed.
 * @throws `InvalidAddressError` unless it is given 20 bytes.
 */
export function toShortHex(address: Address): string {
  const hex = toChecksummed(address);
  return `${hex.slice(0, 6)}…${hex.slice(-4)}`;
}

/**
 * Tells whether two values hold the same address. `===` only tells whether they are one object.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * Address.equals(address, Address.from(address)); // true
 * ```
 * @param a One address.
 * @param b The other.
 * @returns `true` if their bytes are the same.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function equals(a: Address, b: Address): boolean {
  return equalBytes(a, b);
}

/**
 * Orders two addresses as numbers, for use with `sort`.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * declare const list: Address.Address[];
 * list.sort(Address.compare);
 * ```
 * @param a One address.
 * @param b The other.
 * @returns -1 if `a` comes first, 1 if `b` does, and 0 if they are equal.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function compare(a: Address, b: Address): -1 | 0 | 1 {
  return compareBytes(a, b);
}

/**
 * Tells whether every byte of an address is zero.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.isZero(Address.from(new Uint8Array(20))); // true
 * ```
 * @param address The address.
 * @returns `true` for the zero address.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function isZero(address: Address): boolean {
  return allZero(address);
}

/**
 * Tells whether a value is already an address, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.is(new Uint8Array(20)); // true
 * Address.is("0x00"); // false
 * ```
 * @param value Anything.
 * @returns `true` for a `Uint8Array` of 20 bytes.
 */
export function is(value: unknown): value is Address {
  return hasShape(shape, value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.isValid("0xd8da6bf26964af9d7eed9e03e53415d37aa96045"); // true
 * Address.isValid("0xzz"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as an address. Text with a wrong checksum cannot.
 */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, spellOut(value)) && !failsChecksum(value);
}

/**
 * Tells whether text is exactly the EIP-55 form of an address.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 *
 * Address.isValidChecksum("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
 * // true
 * ```
 * @param text Anything.
 * @returns `true` only if every letter has the case that the checksum gives it.
 */
export function isValidChecksum(text: unknown): boolean {
  return typeof text === "string" && fitsShape(shape, text) && text === `0x${checksumDigits(text)}`;
}
