import type { Bytes } from "@ethin/primitives/Bytes";
import { BLOCK_NUMBER, BLOCK_TIMESTAMP, CHAIN_ID } from "../chain/block.js";
import { RAW_CALL, RAW_RESULT } from "../chain/rawCall.js";
import { inCurrentWorld } from "../chain/world.js";
import { make } from "../core/node.js";
import { UINT } from "../core/words.js";
import { member } from "../operations/structure.js";
import { toBytes } from "./bytes.js";
import { toNode, toPending } from "./pending.js";
import { toAddress } from "./read.js";
import type { AddressValue } from "./readTypes.js";
import type { BytesValue, Pending } from "./types.js";

/**
 * Describes the number of the block that the query reads. On Arbitrum too, it is the chain's own.
 *
 * @example
 * ```ts
 * import { blockNumber, map, nativeBalance } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const snapshot = [blockNumber(), map(holders, nativeBalance)];
 * ```
 * @returns The pending number.
 */
export function blockNumber(): Pending<bigint> {
  return toPending(make(BLOCK_NUMBER, [], UINT));
}

/**
 * Describes the time of the block that the query reads.
 *
 * @example
 * ```ts
 * import { blockTimestamp, map, nativeBalance } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const snapshot = [blockTimestamp(), map(holders, nativeBalance)];
 * ```
 * @returns The pending time, in seconds since 1970.
 */
export function blockTimestamp(): Pending<bigint> {
  return toPending(make(BLOCK_TIMESTAMP, [], UINT));
}

/**
 * Describes the id of the chain that the query reads.
 *
 * @example
 * ```ts
 * import { chainId, map, nativeBalance } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const snapshot = [chainId(), map(holders, nativeBalance)];
 * ```
 * @returns The pending id.
 */
export function chainId(): Pending<bigint> {
  return toPending(make(CHAIN_ID, [], UINT));
}

/**
 * Describes a static call with any calldata, whose revert is a value and no failure.
 *
 * @example
 * ```ts
 * import { rawCall } from "ethin/query";
 *
 * const token = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const { success, data } = rawCall(token, "0x95d89b41");
 * ```
 * @param address The contract, pending or known.
 * @param data The calldata, pending or known.
 * @returns Whether it succeeded, and what it returned or reverted with. It fails only if it tries
 * to write, or needs more than `maxGasPerCall`.
 * @throws `InvalidQueryError` when an argument has the wrong type.
 */
export function rawCall(
  address: AddressValue,
  data: BytesValue,
): { readonly success: Pending<boolean>; readonly data: Pending<Bytes> } {
  const args = inCurrentWorld(toAddress(address), toBytes(toNode(data), "the data of rawCall"));
  const call = make(RAW_CALL, args, RAW_RESULT);
  return { success: toPending(member(call, 0)), data: toPending(member(call, 1)) };
}
