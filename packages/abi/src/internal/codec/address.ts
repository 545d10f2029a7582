import { InvalidChecksumError } from "@ethin/primitives/Errors";
import { EXPECTED_CHECKSUM, failsChecksum, hasChecksum } from "@ethin/primitives/internal/checksum";
import { Fault } from "../../errors/fault.js";
import { sizedCoder } from "./bytes.js";
import { type Coder, wordCoder } from "./Coder.js";
import type { Writer } from "./Writer.js";

/** A checksum costs a hash, so a text that recurs is checked once. */
function checkOnce(writer: Writer, text: string): void {
  writer.checked ??= new Set();
  if (writer.checked.has(text)) return;
  if (failsChecksum(text)) {
    const cause = new InvalidChecksumError(text, EXPECTED_CHECKSUM);
    throw Object.assign(new Fault(cause.expected, cause.received), { cause });
  }
  writer.checked.add(text);
}

export function addressCoder(): Coder {
  const { write, read } = sizedCoder("address", 20, 12);
  return wordCoder(
    "address",
    (writer, value) => {
      write(writer, value);
      // In a trial, a mistyped address still fits. Otherwise another overload could take it.
      if (typeof value === "string" && !writer.trial && hasChecksum(value))
        checkOnce(writer, value);
    },
    read,
  );
}
