import { finished } from "node:stream/promises";
import { parse } from "csv-parse";
import { InputError, messageOf } from "../errors.js";
import type { InputFile, TableRow } from "./types.js";

/** Cuts Excel's `sep=;` hint from its line. The line stays, so that line numbers hold. */
export function takeHint(text: string): { declared: string | undefined; text: string } {
  const [hint = "", declared] = /^"?sep=(.)"?(?=\n|$)/i.exec(text) ?? [];
  return { declared, text: text.slice(hint.length) };
}

/** Splits pieces of whole lines into rows, without the spaces before a cell or, if asked, after it. */
export async function* splitRows(
  { name }: InputFile,
  pieces: Iterable<string>,
  delimiter: string,
  trimsEnds = false,
): AsyncGenerator<TableRow[]> {
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    ltrim: delimiter !== "\t",
    rtrim: trimsEnds && delimiter !== "\t",
    relax_column_count: true,
    relax_quotes: true,
  });
  let rows: TableRow[] = [];
  let line = 1;
  parser.on("data", (cells: string[]) => {
    rows.push({ line: line++, cells });
    for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
  });
  const ended = finished(parser).then(
    () => undefined,
    (cause) => new InputError(`${name}: is not valid CSV. ${messageOf(cause)}`, { cause }),
  );
  for (const piece of pieces) {
    await new Promise((resolve) => parser.write(piece, resolve));
    if (parser.destroyed) break;
    yield rows;
    rows = [];
  }
  if (!parser.destroyed) parser.end();
  const fault = await ended;
  if (fault) throw fault;
  yield rows;
}
