import * as Address from "@ethin/primitives/Address";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { refuse } from "./fault.js";
import type { Signature } from "./signature.js";

export function recover({ r, s, yParity }: Signature, hash: Uint8Array): Address.Address {
  try {
    const key = new secp256k1.Signature(r, s, yParity).recoverPublicKey(hash);
    return Address.fromPublicKey(key.toBytes(false));
  } catch {
    // About half of all numbers are the x coordinate of no point.
    return refuse(r, "a signature that some key can have made", "r");
  }
}
