import type { BytesLike } from "@ethin/primitives/Bytes";
import {
  AbiDecodingError,
  AbiEncodingError,
  AbiParameterMismatchError,
} from "../../errors/classes.js";
import { Fault, toError } from "../../errors/fault.js";
import type { Coder } from "./Coder.js";
import type { TupleCoder } from "./containers.js";
import type { Decoding } from "./Decoding.js";
import { openReader } from "./Reader.js";
import { closeWriter, openWriter, reserve } from "./Writer.js";

/** A fault in the list as a whole, such as a wrong length, is reported as a parameter mismatch. */
export function toEncodingError(thrown: unknown, signature?: string): unknown {
  const inValue = thrown instanceof Fault && thrown.path;
  return toError(thrown, inValue ? AbiEncodingError : AbiParameterMismatchError, signature);
}

/**
 * Encodes a parameter list, after a selector if one is given. Encodings that share `checked` check
 * the checksum of each address once among them.
 */
export function encodeList(
  coder: TupleCoder,
  values: unknown,
  signature?: string,
  selector?: number,
  checked?: Set<string>,
): Uint8Array {
  const writer = openWriter();
  writer.checked = checked;
  if (selector !== undefined) writer.view.setInt32(reserve(writer, 4), selector);
  try {
    coder.write(writer, values ?? []);
  } catch (thrown) {
    throw toEncodingError(thrown, signature);
  }
  return closeWriter(writer);
}

/** Decodes a parameter list that starts `start` bytes into `data`. */
export function decodeList(
  coder: TupleCoder,
  data: BytesLike,
  decoding: Decoding,
  signature?: string,
  start = 0,
): unknown[] {
  try {
    return coder.read(openReader(data, decoding), start) as unknown[];
  } catch (thrown) {
    throw toError(thrown, AbiDecodingError, signature);
  }
}

/** True when `value` can be encoded. With `exact`, text does not count as an integer. */
export function accepts(coder: Coder, value: unknown, exact: boolean): boolean {
  const writer = openWriter();
  writer.trial = exact ? "exact" : "loose";
  try {
    coder.write(writer, value);
    return true;
  } catch (thrown) {
    if (thrown instanceof Fault) return false;
    throw thrown;
  } finally {
    closeWriter(writer);
  }
}
