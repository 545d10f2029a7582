import type { Bytes } from "@ethin/primitives/Bytes";
import { BALANCE, CODE_HASH, HAS_CODE } from "../chain/accounts.js";
import { STORAGE } from "../chain/storage.js";
import { currentWorld, inCurrentWorld } from "../chain/world.js";
import { make } from "../core/node.js";
import { BOOL, BYTES32, UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { toUnsigned } from "./operands.js";
import { toPending } from "./pending.js";
import { toAddress } from "./read.js";
import type { AddressValue } from "./readTypes.js";
import type { Bits, Pending } from "./types.js";

const argsFor = (address: AddressValue) => inCurrentWorld(toAddress(address));

/**
 * Describes a read of an account's balance of the chain's own currency.
 *
 * @example
 * ```ts
 * import { nativeBalance } from "ethin/query";
 *
 * const wei = nativeBalance("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
 * ```
 * @param address The account, pending or known.
 * @returns The pending balance, in wei.
 * @throws `InvalidQueryError` when it is not an address.
 */
export function nativeBalance(address: AddressValue): Pending<bigint> {
  return toPending(make(BALANCE, argsFor(address), UINT));
}

/**
 * Describes a test of whether an account has code.
 *
 * @example
 * ```ts
 * import { hasCode } from "ethin/query";
 *
 * const isContract = hasCode("0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2");
 * ```
 * @param address The account, pending or known.
 * @returns A pending boolean. It is also true for a wallet that has delegated under EIP-7702.
 * @throws `InvalidQueryError` when it is not an address.
 */
export function hasCode(address: AddressValue): Pending<boolean> {
  return toPending(make(HAS_CODE, argsFor(address), BOOL));
}

/**
 * Describes a read of the hash of an account's code, as Solidity's `codehash` gives it.
 *
 * @example
 * ```ts
 * import { codeHash } from "ethin/query";
 *
 * const hash = codeHash("0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2");
 * ```
 * @param address The account, pending or known.
 * @returns A pending `bytes32`. It is all zeros for an account without code, balance or nonce.
 * @throws `InvalidQueryError` when it is not an address.
 */
export function codeHash(address: AddressValue): Pending<Bytes> {
  return toPending(make(CODE_HASH, argsFor(address), BYTES32));
}

/**
 * Describes a read of one slot of a contract's storage.
 *
 * @example
 * ```ts
 * import { cast, storage } from "ethin/query";
 *
 * const pair = "0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc";
 * const token0 = cast(storage(pair, 6), "address");
 * ```
 * @param address The contract. A pending one costs another round trip.
 * @param slot An integer or a `bytes32`, pending or known.
 * @returns A pending `bytes32`.
 * @throws `InvalidQueryError` for an argument of another type, and inside the callback of `after`.
 */
export function storage(address: AddressValue, slot: Bits): Pending<Bytes> {
  if (currentWorld()) {
    refuse("storage cannot be read inside after: the calls need the code that it replaces.");
  }
  return toPending(
    make(STORAGE, [toAddress(address), toUnsigned(slot, "storage", "a slot")], BYTES32),
  );
}
