import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import type { Wei } from "@ethin/primitives/Wei";
import { convertFields, listOf } from "../fields.js";
import type { ExtraFields, Wire } from "../types/wire.js";
import { parseTransaction, type Transaction, type WireTransaction } from "./transaction.js";
import { address, bytes, hash, quantity } from "./values.js";

/** A payment from the consensus layer (EIP-4895). */
export interface Withdrawal {
  index: bigint;
  validatorIndex: bigint;
  address: Address;
  /** In gwei. */
  amount: bigint;
}

/**
 * A block, holding either its transactions or their hashes. `Unsealed` is `null` for the pending
 * block, which lacks some fields.
 */
export interface Block<Item = Hash | Transaction, Unsealed = never> extends ExtraFields {
  number: bigint | Unsealed;
  hash: Hash | Unsealed;
  nonce: Bytes | Unsealed;
  miner: Address | Unsealed;
  logsBloom: Bytes | Unsealed;
  parentHash: Hash;
  timestamp: bigint;
  sha3Uncles: Hash;
  stateRoot: Hash;
  transactionsRoot: Hash;
  receiptsRoot: Hash;
  mixHash: Hash;
  extraData: Bytes;
  size: bigint;
  gasLimit: bigint;
  gasUsed: bigint;
  difficulty?: bigint;
  totalDifficulty?: bigint;
  baseFeePerGas?: Wei;
  blobGasUsed?: bigint;
  excessBlobGas?: bigint;
  withdrawalsRoot?: Hash;
  parentBeaconBlockRoot?: Hash;
  requestsHash?: Hash;
  blockAccessListHash?: Hash;
  transactions: Item[];
  withdrawals?: Withdrawal[];
  uncles: Hash[];
}

/** A block as the node sends it. `Full` says whether it holds whole transactions. */
export type WireBlock<Full extends boolean = boolean, Unsealed = never> = Wire<
  Block<Full extends true ? Transaction : Hash, Unsealed>
>;

type ParsedItem<Item> = Item extends string ? Hash : Transaction;

type ParsedBlock<Input> = Input extends { transactions: (infer Item)[]; hash: infer BlockHash }
  ? Block<ParsedItem<Item>, Extract<BlockHash, null>>
  : null;

const parseWithdrawal = (withdrawal: unknown) =>
  convertFields(withdrawal, {
    index: quantity,
    validatorIndex: quantity,
    address,
    amount: quantity,
  });

const parseItem = (item: string | WireTransaction) =>
  typeof item === "string" ? hash(item) : parseTransaction(item);

/** Chains without proof of work fill its fields with a short zero, such as `0x0` or `0x`. */
const padded = (hex: string, digits: number) =>
  /^0x[\da-f]*$/i.test(hex) ? `0x${hex.slice(2).padStart(digits, "0")}` : hex;

const fields = {
  number: quantity,
  hash,
  nonce: (hex: string) => bytes(padded(hex, 16)),
  miner: address,
  logsBloom: bytes,
  parentHash: hash,
  timestamp: quantity,
  sha3Uncles: hash,
  stateRoot: hash,
  transactionsRoot: hash,
  receiptsRoot: hash,
  mixHash: (hex: string) => hash(padded(hex, 64)),
  extraData: bytes,
  size: quantity,
  gasLimit: quantity,
  gasUsed: quantity,
  difficulty: quantity,
  totalDifficulty: quantity,
  baseFeePerGas: quantity,
  blobGasUsed: quantity,
  excessBlobGas: quantity,
  withdrawalsRoot: hash,
  parentBeaconBlockRoot: hash,
  requestsHash: hash,
  blockAccessListHash: hash,
  transactions: /* @__PURE__ */ listOf(parseItem),
  withdrawals: /* @__PURE__ */ listOf(parseWithdrawal),
  uncles: /* @__PURE__ */ listOf(hash),
};

/**
 * Converts a block from the hex that a node sends into bigints and bytes.
 *
 * @example
 * ```ts
 * import { Eth, http, parseBlock } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const request = Eth.GetBlockByNumberRequest("latest", true);
 * const block = parseBlock(await provider.request(request));
 * console.log(block?.transactions[0]?.value);
 * ```
 * @param block The block as the node sent it, or `null`.
 * @returns The parsed block, or `null` for `null`. Its addresses, hashes and bytes print as hex.
 * Fields that ethin does not know are kept as they came.
 * @throws `InvalidFieldError`, with the `path` of a field that is malformed or missing.
 */
export function parseBlock<Input extends WireBlock<boolean, null> | null>(
  block: Input,
): ParsedBlock<Input> {
  const parsed = block === null ? null : convertFields(block, fields, ["parentHash", "timestamp"]);
  return parsed as ParsedBlock<Input>;
}
