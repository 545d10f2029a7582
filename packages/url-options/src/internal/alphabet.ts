import { InvalidLinkError } from "./errors.js";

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

/** Calls `visit` with the index of each set bit. Jumping to them is faster than testing every bit. */
export function forEachBit(digits: ArrayLike<number>, visit: (index: number) => void): void {
  for (let at = 0; at < digits.length; at++) {
    for (let rest = digits[at] as number; rest > 0; rest ^= 1 << (31 - Math.clz32(rest))) {
      visit(at * 6 + Math.clz32(rest) - 26);
    }
  }
}

export function checkText(text: unknown): void {
  if (typeof text !== "string") throw new InvalidLinkError("expected a string", 0);
}
