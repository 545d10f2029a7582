// Signatures over a hash. `verifyMessage` needs this file, so it loads only the library's curve.
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Hex from "@ethin/primitives/Hex";
import { initSig, parseSignature, sign } from "micro-eth-signer/utils.js";

/** `r`, `s` and a `v` of 27 or 28. It is deterministic (RFC 6979), as in other libraries. */
export function signHash(key: Uint8Array, hash: Uint8Array): Hex.Hex {
  const signature = sign(hash, key, false);
  return Hex.concat(signature.toBytes("compact"), Uint8Array.of(signature.recovery ? 28 : 27));
}

/** The account whose key signed a hash, or nothing if these bytes are no key's signature. */
export function recoverSigner(hash: Uint8Array, bytes: Uint8Array): Address.Address | undefined {
  try {
    const { r, s, yParity } = parseSignature(bytes.length === 64 ? expand(bytes) : bytes);
    const signature = initSig({ r, s }, yParity);
    // A high `s` is refused. Anyone can derive it from a valid signature, and no signer produces
    // it.
    if (signature.hasHighS()) return undefined;
    const publicKey = signature.recoverPublicKey(hash).toBytes(false);
    return Address.fromPublicKey(publicKey);
  } catch {
    return undefined;
  }
}

/** EIP-2098 keeps the parity in the top bit of `s`. */
function expand(compact: Uint8Array): Uint8Array {
  const top = compact[32] as number;
  const full = Bytes.concat(compact, Uint8Array.of(top >> 7));
  full[32] = top & 0x7f;
  return full;
}
