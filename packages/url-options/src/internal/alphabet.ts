import { InvalidLinkError } from "../errors.js";

export const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";

/** The value, 0 to 63, of each character. */
export function toDigits(text: string): number[] {
  const digits: number[] = [];
  for (const character of text) {
    const digit = ALPHABET.indexOf(character);
    if (digit < 0) throw new InvalidLinkError(`unexpected "${character}"`, digits.length);
    digits.push(digit);
  }
  return digits;
}

export function checkText(text: unknown): void {
  if (typeof text !== "string") throw new InvalidLinkError("expected a string", 0);
}
