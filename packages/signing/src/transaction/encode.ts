// The three forms of a transaction's bytes: what is signed, what is hashed, and what is sent.
import type { Bytes } from "@ethin/primitives/Bytes";
import { type Checked, encodeRlp, encodeTyped } from "../values/encodeRlp.js";
import { EIP155_BASE } from "../values/signature.js";
import { layouts, TYPES } from "./layouts.js";
import { sidecarToItems } from "./sidecar.js";
import type { Transaction } from "./types.js";

const toFields = (transaction: Transaction) =>
  layouts[transaction.type].toItem(transaction as never);

function toUnsigned(transaction: Transaction): Checked[] {
  const { type, chainId } = transaction;
  const fields = toFields(transaction);
  return type === "legacy" && chainId ? [...fields, chainId, 0, 0] : fields;
}

function toItems(transaction: Transaction): Checked[] {
  if (transaction.r === undefined) return toUnsigned(transaction);
  const { type, chainId, yParity, r, s } = transaction;
  const legacyBase = chainId ? EIP155_BASE + 2n * chainId : 27n;
  const v = type === "legacy" ? legacyBase + BigInt(yParity) : yParity;
  return [...toFields(transaction), v, r, s];
}

const enclose = ({ type }: Transaction, items: Checked[]): Bytes =>
  type === "legacy" ? encodeRlp(items) : encodeTyped(TYPES.indexOf(type), items);

export const encodeUnsigned = (transaction: Transaction) =>
  enclose(transaction, toUnsigned(transaction));

/** As a block holds it. */
export const encodeCanonical = (transaction: Transaction) =>
  enclose(transaction, toItems(transaction));

export function encodeForNode(transaction: Transaction): Bytes {
  if (transaction.type !== "eip4844" || !transaction.sidecar) return encodeCanonical(transaction);
  return enclose(transaction, [toItems(transaction), ...sidecarToItems(transaction.sidecar)]);
}
