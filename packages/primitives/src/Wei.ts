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

/**
 * Makes an amount from a whole number of wei. An amount in another unit is a compile error.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.from("21000"); // 21000n
 * ```
 * @param value A bigint, a safe integer, or an integer as decimal or `0x…` text.
 * @returns The amount in wei, as a bigint.
 * @throws `InvalidIntegerError` if it is not an exact integer, and `InvalidAmountError` if it does
 * not fit 256 bits.
 */
export function from(value: Unbranded<IntegerLike> | Uint256 | Wei): Wei {
  return checkAmount(toInteger(value)) as Wei;
}

/**
 * Converts gwei to wei exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.fromGwei("1.5"); // 1500000000n
 * ```
 * @param gwei Decimal text such as `"1.5"`, or a whole number.
 * @returns The amount in wei, as a bigint.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than 9
 * decimals.
 */
export function fromGwei(gwei: Gwei | Unbranded<AmountLike>): Wei {
  return parseDecimal(gwei, GWEI_DECIMALS) as Wei;
}

/**
 * Converts ether to wei exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.fromEther("0.000000021"); // 21000000000n
 * ```
 * @param ether Decimal text such as `"1.5"`, or a whole number.
 * @returns The amount in wei, as a bigint.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than 18
 * decimals.
 */
export function fromEther(ether: Ether | Unbranded<AmountLike>): Wei {
  return parseDecimal(ether, ETHER_DECIMALS) as Wei;
}

/**
 * Converts an amount of any decimal unit to wei exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.fromUnits("1.5", 3); // 1500n
 * ```
 * @param amount Decimal text such as `"1.5"`, or a whole number.
 * @param decimals The size of the unit: it is 10^decimals wei.
 * @returns The amount in wei, as a bigint.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than
 * `decimals` decimals.
 */
export function fromUnits(amount: Unbranded<AmountLike>, decimals: number): Wei {
  return parseDecimal(amount, decimals) as Wei;
}

/**
 * Converts wei to gwei exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.toGwei(Wei.from(1_500_000_000n)); // "1.5"
 * ```
 * @param wei The amount in wei.
 * @returns Decimal text without trailing zeros.
 */
export function toGwei(wei: Wei): Gwei {
  return formatDecimal(wei, GWEI_DECIMALS) as Gwei;
}

/**
 * Converts wei to ether exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.toEther(Wei.from(10n ** 17n)); // "0.1"
 * ```
 * @param wei The amount in wei.
 * @returns Decimal text without trailing zeros.
 */
export function toEther(wei: Wei): Ether {
  return formatDecimal(wei, ETHER_DECIMALS) as Ether;
}

/**
 * Converts wei to any decimal unit exactly.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.toUnits(Wei.from(1500n), 3); // "1.5"
 * ```
 * @param wei The amount in wei.
 * @param decimals The size of the unit: it is 10^decimals wei.
 * @param options How many fraction digits to show at least.
 * @returns Decimal text.
 * @throws `InvalidIntegerError` unless `decimals` is a `number` from 0 to 255.
 */
export function toUnits(wei: Wei, decimals: number, options?: FormatOptions): string {
  return formatDecimal(wei, decimals, options);
}

/**
 * Tells whether a value is already an amount in wei, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.is(15n); // true
 * ```
 * @param value Anything.
 * @returns `true` for a bigint whose magnitude fits 256 bits.
 */
export function is(value: unknown): value is Wei {
  return isAmount(value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Wei from "ethin/Wei";
 *
 * Wei.isValid("15"); // true
 * Wei.isValid("1,5"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as an amount in wei.
 */
export function isValid(value: unknown): boolean {
  return isAmount(tryInteger(value));
}
