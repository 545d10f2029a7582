const NUMBER = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

export function isNumeral(text: string): boolean {
  return NUMBER.test(text);
}

/** True for bare text that stands for a number, a boolean or null where the schema allows those. */
export function isLiteral(text: string): boolean {
  return text === "true" || text === "false" || text === "null" || isNumeral(text);
}

/** Reduces a numeral to its significant digits and an exponent, so that equal values compare equal. */
function normalize(numeral: string): string {
  const [, whole = "", fraction = "", exponent = "0"] = NUMBER.exec(numeral) ?? [];
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(first, end)}e${whole.length - first + Number(exponent)}`;
}

/**
 * Converts a numeral, or returns `undefined` if a digit would be lost. Beyond 2^53 it must have an
 * exponent: a number written out in full is likely a token amount, which arithmetic would round.
 */
export function readExactly(numeral: string): number | undefined {
  const value = Number(numeral);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(numeral)) return undefined;
  return Number.isFinite(value) && normalize(numeral) === normalize(`${value}`) ? value : undefined;
}

export function writeNumber(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
}
