import { readFileSync } from "node:fs";
import { InputError } from "../InputError.js";

/** Reads a text file in whichever encoding an editor or a spreadsheet saved it, with `\n` line ends. */
export function readText(file: string): string {
  const text = decode(readBytes(file));
  if (text.includes("\0")) {
    throw new InputError(
      `${file}: this is not a UTF-8 or UTF-16 text file. Save it as CSV or text.`,
    );
  }
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw new InputError(`${file}: cannot be read. ${(cause as Error).message}`, { cause });
  }
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows as a zero beside its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return decodeAs("utf-16le", bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return decodeAs("utf-16be", bytes);
  const text = decodeAs("utf-8", bytes);
  // Addresses are ASCII in every code page, so a wrong guess here cannot change one.
  return text.includes("\ufffd") && first !== 0xef ? decodeAs("windows-1252", bytes) : text;
}

const decodeAs = (encoding: string, bytes: Uint8Array) => new TextDecoder(encoding).decode(bytes);
