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

  /** Gives a copy of the first 4 bytes. */
  getSelector(this: Module.CallData): Selector {
    return Selector(Module.getSelector(this));
  }

  /** Tells whether the calldata starts with this selector, given as bytes or hex. */
  hasSelector(this: Module.CallData, selector: BytesLike): boolean {
    return Module.hasSelector(this, selector);
  }
}

/** Calldata with methods. */
export type CallData = CallDataValue & Module.CallData;

/** Spelled out, because a mapped type would lose what the signature says of the arguments. */
interface Encoding {
  /** Encodes a call from a function's signature or ABI item, and an array of arguments. */
  encode<const Fn extends string | ItemLike>(
    signature: Fn,
    ...args: NoInfer<Module.EncodeArgs<Fn>>
  ): CallData;
}

/**
 * Makes calldata with methods. It also carries every function of `ethin/CallData`, such as
 * `CallData.isValid`.
 *
 * @example
 * ```ts
 * import { CallData } from "ethin";
 *
 * CallData.encode("totalSupply()").hasSelector("0x18160ddd"); // true
 * ```
 * @param value At least 4 bytes, or their hex.
 * @returns A real `Uint8Array` that prints as hex, with the methods `toHex`, `toBytes`,
 * `getSelector`, `hasSelector` and `equals`.
 * @throws `InvalidCallDataError` for anything else.
 */
export const CallData: Callable<Omit<typeof Module, "encode">, CallData> & Encoding =
  /* @__PURE__ */ callable(Module, CallDataValue) as never;
