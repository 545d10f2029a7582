import * as Module from "@ethin/primitives/Bytes";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class AnyBytesValue extends ByteValue<Module.Bytes> {
  protected get kind() {
    return "Bytes";
  }
}

/** Bytes with methods. */
export type Bytes = AnyBytesValue & Module.Bytes;

/**
 * Makes bytes with methods. It also carries every function of `ethin/Bytes`, such as
 * `Bytes.isValid`.
 *
 * @example
 * ```ts
 * import { Bytes } from "ethin";
 *
 * Bytes([1, 2]).toHex(); // "0x0102"
 * ```
 * @param value Hex, bytes, an `ArrayBuffer`, or a list of numbers from 0 to 255.
 * @returns A real `Uint8Array` that prints as hex, with the methods `toHex`, `toBytes` and
 * `equals`.
 * @throws `InvalidHexError` for text that is not hex, and `InvalidBytesError` for any other wrong
 * value.
 */
export const Bytes: Callable<typeof Module, Bytes> = /* @__PURE__ */ callable(
  Module,
  AnyBytesValue,
);
