import type { BytesLike } from "@ethin/primitives/Bytes";
import { convert, type SameForm } from "../codec.js";
import { InvalidStreamError } from "../InvalidStreamError.js";

// FastLZ level 1. The top three bits of a token give its kind:
//   000nnnnn                     n + 1 literal bytes follow
//   lllddddd dddddddd            copy l + 2 bytes from d + 1 back
//   111ddddd llllllll dddddddd   copy l + 9 bytes from d + 1 back
const MAX_LITERAL = 32;
const MAX_COPY = 264;
const WINDOW = 8192;
const CANDIDATES = 8;

export function writeFlz(bytes: Uint8Array): Uint8Array {
  const size = bytes.length;
  const stream = new Uint8Array(size + Math.ceil(size / MAX_LITERAL) + 1);
  // Chains of the positions, plus one, that start with the same three bytes.
  const newest = new Int32Array(WINDOW);
  const previous = new Int32Array(Math.min(size, WINDOW));
  let written = 0;
  let literalStart = 0;

  const insert = (at: number): number => {
    const key = ((bytes[at] as number) << 16) | ((bytes[at + 1] as number) << 8);
    const hash = Math.imul(key | (bytes[at + 2] as number), 0x9e3779b1) >>> 19;
    const candidate = newest[hash] as number;
    previous[at % WINDOW] = candidate;
    newest[hash] = at + 1;
    return candidate;
  };
  const endLiterals = (end: number): void => {
    while (literalStart < end) {
      const stop = Math.min(end, literalStart + MAX_LITERAL);
      stream[written++] = stop - literalStart - 1;
      while (literalStart < stop) stream[written++] = bytes[literalStart++] as number;
    }
  };

  for (let at = 0; at + 2 < size; ) {
    const most = Math.min(MAX_COPY, size - at);
    let length = 2;
    let distance = 0;
    let from = insert(at) - 1;
    for (let tries = CANDIDATES; tries > 0 && from >= 0 && at - from < WINDOW; tries--) {
      let same = 0;
      while (same < most && bytes[from + same] === bytes[at + same]) same++;
      if (same > length) [length, distance] = [same, at - from];
      from = (previous[from % WINDOW] as number) - 1;
    }
    if (distance === 0) {
      at++;
      continue;
    }
    endLiterals(at);
    stream[written++] = (Math.min(length - 2, 7) << 5) | ((distance - 1) >> 8);
    if (length > 8) stream[written++] = length - 9;
    stream[written++] = distance - 1;
    literalStart = at + length;
    // Positions inside a run of one byte are not indexed. They would push out the start of the run,
    // which gives longer copies.
    while (++at < literalStart) {
      if (at + 2 < size && (bytes[at] !== bytes[at - 1] || bytes[at] !== bytes[at + 2])) insert(at);
    }
  }
  endLiterals(size);
  return stream.slice(0, written);
}

function readFlz(stream: Uint8Array): Uint8Array {
  /** Without an output buffer, it only checks the stream and counts the bytes. */
  const run = (bytes?: Uint8Array): number => {
    let size = 0;
    for (let at = 0; at < stream.length; ) {
      const token = stream[at] as number;
      const kind = token >> 5;
      const next = at + (kind === 0 ? token + 2 : kind === 7 ? 3 : 2);
      if (next > stream.length) throw new InvalidStreamError("FastLZ", at, "is cut short");
      if (kind === 0) {
        bytes?.set(stream.subarray(at + 1, next), size);
        size += token + 1;
      } else {
        const distance = ((token & 31) << 8) + (stream[next - 1] as number) + 1;
        if (distance > size) throw new InvalidStreamError("FastLZ", at, "reads before the start");
        const end = size + kind + 2 + (kind === 7 ? (stream[at + 1] as number) : 0);
        if (bytes) for (let i = size; i < end; i++) bytes[i] = bytes[i - distance] as number;
        size = end;
      }
      at = next;
    }
    return size;
  };
  const bytes = new Uint8Array(run());
  run(bytes);
  return bytes;
}

/**
 * Compresses with FastLZ, for Solady's `LibZip.flzDecompress`. Hex gives hex, and bytes give bytes.
 *
 * @example
 * ```ts
 * import { flzCompress, flzDecompress } from "ethin/compress";
 *
 * const data = `0x${"c0ffee".repeat(100)}`;
 * flzDecompress(flzCompress(data)) === data; // true
 * ```
 *
 * @param data - Hex or bytes.
 * @returns The compressed stream: hex for hex, and bytes for bytes.
 * @throws `InvalidValueError` for text that is not hex.
 */
export function flzCompress<Data extends BytesLike>(data: Data): SameForm<Data> {
  return convert(data, writeFlz);
}

/**
 * Reads what {@link flzCompress} or Solady's `LibZip.flzCompress` writes.
 *
 * @example
 * ```ts
 * import { flzCompress, flzDecompress } from "ethin/compress";
 *
 * flzDecompress(flzCompress("0xc0ffee00")); // "0xc0ffee00"
 * ```
 *
 * @param data - The compressed stream, as hex or bytes.
 * @returns The original data: hex for hex, and bytes for bytes.
 * @throws `InvalidStreamError` for a broken stream.
 */
export function flzDecompress<Data extends BytesLike>(data: Data): SameForm<Data> {
  return convert(data, readFlz);
}
