import type { BytesLike } from "@ethin/primitives/Bytes";
import { convert, type SameForm } from "../codec.js";
import { InvalidStreamError } from "../InvalidStreamError.js";

// A byte other than zero stands for itself. Zero starts a run, and the next byte describes it:
//   0nnnnnnn   n + 1 bytes of 0x00
//   1nnnnnnn   n + 1 bytes of 0xff, of which any after the 32nd are 0x00
const MAX_ZEROS = 128;
const MAX_ONES = 32;

/** The format inverts a stream's first four bytes, so that they match none of a contract's selectors. */
function invertSelector(stream: Uint8Array): Uint8Array {
  for (let i = 0; i < 4 && i < stream.length; i++) stream[i] = ~(stream[i] as number);
  return stream;
}

/** The stream before its selector is inverted. An injected decoder has no selectors to avoid. */
export function writeRuns(bytes: Uint8Array): Uint8Array {
  const stream = new Uint8Array(2 * bytes.length);
  let written = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] as number;
    const most = byte === 0 ? MAX_ZEROS : byte === 0xff ? MAX_ONES : 1;
    let length = 1;
    while (length < most && bytes[at + length] === byte) length++;
    if (byte === 0 || length > 1) {
      stream[written + 1] = (byte & 0x80) + length - 1;
      written += 2;
    } else {
      stream[written++] = byte;
    }
    at += length;
  }
  return stream.slice(0, written);
}

function readCd(stream: Uint8Array): Uint8Array {
  invertSelector(stream);
  /** Without an output buffer, it only checks the stream and counts the bytes. */
  const run = (bytes?: Uint8Array): number => {
    let size = 0;
    for (let at = 0; at < stream.length; at++) {
      const byte = stream[at] as number;
      if (byte !== 0) {
        if (bytes) bytes[size] = byte;
        size++;
        continue;
      }
      const control = stream[++at];
      if (control === undefined) throw new InvalidStreamError("run-length", at - 1, "is cut short");
      const length = (control & 0x7f) + 1;
      if (control >= 0x80) bytes?.fill(0xff, size, size + Math.min(length, MAX_ONES));
      size += length;
    }
    return size;
  };
  const bytes = new Uint8Array(run());
  run(bytes);
  return bytes;
}

/**
 * Shortens runs of 0x00 and 0xff, for Solady's `LibZip.cdDecompress` and `cdFallback`. Hex gives
 * hex, and bytes give bytes.
 *
 * @example
 * ```ts
 * import { cdCompress, cdDecompress } from "ethin/compress";
 *
 * const data = `0x70a08231${"00".repeat(31)}01`;
 * cdDecompress(cdCompress(data)) === data; // true
 * ```
 *
 * @param data - Hex or bytes.
 * @returns The compressed stream: hex for hex, and bytes for bytes.
 * @throws `InvalidValueError` for text that is not hex.
 */
export function cdCompress<Data extends BytesLike>(data: Data): SameForm<Data> {
  return convert(data, (bytes) => invertSelector(writeRuns(bytes)));
}

/**
 * Reads what {@link cdCompress} or Solady's `LibZip.cdCompress` writes.
 *
 * @example
 * ```ts
 * import { cdCompress, cdDecompress } from "ethin/compress";
 *
 * cdDecompress(cdCompress("0xc0ffee00")); // "0xc0ffee00"
 * ```
 *
 * @param data - The compressed stream, as hex or bytes.
 * @returns The original data: hex for hex, and bytes for bytes.
 * @throws `InvalidStreamError` for a broken stream.
 */
export function cdDecompress<Data extends BytesLike>(data: Data): SameForm<Data> {
  return convert(data, readCd);
}
