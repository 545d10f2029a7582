import type { Matches, Repeats } from "../matches.js";
import { type Format, isPlainLiteral, type Kind } from "./format.js";
import { countZeros, measureArrays } from "./zeros.js";

/** A token, and the range of the data that it stands for. */
export interface Token {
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

/** Finds the shortest stream in a format, as a shortest path from the end of the data backwards. */
export function createParser(bytes: Uint8Array, matches: Matches) {
  // Zeros at the end need no token.
  const size = bytes.findLastIndex((byte) => byte !== 0) + 1;
  const zeroRuns = countZeros(bytes.subarray(0, size));
  let arrays: Uint16Array | undefined;
  const { wordsBack } = matches;
  const { length: repeated } = matches.any;

  // For each position: the size of the shortest stream from there on, and its first token.
  const cost = new Int32Array(bytes.length + 1);
  const kinds = new Uint8Array(size);
  const numbers = new Uint8Array(size);
  // The next position with a lower cost, and the same with a literal's bytes counted in. Following
  // these links finds the best end of a token without trying every length.
  const cheaper = new Int32Array(size + 1).fill(NEVER, size);
  const cheaperLiteral = new Int32Array(cheaper);

  /** Tries the kinds in turn. Most are out of the question, which depends on two things only. */
  function solve(format: Format): void {
    const reaches = format.map((kind) => {
      if (kind.action === "array") arrays ??= measureArrays(zeroRuns, kind.padding);
      if (kind.action === "copy") return repeatsFor(kind, matches).length;
      return kind.action === "array" ? arrays : zeroRuns;
    });
    const isPossible = ({ action }: Kind, atZero: boolean, atRepeat: boolean) =>
      action === "literal" || (action === "copy" || action === "recall" ? atRepeat : atZero);
    const [fresh, freshZero, repeat, repeatZero] = [0, 1, 2, 3].map((bits) =>
      [...format.keys()].filter((i) => isPossible(format[i] as Kind, bits % 2 > 0, bits > 1)),
    ) as [number[], number[], number[], number[]];

    for (let at = size; at-- > 0; ) {
      const zeros = zeroRuns[at] as number;
      const possible = repeated[at] ? (zeros ? repeatZero : repeat) : zeros ? freshZero : fresh;
      let best = NEVER;
      for (let i = 0; i < possible.length; i++) {
        const index = possible[i] as number;
        const { action, scale, operand, padding, max } = format[index] as Kind;
        let n = 0;
        let total = NEVER;
        if (action === "word") {
          n = Math.min(zeros, max);
          const end = at + wholeWords(n);
          if (end <= bytes.length) total = end - at - n + (cost[end] as number);
          // The zero words alone do better where the next word is a repeat.
          if (n > 32 && (cost[at + (n & ~31)] as number) <= total) {
            n &= ~31;
            total = cost[at + n] as number;
          }
        } else if (action === "recall") {
          n = wordsBack[at] as number;
          if (n > 0 && n <= max) total = cost[at + 32] as number;
        } else {
          const isLiteral = action === "literal";
          const reach = isLiteral ? size - at : ((reaches[index] as Uint16Array)[at] as number);
          const most = Math.min(reach >> scale, max);
          if (scale > 0) {
            const perUnit = isLiteral || padding ? (1 << scale) - padding : 0;
            for (let units = most; units > 0 && units > most - LENGTHS_TRIED; units--) {
              const through = (cost[at + (units << scale)] as number) + units * perUnit + operand;
              if (through >= total) continue;
              total = through;
              n = units;
            }
          } else if (most > 0) {
            const links = isLiteral ? cheaperLiteral : cheaper;
            let end = at + 1;
            while ((links[end] as number) <= at + most) end = links[end] as number;
            n = end - at;
            total = (cost[end] as number) + (isLiteral ? n : operand);
          }
        }
        if (total >= best) continue;
        best = total;
        kinds[at] = index;
        numbers[at] = n;
      }
      link(at, best + 1);
    }
  }

  function link(at: number, least: number): void {
    cost[at] = least;
    let next = at + 1;
    while (next <= size && (cost[next] as number) >= least) next = cheaper[next] as number;
    cheaper[at] = next;
    next = at + 1;
    while (next <= size && (cost[next] as number) + next >= least + at) {
      next = cheaperLiteral[next] as number;
    }
    cheaperLiteral[at] = next;
  }

  return (format: Format): Stream => {
    solve(format);
    const tokens: Token[] = [];
    for (let start = 0; start < size; ) {
      const kind = format[kinds[start] as number] as Kind;
      const n = numbers[start] as number;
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
      size: cost[0] as number,
    };
  };
}
