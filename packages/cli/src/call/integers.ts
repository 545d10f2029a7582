// Whole numbers as people type them, and as spreadsheets save them.
import { InputError } from "../errors.js";
import { quote } from "../input/cell.js";

/** Longer than 2^256 with a separator after every digit. */
const MAX_LENGTH = 200;

const PLAIN = /^(?:\d+|0x[\da-f]+)$/i;

/** `1_000`, `1 000`, `1'000` and `1,000,000`. A single point or comma could also start a fraction. */
const GROUPED = /^\d+(?:_\d+)+$|^\d{1,3}(?:[\s'’]\d{3})+$|^\d{1,3}([.,])\d{3}(?:\1\d{3})+$/;

const SCALED = /^(\d+)(?:[.,](\d+))?(?:e(\d{1,2})| ?(ether|gwei|wei))?$/;

const UNITS: Record<string, number> = { ether: 18, gwei: 9, wei: 0 };

export function parseInteger(text: string): bigint {
  const refuse = (reason: string) => new InputError(`${quote(text)} ${reason}`);
  if (text.length > MAX_LENGTH) throw refuse("is too long for a number.");
  if (PLAIN.test(text)) return BigInt(text);
  // A token's id is often written `#12`.
  const digits = text.replace(/^[-−+#]/, "");
  const sign = /^[-−]/.test(text) ? -1n : 1n;
  if (PLAIN.test(digits)) return sign * BigInt(digits);
  if (GROUPED.test(digits)) return sign * BigInt(digits.replace(/\D/g, ""));
  if (/^[\d.,]+(?:e\+|E\+?)\d+$/.test(digits)) {
    throw refuse(
      "may have been rounded by a spreadsheet or by JSON. Give all its digits, as text.",
    );
  }
  if (/^\d{1,3}[.,]\d{3}$/.test(digits)) {
    throw refuse("could have a fraction or a thousands separator. Write it with digits only.");
  }
  const [, whole, fraction = "", exponent, unit = "wei"] = SCALED.exec(digits) ?? [];
  const places = Number(exponent ?? UNITS[unit]);
  if (!whole || /[1-9]/.test(fraction.slice(places))) throw refuse("is not a whole number.");
  return sign * BigInt(whole + fraction.slice(0, places).padEnd(places, "0"));
}
