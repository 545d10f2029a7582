import type { ItemLike } from "@ethin/abi";
import * as Module from "@ethin/abi/CallData";
import type { BytesLike } from "@ethin/primitives/Bytes";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";
import { Selector } from "./Selector.js";

class CallDataValue extends ByteValue<Module.CallData> {
  protected get kind() {
    return "CallData";
  }

  /** A copy of the first 4 bytes. */
  getSelector(this: Module.CallData): Selector {
    return Selector(Module.getSelector(this));
  }

  /** True when the call starts with this selector, given as bytes or hex. */
  hasSelector(this: Module.CallData, selector: BytesLike): boolean {
    return Module.hasSelector(this, selector);
  }
}

/** Calldata with methods. */
export type CallData = CallDataValue & Module.CallData;

/** Spelled out, because a mapped type would lose what the signature says of the arguments. */
interface Encoding {
  encode<const Fn extends string | ItemLike>(
    signature: Fn,
    ...args: NoInfer<Module.EncodeArgs<Fn>>
  ): CallData;
}

/** Makes calldata with methods, and carries the functions of `ethin/CallData`. */
export const CallData: Callable<Omit<typeof Module, "encode">, CallData> & Encoding =
  /* @__PURE__ */ callable(Module, CallDataValue) as never;
