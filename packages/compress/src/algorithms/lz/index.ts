import * as Hex from "@ethin/primitives/Hex";
import type { Decoder } from "../../call/program.js";
import type { Input } from "../input.js";
import { decoderFor, firstBytes, holdsPosition } from "./decoder.js";
import type { Kind } from "./format.js";
import { repeatsFor, type Stream } from "./parse.js";
import { search } from "./search.js";

/** A word-aware LZ77, whose kinds of token and their ranges are chosen for each call. */
export function lz(input: Input, stream = search(input)): Decoder {
  const { bytes, evmVersion } = input;
  return {
    body: decoderFor(stream.format, bytes.length, evmVersion),
    input: Hex.fromBytes(writeStream(input, stream)),
    start: 0,
  };
}

function writeStream({ bytes, matches }: Input, { format, tokens, size: total }: Stream) {
  const stream = new Uint8Array(total);
  const bases = firstBytes(format);
  let size = 0;
  for (const { kind, n, start, end } of tokens) {
    const { base, step } = bases[format.indexOf(kind)] as (typeof bases)[number];
    stream[size++] = base + step * n;
    if (kind.action === "literal" || kind.action === "word") {
      const first = kind.action === "word" ? start + n : start;
      for (let at = first; at < end; at++) stream[size++] = bytes[at] as number;
    } else if (kind.action === "array") {
      for (let at = start; at < end; at++) {
        if ((at - start) % 32 >= kind.padding) stream[size++] = bytes[at] as number;
      }
    } else if (kind.action === "copy") {
      const distance = repeatsFor(kind, matches()).distance[start] as number;
      const operand = locate(kind, bytes.length, start, distance);
      for (let i = kind.operand; i-- > 0; ) stream[size++] = operand >> (8 * i);
    }
  }
  return stream;
}

function locate(kind: Kind, size: number, start: number, distance: number): number {
  if (holdsPosition(kind, size)) return start - distance;
  return kind.operand === 1 ? distance / 32 : distance;
}
