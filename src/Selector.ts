import * as Module from "@ethin/primitives/Selector";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class SelectorValue extends ByteValue<Module.Selector> {
  protected get kind() {
    return "Selector";
  }
}

/** A selector with methods. */
export type Selector = SelectorValue & Module.Selector;

/** Makes a selector with methods, and carries the functions of `ethin/Selector`. */
export const Selector: Callable<typeof Module, Selector> = /* @__PURE__ */ callable(
  Module,
  SelectorValue,
);
