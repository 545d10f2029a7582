import { within } from "../../errors/fault.js";
import type { Coder } from "./Coder.js";
import type { TupleCoder } from "./containers.js";
import { closeWriter, openWriter, type Writer } from "./Writer.js";

// The encodings without offsets or lengths: packed mode, and the preimage of a topic.

/** Checks the shape of a tuple's or an array's value, and visits what it holds. */
export function eachPart(
  container: Coder & Partial<TupleCoder>,
  value: unknown,
  visit: (coder: Coder, part: unknown) => void,
): void {
  const { toList, element, members, keys } = container;
  for (const [i, part] of toList?.(value).entries() ?? []) {
    try {
      visit(element ?? (members?.[i] as Coder), part);
    } catch (thrown) {
      throw within(thrown, keys?.[i] ?? i);
    }
  }
}

/** Keeps `size` bytes from `from`, out of what was appended at `start`. */
export function keepOnly(writer: Writer, start: number, from: number, size: number): void {
  writer.bytes.copyWithin(start, from, from + size).fill(0, start + size, writer.end);
  writer.end = start + size;
}

/** Appends the contents of `bytes` or a `string`, without the length. */
export function writeContents(writer: Writer, coder: Coder, value: unknown, pad: boolean): void {
  const start = writer.end;
  coder.write(writer, value);
  const size = pad ? writer.end - start - 32 : writer.view.getUint32(start + 28);
  keepOnly(writer, start, start + 32, size);
}

function writePadded(writer: Writer, coder: Coder, value: unknown): void {
  if (coder.toList) eachPart(coder, value, (inner, part) => writePadded(writer, inner, part));
  else if (coder.dynamic) writeContents(writer, coder, value, true);
  else coder.write(writer, value);
}

/** An indexed value as its topic, or as the preimage of its topic where that is a hash. */
export function encodeIndexed(coder: Coder, value: unknown): Uint8Array {
  const writer = openWriter();
  if (coder.dynamic && !coder.toList) writeContents(writer, coder, value, false);
  else writePadded(writer, coder, value);
  return closeWriter(writer);
}
