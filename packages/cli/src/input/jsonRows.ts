// A JSON list of values, rows or records as a table.
import { InputError } from "../errors.js";
import { namesAccount, quote } from "./cell.js";
import { isById, isObject, isRecord, mayBeById } from "./fields.js";
import { isSameName } from "./heading.js";
import { fits, type WantedField } from "./layout.js";
import type { InputFile, TableRow } from "./types.js";

/** A value in the document, outside every list. */
interface Member {
  readonly path: string;
  readonly value: unknown;
  /** Those of an array, or of a map by id or by address. */
  readonly items?: readonly unknown[];
}

type List = Required<Pick<Member, "path" | "items">>;

/** In place of a line, a row has its position in the list, from 1. Records give a header too. */
export function jsonRows(
  source: InputFile,
  document: unknown,
  fields: readonly WantedField[],
  isWholeValue: (cell: string) => boolean,
) {
  const { path, items } = findList(source, document, fields);
  if (!items.every(isRecord)) {
    const hasRows = !isWholeValue(toCell(items[0]));
    const toCells = (item: unknown) => (hasRows && Array.isArray(item) ? item : [item]).map(toCell);
    const rows = items.map((item, i) => ({ line: i + 1, cells: toCells(item) }));
    return { headings: path && rows[0]?.cells.length === 1 ? [path] : [], rows };
  }
  const records = items.map((item) => new Map(flatten(item, "")));
  const headings = [...new Set(records.slice(0, 1000).flatMap((record) => [...record.keys()]))];
  const rows = records.map(
    (record, i): TableRow => ({ line: i + 1, cells: headings.map((key) => record.get(key) ?? "") }),
  );
  return { headings, rows };
}

/** The document, or the list inside an API's reply. A lone record is a list of one. */
function findList(source: InputFile, document: unknown, fields: readonly WantedField[]): List {
  if (Array.isArray(document)) return { path: "", items: document };
  const record = { path: "", items: [document] };
  const members = listMembers(document, "", fields);
  const lists = members.filter((member): member is Member & List => !!member.items?.length);
  const named = lists.filter((list) => namesAField(list, fields));

  // In `{ "id": 5, "traits": [1, 2] }` the wanted value may stand beside the list.
  const beside = fields.map((field) =>
    members.find(({ path, value }) => isNamed(field, path) && fits(field, toCell(value))),
  );
  const isListed = named.some((list) => isRecord(list.items[0]) || fitsAll(list, fields));
  if (beside.every(Boolean) && !isListed) {
    refuseRivalList(source, beside[0] as Member, lists, fields);
    return record;
  }

  const [list, rival] = named.length > 0 ? named : lists;
  if (!list) return record;
  if (rival) {
    throw new InputError(`${source.name}: holds several lists. Extract one first, as with jq.`);
  }
  for (const member of beside) {
    if (!member || member.items) continue;
    source.note(`${source.name}: left out ${quote(member.path)}, which is in no list.`);
  }
  return list;
}

/** Throws if a list could be meant as well as this member, and the user has not chosen. */
function refuseRivalList(
  source: InputFile,
  member: Member,
  lists: readonly List[],
  fields: readonly WantedField[],
): void {
  if (fields.every(({ column }) => column !== undefined)) return;
  const rival = lists.find((list) => fitsAll(list, fields));
  if (!rival) return;
  const names = `${quote(member.path)} or the list ${quote(rival.path)}`;
  throw new InputError(
    `${source.name}: the field ${names} could be meant. Choose one with ${source.columnSyntax}.`,
  );
}

function namesAField(list: List, fields: readonly WantedField[]): boolean {
  return fields.some((field) => cellsOf(list).some(([path]) => isNamed(field, path)));
}

/** Whether the list holds a value of the right type for each field. */
function fitsAll(list: List, fields: readonly WantedField[]): boolean {
  return fields.every((field) => cellsOf(list).some(([, cell]) => fits(field, cell)));
}

function isNamed({ column, heading }: WantedField, path: string): boolean {
  const name = column ?? heading;
  return !!name && (isSameName(path, name) || path.endsWith(`.${name}`));
}

/** The cells of a list's first rows, each with the name that it goes by. */
function cellsOf({ path, items }: List): [string, string][] {
  return items.slice(0, 20).flatMap((item): [string, string][] => {
    if (isRecord(item)) return flatten(item, "");
    return [item, ...(Array.isArray(item) ? item : [])].map((cell) => [path, toCell(cell)]);
  });
}

function listMembers(value: unknown, path: string, fields: readonly WantedField[]): Member[] {
  if (Array.isArray(value)) return [{ path, value, items: value }];
  if (!isObject(value)) return [{ path, value }];
  // A column such as `buy.id` picks one entry of a map.
  const steps = fields.flatMap(({ column = "" }) => column.split(".").slice(0, -1));
  const entries = Object.entries(value);
  if (isMap(value) && !steps.some((step) => Object.hasOwn(value, step))) {
    const items = entries.map(([keys, item]) => ({
      keys,
      ...(isRecord(item) ? item : { value: item }),
    }));
    return [{ path, value, items }];
  }
  return entries.flatMap(([key, item]) => listMembers(item, path ? `${path}.${key}` : key, fields));
}

/** Whether the keys are addresses or ids. The parts of a reply, `data` and `meta`, are unlike. */
function isMap(value: Record<string, unknown>): boolean {
  const keys = Object.keys(value);
  if (keys.length > 0 && keys.every(namesAccount)) return true;
  if (!mayBeById(value)) return false;
  const shapes = Object.values(value).map((item) => Object.keys(item as object).sort());
  const [first = []] = shapes;
  if (!first.some((name) => shapes.every((shape) => shape.includes(name)))) return false;
  const isAlike = shapes.every((shape) => shape.join() === first.join());
  return isAlike || keys.every((key) => /\d/.test(key)) || isById(value);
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
