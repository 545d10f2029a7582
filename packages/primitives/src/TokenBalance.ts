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

/** Takes a whole number of the token's smallest unit. */
export function from(value: Unbranded<IntegerLike> | Uint256 | TokenBalance): TokenBalance {
  return checkAmount(toInteger(value)) as TokenBalance;
}

/**
 * Reads a decimal amount exactly. More decimals than the token has is an error, and so is a comma.
 *
 * @example
 * ```ts
 * import * as TokenBalance from "ethin/TokenBalance";
 *
 * const balance = TokenBalance.fromUnits("1.5", 6); // 1500000n
 * TokenBalance.toUnits(balance, 6); // "1.5"
 * ```
 */
export function fromUnits(amount: AmountLike, decimals: number): TokenBalance {
  return parseDecimal(amount, decimals) as TokenBalance;
}

/** Exact decimal text, without trailing zeros. */
export function toUnits(balance: bigint, decimals: number, options?: FormatOptions): string {
  return formatDecimal(balance, decimals, options);
}

/** True for a bigint whose magnitude fits 256 bits. */
export function is(value: unknown): value is TokenBalance {
  return isAmount(value);
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return isAmount(tryInteger(value));
}
