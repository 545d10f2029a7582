import type { Ether } from "./Ether.js";
import type { Gwei } from "./Gwei.js";
import type { Brand, Unbranded } from "./internal/brand.js";
import {
  type AmountLike,
  checkAmount,
  ETHER_DECIMALS,
  type FormatOptions,
  formatDecimal,
  GWEI_DECIMALS,
  isAmount,
  parseDecimal,
} from "./internal/decimal.js";
import { type IntegerLike, toInteger, tryInteger } from "./internal/integer.js";
import type { Uint256 } from "./Uint.js";

/** An amount of ether in its smallest unit. It may be negative, as a difference is. */
export type Wei = Brand<bigint, "Wei">;

/** Takes a whole number of wei. An amount in another unit is a compile error. */
export function from(value: Unbranded<IntegerLike> | Uint256 | Wei): Wei {
  return checkAmount(toInteger(value)) as Wei;
}

/** Converts gwei exactly. */
export function fromGwei(gwei: Gwei | Unbranded<AmountLike>): Wei {
  return parseDecimal(gwei, GWEI_DECIMALS) as Wei;
}

/**
 * Converts ether exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.toGwei(Wei.fromEther("0.000000021")); // "21"
 * ```
 */
export function fromEther(ether: Ether | Unbranded<AmountLike>): Wei {
  return parseDecimal(ether, ETHER_DECIMALS) as Wei;
}

/** Reads an amount of a unit that is 10^decimals wei. */
export function fromUnits(amount: Unbranded<AmountLike>, decimals: number): Wei {
  return parseDecimal(amount, decimals) as Wei;
}

/** The same amount in gwei, exactly. */
export function toGwei(wei: Wei): Gwei {
  return formatDecimal(wei, GWEI_DECIMALS) as Gwei;
}

/** The same amount in ether, exactly. */
export function toEther(wei: Wei): Ether {
  return formatDecimal(wei, ETHER_DECIMALS) as Ether;
}

/** Exact decimal text in a unit that is 10^decimals wei. */
export function toUnits(wei: Wei, decimals: number, options?: FormatOptions): string {
  return formatDecimal(wei, decimals, options);
}

/** True for a bigint whose magnitude fits 256 bits. */
export function is(value: unknown): value is Wei {
  return isAmount(value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return isAmount(tryInteger(value));
}
