import type { Hash } from "@ethin/primitives/Hash";
import {
  type BlockNumberOrTag,
  type BlockParameter,
  encodeBlockNumber,
  encodeBlockParameter,
} from "../encode/block.js";
import { build } from "../encode/build.js";
import { encodeBoolean, encodeHash, encodeQuantity, type Quantity } from "../encode/values.js";
import type { WireBlock } from "../parse/block.js";
import type { WireReceipt } from "../parse/receipt.js";
import type { RpcRequest } from "../types/provider.js";
import type { HexString } from "../types/wire.js";
import type { AccountAccess } from "./results.js";

/** A block, with whole transactions or, by default, their hashes. */
export function GetBlockByHashRequest<Full extends boolean = false>(
  hash: Hash,
  fullTransactions: Full = false as Full,
): RpcRequest<WireBlock<Full> | null, "eth_getBlockByHash"> {
  return build("eth_getBlockByHash", encodeHash(hash), encodeBoolean(fullTransactions));
}

/** A block, with whole transactions or, by default, their hashes. */
export function GetBlockByNumberRequest<At extends BlockNumberOrTag, Full extends boolean = false>(
  block: At,
  fullTransactions: Full = false as Full,
): RpcRequest<WireBlock<Full, At extends "pending" ? null : never> | null, "eth_getBlockByNumber"> {
  return build("eth_getBlockByNumber", encodeBlockNumber(block), encodeBoolean(fullTransactions));
}

/** How many transactions a block has. */
export function GetBlockTransactionCountByHashRequest(
  hash: Hash,
): RpcRequest<HexString | null, "eth_getBlockTransactionCountByHash"> {
  return build("eth_getBlockTransactionCountByHash", encodeHash(hash));
}

/** How many transactions a block has. */
export function GetBlockTransactionCountByNumberRequest(
  block: BlockNumberOrTag,
): RpcRequest<HexString | null, "eth_getBlockTransactionCountByNumber"> {
  return build("eth_getBlockTransactionCountByNumber", encodeBlockNumber(block));
}

/** The receipts of all transactions in a block. */
export function GetBlockReceiptsRequest(
  block: BlockParameter,
): RpcRequest<WireReceipt[] | null, "eth_getBlockReceipts"> {
  return build("eth_getBlockReceipts", encodeBlockParameter(block));
}

/** What a block read and changed (EIP-7928). */
export function GetBlockAccessListRequest(
  block: BlockParameter,
): RpcRequest<AccountAccess[] | null, "eth_getBlockAccessList"> {
  return build("eth_getBlockAccessList", encodeBlockParameter(block));
}

/** How many uncles a block has. */
export function GetUncleCountByBlockHashRequest(
  hash: Hash,
): RpcRequest<HexString | null, "eth_getUncleCountByBlockHash"> {
  return build("eth_getUncleCountByBlockHash", encodeHash(hash));
}

/** How many uncles a block has. */
export function GetUncleCountByBlockNumberRequest(
  block: BlockNumberOrTag,
): RpcRequest<HexString | null, "eth_getUncleCountByBlockNumber"> {
  return build("eth_getUncleCountByBlockNumber", encodeBlockNumber(block));
}

/** An uncle of a block. It comes without transactions. */
export function GetUncleByBlockHashAndIndexRequest(
  hash: Hash,
  index: Quantity,
): RpcRequest<WireBlock<false> | null, "eth_getUncleByBlockHashAndIndex"> {
  return build("eth_getUncleByBlockHashAndIndex", encodeHash(hash), encodeQuantity(index));
}

/** An uncle of a block. It comes without transactions. */
export function GetUncleByBlockNumberAndIndexRequest(
  block: BlockNumberOrTag,
  index: Quantity,
): RpcRequest<WireBlock<false> | null, "eth_getUncleByBlockNumberAndIndex"> {
  return build(
    "eth_getUncleByBlockNumberAndIndex",
    encodeBlockNumber(block),
    encodeQuantity(index),
  );
}
