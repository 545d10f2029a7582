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

/**
 * Makes a selector from bytes or their hex.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * const selector = Selector.from("0xa9059cbb");
 * ```
 * @param value 4 bytes, as a `Uint8Array` or as `0x…` text.
 * @returns A new `Selector`, which shares no memory with `value`.
 * @throws `InvalidSelectorError` for anything else.
 */
export function from(value: BytesLike): Selector {
  return toShape(shape, value) as Selector;
}

/**
 * Computes the selector of a canonical signature. `Abi.Function.getSelector` reads any other
 * spelling.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * Selector.fromSignature("transfer(address,uint256)"); // 0xa9059cbb
 * ```
 * @param signature A name and its types, without spaces, parameter names or aliases such as
 * `uint`.
 * @returns The first 4 bytes of the signature's Keccak-256.
 * @throws `InvalidSelectorError` if the signature is not canonical, since it would give another
 * selector.
 */
export function fromSignature(signature: string): Selector {
  const canonical = /^[a-zA-Z_$][\w$]*\([a-z\d,()[\]]*\)$/;
  const alias = /[(,](u?int|u?fixed|byte|tuple)\b/;
  if (!canonical.test(signature) || alias.test(signature)) {
    throw new InvalidSelectorError(signature, 'a canonical signature such as "f(uint256,bool)"');
  }
  return hashString(signature).slice(0, 4) as Selector;
}

/**
 * Makes a selector from hex.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * Selector.fromHex("0xa9059cbb");
 * ```
 * @param hex `0x` and pairs of hex digits, in any letter case.
 * @returns A new `Selector`.
 * @throws `InvalidSelectorError` if the text is not hex of 4 bytes.
 */
export function fromHex(hex: string): Selector {
  return from(hex);
}

/**
 * Makes a selector from bytes.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * Selector.fromBytes(new Uint8Array(4));
 * ```
 * @param bytes The bytes to copy.
 * @returns A new `Selector`.
 * @throws `InvalidSelectorError` unless it is given 4 bytes.
 */
export function fromBytes(bytes: Uint8Array): Selector {
  return from(bytes);
}

/**
 * Writes a selector as hex.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * const selector = Selector.from("0xa9059cbb");
 * Selector.toHex(selector);
 * ```
 * @param selector The selector.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toHex(selector: Selector): Hex {
  return encodeHex(selector) as Hex;
}

/**
 * Copies a selector into plain bytes.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * const selector = Selector.from("0xa9059cbb");
 * const copy = Selector.toBytes(selector);
 * ```
 * @param selector The selector.
 * @returns A new `Uint8Array`, which is safe to change.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function toBytes(selector: Selector): Bytes {
  return copyBytes(selector) as Bytes;
}

/**
 * Tells whether two values hold the same selector. `===` only tells whether they are one object.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * const selector = Selector.from("0xa9059cbb");
 * Selector.equals(selector, Selector.from(selector)); // true
 * ```
 * @param a One selector.
 * @param b The other.
 * @returns `true` if their bytes are the same.
 * @throws `InvalidBytesError` if it is not given a `Uint8Array`.
 */
export function equals(a: Selector, b: Selector): boolean {
  return equalBytes(a, b);
}

/**
 * Tells whether a value is already a selector, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * Selector.is(new Uint8Array(4)); // true
 * Selector.is("0x00"); // false
 * ```
 * @param value Anything.
 * @returns `true` for a `Uint8Array` of 4 bytes.
 */
export function is(value: unknown): value is Selector {
  return hasShape(shape, value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Selector from "ethin/Selector";
 *
 * Selector.isValid("0xa9059cbb"); // true
 * Selector.isValid("0xzz"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as a selector.
 */
export function isValid(value: unknown): boolean {
  return fitsShape(shape, value);
}
