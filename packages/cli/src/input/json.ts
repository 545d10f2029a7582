import { InputError } from "../errors.js";
import { clean, isNative, meantAsAddress, namesAccount, quote } from "./cell.js";
import { ANOTHER_CHAIN, onThisChain } from "./chains.js";
import { chooseColumn } from "./column.js";
import { type Field, isObject, KEYS, listFields, toColumn } from "./fields.js";
import { roleOf } from "./heading.js";
import type { InputFile, ListEntry } from "./types.js";

/** The addresses in a JSON document. */
export async function jsonEntries(
  source: InputFile,
  document: unknown,
  text: string,
): Promise<ListEntry[]> {
  const isValue = (cell: string) => meantAsAddress(cell) || isNative(cell, source.kind);
  const columnOf = (field: Field) => toColumn(field, source.kind);
  const all = listFields(document, source.kind).filter(
    (field) => field.sample.some(isValue) || roleOf(columnOf(field).meaning),
  );
  const listed = all.filter(({ path }) => path.some((step) => typeof step === "symbol"));
  // Beside a list, a single address says what the list is about.
  const fields = listed.length > 0 ? listed : all;
  if (fields.length === 0) {
    throw new InputError(
      `${source.name}: holds no ${source.noun} address. Expected an array, or a token list with a "tokens" array.`,
    );
  }
  // Beside an address for each chain, a lone address is that of whichever chain came first.
  const byChain = fields.filter(({ chain, sample }) => chain && sample.some(namesAccount));
  const choices =
    byChain.length > 0 && source.column === undefined
      ? await onThisChain(source, byChain, (field) => columnOf(field).heading)
      : fields;
  const chosen = choices[chooseColumn(choices.map(columnOf), source, 1).index] as Field;
  const { path } = chosen;
  for (const field of all) {
    if (fields.includes(field) || !field.sample.some(namesAccount)) continue;
    source.note(`${source.name}: left out ${quote(columnOf(field).heading)}, which is in no list.`);
  }

  const entries: ListEntry[] = [];
  const lineOf = lineFinder(text);
  function collect(value: unknown, depth: number, outerChain: number | undefined): void {
    const step = path[depth];
    const chain = isObject(value) ? value.chainId : undefined;
    const chainId = chain === undefined || chain === null ? outerChain : toChainId(chain);
    if (step === undefined || !isObject(value)) {
      const line = lineOf(value === undefined ? "{" : JSON.stringify(value));
      const cell = typeof value === "string" ? clean(value) : (JSON.stringify(value) ?? "");
      const isElsewhere = chosen.chain !== undefined && (value ?? "") === "";
      entries.push({ text: cell, line, chainId: isElsewhere ? ANOTHER_CHAIN : chainId });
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

/** A number, or CAIP-2's `eip155:1`. A name gives NaN. */
const toChainId = (chain: unknown) => Number(String(chain).replace(/^eip155:/, ""));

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
