import type { Bytes } from "./Bytes.js";
import { InvalidBytesError } from "./Errors.js";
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
} from "./internal/bytes.js";
import { encodeHex } from "./internal/hex.js";

/** EVM code. It may be empty, as for an account that is not a contract. */
export type Bytecode = Brand<Bytes, "Bytecode">;

const shape: Shape = {
  min: 0,
  max: Infinity,
  expected: "bytecode as bytes, or 0x and pairs of hex digits",
  error: InvalidBytesError,
};

/** Copies bytes, or reads their hex. */
export function from(value: BytesLike): Bytecode {
  return toShape(shape, value) as Bytecode;
}

/** Like `from`, for hex. */
export function fromHex(hex: string): Bytecode {
  return from(hex);
}

/** Like `from`, for bytes. */
export function fromBytes(bytes: Uint8Array): Bytecode {
  return from(bytes);
}

/** Lower-case `0x…` text. */
export function toHex(bytecode: Bytecode): Hex {
  return encodeHex(bytecode) as Hex;
}

/** A plain copy. */
export function toBytes(bytecode: Bytecode): Bytes {
  return copyBytes(bytecode) as Bytes;
}

/** True when both hold the same bytes. */
export function equals(a: Bytecode, b: Bytecode): boolean {
  return equalBytes(a, b);
}

/** True for a `Uint8Array` of any size. */
export function is(value: unknown): value is Bytecode {
  return hasShape(shape, value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}
