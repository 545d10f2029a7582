import { InputError } from "../errors.js";

/**
 * Decodes a file in whichever encoding an editor or a spreadsheet saved it. Each piece is whole
 * lines that end in `\n`.
 */
export async function* readText(name: string, chunks: AsyncIterable<Buffer>) {
  let decode: ((bytes?: Buffer) => string) | undefined;
  let unfinished: string[] = [];
  for await (const bytes of chunks) {
    decode ??= createDecoder(bytes);
    const text = decode(bytes);
    if (text.includes("\0")) {
      throw new InputError(
        `${name}: this is not a UTF-8 or UTF-16 text file. Save it as CSV, text or .xlsx.`,
      );
    }
    // A `\r` at the very end is held back, since the next chunk may start with its `\n`.
    const settled = text.replace(/\r{1,4}$/, "");
    const end = Math.max(settled.lastIndexOf("\n"), settled.lastIndexOf("\r")) + 1;
    if (end > 0) {
      yield unifyLineEnds(unfinished.join("") + text.slice(0, end));
      unfinished = [];
    }
    unfinished.push(text.slice(end));
  }
  // DOS programs end a file with Ctrl-Z.
  const rest = (unfinished.join("") + (decode?.() ?? "")).replace("\x1a", "");
  if (rest) yield unifyLineEnds(`${rest}\n`);
}

const unifyLineEnds = (text: string) =>
  text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));

function createDecoder(start: Buffer) {
  const decoder = new TextDecoder(detectEncoding(start));
  return (bytes?: Buffer) => decoder.decode(bytes, { stream: bytes !== undefined });
}

function detectEncoding(start: Buffer): string {
  const [first, second] = start;
  // Without a byte-order mark, UTF-16 shows as a zero beside its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  const text = new TextDecoder().decode(start, { stream: true });
  // Addresses are ASCII in every code page, so a wrong guess here cannot change one.
  return text.includes("\ufffd") && first !== 0xef ? "windows-1252" : "utf-8";
}
