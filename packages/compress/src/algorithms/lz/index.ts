import * as Hex from "@ethin/primitives/Hex";
import { assemble } from "../../assembler.js";
import type { Decoder } from "../../call/program.js";
import type { Input } from "../input.js";
import { decoderFor, firstBytes, holdsPosition } from "./decoder.js";
import { type Format, formatsFor, type Kind } from "./format.js";
import { createParser, repeatsFor, type Token } from "./parse.js";

interface Attempt {
  readonly format: Format;
  readonly tokens: readonly Token[];
  readonly streamSize: number;
  readonly size: number;
}

/** A word-aware LZ77. It parses the data in several formats, and counts each one's decoder in. */
export function lz(input: Input, formats = formatsFor(input.bytes.length)): Decoder {
  const { bytes, evmVersion } = input;
  const parse = createParser(bytes, input.matches());

  const attempt = (kinds: Format): Attempt => {
    const { tokens, streamSize } = parse(kinds);
    const used = new Set(tokens.map(({ kind }) => kind));
    // The other kinds end in the code for plain literals.
    const format = kinds.filter(
      (kind) => used.has(kind) || (kind.action === "literal" && !kind.scale),
    );
    const decoder = assemble(decoderFor(format, bytes.length, evmVersion), { evmVersion });
    return { format, tokens, streamSize, size: streamSize + decoder.length };
  };
  let best: Attempt | undefined;
  for (const kinds of formats) {
    const next = attempt(kinds);
    if (!best || next.size < best.size) best = next;
  }

  const { format, tokens } = best as Attempt;
  return {
    body: decoderFor(format, bytes.length, evmVersion),
    input: Hex.fromBytes(writeStream(input, best as Attempt)),
    start: 0,
    gas:
      tokens.length * (80 + 15 * format.length) + bytes.length / (evmVersion === "cancun" ? 10 : 1),
  };
}

function writeStream({ bytes, matches }: Input, { format, tokens, streamSize }: Attempt) {
  const stream = new Uint8Array(streamSize);
  const bases = firstBytes(format);
  let size = 0;
  for (const { kind, n, start, end } of tokens) {
    const { base, step } = bases[format.indexOf(kind)] as (typeof bases)[number];
    stream[size++] = base + step * n;
    if (kind.action === "literal" || kind.action === "word") {
      for (let at = end - (n << kind.scale); at < end; at++) stream[size++] = bytes[at] as number;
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
