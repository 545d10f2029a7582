/**
 * A stream is a list of tokens: one byte, then any operand. The byte gives the token's kind and a
 * number `n`. Memory starts as zeros, so zeros are skipped and never written.
 *
 * - `zeros` skips `n` units.
 * - `literal`: `n` units follow.
 * - `word`: the `n` low bytes of a word follow.
 * - `recall` copies the word that stands `n` words back.
 * - `copy` copies `n` units. Its operand locates the source.
 */
export interface Kind {
  readonly action: "zeros" | "literal" | "word" | "recall" | "copy";
  /** `n` runs from 0 to here, so the kind takes `max + 1` values of the first byte. */
  readonly max: number;
  /** A unit is `2 ** scale` bytes. */
  readonly scale: number;
  /** The size of a copy's operand: 1 reaches 255 words back, 2 reaches 64 KiB, 3 reaches anywhere. */
  readonly operand: number;
}

/** The kinds of one stream, in the decoder's order: last come literals of bytes, then any words. */
export type Format = readonly Kind[];

const kind = (action: Kind["action"], max: number, scale = 0, operand = 0): Kind => ({
  action,
  max,
  scale,
  operand,
});

// The smaller the data, the more the decoder's own bytes count.
const SMALL = 2.5 * 1024;
const MEDIUM = 12 * 1024;

/**
 * The formats worth trying. Each kind adds 7 to 35 bytes to the decoder and takes values from the
 * others, so small calls do best with few kinds, and which ones depends on the call.
 */
export function formatsFor(size: number): Format[] {
  const zeros = (max: number, scale = 0) => kind("zeros", max, scale);
  const literal = (max: number, scale = 0) => kind("literal", max, scale);
  const copy = (max: number, operand: number, scale = 0) => kind("copy", max, scale, operand);
  const recall = (max: number) => kind("recall", max);
  const word = kind("word", 32);

  const general = [zeros(32), copy(123, 2), literal(65), word];
  const lean = [
    general,
    [zeros(68), copy(119, 2), literal(66)],
    [zeros(128), literal(93), word],
    [zeros(64), recall(91), literal(65), word],
  ];
  if (size < SMALL) return lean;
  if (size < MEDIUM) {
    return [
      ...lean,
      [zeros(64), copy(90, 1), literal(66), word],
      [zeros(64), recall(66), copy(23, 1, 5), literal(65), word],
      [zeros(32), recall(32), copy(89, 2), literal(65), word],
    ];
  }
  const long = [zeros(7, 9), literal(7, 7), copy(7, 2, 9)];
  const far = size > 0xffff ? [copy(7, 3, 5), copy(7, 3, 9)] : [copy(15, 2, 5)];
  return [
    general,
    [zeros(32), recall(24), copy(59, 2), copy(15, 1, 5), ...far, ...long, literal(48), word],
    [zeros(32), copy(64, 1), copy(59, 2), literal(15, 6), literal(48), word],
  ];
}
