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

/** A block, named in at most one way. Without a name it is the latest. */
export interface BlockQuery<Full extends boolean = boolean> {
  /** The block's number. By default the latest block is read. */
  readonly blockNumber?: Quantity | undefined;
  /** The block's hash, as bytes or hex, in place of a number. None by default. */
  readonly blockHash?: HashLike | undefined;
  /** A tag such as `"finalized"`, or a number as hex. `"latest"` by default. */
  readonly blockTag?: BlockTag | HexString | undefined;
  /** Whether to give whole transactions in place of their hashes. `false` by default. */
  readonly includeTransactions?: Full | undefined;
}

/** Which logs to find: in a range of blocks, or in the one block with a hash. */
export interface LogQuery {
  /** The contract that emitted the logs, or any of several. Any contract by default. */
  readonly address?: AddressLike | readonly AddressLike[] | null | undefined;
  /** For each position: one topic, any of several, or `null` for all. Any topics by default. */
  readonly topics?: readonly (HashLike | readonly HashLike[] | null)[] | null | undefined;
  /** The first block to search. `"latest"` by default. */
  readonly fromBlock?: BlockNumberOrTag | undefined;
  /** The last block to search. `"latest"` by default. */
  readonly toBlock?: BlockNumberOrTag | undefined;
  /** The one block to search, in place of a range. None by default. */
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
 * Reads a block. If the node has no such block, it fails with a `ProviderResponseError` with code
 * -32001.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getBlock } from "ethin/effect";
 *
 * const program = Effect.gen(function* () {
 *   const latest = yield* getBlock();
 *   const full = yield* getBlock(latest.number - 1n, true);
 * });
 * ```
 * @param block A tag, a number, a hash or a `BlockQuery`. `"latest"` by default.
 * @param includeTransactions Whether to give whole transactions in place of their hashes. `false`
 * by default.
 * @returns An effect that gives the parsed block. It can fail with a `RequestError`.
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

/**
 * Reads a transaction.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getTransaction } from "ethin/effect";
 *
 * declare const hash: string;
 * const program = Effect.gen(function* () {
 *   const transaction = yield* getTransaction(hash);
 * });
 * ```
 * @param hash The transaction's hash, as bytes or hex.
 * @returns An effect that gives the parsed transaction, or `null` if the node does not know it. It
 * can fail with a `RequestError`.
 */
export function getTransaction(hash: HashLike): Query<Transaction | null> {
  return query(() => Eth.GetTransactionByHashRequest(Hash.from(hash)), parseTransaction);
}

/**
 * Reads a transaction's receipt, without waiting for it.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getTransactionReceipt } from "ethin/effect";
 *
 * declare const hash: string;
 * const program = Effect.gen(function* () {
 *   const isMined = (yield* getTransactionReceipt(hash)) !== null;
 * });
 * ```
 * @param hash The transaction's hash, as bytes or hex.
 * @returns An effect that gives the parsed receipt, or `null` until the transaction is mined. It
 * can fail with a `RequestError`.
 */
export function getTransactionReceipt(hash: HashLike): Query<Receipt | null> {
  return query(() => Eth.GetTransactionReceiptRequest(Hash.from(hash)), parseReceipt);
}

/**
 * Reads logs in one request. For a range that may be too wide for the node, use a contract's
 * `getEvents`.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getLogs } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const program = Effect.gen(function* () {
 *   const logs = yield* getLogs({ address, fromBlock: 1n, toBlock: 100n });
 * });
 * ```
 * @param filter Which logs to find. By default, all those of the latest block.
 * @returns An effect that gives the parsed logs. It can fail with a `RequestError`.
 */
export function getLogs(filter: LogQuery = {}): Query<Log[]> {
  // The builder checks addresses and hashes, and reads their hex too.
  return query(
    () => Eth.GetLogsRequest(filter as LogFilter),
    (logs) => logs.map(parseLog),
  );
}
