import * as Module from "@ethin/primitives/Address";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class AddressValue extends ByteValue<Module.Address> {
  protected get kind() {
    return "Address";
  }

  /** `0x…` text with the EIP-55 checksum in its letter case. */
  toChecksummed(this: Module.Address): `0x${string}` {
    return Module.toChecksummed(this);
  }

  /** For display only: `0xd8dA…6045`. */
  toShortHex(this: Module.Address): string {
    return Module.toShortHex(this);
  }

  /** Numeric order, for `sort`. */
  compare(this: Module.Address, other: Module.Address): -1 | 0 | 1 {
    return Module.compare(this, other);
  }

  /** True for the zero address. */
  isZero(this: Module.Address): boolean {
    return Module.isZero(this);
  }
}

/** An address with methods. */
export type Address = AddressValue & Module.Address;

/**
 * Makes an address with methods, and carries the functions of `ethin/Address`.
 *
 * @example
 * ```ts
 * import { Address } from "ethin";
 *
 * Address("0xd8da6bf26964af9d7eed9e03e53415d37aa96045").toShortHex(); // "0xd8dA…6045"
 * ```
 */
export const Address: Callable<typeof Module, Address> = /* @__PURE__ */ callable(
  Module,
  AddressValue,
);
