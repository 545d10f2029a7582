// For the local signer. No subpath of `ethin` takes a bare private key.
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { type Signature, toSignature } from "../values/signature.js";

export const isKey = (key: Uint8Array): boolean => secp256k1.utils.isValidSecretKey(key);

export const addressOfKey = (key: Uint8Array): Address.Address =>
  Address.fromPublicKey(secp256k1.getPublicKey(key, false));

/** It is deterministic (RFC 6979): the same hash with the same salt has the same signature. */
export function signHash(key: Uint8Array, hash: Hash, salt: Uint8Array | false = false): Signature {
  const options = { prehash: false, format: "recovered", extraEntropy: salt } as const;
  const bytes = secp256k1.sign(hash, key, options);
  const { r, s, recovery } = secp256k1.Signature.fromBytes(bytes, "recovered");
  return toSignature(r, s, recovery as number);
}
