import { createReadStream, existsSync } from "node:fs";
import { addAbortSignal, type Readable } from "node:stream";
import { InputError, messageOf } from "../errors.js";
import { showBytes } from "../words.js";
import { toText } from "./text.js";
import type { InputFile } from "./types.js";
import { isWorkbook, readSheets, type Sheet } from "./workbook.js";

/** A file is read whole. This holds over five million addresses. */
const MAX_FILE_SIZE = 250e6;

export interface FileAccess {
  stdin(): Readable;
  readonly signal: AbortSignal;
}

export type FileContent =
  | { readonly text: string }
  | { readonly sheets: readonly Sheet[]; readonly wanted: string | undefined };

/** Parts `book.xlsx#June` into the file and the sheet. Any other path is the file itself. */
export function splitSheet(path: string): { file: string; sheet: string | undefined } {
  const [, file = path, sheet] = (!existsSync(path) && /^(.+\.xls[xm])#(.+)$/i.exec(path)) || [];
  return { file, sheet };
}

/** Reads a workbook or a text, whatever its name. `path` may be `-`, or end in `#sheet`. */
export async function openFile(
  source: InputFile,
  path: string,
  access: FileAccess,
): Promise<FileContent> {
  const { file, sheet } = splitSheet(path);
  const bytes = await readBytes(source, file, access);
  if (isWorkbook(bytes)) return { sheets: await readSheets(source, bytes), wanted: sheet };
  return { text: toText(source, bytes) };
}

async function readBytes({ name }: InputFile, file: string, { stdin, signal }: FileAccess) {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = addAbortSignal(signal, file === "-" ? stdin() : createReadStream(file));
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > MAX_FILE_SIZE) {
        throw new Error(`It is over ${showBytes(MAX_FILE_SIZE)}. Split it, or keep one column.`);
      }
      chunks.push(chunk);
    }
  } catch (cause) {
    signal.throwIfAborted();
    throw new InputError(`${name}: cannot be read. ${messageOf(cause)}`, { cause });
  }
  return Buffer.concat(chunks);
}
