// Whole numbers as people type them, and as spreadsheets save them.
import { InputError } from "../errors.js";
import { quote } from "../input/cell.js";

/** Longer than 2^256 with a separator after every digit. */
const MAX_LENGTH = 200;

const PLAIN = /^(?:\d+|0x[\da-f]+)$/i;

/**
 * `1_000`, `1'000`, `1,000,000`, and `1 000` with a space that does not break, as spreadsheets
 * write it. A single point or comma could also start a fraction.
 */
const GROUPED =
  /^\d+(?:_\d+)+$|^\d{1,3}(?:[\u00a0\u2009\u202f'’]\d{3})+$|^\d{1,3}([.,])\d{3}(?:\1\d{3})+$/;

const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const SCALE = /(?:e(\d{1,2})|[^\S\n]?(ether|gwei|wei))$/;

const UNITS: Record<string, number> = { ether: 18, gwei: 9, wei: 0 };

export function parseInteger(text: string): bigint {
  const refuse = (reason: string) => new InputError(`${quote(text)} ${reason}`);
  if (text.length > MAX_LENGTH) throw refuse("is too long for a number.");
  if (PLAIN.test(text)) return BigInt(text);
  // A token's id is often written `#12`.
  const digits = text.replace(/^[-−+#]/, "");
  const sign = /^[-−]/.test(text) ? -1n : 1n;
  if (PLAIN.test(digits)) return sign * BigInt(digits);
  if (/^[\d.,]+(?:e\+|E\+?)\d+$/.test(digits)) {
    throw refuse(
      "may have been rounded by a spreadsheet or by JSON. Give all its digits, as text.",
    );
  }
  if (/\d[ \t\r\n]+\d/.test(digits)) {
    throw refuse(
      "could be one number or several. Write each without spaces, and put commas between them or give each a line of a file.",
    );
  }
  const [scale = "", exponent, unit = "wei"] = SCALE.exec(digits) ?? [];
  const amount = digits.slice(0, digits.length - scale.length);
  // Before an exponent, a point always starts a fraction.
  if (AMBIGUOUS.test(amount) && !(exponent && amount.includes("."))) {
    const [whole, fraction] = [amount.replace(/\D/, ""), `${amount.replace(",", ".")}0`];
    const advice = scale ? `${whole}${scale} or ${fraction}${scale}` : "it with digits only";
    throw refuse(`could have a fraction or a thousands separator. Write ${advice}.`);
  }
  const plain = GROUPED.test(amount) ? amount.replace(/\D/g, "") : amount;
  const [, whole, fraction = ""] = /^(\d+)(?:[.,](\d+))?$/.exec(plain) ?? [];
  const places = Number(exponent ?? UNITS[unit]);
  if (!whole || /[1-9]/.test(fraction.slice(places))) throw refuse("is not a whole number.");
  return sign * BigInt(whole + fraction.slice(0, places).padEnd(places, "0"));
}

/** Refuses the items of a list that look like the halves of a number: `1,000` or `1,5 ether`. */
export function checkCommas(items: readonly string[]): void {
  for (const [i, item] of items.entries()) {
    const before = items[i - 1] ?? "";
    if (!/(?<!\w)\d+$/.test(before)) continue;
    if (/^0(?:0|\d\d)(?!\d)|^\d[\d.]*\s?(?:ether|gwei)|^\d{3}(?:\.\d+)?(?:e\d|\s?wei)/.test(item)) {
      throw commaInNumber(`${before},${item}`);
    }
  }
}

/** In a file, nothing says that the commas of a lone line separate values: `1,200` may be one. */
export function checkLine(line: string): void {
  checkCommas(line.split(","));
  const grouped = line
    .split(/,\s|"/)
    .find((part) => /^\W*[1-9]\d{0,2}(?:,\d{3})+(?![\w,])/.test(part));
  if (grouped) throw commaInNumber(grouped);
}

const commaInNumber = (text: string) =>
  new InputError(
    `${quote(text.trim())} could be one number or several. Commas separate values: write a number without them, or put a space after each.`,
  );
