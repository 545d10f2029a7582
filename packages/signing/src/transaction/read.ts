// A transaction from its fields.
import * as Bytes from "@ethin/primitives/Bytes";
import { tryInteger } from "@ethin/primitives/internal/integer";
import { hashBytes } from "@ethin/primitives/Keccak256";
import { hasSignature } from "../values/authorization.js";
import { refuse } from "../values/fault.js";
import { asObject, bytes, integer, refuseOthers, type Values } from "../values/fields.js";
import { EIP155_BASE, refuseHighS, signatureFromFields } from "../values/signature.js";
import { encodeCanonical } from "./encode.js";
import { layouts, TYPES } from "./layouts.js";
import { sidecarFromInput } from "./sidecar.js";
import type { Transaction, TransactionType } from "./types.js";

const NAMES = /* @__PURE__ */ (() =>
  Object.fromEntries(TYPES.map((type) => [type, listNames(type)])))();

export function readTransaction(value: unknown): Transaction {
  const given = asObject(value, "");
  const type = readType(given);
  // A node adds fields of its own, such as the block. Its hash proves that none of them counts.
  if (given.hash == null) refuseOthers(given, NAMES[type] as string[], type, "");
  const fields = given.input == null ? given : { ...given, data: readInput(given) };
  const values: Values = Object.assign({ type }, layouts[type].fromInput(fields, ""));
  if (type === "legacy") {
    const chainId = readLegacyChain(given);
    if (chainId) values.chainId = chainId;
  }
  if (hasSignature(given)) {
    const signature = signatureFromFields(given);
    refuseHighS(signature);
    Object.assign(values, signature);
  }
  if (type === "eip4844" && given.sidecar != null) values.sidecar = sidecarFromInput(given.sidecar);
  const transaction = values as unknown as Transaction;
  if (given.hash != null) checkHash(transaction, given.hash);
  return transaction;
}

function readType(given: Values): TransactionType {
  const { type } = given;
  if (type != null) {
    const known = TYPES.find((name) => name === type) ?? TYPES[Number(tryInteger(type))];
    return known ?? refuse(type, `one of ${TYPES.join(", ")}, or 0 to 4`, "type");
  }
  if (given.authorizationList != null) return "eip7702";
  if ((given.blobVersionedHashes ?? given.maxFeePerBlobGas) != null) return "eip4844";
  if (given.gasPrice == null || given.maxFeePerGas != null) return "eip1559";
  return given.accessList == null ? "legacy" : "eip2930";
}

function listNames(type: TransactionType): string[] {
  const own = type === "legacy" ? ["chainId"] : type === "eip4844" ? ["sidecar"] : [];
  return ["type", ...layouts[type].names, ...own, "input", "r", "s", "yParity", "v"];
}

function readInput({ data, input }: Values): Uint8Array {
  const calldata = bytes().fromInput(input, "input");
  if (data != null && !Bytes.equals(calldata, bytes().fromInput(data, "data"))) {
    refuse(input, "the same bytes as in data", "input");
  }
  return calldata;
}

/** 0 stands for no chain, as it does in geth. */
function readLegacyChain(given: Values): bigint {
  const chainId = integer(256).fromInput(given.chainId ?? 0n, "chainId");
  const v = integer(256).fromInput(given.v ?? 0n, "v");
  if (v < EIP155_BASE) return chainId;
  const signed = (v - EIP155_BASE) / 2n;
  if (!signed) refuse(v, "27, 28, or 37 and more", "v");
  if (given.chainId != null && chainId !== signed) {
    refuse(chainId, `${signed}, as v says`, "chainId");
  }
  return signed;
}

function checkHash(transaction: Transaction, hash: unknown): void {
  const actual = hashBytes(encodeCanonical(transaction));
  if (!Bytes.equals(actual, bytes(32).fromInput(hash, "hash"))) {
    refuse(hash, "the hash of the other fields", "hash");
  }
}
