// Where the header and the wanted columns are, in a table that may hold values of any type.
import { InputError } from "../errors.js";
import { clean, quote } from "./cell.js";
import { findColumn, indexesOf, nameColumns } from "./column.js";
import { isSameName } from "./heading.js";
import type { InputFile, TableRow } from "./types.js";

/** One value that is wanted from each row. */
export interface WantedField {
  /** The column that the user chose: a heading, or a position from 1. */
  readonly column: string | undefined;
  /** The heading to look for otherwise. */
  readonly heading: string | undefined;
  /** Any cell is a text, so such a field cannot tell a header from a row. */
  readonly isText: boolean;
  /** Throws for a cell that holds no such value. */
  parse(text: string, checksCase: boolean): unknown;
  /** Throws for a list on one line whose commas could be part of a value. */
  readonly checkLine?: ((line: string) => void) | undefined;
}

export interface Layout {
  readonly headings: readonly string[];
  /** The rows up to this line are titles and the header. */
  readonly headerLine: number;
  /** The column of each field. */
  readonly indexes: readonly number[];
}

/** A header stands within this many rows of the top. */
const TITLE_ROWS = 20;

export function fits({ parse }: WantedField, cell = ""): boolean {
  try {
    parse(cell, false);
    return true;
  } catch {
    return false;
  }
}

/** Whether the cell was meant as a number, an address or the like, even if it is damaged. */
const looksLikeValue = (cell: string) =>
  /^(?:[-+#([]*[\d.,]*\d\S*(?:[\s'’]\d{3})*|true|false|\\x\w+|[\da-f]{40}|#N\/A|#[A-Z/0]+[!?])$/i.test(
    clean(cell),
  );

/** `5 USDC`, `$5` or `1 2 3`, but also a title such as `2024 sales`. */
const isAmount = (cell: string) => /^[-−+\p{Sc}]*\d[\d.,'’_]*(?:\s|$)/u.test(clean(cell));

const hasAmount = (row: TableRow | undefined) => !!row?.cells.some(isAmount);

const isPosition = (column: string) => /^[1-9]\d*$/.test(column);

/** `known` are the headings of JSON records, whose rows have no header among them. */
export function findLayout(
  source: InputFile,
  sample: readonly TableRow[],
  fields: readonly WantedField[],
  known?: readonly string[],
): Layout {
  const header = known ? undefined : findHeader(sample.slice(0, TITLE_ROWS), fields);
  const headings = known ?? header?.cells.map(clean) ?? [];
  const headerLine = header?.line ?? 0;
  const body = sample.filter(({ line }) => line > headerLine);
  const width = headings.length || (body[0]?.cells.length ?? 1);
  const columns = Array.from({ length: width }, (_, i) => ({
    heading: headings[i] ?? "",
    cells: body.map(({ cells }) => cells[i] ?? ""),
  }));

  function choose(field: WantedField): number {
    if (field.column !== undefined) return findColumn(columns, source.name, field.column);
    const filled = indexesOf(columns, ({ cells }) => cells.some((cell) => cell.trim()));
    // Without a header, the columns of `1,500 USDC` may be the halves of a number.
    const mayBeCut = !known && !header && !!field.checkLine;
    const isCandidate = (cell: string) =>
      (fits(field, cell) || (mayBeCut && isAmount(cell))) && !/^\W*0x\w{40}\W*$/.test(cell);
    const [index, rival] =
      [
        indexesOf(columns, ({ heading }) => isHeadingOf(field, heading)),
        filled.length <= 1 ? [filled[0] ?? 0] : [],
        filled.filter((i) => columns[i]?.cells.some(isCandidate)),
      ].find((found) => found.length > 0) ?? [];
    if (index !== undefined && rival === undefined) return index;
    const advice = mayBeCut ? " If commas stand inside its numbers, remove them." : "";
    throw new InputError(
      `${source.name}: has several columns (${nameColumns(columns, filled)}). Choose one with ${source.columnSyntax}.${advice}`,
    );
  }

  const indexes = fields.map(choose);
  if (width > 1 || headings.length > 0) {
    const noun = indexes.length > 1 ? "columns" : "column";
    source.note(`${source.name}: reading ${noun} ${nameColumns(columns, indexes)}.`);
  }
  if (!known && !header && fields.every(({ isText }) => isText) && body[0]) {
    const first = quote(body[0].cells.join());
    source.note(
      `${source.name}: the first line, ${first}, is read as a value. If it is a heading, name it: ${source.columnSyntax}.`,
    );
  }
  return { headings, headerLine, indexes };
}

function isHeadingOf({ column, heading }: WantedField, cell: string): boolean {
  const name = column ?? heading;
  return !!name && !isPosition(name) && isSameName(cell, name);
}

/** The place of the first row of values, or -1. A damaged one must not pass for the header. */
function findFirstValue(rows: readonly TableRow[], fields: readonly WantedField[]): number {
  const typed = fields.filter(({ isText }) => !isText);
  const isValue = (cell: string) => looksLikeValue(cell) || typed.some((each) => fits(each, cell));
  let first = rows.findIndex(({ cells }) => cells.some(isValue));
  if (first < 0 && typed.length > 0) first = rows.findLastIndex(hasAmount);
  while (hasAmount(rows[first - 1])) first--;
  return first;
}

/** The row with the most headings that are looked for, or else the last before any value. */
function findHeader(rows: readonly TableRow[], fields: readonly WantedField[]) {
  const first = findFirstValue(rows, fields);
  const scores = rows.map(({ cells }, i) => {
    const isHeading = (field: WantedField) =>
      (first < 0 || i <= first || field.column !== undefined) &&
      cells.some((cell) => isHeadingOf(field, cell));
    return fields.filter(isHeading).length;
  });
  const best = Math.max(0, ...scores);
  if (best > 0) return rows[scores.indexOf(best)];
  // A heading that is not there is reported with those that are.
  if (first < 0 && fields.some(({ column }) => column && !isPosition(column))) return rows[0];
  // Where only texts are wanted, a row of words may well be the first of the list.
  if (fields.every(({ isText }) => isText) && rows[0]?.cells.length === 1) return undefined;
  return rows[first - 1];
}
