import { createReadStream, existsSync } from "node:fs";
import { addAbortSignal, type Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { InputError, messageOf } from "../errors.js";
import { clean, isNative, meantAsAddress } from "./cell.js";
import { readRows } from "./csv.js";
import { peek } from "./peek.js";
import { isStructured, structuredEntries } from "./structured.js";
import { tableEntries } from "./table.js";
import { readText } from "./text.js";
import type { InputFile, ListEntry, ListKind } from "./types.js";
import { isWorkbook, workbookRows } from "./workbook.js";

/** A file's kind, encoding and delimiter are judged from this much of it. */
const START_SIZE = 32_768;

/** The addresses that an argument spells out, or nothing if it names a file. */
export function literalEntries(argument: string, kind: ListKind): ListEntry[] | undefined {
  const items = (argument.match(/[^\s,]+/g) ?? []).map(clean);
  const isValue = (item: string) => meantAsAddress(item) || isNative(item, kind);
  const isPath = /\/|\.(?!eth\b)[a-z]+(#|$)/i.test(argument);
  const isLiteral = isNative(argument, kind) || (!isPath && !existsSync(argument));
  return isLiteral && items.some(isValue) ? items.map((text) => ({ text, line: 0 })) : undefined;
}

/** Parts `book.xlsx#June` into the file and the sheet. Any other path is the file itself. */
export function splitSheet(path: string): { file: string; sheet: string | undefined } {
  const [, file = path, sheet] = (!existsSync(path) && /^(.+\.xls[xm])#(.+)$/i.exec(path)) || [];
  return { file, sheet };
}

/** What a file offers as addresses, whatever its kind. `path` may be `-`, or end in `#sheet`. */
export async function* fileEntries(
  source: InputFile,
  path: string,
  { stdin, signal }: { stdin(): Readable; signal: AbortSignal },
): AsyncGenerator<readonly ListEntry[]> {
  const { file, sheet } = splitSheet(path);
  const stream = addAbortSignal(signal, file === "-" ? stdin() : createReadStream(file));
  try {
    const bytes = await peek(readChunks(source, stream, signal), ({ length }) => length, 1);
    if (bytes.start[0] && isWorkbook(bytes.start[0])) {
      const rows = await workbookRows(source, await buffer(bytes.all), sheet);
      return yield* tableEntries(source, [rows]);
    }
    const text = await peek(readText(source.name, bytes.all), ({ length }) => length, START_SIZE);
    const start = text.start.join("");
    if (!isStructured(start)) return yield* tableEntries(source, readRows(source, start, text.all));
    let whole = "";
    for await (const piece of text.all) whole += piece;
    yield structuredEntries(source, whole);
  } finally {
    stream.destroy();
  }
}

/** A pipe can deliver a byte at a time, so chunks are joined until they show the file's kind. */
async function* readChunks({ name }: InputFile, stream: Readable, signal: AbortSignal) {
  let held: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of stream) {
      held = Buffer.concat([held, chunk]);
      if (held.length < START_SIZE) continue;
      yield held;
      held = Buffer.alloc(0);
    }
  } catch (cause) {
    signal.throwIfAborted();
    throw new InputError(`${name}: cannot be read. ${messageOf(cause)}`, { cause });
  }
  if (held.length > 0) yield held;
}
