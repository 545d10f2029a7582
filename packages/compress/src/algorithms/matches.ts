/** For each position, the longest run of bytes from there on that also stands earlier. */
export interface Repeats {
  readonly length: Uint16Array;
  readonly distance: Int32Array;
}

/** No repeat overlaps its source, so MCOPY can make each in one step. */
export interface Matches {
  /** At any distance. */
  readonly any: Repeats;
  /** At a distance that fits two bytes. */
  readonly near: Repeats;
  /** At a distance of whole words, whose number fits one byte. */
  readonly aligned: Repeats;
  /** How many words back the nearest known copy of the next 32 bytes is, or 0. */
  readonly wordsBack: Uint16Array;
}

// These three bound the work for each byte, which keeps the search linear.
const CANDIDATES = 24;
const MAX_LENGTH = 4096;
const LONG_ENOUGH = 96;

const NEAR = 0xffff;
const ALIGNED = 0xff * 32;

const createRepeats = (size: number): Repeats => ({
  length: new Uint16Array(size + 1),
  distance: new Int32Array(size + 1),
});

function record(repeats: Repeats, start: number, end: number, distance: number): void {
  for (let at = start; at < end; at++) {
    const length = Math.min(end - at, distance);
    if (length <= (repeats.length[at] as number)) continue;
    repeats.length[at] = length;
    repeats.distance[at] = distance;
  }
}

/** Hash chains over four bytes. Zeros are everywhere, so a repeat is found by its other bytes. */
export function findMatches(bytes: Uint8Array): Matches {
  const size = bytes.length;
  const near = createRepeats(size);
  const any = size > NEAR ? createRepeats(size) : near;
  const aligned = createRepeats(size);
  const wordsBack = new Uint16Array(size);

  const tryDistance = (at: number, distance: number): void => {
    const isAligned = distance % 32 === 0 && distance <= ALIGNED;
    const narrowest = isAligned ? aligned : distance <= NEAR ? near : any;
    const known = narrowest.length[at] as number;
    if (narrowest.distance[at] === distance) return;
    // After a zero, a repeat that ends no later may still start earlier.
    const mustPass = bytes[at] === 0 && known > 0 ? 0 : known;
    if (at + mustPass >= size || bytes[at + mustPass] !== bytes[at + mustPass - distance]) return;

    let end = at;
    const last = Math.min(size, at + Math.min(MAX_LENGTH, Math.max(distance, 32)));
    while (end < last && bytes[end] === bytes[end - distance]) end++;
    if (end < at + 4) return;
    let start = at;
    const first = Math.max(distance, at - LONG_ENOUGH);
    while (start > first && bytes[start - 1] === bytes[start - 1 - distance]) start--;
    if (
      end - at <= known &&
      Math.min(end - start, distance) <= (narrowest.length[start] as number)
    ) {
      return;
    }

    if (distance <= NEAR) record(near, start, end, distance);
    if (any !== near) record(any, start, end, distance);
    if (!isAligned) return;
    record(aligned, start, end, distance);
    for (let word = start; word + 32 <= end; word++) {
      wordsBack[word] = Math.min(wordsBack[word] || 255, distance / 32);
    }
  };

  // Positions are stored plus one, so that 0 means none.
  const shift = Math.max(Math.clz32(size), 12);
  const newest = new Int32Array(2 ** (32 - shift));
  const oldest = new Int32Array(newest.length);
  const previous = new Int32Array(size);
  let key = 0;
  for (let at = -3; at + 4 <= size; at++) {
    key = (key << 8) | (bytes[at + 3] as number);
    if (key === 0 || at < 0) continue;
    const hash = Math.imul(key, 0x9e3779b1) >>> shift;
    let candidate = newest[hash] as number;
    previous[at] = candidate;
    newest[hash] = at + 1;
    // In data that repeats itself, only an old source is far enough back for a long copy.
    const old = oldest[hash] as number;
    if (old === 0 || at - old >= NEAR) oldest[hash] = at + 1;
    if (candidate === 0 || (near.length[at] as number) >= LONG_ENOUGH) continue;
    if ((any.length[at] as number) >= 4 * LONG_ENOUGH) continue;

    for (let tries = CANDIDATES; candidate > 0 && tries > 0; tries--) {
      tryDistance(at, at + 1 - candidate);
      candidate = previous[candidate - 1] as number;
    }
    if (candidate > 0) tryDistance(at, at + 1 - old);
  }
  return { any, near, aligned, wordsBack };
}
