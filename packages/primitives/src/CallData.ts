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
 * Copies at least 4 bytes, or reads their hex.
 *
 * @example
 * ```ts
 * import * as CallData from "ethin/CallData";
 *
 * CallData.hasSelector(CallData.from("0x18160ddd"), "0x18160ddd"); // true
 * ```
 */
export function from(value: BytesLike): CallData {
  return toShape(shape, value) as CallData;
}

/** Like `from`, for hex. */
export function fromHex(hex: string): CallData {
  return from(hex);
}

/** Like `from`, for bytes. */
export function fromBytes(bytes: Uint8Array): CallData {
  return from(bytes);
}

/** Lower-case `0x…` text. */
export function toHex(callData: CallData): Hex {
  return encodeHex(callData) as Hex;
}

/** A plain copy. */
export function toBytes(callData: CallData): Bytes {
  return copyBytes(callData) as Bytes;
}

/** True when both hold the same bytes. */
export function equals(a: CallData, b: CallData): boolean {
  return equalBytes(a, b);
}

/** True for a `Uint8Array` of at least 4 bytes. */
export function is(value: unknown): value is CallData {
  return hasShape(shape, value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}

/** A copy of the first 4 bytes. */
export function getSelector(callData: CallData): Selector {
  if (!is(callData)) throw new InvalidCallDataError(callData, "at least 4 bytes");
  return new Uint8Array(callData.subarray(0, 4)) as Selector;
}

/** True when the call starts with this selector, given as bytes or hex. */
export function hasSelector(callData: CallData, selector: BytesLike): boolean {
  return equalBytes(getSelector(callData), viewBytes(selector));
}
