import { toHex } from "@ethin/primitives/Bytes";
import { Fault, refuseBytes } from "../../errors/fault.js";
import type { Decoding } from "./Decoding.js";
import { copyInto, sizeOf } from "./hex.js";

/** The data being decoded: `bytes` up to `end`. Past that lies whatever was decoded before. */
export interface Reader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  end: number;
  /** How many more bytes may be read. Offsets may point at shared data, which is then read again. */
  budget: number;
  strict: boolean;
  readonly checksum: Decoding["checksum"];
}

/** A larger buffer is left to the garbage collector. */
const MAX_KEPT = 2 ** 20;

/** Kept between calls. Decoding runs none of the caller's code, so uses cannot overlap. */
let spare: Reader | undefined;

export function openReader(data: unknown, { strict, checksum }: Decoding): Reader {
  const size = sizeOf(data);
  let reader = spare;
  if (!reader || reader.bytes.length < size) {
    const bytes = new Uint8Array(size + 1024);
    reader = {
      bytes,
      view: new DataView(bytes.buffer),
      end: 0,
      budget: 0,
      strict,
      checksum: undefined,
    };
    if (size <= MAX_KEPT) spare = reader;
  }
  if (size < 0 || !copyInto(reader.bytes, 0, data)) refuseBytes(data, "bytes or hex");
  reader.end = size;
  reader.budget = 16 * size + 2 ** 20;
  reader.strict = strict;
  // A copy, so that the spare reader does not keep the checksums alive.
  return checksum ? { ...reader, checksum } : reader;
}

/** Checks that `size` bytes stand at `at`, and charges `cost` bytes to the budget. */
export function claim(reader: Reader, at: number, size: number, cost: number): void {
  if (at + size > reader.end) {
    throw new Fault(`${size} bytes from byte ${at}`, `only ${reader.end} in all`);
  }
  reader.budget -= cost;
  if (reader.budget < 0) {
    throw new Fault("a decoded size of at most 1 MiB plus 16 times the input", "more");
  }
}

/** True when the bytes from `start` up to `end` are all zero. */
export function isZero({ view }: Reader, start: number, end: number): boolean {
  let bits = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) bits |= view.getInt32(at);
  for (; at < end; at++) bits |= view.getUint8(at);
  return bits === 0;
}

export function refuseWord(reader: Reader, at: number, expected: string): never {
  const word = BigInt(readHex(reader, at, 32));
  throw new Fault(expected, `0x${word.toString(16)}`);
}

/** Reads an offset or a length. */
export function readSize(reader: Reader, at: number): number {
  claim(reader, at, 32, 0);
  if (!isZero(reader, at, at + 28)) {
    const hint =
      reader.end === 32 ? " (for a bytes32 in its place, use decodeStringOrBytes32)" : "";
    refuseWord(reader, at, `an offset or a length${hint}`);
  }
  return reader.view.getUint32(at + 28);
}

const readHex = (reader: Reader, at: number, size: number) =>
  toHex(reader.bytes.subarray(at, at + size));

/** Gives bytes in the form that the caller chose. */
export function readBytes(reader: Reader, at: number, size: number): Uint8Array | string {
  return reader.checksum ? readHex(reader, at, size) : reader.bytes.slice(at, at + size);
}
