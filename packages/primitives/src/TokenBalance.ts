import type { Brand, Unbranded } from "./internal/brand.js";
import {
  type AmountLike,
  checkAmount,
  type FormatOptions,
  formatDecimal,
  isAmount,
  parseDecimal,
} from "./internal/decimal.js";
import { type IntegerLike, toInteger, tryInteger } from "./internal/integer.js";
import type { Uint256 } from "./Uint.js";

export type { AmountLike, FormatOptions };

/** An amount in a token's smallest unit. It may be negative, as the difference of two balances is. */
export type TokenBalance = Brand<bigint, "TokenBalance">;

/**
 * Makes an amount from a whole number of a token's smallest unit.
 *
 * @example
 * ```ts
 * import * as TokenBalance from "ethin/TokenBalance";
 *
 * TokenBalance.from("1500000"); // 1500000n
 * ```
 * @param value A bigint, a safe integer, or an integer as decimal or `0x…` text.
 * @returns The amount in the token's smallest unit, as a bigint.
 * @throws `InvalidIntegerError` if it is not an exact integer, and `InvalidAmountError` if it does
 * not fit 256 bits.
 */
export function from(value: Unbranded<IntegerLike> | Uint256 | TokenBalance): TokenBalance {
  return checkAmount(toInteger(value)) as TokenBalance;
}

/**
 * Reads a decimal amount of a token exactly.
 *
 * @example
 * ```ts
 * import * as TokenBalance from "ethin/TokenBalance";
 *
 * TokenBalance.fromUnits("1.5", 6); // 1500000n
 * ```
 * @param amount Decimal text such as `"1.5"`, or a whole number.
 * @param decimals The token's `decimals()`.
 * @returns The amount in the token's smallest unit, as a bigint.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than
 * `decimals` decimals.
 */
export function fromUnits(amount: AmountLike, decimals: number): TokenBalance {
  return parseDecimal(amount, decimals) as TokenBalance;
}

/**
 * Writes an amount of a token as exact decimal text.
 *
 * @example
 * ```ts
 * import * as TokenBalance from "ethin/TokenBalance";
 *
 * TokenBalance.toUnits(1_500_000n, 6); // "1.5"
 * ```
 * @param balance The amount in the token's smallest unit.
 * @param decimals The token's `decimals()`.
 * @param options How many fraction digits to show at least.
 * @returns Decimal text, by default without trailing zeros.
 * @throws `InvalidIntegerError` unless `decimals` is a `number` from 0 to 255.
 */
export function toUnits(balance: bigint, decimals: number, options?: FormatOptions): string {
  return formatDecimal(balance, decimals, options);
}

/**
 * Tells whether a value is already a token amount, and narrows its type.
 *
 * @example
 * ```ts
 * import * as TokenBalance from "ethin/TokenBalance";
 *
 * TokenBalance.is(15n); // true
 * ```
 * @param value Anything.
 * @returns `true` for a bigint whose magnitude fits 256 bits.
 */
export function is(value: unknown): value is TokenBalance {
  return isAmount(value);
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as TokenBalance from "ethin/TokenBalance";
 *
 * TokenBalance.isValid("15"); // true
 * TokenBalance.isValid("1,5"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as a token amount.
 */
export function isValid(value: unknown): boolean {
  return isAmount(tryInteger(value));
}
