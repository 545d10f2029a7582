import { InvalidLinkError } from "./errors.js";
import { MORE } from "./format.js";

/** Appends the digits of a number of any size. */
export function pushNumber(digits: number[], value: number, flag = 0): void {
  // Division, because shifts stop at 32 bits.
  if (value >= MORE) pushNumber(digits, Math.floor(value / MORE), MORE);
  digits.push((value % MORE) + flag);
}

/** Reads the digits and numbers of a link from left to right, and throws where they run out. */
export class DigitReader {
  readonly #digits: readonly number[];
  position: number;
  /** The position at which reading must stop. */
  end: number;

  constructor(digits: readonly number[], position: number) {
    this.#digits = digits;
    this.position = position;
    this.end = digits.length;
  }

  /** Confines further reading to the next `length` digits, which must all be there. */
  limit(length: number): void {
    if (this.position + length > this.end) throw new InvalidLinkError("it is cut short", this.end);
    this.end = this.position + length;
  }

  digit(): number {
    if (this.position >= this.end) throw new InvalidLinkError("it is cut short", this.end);
    return this.#digits[this.position++] as number;
  }

  number(): number {
    let value = 0;
    for (let digit = MORE; digit >= MORE; value = value * MORE + (digit % MORE)) {
      digit = this.digit();
    }
    return value;
  }
}
