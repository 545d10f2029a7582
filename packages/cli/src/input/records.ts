// Chosen columns of a file, row by row, for values of any type.
import { setImmediate } from "node:timers/promises";
import { clean, isComment, quote } from "./cell.js";
import { splitRows, takeHint } from "./delimited.js";
import type { ListFaults } from "./faults.js";
import { type FileAccess, openFile } from "./file.js";
import { jsonRows } from "./jsonRows.js";
import { parseJson, withoutFence, withoutFirstComments } from "./jsonText.js";
import { findLayout, fits, type Layout, type WantedField } from "./layout.js";
import { peek } from "./peek.js";
import { FOOTER, RULE } from "./table.js";
import { toPieces } from "./text.js";
import type { Batches, InputFile, TableRow } from "./types.js";
import { findSheet } from "./workbook.js";

const SAMPLE_ROWS = 1000;

/** A row that sums up the others, whatever its cells hold. */
const TOTAL = /^(?:grand |sub-?)?totals?:?$/i;

interface OpenTable {
  readonly batches: Batches<TableRow>;
  /** Those of JSON, which has no titles, comments or footers. */
  readonly headings?: readonly string[];
  /** The start of a text whose commas were only guessed to separate cells. */
  readonly commaText?: string | undefined;
}

/** Gives rows whose cells are those of the fields, without titles, header, comments and footers. */
export async function* readRecords(
  source: InputFile,
  path: string,
  fields: readonly WantedField[],
  faults: ListFaults,
  access: FileAccess,
): AsyncGenerator<TableRow[]> {
  const { all, sample, headings, commaText, isContent } = await sampleTable(
    source,
    path,
    fields,
    access,
  );
  const [only, second] = sample;
  if (!only) return;
  const [field, other] = fields as [WantedField, ...WantedField[]];
  const isOneLine = !headings && !second && !other && field.column === undefined;
  const line = isOneLine && only.cells.length > 1 && commaText?.split("\n")[only.line - 1];
  if (line) {
    faults.read(line, only.line, (text) => field.checkLine?.(text));
    faults.report();
  }
  if (isOneLine && only.cells.every((cell) => fits(field, cell))) {
    yield only.cells.map((cell) => ({ line: only.line, cells: [cell] }));
    return;
  }
  const layout = findLayout(source, sample, fields, headings);
  const width = layout.headings.length || only.cells.length;
  const usual = sample.find(({ line }) => line > layout.headerLine)?.cells.length ?? 0;

  function toRecord(row: TableRow): TableRow | [] {
    const { line, cells } = row;
    const role = headings ? undefined : findRole(row, layout, fields);
    if (role) {
      if (line === layout.headerLine) return [];
      const text = quote(cells.filter(Boolean).join(", "));
      source.note(`${source.name}:${line}: read as ${role}, not a value: ${text}`);
      return [];
    }
    // A cell too many or too few moves the cells after it, or cuts a value short.
    if (cells.length < Math.min(width, usual) || cells.slice(width).some((cell) => cell.trim())) {
      const advice = "Give every column, and quote cells that hold the separator.";
      faults.add(line, `This row has ${cells.length} cells, not ${width}. ${advice}`);
      return [];
    }
    return { line, cells: layout.indexes.map((index) => cells[index] ?? "") };
  }

  for await (const rows of all) {
    await setImmediate(undefined, { signal: access.signal });
    yield rows.filter(isContent).flatMap(toRecord);
  }
}

/** The column that `readRecords` would read for each field. */
export async function findColumns(
  source: InputFile,
  path: string,
  fields: readonly WantedField[],
  access: FileAccess,
): Promise<readonly number[]> {
  const { sample, headings } = await sampleTable(source, path, fields, access);
  return findLayout(source, sample, fields, headings).indexes;
}

async function sampleTable(
  source: InputFile,
  path: string,
  fields: readonly WantedField[],
  access: FileAccess,
) {
  const { batches, headings, commaText } = await openTable(source, path, fields, access);
  const isContent = ({ cells }: TableRow) =>
    !!headings || (cells.some((cell) => cell.trim()) && !RULE.test(cells.join("")));
  const { start, all } = await peek(batches, (rows) => rows.length, SAMPLE_ROWS);
  const sample = start.flat().filter(isContent).slice(0, SAMPLE_ROWS);
  return { all, sample, headings, commaText, isContent };
}

/** What a row is, if it is not one of values. */
function findRole({ line, cells }: TableRow, layout: Layout, fields: readonly WantedField[]) {
  const { headings, headerLine, indexes } = layout;
  if (line <= headerLine) return "a heading";
  const label = cells.find((cell) => cell.trim())?.trim() ?? "";
  const isValue = fields.some(({ isText }, i) => isText && cells[indexes[i] as number] === label);
  const isDamaged = () => fields.some((field, i) => !fits(field, cells[indexes[i] as number]));
  if (headings.length > 1 || !isValue) {
    const isHeader =
      headings.length > 0 && headings.every((text, i) => text === clean(cells[i] ?? ""));
    if (isHeader) return "a heading";
  }
  // `#12` is a token's id, and `#1 fan` may be a name.
  if (!isValue && isComment(label) && !/^#\d/.test(label)) return "a comment";
  if ((!isValue && TOTAL.test(label)) || (FOOTER.test(label) && isDamaged())) return "a footer";
  return undefined;
}

async function openTable(
  source: InputFile,
  path: string,
  fields: readonly WantedField[],
  access: FileAccess,
): Promise<OpenTable> {
  const content = await openFile(source, path, access);
  if ("sheets" in content) return { batches: [findSheet(source, content.sheets, content.wanted)] };
  const { declared, text } = takeHint(withoutFence(content.text));
  const [start = ""] = toPieces(text);
  const [field, other] = fields as [WantedField, ...WantedField[]];
  const isWholeValue = (cell: string) => !other && !field.isText && fits(field, cell);
  // A file of arrays or tuples, one a line, starts with a bracket too.
  if (/^[[(]/.test(start) && isWholeValue(start.split("\n", 1).join())) {
    return { batches: [text.split("\n").map((cell, i) => ({ line: i + 1, cells: [cell] }))] };
  }
  if (/^\s*(?:\{|\[(?!\p{L}))/u.test(withoutFirstComments(start))) {
    const parsed = parseJson(source, text);
    if ("fault" in parsed) throw parsed.fault;
    const { headings, rows } = jsonRows(source, parsed.document, fields, isWholeValue);
    return { batches: [rows], headings };
  }
  const delimiter = declared ?? detectDelimiter(start);
  const commaText = !declared && delimiter === "," ? start : undefined;
  return { batches: splitRows(source, toPieces(text), delimiter, true), commaText };
}

/** The mark that the most lines have outside quotes. A comma comes last, since numbers hold it too. */
function detectDelimiter(start: string): string {
  const lines = start.replace(/"[^"]*"/g, "").split("\n");
  const count = (mark: string) => lines.filter((line) => line.includes(mark)).length;
  const best = ["\t", ";", "|", ","].reduce((a, b) => (count(b) > count(a) ? b : a));
  return count(best) > 0 ? best : ",";
}
