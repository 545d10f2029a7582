import { refuse } from "../fault.js";

/** A buffer that grows at its end. What lies past `end` is zero, so padding costs nothing. */
export interface Writer {
  bytes: Uint8Array;
  view: DataView;
  end: number;
  /** Refuse integers given as text: set while overloads are told apart. */
  exact: boolean;
}

const MAX_SIZE = 2 ** 30;
/** A larger buffer is left to the garbage collector. */
const MAX_KEPT = 2 ** 20;

/** Kept between calls, because allocating a buffer costs more than encoding a transfer. */
let spare: Writer | undefined;

/**
 * Takes the spare writer for this call alone. A getter in the values may itself encode, and must
 * get another.
 */
export function openWriter(): Writer {
  const writer = spare;
  spare = undefined;
  if (writer) return writer;
  const bytes = new Uint8Array(1024);
  return { bytes, view: new DataView(bytes.buffer), end: 0, exact: false };
}

/** The block that short results are cut from, and how much of it is taken. */
let block: ArrayBuffer | undefined;
let taken = 0;

/**
 * Engines keep up to 64 bytes on their own heap. Past that, a buffer of its own costs more than
 * encoding a short call, so those results share a block, as Node's Buffers do.
 */
function copyOut({ bytes, end }: Writer): Uint8Array {
  if (end <= 64 || end > 256) return bytes.slice(0, end);
  if (!block || taken + end > block.byteLength) {
    block = new ArrayBuffer(4096);
    taken = 0;
  }
  const copy = new Uint8Array(block, taken, end);
  taken += end;
  for (let i = 0; i < end; i++) copy[i] = bytes[i] as number;
  return copy;
}

/** Returns a copy of what was written, and wipes the writer for its next use. */
export function closeWriter(writer: Writer): Uint8Array {
  const { bytes, end } = writer;
  const written = copyOut(writer);
  if (bytes.length <= MAX_KEPT) {
    bytes.fill(0, 0, end);
    writer.end = 0;
    writer.exact = false;
    spare = writer;
  }
  return written;
}

/** Appends `size` zero bytes and returns where they start. It may replace `bytes` and `view`. */
export function reserve(writer: Writer, size: number): number {
  const start = writer.end;
  if (start + size > writer.bytes.length) grow(writer, start + size);
  writer.end = start + size;
  return start;
}

function grow(writer: Writer, size: number): void {
  if (size > MAX_SIZE) refuse(size, "at most 2^30 bytes of output");
  const bytes = new Uint8Array(Math.min(size * 2, MAX_SIZE));
  bytes.set(writer.bytes);
  writer.bytes = bytes;
  writer.view = new DataView(bytes.buffer);
}

/** Appends a word that holds a number under 2^32. */
export function writeSmall(writer: Writer, value: number): void {
  const at = reserve(writer, 32);
  writer.view.setUint32(at + 28, value);
}
