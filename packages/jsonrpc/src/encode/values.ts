import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import {
  InvalidBytesError,
  InvalidIntegerError,
  InvalidValueError,
} from "@ethin/primitives/Errors";
import * as Hash from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { assertRecord, type Convert, convertAt, convertFields, convertList } from "../fields.js";
import type { HexString } from "../types/wire.js";

/** An unsigned integer of up to 256 bits: a bigint, hex, or a safe integer. */
export type Quantity = bigint | HexString | number;

/** Bytes of any length, or their hex. */
export type Data = Uint8Array | HexString;

/** A storage slot or its value: a number, or up to 32 bytes. */
export type Word = Quantity | Uint8Array;

/** An object with hex keys; or pairs, as in a `Map`, whose keys can be branded values. */
export type Keyed<Key, Value> =
  { readonly [key: HexString]: Value } | Iterable<readonly [Key, Value]>;

/**
 * Writes an unsigned integer as JSON-RPC expects it.
 *
 * @example
 * ```ts
 * import { encodeQuantity } from "ethin/jsonrpc";
 *
 * encodeQuantity(255n); // "0xff"
 * ```
 * @param value A bigint, a safe integer or hex.
 * @returns Hex without leading zeros.
 * @throws `InvalidIntegerError` unless it is an exact integer from 0 to 2^256 - 1.
 */
export function encodeQuantity(value: Quantity): HexString {
  const exact =
    typeof value === "string"
      ? /^0x[\da-f]+$/i.test(value)
      : typeof value === "bigint" || Number.isSafeInteger(value);
  // Shifting leaves -1 of a negative number, and something of one that is too large.
  if (!exact || BigInt(value) >> 256n) {
    throw new InvalidIntegerError(value, "a bigint, hex or a safe integer, from 0 to 2^256 - 1");
  }
  return `0x${BigInt(value).toString(16)}`;
}

export const encodeAddress = (address: Address.Address): HexString =>
  Address.toHex(Address.from(address));

export const encodeHash = (hash: Hash.Hash): HexString => Hex.fromBytes(Hash.from(hash));

export const encodeData = (data: Data): HexString => Hex.from(data);

export function encodeBoolean(value: boolean): boolean {
  if (typeof value !== "boolean") throw new InvalidValueError(value, "true or false");
  return value;
}

/** Exactly 32 bytes. */
export function encodeWord(word: Word): HexString {
  const digits = (Bytes.is(word) ? Hex.fromBytes(word) : encodeQuantity(word as Quantity)).slice(2);
  if (digits.length > 64) throw new InvalidBytesError(word, "at most 32 bytes");
  return `0x${digits.padStart(64, "0")}`;
}

/** Hex stays as it was written, since a proof echoes its keys. */
export function encodeSlot(slot: Word): HexString {
  if (typeof slot !== "string") return encodeWord(slot);
  if (!/^0x[\da-f]{1,64}$/i.test(slot))
    throw new InvalidValueError(slot, "a slot of up to 32 bytes");
  return slot;
}

/** A filter or snapshot id. Hex stays as the node wrote it: some compare ids as text. */
export function encodeId(id: Quantity): HexString {
  return typeof id === "string" && /^0x[\da-f]+$/i.test(id) ? id : encodeQuantity(id);
}

/** A value of no known shape: bigints become quantities, and bytes hex. */
export function encodeAny(value: unknown): unknown {
  if (typeof value === "bigint") return encodeQuantity(value);
  if (Bytes.is(value)) return encodeData(value);
  if (Array.isArray(value)) return convertList(value, encodeAny);
  return typeof value === "object" && value ? encodeFields(value, {}) : value;
}

/** Fields that are not `known` are sent too, since chains add their own. */
export function encodeFields(
  value: unknown,
  known: Readonly<Record<string, Convert>>,
  required?: readonly string[],
): Record<string, unknown> {
  return convertFields(value, known, required, encodeAny);
}

/** For a field that viem has and nodes do not: sent along, it would be ignored in silence. */
export const replacedBy = (ours: string) => (value: unknown) => {
  throw new InvalidValueError(value, `nothing (use ${ours})`);
};

function entriesOf<Key, Value>(keyed: Keyed<Key, Value>): (readonly [Key | string, Value])[] {
  if (typeof keyed === "object" && keyed && Symbol.iterator in keyed) return [...keyed];
  assertRecord(keyed);
  return Object.entries<Value>(keyed as Record<string, Value>);
}

export function encodeKeyed(
  keyed: Keyed<unknown, unknown>,
  encodeKey: Convert<HexString>,
  encodeValue: Convert,
): Record<HexString, unknown> {
  const encoded: Record<HexString, unknown> = {};
  for (const [key, value] of entriesOf(keyed)) {
    const hex = encodeKey(key as never);
    if (hex in encoded) throw new InvalidValueError(hex, "each key once");
    encoded[hex] = convertAt(`[${hex}]`, value, encodeValue);
  }
  return encoded;
}
