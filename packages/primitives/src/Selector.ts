import type { Bytes } from "./Bytes.js";
import { InvalidSelectorError } from "./Errors.js";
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
import { hashString } from "./Keccak256.js";

/** The 4 bytes that name a function or a custom error. */
export type Selector = Brand<Bytes, "Selector">;

const shape: Shape = {
  min: 4,
  max: 4,
  expected: "a selector of 4 bytes, or 0x and 8 hex digits",
  error: InvalidSelectorError,
};

/** Copies 4 bytes, or reads their hex. */
export function from(value: BytesLike): Selector {
  return toShape(shape, value) as Selector;
}

/**
 * Hashes a canonical signature such as `transfer(address,uint256)`. Spaces, names and aliases such
 * as `uint` would give another selector, so they are errors; `Abi.Function.getSelector` reads those.
 */
export function fromSignature(signature: string): Selector {
  const canonical = /^[a-zA-Z_$][\w$]*\([a-z\d,()[\]]*\)$/;
  const alias = /[(,](u?int|u?fixed|byte|tuple)\b/;
  if (!canonical.test(signature) || alias.test(signature)) {
    throw new InvalidSelectorError(signature, 'a canonical signature such as "f(uint256,bool)"');
  }
  return hashString(signature).slice(0, 4) as Selector;
}

/** Like `from`, for hex. */
export function fromHex(hex: string): Selector {
  return from(hex);
}

/** Like `from`, for bytes. */
export function fromBytes(bytes: Uint8Array): Selector {
  return from(bytes);
}

/** Lower-case `0x…` text. */
export function toHex(selector: Selector): Hex {
  return encodeHex(selector) as Hex;
}

/** A plain copy. */
export function toBytes(selector: Selector): Bytes {
  return copyBytes(selector) as Bytes;
}

/** True when both hold the same bytes. */
export function equals(a: Selector, b: Selector): boolean {
  return equalBytes(a, b);
}

/** True for a `Uint8Array` of 4 bytes. */
export function is(value: unknown): value is Selector {
  return hasShape(shape, value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}
