import { refuse } from "../../errors/fault.js";

/** A buffer that grows at its end. What lies past `end` is zero, so padding costs nothing. */
export interface Writer {
  bytes: Uint8Array;
  view: DataView;
  end: number;
  /** Set while overloads are told apart. An `exact` trial refuses integers given as text. */
  trial: "exact" | "loose" | undefined;
  /** The addresses, as text, whose checksums have been found right. */
  checked: Set<string> | undefined;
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
  return { bytes, view: new DataView(bytes.buffer), end: 0, trial: undefined, checked: undefined };
}

/** Returns a copy of what was written, and wipes the writer for its next use. */
export function closeWriter(writer: Writer): Uint8Array {
  const { bytes, end } = writer;
  const written = bytes.slice(0, end);
  if (bytes.length <= MAX_KEPT) {
    bytes.fill(0, 0, end);
    writer.end = 0;
    writer.trial = undefined;
    writer.checked = undefined;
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
