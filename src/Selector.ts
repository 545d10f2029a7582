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

/**
 * Makes a selector with methods. It also carries every function of `ethin/Selector`, such as
 * `Selector.isValid`.
 *
 * @example
 * ```ts
 * import { Selector } from "ethin";
 *
 * Selector.fromSignature("totalSupply()").equals(Selector("0x18160ddd"));
 * ```
 * @param value 4 bytes, or their hex.
 * @returns A real `Uint8Array` that prints as hex, with the methods `toHex`, `toBytes` and
 * `equals`.
 * @throws `InvalidSelectorError` for anything else.
 */
export const Selector: Callable<typeof Module, Selector> = /* @__PURE__ */ callable(
  Module,
  SelectorValue,
);
