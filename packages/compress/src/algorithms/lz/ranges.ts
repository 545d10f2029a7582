import type { Kind } from "./format.js";
import type { Stream } from "./parse.js";

/** One kind's claim on the values of the first byte. */
interface Claim {
  readonly kind: Kind;
  /** For each `max`, about how many bytes the tokens above it would add to the stream. */
  readonly excess: Int32Array;
  max: number;
}

/**
 * Shares the 256 values of the first byte among a stream's kinds, each time giving more to the kind
 * that saves the most by them. `excess` estimates what the stream grows by in the new format.
 */
export function shareValues(stream: Stream, bytes: Uint8Array) {
  const claims = stream.format.map((kind): Claim => {
    const excess =
      kind.action === "recall" ? recallExcess(stream, bytes) : splitExcess(stream, kind);
    return { kind, excess, max: kind.action === "word" ? 32 : 1 };
  });
  let free = claims.reduce((left, { max }) => left - max - 1, 256);
  while (free > 0) {
    let best: Claim | undefined;
    let step = 0;
    let bestRate = 0;
    for (const claim of claims) {
      const { excess, max } = claim;
      const now = excess[max] as number;
      for (let more = 1; more <= free && now > bestRate * more; more++) {
        const saved = now - (excess[max + more] as number);
        if (saved <= bestRate * more) continue;
        best = claim;
        step = more;
        bestRate = saved / more;
      }
    }
    if (!best) break;
    best.max += step;
    free -= step;
  }
  const spare = Math.floor(free / claims.length);
  return {
    format: claims.map(({ kind, max }) => ({ ...kind, max: max + spare })),
    excess: claims.reduce((sum, { excess, max }) => sum + (excess[max] as number), 0),
  };
}

/** A run that is too long takes more tokens. */
function splitExcess({ tokens }: Stream, kind: Kind): Int32Array {
  const runs: number[] = [];
  for (const [i, token] of tokens.entries()) {
    if (token.kind !== kind) continue;
    const isCut = token.n === kind.max && tokens[i - 1]?.kind === kind;
    runs.push(token.n + (isCut ? (runs.pop() as number) : 0));
  }
  const counts = new Map<number, number>();
  for (const n of runs) counts.set(n, (counts.get(n) ?? 0) + 1 + kind.operand);
  const excess = new Int32Array(256);
  const isWord = kind.action === "word";
  for (const [n, weight] of counts) {
    for (let max = isWord ? 32 : 1; max < n && max < 256; max++) {
      const more = 1 + (((n - max - 1) / (isWord ? max & ~31 : max)) | 0);
      excess[max] = (excess[max] as number) + weight * more;
    }
  }
  return excess;
}

/** A word that is too far back takes a copy, or else is written out. */
function recallExcess({ format, tokens }: Stream, bytes: Uint8Array): Int32Array {
  const otherwise = Math.min(32, ...format.map(({ operand }) => operand || 32));
  const excess = new Int32Array(256);
  for (const { kind, n, start, end } of tokens) {
    if (kind.action !== "recall") continue;
    let first = start;
    while (first < end && bytes[first] === 0) first++;
    const more = Math.min(end - first, otherwise);
    for (let max = 0; max < n; max++) excess[max] = (excess[max] as number) + more;
  }
  return excess;
}
