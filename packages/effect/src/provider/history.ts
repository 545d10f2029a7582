// Reads of blocks, transactions and logs.
import type { AddressLike } from "@ethin/contract";
import {
  type Block,
  type BlockNumberOrTag,
  type BlockParameter,
  type BlockTag,
  encodeBlockParameter,
  type HexString,
  type Log,
  type LogFilter,
  parseBlock,
  parseLog,
  parseReceipt,
  parseTransaction,
  type Quantity,
  type Receipt,
  type RequestArguments,
  type Transaction,
  type WireBlock,
} from "@ethin/jsonrpc";
import * as Eth from "@ethin/jsonrpc/Eth";
import { InvalidValueError } from "@ethin/primitives/Errors";
import * as Hash from "@ethin/primitives/Hash";
import * as Effect from "effect/Effect";
import { ProviderResponseError } from "../errors/classes.js";
import { type Query, query } from "./request.js";

type HashLike = Hash.Hash | string;

/** A block by one of its names, `latest` by default. */
export interface BlockQuery<Full extends boolean = boolean> {
  readonly blockNumber?: Quantity | undefined;
  readonly blockHash?: HashLike | undefined;
  readonly blockTag?: BlockTag | HexString | undefined;
  /** Whole transactions in place of their hashes. */
  readonly includeTransactions?: Full | undefined;
}

/** Which logs to find: in a range of blocks, or in the one block with a hash. */
export interface LogQuery {
  readonly address?: AddressLike | readonly AddressLike[] | null | undefined;
  /** By position: one topic, any of several, or `null` for all. */
  readonly topics?: readonly (HashLike | readonly HashLike[] | null)[] | null | undefined;
  readonly fromBlock?: BlockNumberOrTag | undefined;
  readonly toBlock?: BlockNumberOrTag | undefined;
  readonly blockHash?: HashLike | undefined;
}

type Unsealed<At> = "pending" extends (At extends { blockTag?: infer Tag } ? Tag : At)
  ? null
  : never;

function blockRequest(block: BlockParameter | BlockQuery, full: boolean | undefined) {
  // A promise that was not awaited has no keys, and must not pass for an empty query.
  const isQuery = Object.prototype.toString.call(block) === "[object Object]";
  const named = (isQuery ? block : { blockTag: block }) as BlockQuery;
  const { blockNumber, blockHash, blockTag, includeTransactions = full, ...rest } = named;
  const names = [blockNumber, blockHash, blockTag].filter((name) => name !== undefined);
  // A misspelt name must not read the latest block.
  if (names.length > 1 || (names.length === 0 && Object.keys(rest).length > 0)) {
    throw new InvalidValueError(block, "one of blockNumber, blockHash and blockTag");
  }
  const [name = "latest"] = names;
  const wire = encodeBlockParameter(name as BlockParameter) as string;
  return (
    blockHash !== undefined || wire.length === 66
      ? Eth.GetBlockByHashRequest(Hash.from(blockHash ?? wire), includeTransactions)
      : Eth.GetBlockByNumberRequest(wire as BlockTag, includeTransactions)
  ) as RequestArguments<WireBlock | null>;
}

/**
 * A block by tag, number or hash. One that the node lacks is a `ProviderResponseError` with code -32001.
 *
 * @example
 * ```ts
 * import { getBlock } from "ethin/effect";
 *
 * const latest = getBlock();
 * const full = getBlock({ blockNumber: 1n, includeTransactions: true });
 * ```
 */
export function getBlock<
  const At extends BlockParameter | BlockQuery = "latest",
  Full extends boolean = At extends { includeTransactions: infer F extends boolean } ? F : false,
>(
  block?: At,
  includeTransactions?: Full,
): Query<Block<Full extends true ? Transaction : Hash.Hash, Unsealed<At>>>;
export function getBlock(
  block: BlockParameter | BlockQuery = "latest",
  includeTransactions?: boolean,
): Query<unknown> {
  const build = () => blockRequest(block, includeTransactions);
  return Effect.filterOrFail(query(build, parseBlock), Boolean, () => {
    const { method, params } = build();
    const message = `The node has no block ${(params as unknown[])[0]}.`;
    return new ProviderResponseError({ method, message, code: -32001 });
  });
}

/** A transaction, or `null` when the node does not know it. */
export function getTransaction(hash: HashLike): Query<Transaction | null> {
  return query(() => Eth.GetTransactionByHashRequest(Hash.from(hash)), parseTransaction);
}

/** A receipt, or `null` until the transaction is mined. */
export function getTransactionReceipt(hash: HashLike): Query<Receipt | null> {
  return query(() => Eth.GetTransactionReceiptRequest(Hash.from(hash)), parseReceipt);
}

/** The logs that match, in one request. A contract's `getEvents` also splits a range that is too wide. */
export function getLogs(filter: LogQuery = {}): Query<Log[]> {
  // The builder checks addresses and hashes, and reads their hex too.
  return query(
    () => Eth.GetLogsRequest(filter as LogFilter),
    (logs) => logs.map(parseLog),
  );
}
