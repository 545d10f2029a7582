// A JSON list of values, rows or records as a table.
import { InputError } from "../errors.js";
import { isObject, isRecord } from "./fields.js";
import type { InputFile, TableRow } from "./types.js";

/** In place of a line, a row has its position in the list, from 1. Records give a header too. */
export function jsonRows(
  source: InputFile,
  document: unknown,
  isWholeValue: (cell: string) => boolean,
) {
  const items = findList(source, document);
  if (!items.every(isRecord)) {
    const hasRows = !isWholeValue(toCell(items[0]));
    const toCells = (item: unknown) => (hasRows && Array.isArray(item) ? item : [item]).map(toCell);
    return { headings: [], rows: items.map((item, i) => ({ line: i + 1, cells: toCells(item) })) };
  }
  const records = items.map((item) => new Map(flatten(item, "")));
  const headings = [...new Set(records.slice(0, 1000).flatMap((record) => [...record.keys()]))];
  const rows = records.map(
    (record, i): TableRow => ({ line: i + 1, cells: headings.map((key) => record.get(key) ?? "") }),
  );
  return { headings, rows };
}

/** The document, or the one list inside an API's reply. A lone record is a list of one. */
function findList({ name }: InputFile, document: unknown): unknown[] {
  const listsIn = (value: unknown): unknown[][] =>
    Array.isArray(value) ? [value] : isObject(value) ? Object.values(value).flatMap(listsIn) : [];
  const [list = [document], rival] = listsIn(document).filter(
    (each) => each.length > 0 || each === document,
  );
  if (rival) throw new InputError(`${name}: holds several lists. Extract one first, as with jq.`);
  return list;
}

function flatten(record: Record<string, unknown>, prefix: string): [string, string][] {
  return Object.entries(record).flatMap(([key, value]): [string, string][] =>
    isRecord(value) ? flatten(value, `${prefix}${key}.`) : [[prefix + key, toCell(value)]],
  );
}

/** A number that JSON cannot hold exactly gets the form that shows it to be rounded. */
function toCell(value: unknown): string {
  if (Array.isArray(value)) {
    return `[${value.map((item) => (typeof item === "string" ? JSON.stringify(item) : toCell(item)))}]`;
  }
  const isRounded = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (isRounded) return value.toExponential();
  return isObject(value) ? JSON.stringify(value) : String(value ?? "");
}
