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
  /** The sender, as bytes or hex. By default the node chooses. */
  readonly from?: AddressLike | undefined;
  /** The recipient, as bytes or hex. Leave it out to create a contract. */
  readonly to?: AddressLike | null | undefined;
}

const toQuantity = (wire: string): bigint => Uint.from(wire);
const toWei = (wire: string) => Wei.from(Uint.from(wire));

/**
 * Reads the number of the latest block.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getBlockNumber } from "ethin/effect";
 *
 * const program = Effect.gen(function* () {
 *   const height = yield* getBlockNumber();
 * });
 * ```
 * @returns An effect that gives the number as a bigint. It can fail with a `RequestError`.
 */
export function getBlockNumber(): Query<bigint> {
  return query(Eth.BlockNumberRequest, toQuantity);
}

/**
 * Reads the chain's EIP-155 id.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getChainId } from "ethin/effect";
 *
 * const program = Effect.gen(function* () {
 *   const isMainnet = (yield* getChainId()) === 1n;
 * });
 * ```
 * @returns An effect that gives the id as a bigint. It can fail with a `RequestError`.
 */
export function getChainId(): Query<bigint> {
  return query(Eth.ChainIdRequest, toQuantity);
}

/**
 * Asks the node which gas price it suggests for a legacy transaction.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getGasPrice } from "ethin/effect";
 *
 * const program = Effect.gen(function* () {
 *   const gasPrice = yield* getGasPrice();
 * });
 * ```
 * @returns An effect that gives the price in wei. It can fail with a `RequestError`.
 */
export function getGasPrice(): Query<Wei.Wei> {
  return query(Eth.GasPriceRequest, toWei);
}

/**
 * Asks the node which tip it suggests for an EIP-1559 transaction.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getMaxPriorityFeePerGas } from "ethin/effect";
 *
 * const program = Effect.gen(function* () {
 *   const tip = yield* getMaxPriorityFeePerGas();
 * });
 * ```
 * @returns An effect that gives the tip in wei for each unit of gas. It can fail with a
 * `RequestError`.
 */
export function getMaxPriorityFeePerGas(): Query<Wei.Wei> {
  return query(Eth.MaxPriorityFeePerGasRequest, toWei);
}

/**
 * Reads how much ether an account holds.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getBalance } from "ethin/effect";
 *
 * const address = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * const program = Effect.gen(function* () {
 *   const wei = yield* getBalance(address);
 * });
 * ```
 * @param address The account, as bytes or hex.
 * @param block The block to read: a tag, a number or a hash. `"latest"` by default.
 * @returns An effect that gives the balance in wei. It can fail with a `RequestError`.
 */
export function getBalance(address: AddressLike, block: BlockParameter = "latest"): Query<Wei.Wei> {
  return query(() => Eth.GetBalanceRequest(Address.from(address), block), toWei);
}

/**
 * Reads an account's nonce.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getTransactionCount } from "ethin/effect";
 *
 * const address = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * const program = Effect.gen(function* () {
 *   const nonce = yield* getTransactionCount(address, "pending");
 * });
 * ```
 * @param address The account, as bytes or hex.
 * @param block The block to read: a tag, a number or a hash. `"latest"` by default.
 * @returns An effect that gives the nonce as a bigint. It can fail with a `RequestError`.
 */
export function getTransactionCount(
  address: AddressLike,
  block: BlockParameter = "latest",
): Query<bigint> {
  return query(() => Eth.GetTransactionCountRequest(Address.from(address), block), toQuantity);
}

/**
 * Reads the code at an address.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getCode } from "ethin/effect";
 *
 * const address = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * const program = Effect.gen(function* () {
 *   const hasCode = (yield* getCode(address)).length > 0;
 * });
 * ```
 * @param address The account, as bytes or hex.
 * @param block The block to read: a tag, a number or a hash. `"latest"` by default.
 * @returns An effect that gives the code, which is empty where there is no contract. It can fail
 * with a `RequestError`.
 */
export function getCode(
  address: AddressLike,
  block: BlockParameter = "latest",
): Query<Bytecode.Bytecode> {
  return query(
    () => Eth.GetCodeRequest(Address.from(address), block),
    (wire) => Bytes.printAsHex(Bytecode.fromHex(wire)),
  );
}

/**
 * Reads one slot of a contract's storage.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getStorageAt } from "ethin/effect";
 *
 * const dai = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const program = Effect.gen(function* () {
 *   const word = yield* getStorageAt(dai, 1n);
 * });
 * ```
 * @param address The contract, as bytes or hex.
 * @param slot The slot, as a number or as up to 32 bytes.
 * @param block The block to read: a tag, a number or a hash. `"latest"` by default.
 * @returns An effect that gives the 32 bytes in the slot. It can fail with a `RequestError`.
 */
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

/**
 * Runs a transaction without sending it. A revert is a `ProviderResponseError` with code 3, whose
 * `data` is the revert data.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { call } from "ethin/effect";
 *
 * const to = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const program = Effect.gen(function* () {
 *   const output = yield* call({ to, data: "0x18160ddd" });
 * });
 * ```
 * @param transaction The recipient, the calldata and any other fields of a transaction.
 * @param block The block to read: a tag, a number or a hash. `"latest"` by default.
 * @param stateOverrides Balances, nonces, code and storage to assume, by address. None by default.
 * @param blockOverrides Fields of the block to assume. None by default.
 * @returns An effect that gives the bytes that the call returns. It can fail with a
 * `RequestError`.
 */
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

/**
 * Asks the node how much gas a transaction needs.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { estimateGas } from "ethin/effect";
 *
 * const to = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const program = Effect.gen(function* () {
 *   const gas = yield* estimateGas({ to, data: "0x18160ddd" });
 * });
 * ```
 * @param transaction The recipient, the calldata and any other fields of a transaction.
 * @param block The block to run it in. By default the node chooses.
 * @returns An effect that gives the estimate as a bigint, without a margin. It can fail with a
 * `RequestError`.
 */
export function estimateGas(transaction: CallRequest, block?: BlockParameter): Query<bigint> {
  return query(() => Eth.EstimateGasRequest(transaction as TransactionInput, block), toQuantity);
}
