import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import type { Wei } from "@ethin/primitives/Wei";
import { convertFields, listOf } from "../fields.js";
import type { ExtraFields, Wire } from "../types/wire.js";
import { type Log, parseLog } from "./log.js";
import { address, bytes, hash, type OrNull, quantity } from "./values.js";

/** What came of a mined transaction. */
export interface Receipt extends ExtraFields {
  transactionHash: Hash;
  transactionIndex: bigint;
  blockHash: Hash;
  blockNumber: bigint;
  from: Address;
  to: Address | null;
  contractAddress: Address | null;
  /** `1n` for success and `0n` for failure. Before Byzantium, receipts have `root` instead. */
  status?: bigint;
  root?: Bytes;
  type?: bigint;
  gasUsed: bigint;
  cumulativeGasUsed: bigint;
  effectiveGasPrice: Wei;
  blobGasUsed?: bigint;
  blobGasPrice?: Wei;
  logs: Log[];
  logsBloom: Bytes;
}

/** A receipt as the node sends it. */
export type WireReceipt = Wire<Receipt>;

const fields = {
  transactionHash: hash,
  transactionIndex: quantity,
  blockHash: hash,
  blockNumber: quantity,
  from: address,
  to: address,
  contractAddress: address,
  status: quantity,
  // Not a hash: some clients send `0x` beside a status.
  root: bytes,
  type: quantity,
  gasUsed: quantity,
  cumulativeGasUsed: quantity,
  effectiveGasPrice: quantity,
  blobGasUsed: quantity,
  blobGasPrice: quantity,
  logs: /* @__PURE__ */ listOf(parseLog),
  logsBloom: bytes,
};

/**
 * Converts a receipt from the hex that a node sends into bigints and bytes.
 *
 * @example
 * ```ts
 * import { Eth, http, parseReceipt } from "ethin/jsonrpc";
 *
 * declare const hash: import("ethin/Hash").Hash;
 * const provider = http("http://127.0.0.1:8545");
 * const request = Eth.GetTransactionReceiptRequest(hash);
 * const receipt = parseReceipt(await provider.request(request));
 * console.log(receipt?.status === 1n);
 * ```
 * @param receipt The receipt as the node sent it, or `null`.
 * @returns The parsed receipt, or `null` for `null`. Its addresses, hashes and bytes print as hex.
 * Fields that ethin does not know are kept as they came.
 * @throws `InvalidFieldError`, with the `path` of a field that is malformed or missing.
 */
export function parseReceipt<Input extends WireReceipt | null>(
  receipt: Input,
): OrNull<Input, Receipt> {
  const parsed =
    receipt === null ? null : convertFields(receipt, fields, ["transactionHash", "logs"]);
  return parsed as OrNull<Input, Receipt>;
}
