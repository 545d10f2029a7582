import { InvalidLinkError } from "./errors.js";
import { BITSET, FIRST_RESERVED_HEAD, GAPS, HAS_START, HEADS_PER_WIDTH } from "./format.js";
import { DigitReader } from "./numbers.js";

export interface Block {
  /** Whether an id is selected. There is no list, because a short link can select 2^53 ids. */
  has(id: number): boolean;
  /** The position after the block. */
  readonly end: number;
}

/** Outside the bitset, every bit is clear. */
function hasBit(digits: readonly number[], index: number): boolean {
  return ((digits[Math.floor(index / 6)] ?? 0) & (32 >> (index % 6))) > 0;
}

/** A membership test that resumes where it last stopped, so asking in order takes one pass. */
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
  const reader = new DigitReader(digits, position);

  /** Reads a number and adds it to `base`. */
  function readId(base: number): number {
    const id = base + reader.number();
    if (Number.isSafeInteger(id)) return id;
    throw new InvalidLinkError("an id is too large", reader.position - 1);
  }

  const head = reader.digit();
  if (head >= FIRST_RESERVED_HEAD) throw new InvalidLinkError("unknown version", position);
  let length = 0;
  for (let width = 0; width <= head; width += HEADS_PER_WIDTH)
    length = length * 64 + reader.digit();
  reader.limit(length);
  const { end } = reader;

  const layout = head % HAS_START;
  const start = head % HEADS_PER_WIDTH >= HAS_START ? readId(0) : 0;
  if (layout === BITSET) {
    const bits = digits.slice(reader.position, end);
    return { end, has: (id) => hasBit(bits, id - start) };
  }

  const listed: number[] = [];
  let last = start - 1;
  while (reader.position < end) {
    last = readId(last + 1);
    listed.push(last);
  }
  if (layout === GAPS) return { end, has: finder(listed) };
  // The complement's last id is selected, and closes the range.
  const isListed = finder(listed);
  return { end, has: (id) => id >= start && id <= last && (id === last || !isListed(id)) };
}
