import { InvalidAmountError, InvalidIntegerError } from "./errors.js";
import { EXPECTED_SHORT_NUMBER, fitsUnsigned, isTooLong } from "./integer.js";

/** Decimal text such as `"1.5"`, or a whole number. A fractional `number` is not exact, so it is refused. */
export type AmountLike = string | bigint | number;

export const GWEI_DECIMALS = 9;
export const ETHER_DECIMALS = 18;

function assertDecimals(decimals: number): void {
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > 255) {
    const hint = typeof decimals === "bigint" ? ", not a bigint" : "";
    throw new InvalidIntegerError(decimals, `a number of decimals from 0 to 255${hint}`);
  }
}

/** Amounts may be negative, since differences are amounts too. */
export function isAmount(value: unknown): value is bigint {
  return typeof value === "bigint" && fitsUnsigned(value < 0n ? -value : value, 256);
}

export function checkAmount(amount: bigint, original: unknown = amount): bigint {
  if (typeof amount !== "bigint") throw new InvalidAmountError(amount, "an amount as a bigint");
  if (!isAmount(amount)) throw new InvalidAmountError(original, "an amount that fits 256 bits");
  return amount;
}

/** `value × 10^decimals`, exactly. */
export function parseDecimal(value: AmountLike, decimals: number): bigint {
  assertDecimals(decimals);
  if (typeof value !== "string" && typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    throw new InvalidAmountError(value, 'a safe integer, a bigint or decimal text such as "1.5"');
  }
  if (isTooLong(value)) throw new InvalidAmountError(value, EXPECTED_SHORT_NUMBER);
  if (typeof value === "bigint") return checkAmount(value * 10n ** BigInt(decimals), value);
  const text = String(value).trim();
  if (text.includes(",")) {
    throw new InvalidAmountError(
      value,
      'an amount with "." for decimals and no grouping (a comma is ambiguous: it may mean either)',
    );
  }
  const [, sign, whole = "", fraction = ""] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (!whole && !fraction) throw new InvalidAmountError(value, 'decimal text such as "1.5"');
  if (/[^0]/.test(fraction.slice(decimals))) {
    throw new InvalidAmountError(value, `an amount with at most ${decimals} decimals`);
  }
  const digits = whole + fraction.slice(0, decimals).padEnd(decimals, "0");
  return checkAmount(BigInt(`${sign}0${digits}`), value);
}

export interface FormatOptions {
  /**
   * Pads the fraction with zeros to this length: 1 gives `"1.0"`. Digits are never dropped. 0 by
   * default.
   */
  readonly minimumFractionDigits?: number | undefined;
}

/** `amount ÷ 10^decimals`, exactly, without trailing zeros. */
export function formatDecimal(
  amount: bigint,
  decimals: number,
  { minimumFractionDigits = 0 }: FormatOptions = {},
): string {
  assertDecimals(decimals);
  assertDecimals(minimumFractionDigits);
  checkAmount(amount);
  const digits = String(amount < 0n ? -amount : amount).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "").padEnd(minimumFractionDigits, "0");
  return `${amount < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}
