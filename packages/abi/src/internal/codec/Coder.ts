import type { Reader } from "./Reader.js";
import type { Writer } from "./Writer.js";

/** Both directions of one type, built once. */
export interface Coder {
  /** The canonical type, as signatures spell it. */
  readonly type: string;
  readonly dynamic: boolean;
  /** The bytes it takes in the head of its container: 32 for the offset of a dynamic type. */
  readonly size: number;
  /** Appends the encoding of `value`. */
  readonly write: (writer: Writer, value: unknown) => void;
  /** Reads the value that starts at `at`. The bounds of a static type are already checked. */
  readonly read: (reader: Reader, at: number) => unknown;
  /** Only tuples and arrays have it: checks the shape of `value`, and lists its parts. */
  readonly toList?: (value: unknown) => readonly unknown[];
  /** An array's element type. */
  readonly element?: Coder;
}

/** A type that fills one word. */
export function wordCoder(type: string, write: Coder["write"], read: Coder["read"]): Coder {
  return { type, dynamic: false, size: 32, write, read };
}
