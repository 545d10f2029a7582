import { ALPHABET } from "./alphabet.js";
import { BITSET, COMPLEMENT, GAPS, HAS_START, HEADS_PER_WIDTH } from "./format.js";
import { pushNumber } from "./numbers.js";

type Ids = readonly number[];
type Candidate = { head: number; least: number; write(): number[] };
type Written = { head: number; body: number[] };

function gaps(ids: Ids, start: number): number[] {
  const digits: number[] = [];
  let next = start;
  for (const id of ids) {
    pushNumber(digits, id - next);
    next = id + 1;
  }
  return digits;
}

function bitset(ids: Ids, start: number, length: number): number[] {
  const digits = new Array<number>(length).fill(0);
  for (const id of ids) {
    const index = Math.floor((id - start) / 6);
    digits[index] = (digits[index] as number) | (32 >> ((id - start) % 6));
  }
  return digits;
}

/** Lists every unselected id, even one that the map lacks, so an option added later is unselected. */
function complement(ids: Ids, start: number): number[] {
  const listed: number[] = [];
  let next = start;
  for (const id of ids) {
    while (next < id) listed.push(next++);
    next++;
  }
  listed.push(next - 1);
  return gaps(listed, start);
}

/** Every layout that can hold the ids. `least` is a lower bound on the length of its body. */
function candidates(ids: Ids): Candidate[] {
  const all: Candidate[] = [{ head: GAPS, least: ids.length, write: () => gaps(ids, 0) }];
  const first = ids[0];
  if (first === undefined) return all;

  for (const start of first > 0 ? [0, first] : [0]) {
    const prefix: number[] = [];
    if (start > 0) pushNumber(prefix, start);
    const flag = start > 0 ? HAS_START : 0;
    const span = (ids.at(-1) as number) - start + 1;
    const length = Math.ceil(span / 6);
    all.push(
      {
        head: BITSET + flag,
        least: prefix.length + length,
        write: () => prefix.concat(bitset(ids, start, length)),
      },
      {
        head: COMPLEMENT + flag,
        least: prefix.length + span - ids.length + 1,
        write: () => prefix.concat(complement(ids, start)),
      },
    );
  }
  return all;
}

/** Picks the shortest body. On a tie the lower head wins, so a selection always gets the same link. */
function shortest(ids: Ids): Written {
  let best: Written | undefined;
  // Layouts that cannot win are skipped. This matters for far-apart ids, whose bitset would be huge.
  for (const { head, least, write } of candidates(ids).sort((a, b) => a.least - b.least)) {
    if (best && least > best.body.length) break;
    const body = write();
    if (!best || (body.length - best.body.length || head - best.head) < 0) best = { head, body };
  }
  return best as Written;
}

/** Writes one block. The ids must be distinct, ascending and not negative. */
export function writeBlock(ids: Ids): string {
  const { head, body } = shortest(ids);
  let length = ALPHABET.charAt(body.length % 64);
  for (let rest = body.length >> 6; rest > 0; rest >>= 6) length = ALPHABET[rest % 64] + length;

  let text = ALPHABET[head + HEADS_PER_WIDTH * (length.length - 1)] + length;
  for (const digit of body) text += ALPHABET[digit];
  return text;
}
