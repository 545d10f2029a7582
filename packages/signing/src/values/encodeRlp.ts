import type { Bytes } from "@ethin/primitives/Bytes";
import { RLP } from "micro-eth-signer/core/rlp.js";

/** What can be written without a further check. */
export type Checked = Uint8Array | bigint | number | Checked[];

export const encodeRlp = (item: Checked) => RLP.encode(item) as Uint8Array as Bytes;

/** The form of EIP-2718: one byte that names the type, and then the payload. */
export function encodeTyped(type: number, item: Checked): Bytes {
  const payload = encodeRlp(item);
  const typed = new Uint8Array(1 + payload.length);
  typed[0] = type;
  typed.set(payload, 1);
  return typed as Bytes;
}
