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

/** Makes bytecode with methods, and carries the functions of `ethin/Bytecode`. */
export const Bytecode: Callable<typeof Module, Bytecode> = /* @__PURE__ */ callable(
  Module,
  BytecodeValue,
);
