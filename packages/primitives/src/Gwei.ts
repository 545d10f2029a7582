import type { Ether } from "./Ether.js";
import type { Brand, Unbranded } from "./internal/brand.js";
import type { AmountLike } from "./internal/decimal.js";
import { succeeds } from "./internal/succeeds.js";
import * as Wei from "./Wei.js";

/** An amount in gwei as exact decimal text, such as `"1.5"`. For arithmetic, convert to `Wei`. */
export type Gwei = Brand<string, "Gwei">;

/**
 * Makes an exact amount in gwei.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.from("1.50"); // "1.5"
 * ```
 * @param value Decimal text such as `"1.5"`, or a whole number.
 * @returns The amount in gwei, as decimal text without trailing zeros.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than 9
 * decimals.
 */
export function from(value: Gwei | Unbranded<AmountLike>): Gwei {
  return Wei.toGwei(Wei.fromGwei(value));
}

/**
 * Converts wei to gwei exactly.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.fromWei(15n * 10n ** 8n); // "1.5"
 * ```
 * @param wei The amount in wei.
 * @returns The amount in gwei, as decimal text without trailing zeros.
 * @throws `InvalidAmountError` if the amount does not fit 256 bits.
 */
export function fromWei(wei: Wei.Wei | Unbranded<bigint>): Gwei {
  return Wei.toGwei(Wei.from(wei));
}

/**
 * Converts ether to gwei exactly.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.fromEther("0.000000001"); // "1"
 * ```
 * @param ether Decimal text such as `"1.5"`, or a whole number.
 * @returns The amount in gwei, as decimal text without trailing zeros.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than 18
 * decimals.
 */
export function fromEther(ether: Ether | Unbranded<AmountLike>): Gwei {
  return Wei.toGwei(Wei.fromEther(ether));
}

/**
 * Converts gwei to wei exactly.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.toWei(Gwei.from("1.5")); // 1500000000n
 * ```
 * @param gwei The amount in gwei.
 * @returns The amount in wei, as a bigint.
 */
export function toWei(gwei: Gwei): Wei.Wei {
  return Wei.fromGwei(gwei);
}

/**
 * Converts gwei to ether exactly.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.toEther(Gwei.from("1")); // "0.000000001"
 * ```
 * @param gwei The amount in gwei.
 * @returns The amount in ether, as decimal text.
 */
export function toEther(gwei: Gwei): Ether {
  return Wei.toEther(toWei(gwei));
}

/**
 * Tells whether a value is already an amount in gwei, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.is("1.5"); // true
 * ```
 * @param value Anything.
 * @returns `true` for text as `from` returns it.
 */
export function is(value: unknown): value is Gwei {
  return isValid(value) && from(value as string) === value;
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Gwei from "ethin/Gwei";
 *
 * Gwei.isValid("15"); // true
 * Gwei.isValid("1,5"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as an amount in gwei.
 */
export function isValid(value: unknown): boolean {
  return succeeds(() => from(value as string));
}
