import type { Matches, Repeats } from "../matches.js";
import type { Format, Kind } from "./format.js";

/** A token, and the range of the data that it stands for. */
export interface Token {
  readonly kind: Kind;
  readonly n: number;
  readonly start: number;
  readonly end: number;
}

const NEVER = 0x3fffffff;

/** How many lengths are tried for a kind with large units, from the longest down. */
const LENGTHS_TRIED = 4;

/** The repeats that a copy's operand can reach. */
export function repeatsFor({ operand }: Kind, matches: Matches): Repeats {
  return operand === 1 ? matches.aligned : operand === 2 ? matches.near : matches.any;
}

/** Finds the shortest stream in a format, as a shortest path from the end of the data backwards. */
export function createParser(bytes: Uint8Array, matches: Matches) {
  // Zeros at the end need no token.
  const size = bytes.findLastIndex((byte) => byte !== 0) + 1;
  const zeroRuns = new Uint16Array(size + 1);
  for (let at = size; at-- > 0; ) {
    if (bytes[at] === 0) zeroRuns[at] = Math.min((zeroRuns[at + 1] as number) + 1, 0xffff);
  }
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
    const reaches = format.map((kind) =>
      kind.action === "zeros" ? zeroRuns : repeatsFor(kind, matches).length,
    );
    const isPossible = ({ action }: Kind, atZero: boolean, atRepeat: boolean) =>
      action === "literal" || (action === "zeros" || action === "word" ? atZero : atRepeat);
    const [fresh, freshZero, repeat, repeatZero] = [0, 1, 2, 3].map((bits) =>
      [...format.keys()].filter((i) => isPossible(format[i] as Kind, bits % 2 > 0, bits > 1)),
    ) as [number[], number[], number[], number[]];

    for (let at = size; at-- > 0; ) {
      const zeros = zeroRuns[at] as number;
      const possible = repeated[at] ? (zeros ? repeatZero : repeat) : zeros ? freshZero : fresh;
      let best = NEVER;
      for (let i = 0; i < possible.length; i++) {
        const index = possible[i] as number;
        const { action, scale, operand, max } = format[index] as Kind;
        let n = 0;
        let total = NEVER;
        if (action === "word") {
          n = zeros > 32 ? 0 : 32 - zeros;
          if (at + 32 <= bytes.length) total = n + (cost[at + 32] as number);
        } else if (action === "recall") {
          n = wordsBack[at] as number;
          if (n > 0 && n <= max) total = cost[at + 32] as number;
        } else {
          const isLiteral = action === "literal";
          const reach = isLiteral ? size - at : ((reaches[index] as Uint16Array)[at] as number);
          const most = Math.min(reach >> scale, max);
          if (scale > 0) {
            for (let units = most; units > 0 && units > most - LENGTHS_TRIED; units--) {
              const end = at + (units << scale);
              const through = (cost[end] as number) + (isLiteral ? end - at : operand);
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

  return (format: Format): { tokens: Token[]; streamSize: number } => {
    solve(format);
    const tokens: Token[] = [];
    for (let start = 0; start < size; ) {
      const kind = format[kinds[start] as number] as Kind;
      const n = numbers[start] as number;
      const isWord = kind.action === "word" || kind.action === "recall";
      const end = start + (isWord ? 32 : n << kind.scale);
      tokens.push({ kind, n, start, end });
      start = end;
    }
    return { tokens, streamSize: cost[0] as number };
  };
}
