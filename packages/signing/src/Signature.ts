import type { Address } from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import { InvalidSignatureError } from "./values/errors.js";
import { readWith, reporting } from "./values/fault.js";
import { asObject } from "./values/fields.js";
import { recover } from "./values/recover.js";
import {
  isHigh,
  type Signature,
  type SignatureFields,
  signatureFromBytes,
  signatureFromFields,
} from "./values/signature.js";

export type { SignatureValues } from "./values/signature.js";
export type { Signature, SignatureFields };
export { InvalidSignatureError };

/** 65 bytes, the compact 64 of EIP-2098, the hex of either, or the numbers. */
export type Input = Bytes.BytesLike | SignatureFields;

/**
 * Reads a signature in any of its forms.
 *
 * @example
 * ```ts
 * import * as Signature from "ethin/Signature";
 *
 * const { r, s, yParity } = Signature.from({ r: 1n, s: 2n, v: 28 });
 * ```
 * @param value 65 bytes that end in 0, 1, 27 or 28; the compact 64; or `r`, `s`, and `v` or `yParity`.
 * @returns A new `Signature`.
 * @throws `InvalidSignatureError` for another length, or a number that is out of range.
 */
export function from(value: Input): Signature {
  return reporting(InvalidSignatureError, () =>
    typeof value === "string" || Bytes.is(value)
      ? signatureFromBytes(readWith(Bytes.from, value, ""))
      : signatureFromFields(asObject(value, "")),
  );
}

/**
 * Writes a signature as the hex that wallets give and contracts take.
 *
 * @example
 * ```ts
 * import * as Signature from "ethin/Signature";
 *
 * Signature.toHex({ r: 1n, s: 2n, yParity: 1 }); // "0x00…021c"
 * ```
 * @param signature A signature, or anything that `from` takes.
 * @returns The hex of 65 bytes: `r`, `s`, and a `v` of 27 or 28.
 * @throws What `from` throws.
 */
export function toHex(signature: Input): Hex {
  const { r, s, yParity } = from(signature);
  const word = (value: bigint) => value.toString(16).padStart(64, "0");
  return `0x${word(r)}${word(s)}${yParity ? "1c" : "1b"}` as Hex;
}

/**
 * Writes a signature as bytes.
 *
 * @example
 * ```ts
 * import * as Signature from "ethin/Signature";
 *
 * Signature.toBytes({ r: 1n, s: 2n, yParity: 1 }).length; // 65
 * ```
 * @param signature A signature, or anything that `from` takes.
 * @returns 65 bytes: `r`, `s`, and a `v` of 27 or 28.
 * @throws What `from` throws.
 */
export function toBytes(signature: Input): Bytes.Bytes {
  return Bytes.fromHex(toHex(signature));
}

/**
 * Recovers the account whose key signed a hash, as the EVM's `ecrecover` does. Another hash gives
 * another address, so compare the result with the one that you expect.
 *
 * @example
 * ```ts
 * import * as PersonalMessage from "ethin/PersonalMessage";
 * import * as Signature from "ethin/Signature";
 *
 * declare const signature: `0x${string}`;
 * const hash = PersonalMessage.hash("Log in to example.org");
 * const signer = Signature.recoverAddress(signature, hash);
 * ```
 * @param signature A signature, or anything that `from` takes. Its `s` may be high.
 * @param hash The 32 bytes that were signed.
 * @returns The address of the key.
 * @throws `InvalidSignatureError` if no key can have made the signature, and `InvalidHashError` if
 * `hash` is not 32 bytes.
 */
export function recoverAddress(signature: Input, hash: Bytes.BytesLike): Address {
  return reporting(InvalidSignatureError, () => recover(from(signature), Hash.from(hash)));
}

/**
 * Tells whether a signature is the twin that anyone can derive from a valid one. It recovers to the
 * same address, but transactions and most contracts refuse it.
 *
 * @example
 * ```ts
 * import * as Signature from "ethin/Signature";
 *
 * Signature.hasHighS({ r: 1n, s: 2n, yParity: 1 }); // false
 * ```
 * @param signature A signature, or anything that `from` takes.
 * @returns Whether `s` lies in the upper half of the curve's order.
 * @throws What `from` throws.
 */
export function hasHighS(signature: Input): boolean {
  return isHigh(from(signature).s);
}
