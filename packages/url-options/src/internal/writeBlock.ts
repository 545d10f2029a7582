import { ALPHABET } from "./alphabet.js";
import { BITSET, COMPLEMENT, GAPS, HAS_START, HEADS_PER_WIDTH, MORE } from "./format.js";

type Ids = readonly number[];
type Candidate = { head: number; least: number; write(): number[] };
type Written = { head: number; body: number[] };

function pushNumber(digits: number[], value: number, flag = 0): void {
  // Division, because shifts stop at 32 bits.
  if (value >= MORE) pushNumber(digits, Math.floor(value / MORE), MORE);
  digits.push((value % MORE) + flag);
}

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

/** Lists every unselected id, in the map or not, so that an option added later stays unselected. */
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

/** Every way to write ids, each with a length that its body cannot go below. */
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

/** Of two bodies of one length, the lower head wins, so that a selection has one link. */
function shortest(ids: Ids): Written {
  let best: Written | undefined;
  // Only a layout that could still win is written, so the bitset of sparse ids never is.
  for (const { head, least, write } of candidates(ids).sort((a, b) => a.least - b.least)) {
    if (best && least > best.body.length) break;
    const body = write();
    if (!best || (body.length - best.body.length || head - best.head) < 0) best = { head, body };
  }
  return best as Written;
}

/** One block for distinct ids from 0 up, in ascending order. */
export function writeBlock(ids: Ids): string {
  const { head, body } = shortest(ids);
  let length = ALPHABET.charAt(body.length % 64);
  for (let rest = body.length >> 6; rest > 0; rest >>= 6) length = ALPHABET[rest % 64] + length;

  let text = ALPHABET[head + HEADS_PER_WIDTH * (length.length - 1)] + length;
  for (const digit of body) text += ALPHABET[digit];
  return text;
}
