import * as Module from "@ethin/primitives/Address";
import { ByteValue } from "./ByteValue.js";
import { type Callable, callable } from "./callable.js";

class AddressValue extends ByteValue<Module.Address> {
  protected get kind() {
    return "Address";
  }

  /** Writes the address with the EIP-55 checksum in its letter case. */
  toChecksummed(this: Module.Address): `0x${string}` {
    return Module.toChecksummed(this);
  }

  /** Shortens the address for display only: `0xd8dA…6045`. */
  toShortHex(this: Module.Address): string {
    return Module.toShortHex(this);
  }

  /** Orders two addresses as numbers: -1 if this one comes first, 1 if `other` does, else 0. */
  compare(this: Module.Address, other: Module.Address): -1 | 0 | 1 {
    return Module.compare(this, other);
  }

  /** Tells whether this is the zero address. */
  isZero(this: Module.Address): boolean {
    return Module.isZero(this);
  }
}

/** An address with methods. */
export type Address = AddressValue & Module.Address;

/**
 * Makes an address with methods. It also carries every function of `ethin/Address`, such as
 * `Address.isValid`.
 *
 * @example
 * ```ts
 * import { Address } from "ethin";
 *
 * const owner = Address("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * owner.toShortHex(); // "0xd8dA…6045"
 * owner.equals(Address.ZERO); // false
 * ```
 * @param value Hex in any letter case, 20 bytes, or a bigint.
 * @returns A real `Uint8Array` that prints as hex, with the methods `toHex`, `toBytes`,
 * `toChecksummed`, `toShortHex`, `compare`, `isZero` and `equals`.
 * @throws `InvalidAddressError` for anything else.
 */
export const Address: Callable<typeof Module, Address> = /* @__PURE__ */ callable(
  Module,
  AddressValue,
);
