import type { Bytes } from "./Bytes.js";
import { InvalidCallDataError } from "./Errors.js";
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
  viewBytes,
} from "./internal/bytes.js";
import { encodeHex } from "./internal/hex.js";
import type { Selector } from "./Selector.js";

/** The input of a contract call: a selector, then the encoded arguments. */
export type CallData = Brand<Bytes, "CallData">;

/** Voltaire's name for `CallData`. */
export type CallDataType = CallData;

const shape: Shape = {
  min: 4,
  max: Infinity,
  expected: "calldata of at least 4 bytes, as bytes or hex",
  error: InvalidCallDataError,
};

/**
 * Makes calldata from bytes or their hex.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const callData = CallData.from("0x18160ddd");
 * ```
 * @param value At least 4 bytes, as a `Uint8Array` or as `0x…` text.
 * @returns A new `CallData`, which shares no memory with `value`.
 * @throws `InvalidCallDataError` for anything else.
 */
export function from(value: BytesLike): CallData {
  return toShape(shape, value) as CallData;
}

/**
 * Makes calldata from hex.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * CallData.fromHex("0x18160ddd");
 * ```
 * @param hex `0x` and pairs of hex digits, in any letter case.
 * @returns A new `CallData`.
 * @throws `InvalidCallDataError` if the text is not hex of at least 4 bytes.
 */
export function fromHex(hex: string): CallData {
  return from(hex);
}

/**
 * Makes calldata from bytes.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * CallData.fromBytes(new Uint8Array(4));
 * ```
 * @param bytes The bytes to copy.
 * @returns A new `CallData`.
 * @throws `InvalidCallDataError` unless it is given at least 4 bytes.
 */
export function fromBytes(bytes: Uint8Array): CallData {
  return from(bytes);
}

/**
 * Writes calldata as hex.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const callData = CallData.from("0x18160ddd");
 * CallData.toHex(callData);
 * ```
 * @param callData The calldata.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toHex(callData: CallData): Hex {
  return encodeHex(callData) as Hex;
}

/**
 * Copies calldata into plain bytes.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const callData = CallData.from("0x18160ddd");
 * const copy = CallData.toBytes(callData);
 * ```
 * @param callData The calldata.
 * @returns A new `Uint8Array`, which is safe to change.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toBytes(callData: CallData): Bytes {
  return copyBytes(callData) as Bytes;
}

/**
 * Tells whether two values hold the same calldata. `===` only tells whether they are one object.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const callData = CallData.from("0x18160ddd");
 * CallData.equals(callData, CallData.from(callData)); // true
 * ```
 * @param a One calldata.
 * @param b The other.
 * @returns `true` if their bytes are the same.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function equals(a: CallData, b: CallData): boolean {
  return equalBytes(a, b);
}

/**
 * Tells whether a value is already calldata, and narrows its type.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * CallData.is(new Uint8Array(4)); // true
 * CallData.is("0x00"); // false
 * ```
 * @param value Anything.
 * @returns `true` for a `Uint8Array` of at least 4 bytes.
 */
export function is(value: unknown): value is CallData {
  return hasShape(shape, value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * CallData.isValid("0x18160ddd"); // true
 * CallData.isValid("0xzz"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as calldata.
 */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}

/**
 * Gives the selector that calldata starts with.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const callData = CallData.from("0x18160ddd");
 * const selector = CallData.getSelector(callData);
 * ```
 * @param callData The calldata.
 * @returns A copy of the first 4 bytes.
 * @throws `InvalidCallDataError` if the calldata has fewer than 4 bytes.
 */
export function getSelector(callData: CallData): Selector {
  if (!is(callData)) throw new InvalidCallDataError(callData, "at least 4 bytes");
  return new Uint8Array(callData.subarray(0, 4)) as Selector;
}

/**
 * Tells whether calldata calls a given function.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * const callData = CallData.from("0x18160ddd");
 * CallData.hasSelector(callData, "0x18160ddd"); // true
 * ```
 * @param callData The calldata.
 * @param selector 4 bytes, or their hex.
 * @returns `true` if the calldata starts with the selector.
 * @throws `InvalidCallDataError` if the calldata has fewer than 4 bytes.
 */
export function hasSelector(callData: CallData, selector: BytesLike): boolean {
  return equalBytes(getSelector(callData), viewBytes(selector));
}
