// Reads of the chain, of accounts and of execution.
import type { AddressLike } from "@ethin/contract";
import type {
  BlockOverrides,
  BlockParameter,
  StateOverrides,
  TransactionInput,
  Word,
} from "@ethin/jsonrpc";
import * as Eth from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Bytecode from "@ethin/primitives/Bytecode";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Uint from "@ethin/primitives/Uint";
import * as Wei from "@ethin/primitives/Wei";
import { type Query, query } from "./request.js";

/** A transaction to run without sending it. Its addresses may be hex. */
export interface CallRequest extends Omit<TransactionInput, "from" | "to"> {
  readonly from?: AddressLike | undefined;
  readonly to?: AddressLike | null | undefined;
}

const toQuantity = (wire: string): bigint => Uint.from(wire);
const toWei = (wire: string) => Wei.from(Uint.from(wire));

/** The number of the latest block. */
export function getBlockNumber(): Query<bigint> {
  return query(Eth.BlockNumberRequest, toQuantity);
}

/** The chain's EIP-155 id. */
export function getChainId(): Query<bigint> {
  return query(Eth.ChainIdRequest, toQuantity);
}

/** The node's suggestion for a legacy gas price. */
export function getGasPrice(): Query<Wei.Wei> {
  return query(Eth.GasPriceRequest, toWei);
}

/** The node's suggestion for an EIP-1559 tip. */
export function getMaxPriorityFeePerGas(): Query<Wei.Wei> {
  return query(Eth.MaxPriorityFeePerGasRequest, toWei);
}

/** The ether that an account holds. */
export function getBalance(address: AddressLike, block: BlockParameter = "latest"): Query<Wei.Wei> {
  return query(() => Eth.GetBalanceRequest(Address.from(address), block), toWei);
}

/** The nonce of an account. */
export function getTransactionCount(
  address: AddressLike,
  block: BlockParameter = "latest",
): Query<bigint> {
  return query(() => Eth.GetTransactionCountRequest(Address.from(address), block), toQuantity);
}

/** The code at an address: empty where there is no contract. */
export function getCode(
  address: AddressLike,
  block: BlockParameter = "latest",
): Query<Bytecode.Bytecode> {
  return query(
    () => Eth.GetCodeRequest(Address.from(address), block),
    (wire) => Bytes.printAsHex(Bytecode.fromHex(wire)),
  );
}

/** The 32 bytes in a storage slot. */
export function getStorageAt(
  address: AddressLike,
  slot: Word,
  block: BlockParameter = "latest",
): Query<Bytes.Bytes> {
  return query(
    () => Eth.GetStorageAtRequest(Address.from(address), slot, block),
    // Some nodes drop leading zeros, down to a bare `0x`.
    (wire) => Bytes.printAsHex(Uint.toBytes(Uint.from(wire === "0x" ? 0n : wire))),
  );
}

/** What a transaction would return. A revert is a `ProviderResponseError` with code 3 and its `data`. */
export function call(
  transaction: CallRequest,
  block: BlockParameter = "latest",
  stateOverrides?: StateOverrides,
  blockOverrides?: BlockOverrides,
): Query<Bytes.Bytes> {
  // The builder checks addresses, and reads their hex too.
  return query(
    () => Eth.CallRequest(transaction as TransactionInput, block, stateOverrides, blockOverrides),
    (wire) => Bytes.printAsHex(Bytes.fromHex(wire)),
  );
}

/** The node's estimate of the gas that a transaction needs, without a margin. */
export function estimateGas(transaction: CallRequest, block?: BlockParameter): Query<bigint> {
  return query(() => Eth.EstimateGasRequest(transaction as TransactionInput, block), toQuantity);
}
