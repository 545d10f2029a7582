import type { Matches, Repeats } from "../matches.js";
import { type Format, isPlainLiteral, type Kind } from "./format.js";
import { countZeros, measureArrays } from "./zeros.js";

/** A token, and the range of the data that it stands for. */
interface Token {
  readonly kind: Kind;
  readonly n: number;
  readonly start: number;
  readonly end: number;
}

/** The tokens that give some data, the kinds that they use, and their size in bytes. */
export interface Stream {
  readonly format: Format;
  readonly tokens: readonly Token[];
  readonly size: number;
}

const NEVER = 0x3fffffff;

/** How many lengths are tried for a kind with large units, from the longest down. */
const LENGTHS_TRIED = 4;

const wholeWords = (bytes: number) => (bytes + 31) & ~31;

/** The repeats that a copy's operand can reach. */
export function repeatsFor({ operand }: Kind, matches: Matches): Repeats {
  return operand === 1 ? matches.aligned : operand === 2 ? matches.near : matches.any;
}

/** For each position: the size of the shortest stream from there on, and its first token. */
interface Paths {
  readonly cost: Int32Array;
  readonly kinds: Uint8Array;
  readonly numbers: Uint8Array;
  // The next position with a lower cost, and the same with a literal's bytes counted in. Following
  // these links finds the best end of a token without trying every length.
  readonly cheaper: Int32Array;
  readonly cheaperLiteral: Int32Array;
}

/** A kind, with what it can cover at each position: words back for a recall, and otherwise bytes. */
interface Choice extends Kind {
  readonly index: number;
  readonly reaches: Uint16Array;
}

/** Finds the shortest stream in a format, as a shortest path from the end of the data backwards. */
export function createParser(bytes: Uint8Array, matches: Matches) {
  // Zeros at the end need no token.
  const size = bytes.findLastIndex((byte) => byte !== 0) + 1;
  const zeros = countZeros(bytes.subarray(0, size));
  let arrays: Uint16Array | undefined;
  const reachesOf = (kind: Kind): Uint16Array => {
    if (kind.action === "copy") return repeatsFor(kind, matches).length;
    if (kind.action === "recall") return matches.wordsBack;
    if (kind.action !== "array") return zeros;
    arrays ??= measureArrays(zeros, kind.padding);
    return arrays;
  };
  const paths: Paths = {
    // No word may end past the data.
    cost: new Int32Array(bytes.length + 32).fill(NEVER, bytes.length + 1),
    kinds: new Uint8Array(size),
    numbers: new Uint8Array(size),
    cheaper: new Int32Array(size + 1).fill(NEVER, size),
    cheaperLiteral: new Int32Array(size + 1).fill(NEVER, size),
  };

  return (format: Format): Stream => {
    const choices = format.map((kind, index): Choice => {
      const { action, max, scale, operand, padding } = kind;
      return { action, max, scale, operand, padding, index, reaches: reachesOf(kind) };
    });
    solve(choices, zeros, matches.any.length, paths);

    const tokens: Token[] = [];
    for (let start = 0; start < size; ) {
      const kind = format[paths.kinds[start] as number] as Kind;
      const n = paths.numbers[start] as number;
      const { action, scale } = kind;
      const end =
        start + (action === "word" ? wholeWords(n) : action === "recall" ? 32 : n << scale);
      tokens.push({ kind, n, start, end });
      start = end;
    }
    const used = new Set(tokens.map(({ kind }) => kind));
    return {
      format: format.filter((kind) => used.has(kind) || isPlainLiteral(kind)),
      tokens,
      size: paths.cost[0] as number,
    };
  };
}

/** Tries the kinds in turn. Most are out of the question, which depends on two things only. */
function solve(choices: Choice[], zeros: Uint16Array, repeated: Uint16Array, paths: Paths): void {
  const { cost, kinds, numbers, cheaper, cheaperLiteral } = paths;
  const size = kinds.length;
  const possible = (atZero: boolean, atRepeat: boolean) =>
    choices.filter(
      ({ action }) =>
        action === "literal" || (action === "copy" || action === "recall" ? atRepeat : atZero),
    );
  const [fresh, freshZero] = [possible(false, false), possible(true, false)];
  const [repeat, repeatZero] = [possible(false, true), possible(true, true)];

  for (let at = size; at-- > 0; ) {
    const here = repeated[at] ? (zeros[at] ? repeatZero : repeat) : zeros[at] ? freshZero : fresh;
    let best = NEVER;
    for (let i = 0; i < here.length; i++) {
      const { action, max, scale, operand, padding, index, reaches } = here[i] as Choice;
      const isLiteral = action === "literal";
      const reach = isLiteral ? size - at : (reaches[at] as number);
      const most = Math.min(reach >> scale, max);
      if (most === 0) continue;
      let n = most;
      let total = NEVER;
      if (action === "word") {
        total = wholeWords(n) - n + (cost[at + wholeWords(n)] as number);
        // The zero words alone do better where the next word is a repeat.
        if (n > 32 && (cost[at + (n & ~31)] as number) <= total) {
          n &= ~31;
          total = cost[at + n] as number;
        }
      } else if (action === "recall") {
        if (reach <= max) total = cost[at + 32] as number;
      } else if (scale > 0) {
        const perUnit = isLiteral || padding ? (1 << scale) - padding : 0;
        for (let units = most; units > 0 && units > most - LENGTHS_TRIED; units--) {
          const through = (cost[at + (units << scale)] as number) + units * perUnit + operand;
          if (through >= total) continue;
          total = through;
          n = units;
        }
      } else {
        const links = isLiteral ? cheaperLiteral : cheaper;
        let end = at + 1;
        while ((links[end] as number) <= at + most) end = links[end] as number;
        n = end - at;
        total = (cost[end] as number) + (isLiteral ? n : operand);
      }
      if (total >= best) continue;
      best = total;
      kinds[at] = index;
      numbers[at] = n;
    }

    cost[at] = ++best;
    let next = at + 1;
    while (next <= size && (cost[next] as number) >= best) next = cheaper[next] as number;
    cheaper[at] = next;
    next = at + 1;
    while (next <= size && (cost[next] as number) + next >= best + at) {
      next = cheaperLiteral[next] as number;
    }
    cheaperLiteral[at] = next;
  }
}
