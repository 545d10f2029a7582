// micro-eth-signer writes RLP for this package. Its reader does not say where bytes are wrong.
import type { Bytes } from "@ethin/primitives/Bytes";
import { InvalidRlpError } from "./errors.js";

/** Bytes, or a list of items. */
export type RlpItem = Bytes | RlpItem[];

/** How deep lists may nest. A transaction needs 5 levels. */
export const MAX_DEPTH = 128;

const STRING = 0x80;
const LIST = 0xc0;
/** A longer payload has its length written after the prefix, and not in it. */
const MAX_SHORT = 55;

/** Reads the one item that fills `bytes` from `start` on. Its strings own their memory. */
export function decodeRlp(bytes: Uint8Array, start = 0): RlpItem {
  let at = start;

  function refuse(value: unknown, expected: string, offset: number): never {
    throw new InvalidRlpError(value, expected, `byte ${offset}`);
  }

  /** Moves past a prefix, and gives the length of its payload. */
  function readLength(base: number, limit: number): number {
    const offset = at;
    let length = (bytes[at++] as number) - base;
    if (length > MAX_SHORT) {
      const size = length - MAX_SHORT;
      if (size > limit - at) refuse(bytes.subarray(at, limit), `a length of ${size} bytes`, offset);
      if (bytes[at] === 0) refuse(0, "a length without leading zeros", offset);
      length = 0;
      for (const end = at + size; at < end; at++) length = length * 256 + (bytes[at] as number);
      if (length <= MAX_SHORT) refuse(length, "a length over 55 in the long form", offset);
    }
    if (length > limit - at)
      refuse(bytes.subarray(at, limit), `an item of ${length} bytes`, offset);
    return length;
  }

  function readItem(limit: number, depth: number): RlpItem {
    const offset = at;
    const first = bytes[at] as number;
    if (first < STRING) return bytes.slice(at, ++at) as Bytes;
    if (first < LIST) {
      const length = readLength(STRING, limit);
      if (length === 1 && (bytes[at] as number) < STRING) {
        refuse(bytes[at], "no prefix before a byte under 128", offset);
      }
      at += length;
      return bytes.slice(at - length, at) as Bytes;
    }
    if (depth > MAX_DEPTH) refuse(depth, `lists nested at most ${MAX_DEPTH} deep`, offset);
    const length = readLength(LIST, limit);
    const end = at + length;
    const items: RlpItem[] = [];
    while (at < end) items.push(readItem(end, depth + 1));
    return items;
  }

  if (at >= bytes.length) refuse(bytes.subarray(at), "an item", at);
  const item = readItem(bytes.length, 1);
  if (at < bytes.length) refuse(bytes.subarray(at), "nothing after the item", at);
  return item;
}
