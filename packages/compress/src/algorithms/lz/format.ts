import { countZeros } from "./zeros.js";

/**
 * A stream is a list of tokens: one byte, then any operand. The byte gives the token's kind and a
 * number `n`. Memory starts as zeros, so zeros are skipped and never written.
 *
 * - `zeros` skips `n` units.
 * - `literal`: `n` units follow.
 * - `word` skips `n` bytes, and the bytes that fill up the last word follow.
 * - `array`: the low bytes of `n` words follow, the same number of each.
 * - `recall` copies the word that stands `n` words back.
 * - `copy` copies `n` units. Its operand locates the source.
 */
export interface Kind {
  readonly action: "zeros" | "literal" | "word" | "array" | "recall" | "copy";
  /** `n` runs from 0 to here, so the kind takes `max + 1` values of the first byte. */
  readonly max: number;
  /** A unit is `2 ** scale` bytes. */
  readonly scale: number;
  /** The size of a copy's operand: 1 reaches 255 words back, 2 reaches 64 KiB, 3 reaches anywhere. */
  readonly operand: number;
  /** The zeros that an array leaves out at the start of each word. */
  readonly padding: number;
}

/** The kinds of one stream, in the decoder's order: last come literals of bytes, then any words. */
export type Format = readonly Kind[];

/** About the most bytes that one kind adds to a decoder. */
export const KIND_SIZE = 40;

/** Below this size, too few runs are long enough to pay for a kind with large units. */
const LONG = 8192;

const kind = (action: Kind["action"], scale = 0, operand = 0, padding = 0): Kind => ({
  action,
  max: 255,
  scale,
  operand,
  padding,
});

/** The other kinds end in the code for this one, so every format has it. */
export const isPlainLiteral = ({ action, scale }: Kind) => action === "literal" && scale === 0;

/**
 * Every kind of token that could save more than its decoder costs, each with the full range of the
 * first byte.
 */
export function kindsFor(bytes: Uint8Array): Format {
  const { length } = bytes;
  const padding = commonPadding(bytes);
  return [
    kind("zeros"),
    kind("recall"),
    kind("copy", 5, 1),
    kind("copy", 0, 1),
    kind("copy", 0, 2),
    ...(length > 0xffff ? [kind("copy", 0, 3), kind("copy", 7, 3)] : []),
    ...(length > LONG ? [kind("copy", 5, 2), kind("zeros", 7), kind("literal", 6)] : []),
    ...(padding ? [kind("array", 5, 0, padding)] : []),
    kind("literal"),
    kind("word"),
  ];
}

/** The number of leading zeros that most words share with the next, or 0 if too few do. */
function commonPadding(bytes: Uint8Array): number {
  const zeros = countZeros(bytes);
  const counts = new Array<number>(32).fill(0);
  for (let at = 1; at + 64 <= bytes.length; at++) {
    const run = zeros[at] as number;
    const isShared = run > 0 && run < 32 && zeros[at + 32] === run && bytes[at - 1] !== 0;
    if (isShared) counts[run] = (counts[run] as number) + 1;
  }
  const most = Math.max(...counts);
  return most > KIND_SIZE ? counts.indexOf(most) : 0;
}
