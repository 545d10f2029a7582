import * as Module from "@ethin/primitives/Bytecode";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class BytecodeValue extends ByteValue<Module.Bytecode> {
  protected get kind() {
    return "Bytecode";
  }
}

/** Bytecode with methods. */
export type Bytecode = BytecodeValue & Module.Bytecode;

/**
 * Makes bytecode with methods. It also carries every function of `ethin/Bytecode`, such as
 * `Bytecode.isValid`.
 *
 * @example
 * ```ts
 * import { Bytecode } from "ethin";
 *
 * Bytecode("0x5F5FF3").toHex(); // "0x5f5ff3"
 * ```
 * @param value Bytes, or their hex.
 * @returns A real `Uint8Array` that prints as hex, with the methods `toHex`, `toBytes` and
 * `equals`.
 * @throws `InvalidBytesError` for anything else.
 */
export const Bytecode: Callable<typeof Module, Bytecode> = /* @__PURE__ */ callable(
  Module,
  BytecodeValue,
);
