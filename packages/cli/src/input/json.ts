import { InputError } from "../errors.js";
import { clean, isNative, meantAsAddress, namesAccount, quote } from "./cell.js";
import { type Column, chooseColumn } from "./column.js";
import { roleOf } from "./heading.js";
import type { Entry, Source } from "./types.js";

/** Steps of a path that stand for every item of a list, and for the keys of a map by address. */
const EACH = Symbol("each");
const KEYS = Symbol("keys");

type Path = readonly (string | typeof EACH | typeof KEYS)[];

interface Field {
  readonly path: Path;
  readonly sample: string[];
}

const SAMPLE_SIZE = 1000;

/** No export nests its addresses deeper. The limit keeps a hostile file from overflowing the stack. */
const MAX_DEPTH = 64;

/** The addresses in a JSON document. Each field of its lists, at any depth, counts as a column. */
export function jsonEntries(source: Source, document: unknown, text: string): Entry[] {
  const isValue = (cell: string) => meantAsAddress(cell) || isNative(cell, source.kind);
  const all = listFields(document).filter(
    (field) => field.sample.some(isValue) || toColumn(field).role,
  );
  const listed = all.filter(({ path }) => path.some((step) => typeof step === "symbol"));
  // Beside a list, a single address says what the list is about.
  const fields = listed.length > 0 ? listed : all;
  if (fields.length === 0) {
    throw new InputError(
      `${source.name}: holds no ${source.kind} address. Expected an array, or a token list with a "tokens" array.`,
    );
  }
  const { path } = fields[chooseColumn(fields.map(toColumn), source, 1).index] as Field;
  for (const field of all) {
    if (fields.includes(field) || !field.sample.some(namesAccount)) continue;
    source.note(`${source.name}: left out ${quote(toColumn(field).heading)}, which is in no list.`);
  }

  const entries: Entry[] = [];
  const lineOf = lineFinder(text);
  function collect(value: unknown, depth: number, outerChain: number | undefined): void {
    const step = path[depth];
    const chain = isObject(value) ? value.chainId : undefined;
    const chainId = chain === undefined || chain === null ? outerChain : Number(chain);
    if (step === undefined || !isObject(value)) {
      const line = lineOf(value === undefined ? "{" : JSON.stringify(value));
      const cell = typeof value === "string" ? clean(value) : (JSON.stringify(value) ?? "");
      entries.push({ text: cell, line, chainId });
    } else if (typeof step === "string") {
      collect(value[step], depth + 1, chainId);
    } else {
      const items = step === KEYS ? Object.keys(value) : Object.values(value);
      for (const item of items) collect(item, depth + 1, chainId);
    }
  }
  collect(document, 0, undefined);
  return entries;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function listFields(document: unknown): Field[] {
  const fields = new Map<string, Field>();
  function visit(value: unknown, path: Path, id: string): void {
    const enter = (item: unknown, step: Path[number]) =>
      visit(item, [...path, step], `${id}/${String(step)}`);
    if (typeof value === "string") {
      const field = fields.get(id) ?? { path, sample: [] };
      fields.set(id, field);
      if (field.sample.length < SAMPLE_SIZE) field.sample.push(clean(value));
    }
    if (!isObject(value) || path.length > MAX_DEPTH) return;
    const keys = Array.isArray(value) ? [] : Object.keys(value);
    const isByAddress = keys.some(namesAccount);
    if (isByAddress) for (const key of keys) enter(key, KEYS);
    if (Array.isArray(value) || isByAddress || isByName(value, path)) {
      // In `[[address, amount], …]` the inner lists are rows, whose items are their cells.
      const isRow = path.at(-1) === EACH && Array.isArray(value) && !value.every(isLikeFirst);
      for (const [key, item] of Object.entries(value)) enter(item, isRow ? key : EACH);
    } else {
      // A token list's `extensions` name the same token on other chains.
      for (const key of keys) if (key !== "extensions") enter(value[key], key);
    }
  }
  visit(document, [], "");
  return [...fields.values()];
}

const isAccount = (value: unknown) => typeof value === "string" && namesAccount(value);

/** A long list is a page of a longer one. A short list of texts or numbers is a row. */
const isLikeFirst = (item: unknown, _: number, list: unknown[]) =>
  isObject(item) || (list.length > 4 && isAccount(item));

/** `{ "DAI": "0x…", "WETH": "0x…" }` is a list, where `{ "token": …, "holder": … }` is a record. */
function isByName(value: Record<string, unknown>, path: Path): boolean {
  const isListed = (key: string) => !roleOf(key) && isAccount(value[key]);
  return !path.includes(EACH) && Object.keys(value).every(isListed);
}

function toColumn({ path, sample }: Field): Column {
  const names = path.filter((step) => typeof step === "string");
  const [last = "", parent = ""] = names.toReversed();
  // In `holders[].address` and `voter.id` the outer name says whose address it is.
  const own = roleOf(last);
  const role = own === "address" || /^(id|hash|\d+)$/.test(last) ? (roleOf(parent) ?? own) : own;
  return { heading: names.join("."), role, sample };
}

/** `JSON.parse` keeps no positions, so each value is looked up in the text, after the one before. */
function lineFinder(text: string): (needle: string) => number {
  let position = 0;
  let line = 1;
  return (needle) => {
    // A value that was written with escapes is not found, and the search must not cost the whole file.
    const found = text.slice(position + 1, position + 100_000).indexOf(needle);
    for (const end = position + 1 + found; position < end; position++) {
      if (text[position] === "\n") line++;
    }
    return line;
  };
}
