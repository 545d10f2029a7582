// A transaction from its bytes.
import { decodeRlp, type RlpItem } from "../values/decodeRlp.js";
import { refuse } from "../values/fault.js";
import { asList, integer, readInteger, type Values } from "../values/fields.js";
import { EIP155_BASE, parityOfV, refuseHighS, toSignature } from "../values/signature.js";
import { layouts, TYPES } from "./layouts.js";
import { sidecarFromItems } from "./sidecar.js";
import type { Transaction, TransactionType } from "./types.js";

/** Under EIP-2718, a first byte up to this one is a type. */
const MAX_TYPE = 0x7f;

export function decodeTransaction(bytes: Uint8Array): Transaction {
  const first = bytes[0] ?? refuse(bytes, "a transaction");
  if (first > MAX_TYPE) return readBody("legacy", asList(decodeRlp(bytes), "")) as Transaction;
  // A legacy transaction has no byte for its type, so 0 is unknown too.
  const type = (first > 0 && TYPES[first]) || refuse(first, "a type from 1 to 4", "type");
  const items = asList<RlpItem>(decodeRlp(bytes, 1), "");
  const [inner] = items;
  if (type !== "eip4844" || !Array.isArray(inner)) return readBody(type, items) as Transaction;
  return { ...readBody(type, inner), sidecar: sidecarFromItems(items.slice(1)) } as Transaction;
}

function readBody(type: TransactionType, items: RlpItem[]): object {
  const layout = layouts[type];
  const count = layout.names.length;
  if (items.length !== count && items.length !== count + 3) {
    refuse(items.length, `${count} fields for ${type}, or ${count + 3} with a signature`);
  }
  const values = { type, ...layout.fromItem(items.slice(0, count), "") };
  if (items.length === count) return values;

  const [first, second, third] = items.slice(count) as [RlpItem, RlpItem, RlpItem];
  const [r, s] = [readInteger(second, 32, "r"), readInteger(third, 32, "s")];
  const rest =
    type === "legacy"
      ? readLegacyEnd(readInteger(first, 33, "v"), r, s)
      : readTypedEnd(readInteger(first, 1, "yParity"), r, s);
  return Object.assign(values, rest);
}

function readTypedEnd(yParity: bigint, r: bigint, s: bigint): object {
  // geth writes three zeros for a transaction that is not yet signed.
  return yParity || r || s ? readSignature(r, s, yParity) : {};
}

function readLegacyEnd(v: bigint, r: bigint, s: bigint): object {
  // Under EIP-155, an unsigned transaction ends in its chain id and two zeros.
  if (!r && !s) return v ? toChain(v) : {};
  if (v === 27n || v === 28n) return readSignature(r, s, parityOfV(v, "v"));
  if (v < EIP155_BASE + 2n) refuse(v, "27, 28, or 37 and more", "v");
  return { ...toChain((v - EIP155_BASE) / 2n), ...readSignature(r, s, parityOfV(v, "v")) };
}

const toChain = (chainId: bigint): Values => ({ chainId: integer(256).fromInput(chainId, "v") });

function readSignature(r: bigint, s: bigint, yParity: bigint | number) {
  const signature = toSignature(r, s, yParity);
  refuseHighS(signature);
  return signature;
}
