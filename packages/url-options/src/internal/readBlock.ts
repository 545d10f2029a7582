import { InvalidLinkError } from "../errors.js";
import { BITSET, FIRST_RESERVED_HEAD, GAPS, HAS_START, HEADS_PER_WIDTH, MORE } from "./format.js";

export interface Block {
  /** A test, not a list: a few characters can claim 2^53 ids, and those are never enumerated. */
  has(id: number): boolean;
  /** The position after the block. */
  readonly end: number;
}

/** Outside the bitset, every bit is clear. */
function hasBit(digits: readonly number[], index: number): boolean {
  return ((digits[Math.floor(index / 6)] ?? 0) & (32 >> (index % 6))) > 0;
}

/** Searches on from where it last stopped, so a run of ids, up or down, takes one pass. */
function finder(ascending: readonly number[]): (id: number) => boolean {
  let at = 0;
  return (id) => {
    while (at < ascending.length - 1 && (ascending[at] as number) < id) at++;
    while (at > 0 && (ascending[at - 1] as number) >= id) at--;
    return ascending[at] === id;
  };
}

/** Reads the block that starts at `position`. */
export function readBlock(digits: readonly number[], position: number): Block {
  let end = digits.length;
  const cutShort = () => new InvalidLinkError("it is cut short", end);

  function readDigit(): number {
    if (position >= end) throw cutShort();
    return digits[position++] as number;
  }

  /** Reads a number, and returns the id that many after `base`. */
  function readId(base: number): number {
    let value = 0;
    for (let digit = MORE; digit >= MORE; value = value * MORE + (digit % MORE)) {
      digit = readDigit();
    }
    if (Number.isSafeInteger(base + value)) return base + value;
    throw new InvalidLinkError("an id is too large", position - 1);
  }

  const head = readDigit();
  if (head >= FIRST_RESERVED_HEAD) throw new InvalidLinkError("unknown version", position - 1);
  let length = 0;
  for (let width = 0; width <= head; width += HEADS_PER_WIDTH) length = length * 64 + readDigit();
  if (position + length > end) throw cutShort();
  end = position + length;

  const layout = head % HAS_START;
  const start = head % HEADS_PER_WIDTH >= HAS_START ? readId(0) : 0;
  if (layout === BITSET) {
    const bits = digits.slice(position, end);
    return { end, has: (id) => hasBit(bits, id - start) };
  }

  const listed: number[] = [];
  let last = start - 1;
  while (position < end) {
    last = readId(last + 1);
    listed.push(last);
  }
  if (layout === GAPS) return { end, has: finder(listed) };
  // The complement's last id is selected, and closes the range.
  const isListed = finder(listed);
  return { end, has: (id) => id >= start && id <= last && (id === last || !isListed(id)) };
}
