import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import type { Wei } from "@ethin/primitives/Wei";
import { convertFields, listOf } from "../fields.js";
import type { ExtraFields, Wire } from "../types/wire.js";
import { address, bytes, hash, type OrNull, quantity } from "./values.js";

/** An account and the slots of it that a transaction declares (EIP-2930). */
export interface AccessListEntry {
  address: Address;
  storageKeys: Hash[];
}

/** A signed delegation of an account's code (EIP-7702). */
export interface Authorization {
  chainId: bigint;
  address: Address;
  nonce: bigint;
  yParity: bigint;
  r: bigint;
  s: bigint;
}

/** A transaction of any type. The fields that place it in a block are `null` until it is mined. */
export interface Transaction extends ExtraFields {
  hash: Hash;
  blockHash: Hash | null;
  blockNumber: bigint | null;
  blockTimestamp?: bigint | null;
  transactionIndex: bigint | null;
  type: bigint;
  chainId?: bigint | null;
  from: Address;
  to: Address | null;
  nonce: bigint;
  value: Wei;
  input: Bytes;
  gas: bigint;
  gasPrice?: Wei;
  maxFeePerGas?: Wei;
  maxPriorityFeePerGas?: Wei;
  maxFeePerBlobGas?: Wei;
  accessList?: AccessListEntry[];
  blobVersionedHashes?: Hash[];
  authorizationList?: Authorization[];
  yParity?: bigint;
  v?: bigint;
  r?: bigint;
  s?: bigint;
}

/** A transaction as the node sends it. */
export type WireTransaction = Wire<Transaction>;

const parseAccess = (entry: unknown) =>
  convertFields(entry, { address, storageKeys: listOf(hash) });

const parseAuthorization = (authorization: unknown) =>
  convertFields(authorization, {
    chainId: quantity,
    address,
    nonce: quantity,
    yParity: quantity,
    r: quantity,
    s: quantity,
  });

// The system transactions of some chains have no signature, and send `0x` for its parts.
const signaturePart = (value: string) => (value === "0x" ? 0n : quantity(value));

const fields = {
  hash,
  blockHash: hash,
  blockNumber: quantity,
  blockTimestamp: quantity,
  transactionIndex: quantity,
  type: quantity,
  chainId: quantity,
  from: address,
  to: address,
  nonce: quantity,
  value: quantity,
  input: bytes,
  gas: quantity,
  gasPrice: quantity,
  maxFeePerGas: quantity,
  maxPriorityFeePerGas: quantity,
  maxFeePerBlobGas: quantity,
  accessList: /* @__PURE__ */ listOf(parseAccess),
  blobVersionedHashes: /* @__PURE__ */ listOf(hash),
  authorizationList: /* @__PURE__ */ listOf(parseAuthorization),
  yParity: signaturePart,
  v: signaturePart,
  r: signaturePart,
  s: signaturePart,
};

/**
 * Converts a transaction from the hex that a node sends into bigints and bytes.
 *
 * @example
 * ```ts
 * import { Eth, http, parseTransaction } from "ethin/jsonrpc";
 *
 * declare const hash: import("ethin/Hash").Hash;
 * const provider = http("http://127.0.0.1:8545");
 * const request = Eth.GetTransactionByHashRequest(hash);
 * const transaction = parseTransaction(await provider.request(request));
 * console.log(transaction?.from);
 * ```
 * @param transaction The transaction as the node sent it, or `null`.
 * @returns The parsed transaction, or `null` for `null`. Its addresses, hashes and bytes print as
 * hex. Fields that ethin does not know are kept as they came.
 * @throws `InvalidFieldError`, with the `path` of a field that is malformed or missing.
 */
export function parseTransaction<Input extends WireTransaction | null>(
  transaction: Input,
): OrNull<Input, Transaction> {
  const parsed = transaction === null ? null : convertFields(transaction, fields, ["hash"]);
  return parsed as OrNull<Input, Transaction>;
}
