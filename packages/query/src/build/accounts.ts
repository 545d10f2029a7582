import type { Layout } from "@ethin/abi/Layout";
import { BALANCE, HAS_CODE, type Property } from "../graph/accounts.js";
import { make } from "../graph/node.js";
import { BOOL, UINT } from "../graph/words.js";
import { toPending } from "./pending.js";
import { toAddress } from "./read.js";
import type { AddressValue } from "./readTypes.js";
import type { Pending } from "./types.js";

function readAccount<Result>(address: AddressValue, property: Property, layout: Layout): Result {
  const identity = [property];
  return toPending(make({ op: "account", args: [toAddress(address)], property, layout, identity }));
}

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
  return readAccount(address, BALANCE, UINT);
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
  return readAccount(address, HAS_CODE, BOOL);
}
