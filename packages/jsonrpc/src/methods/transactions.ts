import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { type BlockNumberOrTag, encodeBlockNumber } from "../encode/block.js";
import { build } from "../encode/build.js";
import { encodeTransaction, type TransactionInput } from "../encode/transaction.js";
import {
  type Data,
  encodeAddress,
  encodeData,
  encodeHash,
  encodeQuantity,
  type Quantity,
} from "../encode/values.js";
import type { WireReceipt } from "../parse/receipt.js";
import type { WireTransaction } from "../parse/transaction.js";
import type { RpcRequest } from "../types/provider.js";
import type { HexString } from "../types/wire.js";

/** A transaction, mined or pooled. */
export function GetTransactionByHashRequest(
  hash: Hash,
): RpcRequest<WireTransaction | null, "eth_getTransactionByHash"> {
  return build("eth_getTransactionByHash", encodeHash(hash));
}

/** The transaction at a position in a block. */
export function GetTransactionByBlockHashAndIndexRequest(
  blockHash: Hash,
  index: Quantity,
): RpcRequest<WireTransaction | null, "eth_getTransactionByBlockHashAndIndex"> {
  return build(
    "eth_getTransactionByBlockHashAndIndex",
    encodeHash(blockHash),
    encodeQuantity(index),
  );
}

/** The transaction at a position in a block. */
export function GetTransactionByBlockNumberAndIndexRequest(
  block: BlockNumberOrTag,
  index: Quantity,
): RpcRequest<WireTransaction | null, "eth_getTransactionByBlockNumberAndIndex"> {
  return build(
    "eth_getTransactionByBlockNumberAndIndex",
    encodeBlockNumber(block),
    encodeQuantity(index),
  );
}

/** The receipt of a transaction: `null` until it is mined. */
export function GetTransactionReceiptRequest(
  hash: Hash,
): RpcRequest<WireReceipt | null, "eth_getTransactionReceipt"> {
  return build("eth_getTransactionReceipt", encodeHash(hash));
}

/** Has the node or wallet sign and send a transaction, and gives its hash. */
export function SendTransactionRequest(
  transaction: TransactionInput,
): RpcRequest<HexString, "eth_sendTransaction"> {
  return build("eth_sendTransaction", encodeTransaction(transaction));
}

/** Sends a signed transaction and gives its hash. */
export function SendRawTransactionRequest(
  signed: Data,
): RpcRequest<HexString, "eth_sendRawTransaction"> {
  return build("eth_sendRawTransaction", encodeData(signed));
}

/** Fills in the nonce, gas, fees and chain id of a transaction. */
export function FillTransactionRequest(
  transaction: TransactionInput,
): RpcRequest<{ tx: Partial<WireTransaction> }, "eth_fillTransaction"> {
  return build("eth_fillTransaction", encodeTransaction(transaction));
}

/** Signs a transaction without sending it. Some nodes give the signed bytes alone. */
export function SignTransactionRequest(
  transaction: TransactionInput,
): RpcRequest<{ raw: HexString; tx: Partial<WireTransaction> } | HexString, "eth_signTransaction"> {
  return build("eth_signTransaction", encodeTransaction(transaction));
}

/** Signs a message behind the EIP-191 prefix. */
export function SignRequest(address: Address, message: Data): RpcRequest<HexString, "eth_sign"> {
  return build("eth_sign", encodeAddress(address), encodeData(message));
}
