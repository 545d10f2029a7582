import type { Gwei } from "./Gwei.js";
import type { Brand, Unbranded } from "./internal/brand.js";
import type { AmountLike } from "./internal/decimal.js";
import { succeeds } from "./internal/succeeds.js";
import * as Wei from "./Wei.js";

/** An amount in ether as exact decimal text, such as `"1.5"`. For arithmetic, convert to `Wei`. */
export type Ether = Brand<string, "Ether">;

/**
 * Makes an exact amount in ether.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.from("1.50"); // "1.5"
 * ```
 * @param value Decimal text such as `"1.5"`, or a whole number.
 * @returns The amount in ether, as decimal text without trailing zeros.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than 18
 * decimals.
 */
export function from(value: Ether | Unbranded<AmountLike>): Ether {
  return Wei.toEther(Wei.fromEther(value));
}

/**
 * Converts wei to ether exactly.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.fromWei(15n * 10n ** 17n); // "1.5"
 * ```
 * @param wei The amount in wei.
 * @returns The amount in ether, as decimal text without trailing zeros.
 * @throws `InvalidAmountError` if the amount does not fit 256 bits.
 */
export function fromWei(wei: Wei.Wei | Unbranded<bigint>): Ether {
  return Wei.toEther(Wei.from(wei));
}

/**
 * Converts gwei to ether exactly.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.fromGwei("1"); // "0.000000001"
 * ```
 * @param gwei Decimal text such as `"1.5"`, or a whole number.
 * @returns The amount in ether, as decimal text without trailing zeros.
 * @throws `InvalidAmountError` if the amount is malformed, has a comma, or has more than 9
 * decimals.
 */
export function fromGwei(gwei: Gwei | Unbranded<AmountLike>): Ether {
  return Wei.toEther(Wei.fromGwei(gwei));
}

/**
 * Converts ether to wei exactly.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.toWei(Ether.from("1.5")); // 1500000000000000000n
 * ```
 * @param ether The amount in ether.
 * @returns The amount in wei, as a bigint.
 */
export function toWei(ether: Ether): Wei.Wei {
  return Wei.fromEther(ether);
}

/**
 * Converts ether to gwei exactly.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.toGwei(Ether.from("0.000000001")); // "1"
 * ```
 * @param ether The amount in ether.
 * @returns The amount in gwei, as decimal text.
 */
export function toGwei(ether: Ether): Gwei {
  return Wei.toGwei(toWei(ether));
}

/**
 * Tells whether a value is already an amount in ether, and narrows its type.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.is("1.5"); // true
 * ```
 * @param value Anything.
 * @returns `true` for text as `from` returns it.
 */
export function is(value: unknown): value is Ether {
  return isValid(value) && from(value as string) === value;
}

/**
 * Tells whether `from` would accept a value. It never throws.
 *
 * @example
 * ```ts
 * import * as Ether from "ethin/Ether";
 *
 * Ether.isValid("15"); // true
 * Ether.isValid("1,5"); // false
 * ```
 * @param value Anything.
 * @returns `true` if the value can be read as an amount in ether.
 */
export function isValid(value: unknown): boolean {
  return succeeds(() => from(value as string));
}
