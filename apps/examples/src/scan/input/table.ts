import { type Info, parse } from "csv-parse/sync";
import { InputError } from "../InputError.js";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A line under `#`, or the rest of one after an address. `#,address` is a header, `#1,0x…` a row. */
const COMMENT = /^[ \t]*#(?![,;\t|]|\d+[,;\t|]).*$|(?<=^[ \t]*0x\w+)[ \t]+#.*$/gm;

/** Splits CSV, or one value a line, into rows. Blank rows and `#` comments are left out. */
export function readRows(file: string, text: string): Row[] {
  // Excel's `sep=;` hint is blanked, not cut, so that line numbers hold.
  const [hint = "", declared] = /^"?sep=(.)"?$/im.exec(text.split("\n", 1).join()) ?? [];
  const body = text.slice(hint.length).replace(COMMENT, "");
  try {
    const records = parse(body, {
      delimiter: declared ?? detectDelimiter(body),
      record_delimiter: "\n",
      info: true,
      ltrim: true,
      relax_column_count: true,
      relax_quotes: true,
    }) as unknown as { record: string[]; info: Info }[];
    return records
      .map(({ record, info }) => ({ line: info.lines, cells: record.map(clean) }))
      .filter(({ cells }) => cells.some(Boolean));
  } catch (cause) {
    throw new InputError(`${file}: is not valid CSV. ${(cause as Error).message}`, { cause });
  }
}

/** The delimiter that most often borders an address. Names and amounts may hold the others. */
function detectDelimiter(text: string): string {
  const borders = (delimiter: string) =>
    text.split(new RegExp(`[${delimiter}][ "']*0x|\\b0x\\w+[ "]*[${delimiter}]`, "i")).length;
  return [",", ";", "\t", "|"].reduce((best, each) =>
    borders(each) > borders(best) ? each : best,
  );
}

/** Drops invisible marks, and the `'…` or `="…"` that keep a spreadsheet from reading a number. */
function clean(cell: string): string {
  const visible = cell.replace(/\p{Cf}/gu, "").trim();
  return /^(?:'|=?")(.*?)['"]?$/s.exec(visible)?.[1] ?? visible;
}
