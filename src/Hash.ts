import * as Module from "@ethin/primitives/Hash";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class HashValue extends ByteValue<Module.Hash> {
  protected get kind() {
    return "Hash";
  }

  /** True when every byte is zero. */
  isZero(this: Module.Hash): boolean {
    return Module.isZero(this);
  }
}

/** A hash with methods. */
export type Hash = HashValue & Module.Hash;

/** Makes a hash with methods, and carries the functions of `ethin/Hash`. */
export const Hash: Callable<typeof Module, Hash> = /* @__PURE__ */ callable(Module, HashValue);
