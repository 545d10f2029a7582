import * as Hex from "@ethin/primitives/Hex";
import type { Assembly } from "../../evm/assembler.js";

/** Weighs bytes of code against the gas to run it. */
export type Price = (bytes: number, gas: number) => number;

/** A way to push 32 bytes of the image. */
export interface Recipe {
  readonly price: number;
  /** The bits are built inverted, for a word that starts with 0xff bytes. */
  readonly inverted: boolean;
  /** The bytes that differ from the background, and any gap among them that is worth leaving out. */
  readonly first: number;
  readonly gapStart: number;
  readonly gapEnd: number;
  readonly end: number;
}

/** The cheapest of a literal, a shifted one, and two joined by OR; each perhaps inverted. */
export function planWord(image: Uint8Array, at: number, price: Price): Recipe {
  const inverted = image[at] === 0xff && image[at + 1] === 0xff && image[at + 2] === 0xff;
  const background = inverted ? 0xff : 0;
  let first = 0;
  let end = 32;
  while (first < 31 && image[at + first] === background) first++;
  while (end > first + 1 && image[at + end - 1] === background) end--;
  const shift = price(3, 6);
  if (shift >= price(32 - end, 0)) end = 32;

  let gapStart = end;
  let gapEnd = end;
  for (let i = first + 1, start = i; i < end; i++) {
    if (image[at + i] === background) continue;
    if (i - start > gapEnd - gapStart) [gapStart, gapEnd] = [start, i];
    start = i + 1;
  }
  const join = price(5 - (gapEnd - gapStart), 12);
  if (join >= 0) gapStart = gapEnd = end;

  const total = price(1 + end - first, 3) + (end < 32 ? shift : 0) + Math.min(join, 0);
  return { price: total + (inverted ? price(1, 3) : 0), inverted, first, gapStart, gapEnd, end };
}

/** 32 bytes of the image as a number. */
export function readWord(image: Uint8Array, at: number): bigint {
  return BigInt(Hex.fromBytes(image.subarray(at, at + 32)));
}

export function pushWord(word: bigint, { inverted, gapStart, gapEnd, end }: Recipe): Assembly {
  const bits = inverted ? BigInt.asUintN(256, ~word) : word;
  const piece = (value: bigint, until: number) =>
    until < 32 ? [value >> BigInt(256 - 8 * until), 256 - 8 * until, "SHL"] : value;
  const low = gapEnd < end && [piece(BigInt.asUintN(256 - 8 * gapEnd, bits), end), "OR"];
  return [piece(bits, gapStart), low, inverted && "NOT"];
}
