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

/** Makes bytes with methods, and carries the functions of `ethin/Bytes`. */
export const Bytes: Callable<typeof Module, Bytes> = /* @__PURE__ */ callable(
  Module,
  AnyBytesValue,
);
