import type { Repeats } from "../matches.js";
import { type Price, planWord } from "./word.js";

/** The selector ends the first word of the image, so that arguments fall on word boundaries. */
export const START = 28;

/**
 * One write to memory. Writes go from low to high, and each writes only what belongs there.
 *
 * - `push` stores a word that the code builds, and `load` one that is in memory already.
 * - `copy` repeats a range of memory, and `literal` fetches one from the end of the code.
 */
export interface Write {
  readonly action: "push" | "load" | "copy" | "literal";
  readonly at: number;
  readonly size: number;
  /** Where a `load` or a `copy` reads. */
  readonly source: number;
  /** True when it starts where used memory ends, which MSIZE gives in one byte. */
  readonly appends: boolean;
  /** The end of used memory after it. */
  readonly top: number;
  /** The price of all writes up to and including this one. */
  readonly total: number;
  readonly previous: Write | undefined;
}

/** The price of pushing a position or a size. */
export const numberPrice = (value: number, price: Price) =>
  price(value < 0x100 ? 2 : value < 0x10000 ? 3 : 4, 3);

/**
 * The cheapest list of writes that builds `image` over zeros: a shortest path whose nodes are the
 * first byte still to be written. `repeats` are by position in the data, which starts at `START`.
 */
export function plan(image: Uint8Array, repeats: Repeats, price: Price, canCopy: boolean): Write[] {
  const size = image.findLastIndex((byte) => byte !== 0) + 1;
  const nextToWrite = new Int32Array(image.length + 1).fill(size, size);
  for (let at = size; at-- > 0; ) {
    nextToWrite[at] = image[at] ? at : (nextToWrite[at + 1] as number);
  }
  const lengthAt = (at: number) => (at < START ? 0 : (repeats.length[at - START] ?? 0));
  const sourceOf = (at: number) => at - (repeats.distance[at - START] as number);
  const best = new Map<number, Write>();
  const reached = new Uint8Array(size + 1);
  // A path that leaves MSIZE at the next word is ahead by about this much.
  const rank = (total: number, top: number, node: number) =>
    total - (top === (node & ~31) ? price(2, 1) : 0);

  function offer(previous: Write | undefined, action: Write["action"], at: number, length: number) {
    const end = at + length;
    const node = nextToWrite[end] as number;
    const appends = at === (previous?.top ?? 0);
    const source = action === "load" || action === "copy" ? sourceOf(at) : 0;
    let total =
      (previous?.total ?? 0) + (appends ? price(2, 5) : numberPrice(at, price) + price(1, 3));
    if (action === "push") total += planWord(image, at, price).price;
    else if (action === "load") total += numberPrice(source, price) + price(1, 3);
    else {
      const operand = action === "copy" ? numberPrice(source, price) : price(3 + length, 3);
      total += operand + numberPrice(length, price) + price(0, 3 * Math.ceil(length / 32));
    }
    const top = Math.max(previous?.top ?? 0, (end + 31) & ~31);
    const rival = reached[node] ? best.get(node) : undefined;
    if (rival && rank(rival.total, rival.top, node) <= rank(total, top, node)) return;
    reached[node] = 1;
    best.set(node, { action, at, size: length, source, appends, top, total, previous });
  }

  function offerWord(previous: Write | undefined, at: number): void {
    offer(previous, "push", at, 32);
    if (lengthAt(at) >= 32) offer(previous, "load", at, 32);
  }

  function offerAll(previous: Write | undefined, node: number): void {
    const aligned = node & ~31;
    offerWord(previous, aligned);
    if (node > aligned) offerWord(previous, node);
    // A word that ends where the data does needs no shift.
    for (let end = Math.max(node + 1, 33); end < node + 32; end++) {
      if (end % 32 && image[end - 1] && !image[end] && !image[end + 1])
        offerWord(previous, end - 32);
    }
    if (!canCopy) return;
    if (lengthAt(node) > 5) offer(previous, "copy", node, lengthAt(node));
    if (lengthAt(aligned) > node - aligned) offer(previous, "copy", aligned, lengthAt(aligned));
  }

  // Of all the places where a literal could have started, only the best so far matters.
  const perByte = price(1, 3 / 32);
  let literalStart = -1;
  let beforeLiteral: Write | undefined;
  let literalScore = Number.POSITIVE_INFINITY;
  const first = nextToWrite[0] as number;
  for (let node = first; node < size; node++) {
    if (!image[node]) continue;
    const startsRepeat = lengthAt(node) > 8 && lengthAt(node) >= lengthAt(node - 1);
    if (literalStart >= 0 && image[node - 1] && startsRepeat) {
      offer(beforeLiteral, "literal", literalStart, node - literalStart);
    }
    if (node === first || reached[node]) {
      const previous = best.get(node);
      best.delete(node);
      const score = (previous?.total ?? 0) - node * perByte;
      if (score < literalScore)
        [literalStart, beforeLiteral, literalScore] = [node, previous, score];
      // Deep inside a literal, words of fresh bytes cannot catch up with it.
      const isBehind = score > literalScore + price(16, 16) && lengthAt(node) === 0;
      if (!isBehind) offerAll(previous, node);
    }
    if (!image[node + 1] && !image[node + 2]) {
      offer(beforeLiteral, "literal", literalStart, node + 1 - literalStart);
    }
  }

  const writes: Write[] = [];
  for (let write = best.get(size); write; write = write.previous) writes.push(write);
  return writes.reverse();
}
