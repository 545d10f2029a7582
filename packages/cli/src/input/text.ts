import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { InputError } from "../errors.js";
import type { InputFile } from "./types.js";

/** What a decoder puts in place of bytes that are no text in its encoding. */
export const UNREADABLE = "\ufffd";

export const SAVE_AS_UTF8 = 'Save it as UTF-8, which Excel calls "CSV UTF-8".';

/** A file as text whose lines end in `\n`. It is UTF-8, unless a byte-order mark says otherwise. */
export function toText({ name, note }: InputFile, bytes: Uint8Array): string {
  const text = legacyHookDecode(bytes, "utf-8");
  if (text.includes("\0")) {
    throw new InputError(
      `${name}: this is neither UTF-8 text, nor UTF-16 with a byte-order mark. Save it as CSV in UTF-8, or as .xlsx.`,
    );
  }
  if (text.includes(UNREADABLE)) {
    note(`${name}: is not in UTF-8, so some letters cannot be read. ${SAVE_AS_UTF8}`);
  }
  // DOS programs end a file with Ctrl-Z.
  return unifyLineEnds(text.endsWith("\x1a") ? text.slice(0, -1) : text);
}

const unifyLineEnds = (text: string) =>
  text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));

const PIECE_SIZE = 32_768;

/** Cuts text at line ends into pieces of about one size, so that its rows are never all in memory. */
export function* toPieces(text: string): Generator<string> {
  for (let from = 0; from < text.length; ) {
    const to = text.indexOf("\n", from + PIECE_SIZE) + 1 || text.length;
    yield text.slice(from, to);
    from = to;
  }
}
