import { ALPHABET, toDigits } from "./alphabet.js";
import { InvalidLinkError } from "./errors.js";
import { CHECK_BASE, CHECK_LENGTH, CHECK_MODULUS, MARK } from "./format.js";

/** Changes if any one digit does, or if two neighbours swap. It never holds `-` or `_`. */
function checkOf(digits: readonly number[]): string {
  const sum = digits.reduce((all, digit) => (all * ALPHABET.length + digit) % CHECK_MODULUS, 1);
  return ALPHABET.charAt(Math.floor(sum / CHECK_BASE)) + ALPHABET.charAt(sum % CHECK_BASE);
}

export function addMark(link: string): string {
  return MARK + link + checkOf(toDigits(link));
}

/** The mark's space arrives as "+" from code that decodes a URL without the rules for forms. */
export function isMarked(text: string): boolean {
  return text.startsWith(MARK) || text.startsWith(MARK.replace(" ", "+"));
}

/** The digits of a marked link, up to its check. Zeros stand for the mark, so positions hold. */
export function checkedDigits(text: string): number[] {
  const end = text.length - CHECK_LENGTH;
  const digits = toDigits(text.slice(MARK.length).padStart(text.length, "0")).slice(0, end);
  if (text.slice(end) === checkOf(digits.slice(MARK.length))) return digits;
  throw new InvalidLinkError("it is cut short or changed, and fails the check", end);
}
