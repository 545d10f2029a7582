// A page that is read again returns only the parts of its records that the client does not have.
//
// Records are cut into chunks at places that their own bytes choose, so a row that joins or leaves changes
// one chunk and moves none. The input starts with the number of chunks that the client has (2 bytes) and
// their digests in order. The last byte of the reply is 0 if the records before it are whole. Otherwise each
// chunk has 2 bytes, the number of its digest or its own size before its bytes, and the hash of the whole
// records follows them.
import { hash } from "@ethin/primitives/Keccak256";
import { toNumber } from "../core/ReplyReader.js";
import { QueryRouteError } from "../errors.js";

export const MIN_CHUNK = 64;
export const MAX_CHUNK = 1024;

/** A chunk ends where three of four bytes, XORed, have these low seven bits. Runs of zeros do not. */
export const BOUNDARY = 0x5b;

export const DIGEST_SIZE = 4;

/** Marks the number of a digest. */
export const IS_KNOWN = 0x8000;

export interface Chunk {
  readonly digest: number;
  readonly bytes: Uint8Array;
}

/** Two chunks had one digest. The read is made again in full. */
export class DigestCollision extends QueryRouteError {
  constructor() {
    super("The node's reply does not have the hash that it ends with.");
  }
}

export function toChunks(records: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  const byteAt = (at: number) => records[at] ?? 0;
  const isBoundary = (at: number) =>
    ((byteAt(at) ^ byteAt(at + 1) ^ byteAt(at + 3)) & 0x7f) === BOUNDARY;
  for (let start = 0, end = 0; start < records.length; start = end) {
    const limit = Math.min(records.length, start + MAX_CHUNK);
    end = Math.min(limit, start + MIN_CHUNK);
    while (end < limit && !isBoundary(end)) end++;
    const bytes = records.subarray(start, end);
    chunks.push({ bytes, digest: toNumber(hash(bytes).subarray(0, DIGEST_SIZE)) });
  }
  return chunks;
}

/** `known` has to be in the order of its digests. */
export function writeDigests(known: readonly Chunk[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 + DIGEST_SIZE * known.length));
  view.setUint16(0, known.length);
  for (const [i, { digest }] of known.entries()) view.setUint32(2 + DIGEST_SIZE * i, digest);
  return new Uint8Array(view.buffer);
}

/** The whole records of a reply. */
export function restore(reply: Uint8Array, known: readonly Chunk[]): Uint8Array {
  if (reply.at(-1) === 0) return reply.subarray(0, -1);
  const [parts, end] = [[] as Uint8Array[], reply.length - 33];
  for (let at = 0; at < end; ) {
    const code = toNumber(reply.subarray(at, at + 2));
    const size = code < IS_KNOWN ? code : 0;
    parts.push(known[code - IS_KNOWN]?.bytes ?? reply.subarray(at + 2, at + 2 + size));
    at += 2 + size;
  }
  const records = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  parts.reduce((at, part) => {
    records.set(part, at);
    return at + part.length;
  }, 0);
  if (hash(records).some((byte, i) => byte !== reply[end + i])) throw new DigestCollision();
  return records;
}
