import * as Module from "@ethin/primitives/Hash";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class HashValue extends ByteValue<Module.Hash> {
  protected get kind() {
    return "Hash";
  }

  /** Tells whether every byte is zero. */
  isZero(this: Module.Hash): boolean {
    return Module.isZero(this);
  }
}

/** A hash with methods. */
export type Hash = HashValue & Module.Hash;

/**
 * Makes a hash with methods. It also carries every function of `ethin/Hash`, such as
 * `Hash.isValid`.
 *
 * @example
 * ```ts
 * import { Hash } from "ethin";
 *
 * Hash(new Uint8Array(32)).isZero(); // true
 * ```
 * @param value 32 bytes, or their hex.
 * @returns A real `Uint8Array` that prints as hex, with the methods `toHex`, `toBytes`, `isZero`
 * and `equals`.
 * @throws `InvalidHashError` for anything else.
 */
export const Hash: Callable<typeof Module, Hash> = /* @__PURE__ */ callable(Module, HashValue);
