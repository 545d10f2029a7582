import { faultInHex } from "./digits.js";
import { InvalidBytesError } from "./errors.js";
import { decodeHex, isBytes, tryDecodeHex } from "./hex.js";
import type { InvalidValueError } from "./InvalidValueError.js";

/** Bytes or their `0x…` form. */
export type BytesLike = Uint8Array | string;

/** The bytes of a value, without a copy. For reading only. */
export function viewBytes(value: BytesLike): Uint8Array {
  return isBytes(value) ? value : decodeHex(value);
}

export function assertBytes(value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw new InvalidBytesError(value, "bytes");
}

/** A plain copy. `slice` would not do: on a Node `Buffer` it shares memory. */
export function copyBytes(bytes: Uint8Array): Uint8Array {
  assertBytes(bytes);
  return new Uint8Array(bytes);
}

/** Describes a type of bytes: the sizes that it allows, and its error for any other value. */
export interface Shape {
  readonly min: number;
  readonly max: number;
  readonly expected: string;
  readonly error: typeof InvalidValueError;
}

export function hasShape(shape: Shape, value: unknown): value is Uint8Array {
  return isBytes(value) && value.length >= shape.min && value.length <= shape.max;
}

/** True when `toShape` would succeed. */
export function fitsShape(shape: Shape, value: unknown): boolean {
  return hasShape(shape, tryDecodeHex(value) ?? value);
}

/** New bytes of the given shape, from bytes or hex. */
export function toShape(shape: Shape, value: unknown): Uint8Array {
  const bytes = isBytes(value) ? new Uint8Array(value) : tryDecodeHex(value);
  if (!hasShape(shape, bytes))
    throw new shape.error(value, shape.expected, { detail: faultInHex(value) });
  return bytes;
}

export function compareBytes(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  assertBytes(a);
  assertBytes(b);
  const shared = Math.min(a.length, b.length);
  let i = 0;
  while (i < shared && a[i] === b[i]) i++;
  // Past its end an array reads as -1, so a prefix sorts first.
  return Math.sign((a[i] ?? -1) - (b[i] ?? -1)) as -1 | 0 | 1;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return compareBytes(a, b) === 0;
}

export function allZero(bytes: Uint8Array): boolean {
  assertBytes(bytes);
  return bytes.every((byte) => byte === 0);
}
