import { holdsAddress, isAddress, isNative, meantAsAddress, namesAccount, quote } from "./cell.js";
import { findChainColumn } from "./chains.js";
import { chooseColumn, severalColumns } from "./column.js";
import { findHeader, isMarked } from "./header.js";
import { isAddressHeading, isSameHeading } from "./heading.js";
import { peek } from "./peek.js";
import { createShiftCheck } from "./shift.js";
import type { Batches, InputFile, ListEntry, TableRow } from "./types.js";

/** The header and the column are found in this many rows. Later ones are checked against them. */
const SAMPLE_ROWS = 1000;

/** The start of a footer: a sum, a count of rows, or a line on where the table came from. */
export const FOOTER =
  /^(?:(?:grand |sub-?)?totals?|sum(?:me|mary)?|gesamt|count|average|generated|exported|downloaded|printed|source|end of)\b|^\(?\d+ (?:rows?|records?)\b/i;

/** The lines that Markdown and database shells draw through and around a table. */
export const RULE = /^[\s:|+]*[-=]{3}[-=\s:|+]*$|^```\w*$/;

/** The cells of a table's address column, without its titles, header, comments and footers. */
export async function* tableEntries(source: InputFile, batches: Batches<TableRow>) {
  const { start, all } = await peek(batches, (rows) => rows.length, SAMPLE_ROWS);
  const sample = start.flat().filter(({ cells }) => !RULE.test(cells.join("")));
  const [first] = sample;
  if (!first) return;
  const isValue = (cell: string) =>
    /^(0x\w{0,63})?$/.test(cell) || namesAccount(cell) || isNative(cell, source.kind);
  if (sample.length === 1 && source.column === undefined && first.cells.every(isValue)) {
    // A list on one line, as pasted from code.
    yield first.cells.filter(Boolean).map((text): ListEntry => ({ text, line: first.line }));
    return;
  }
  const toEntry = await planTable(source, sample);
  for await (const rows of all) yield rows.flatMap(toEntry);
}

/** Finds the header and the column, and gives the function that reads a row. */
async function planTable(
  source: InputFile,
  sample: readonly TableRow[],
): Promise<(row: TableRow) => ListEntry | []> {
  const at = findHeader(sample, source.kind);
  const header = sample[at];
  const headings = header?.cells ?? [];
  const below = sample.slice(at + 1, at + 1 + SAMPLE_ROWS);
  if (below.length === 0) return () => [];
  const body = below.every(isMarked) ? below : below.filter((row) => !isMarked(row));
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: Math.max(width, headings.length) }, (_, i) => ({
    heading: headings[i] ?? "",
    meaning: headings[i] ?? "",
    sample: body.map(({ cells }) => cells[i] ?? ""),
  }));
  const { index, byContents } = chooseColumn(columns, source, body[0]?.line ?? 1);
  const chainOf = await findChainColumn(source, columns);
  const checkShift = createShiftCheck(source, headings.length, body, index);

  const leaveOut = ({ line, cells }: TableRow, what: string): [] => {
    const text = quote(cells.filter(Boolean).join(", "));
    source.note(`${source.name}:${line}: read as ${what}, not an address: ${text}`);
    return [];
  };

  /** An address that no heading accounts for would be lost without a word. */
  function checkOtherCells({ line, cells }: TableRow): void {
    if (source.column !== undefined) return;
    for (let i = byContents ? 0 : headings.length; i < cells.length; i++) {
      const cell = cells[i] as string;
      if (i === index || !holdsAddress(cell)) continue;
      // A link to the row's own address loses nothing.
      const own = cells[index]?.toLowerCase();
      if (own && !isAddress(cell) && cell.toLowerCase().includes(own)) continue;
      throw severalColumns(source, line, `${index + 1}, ${i + 1}`);
    }
  }

  return (row) => {
    const { line, cells } = row;
    const text = cells[index] ?? "";
    if (header && line <= header.line) {
      const isPlain = !cells.some(holdsAddress) && (isMarked(row) || cells.some(isAddressHeading));
      return isPlain || RULE.test(cells.join("")) ? [] : leaveOut(row, "a heading");
    }
    if (isMarked(row)) {
      // "#2 vault" before an address is a name. "# 0x…" and "# a note, in two parts" are comments.
      const isRow = index > 0 && (meantAsAddress(text) || /^#\S/.test(cells[0] as string));
      if (!isRow) return cells.some(holdsAddress) ? leaveOut(row, "a comment") : [];
    } else if (!text.startsWith("0x") && !meantAsAddress(text) && !cells.some(holdsAddress)) {
      if (RULE.test(cells.join(""))) return [];
      if (text && isSameHeading(text, headings[index] ?? "")) return leaveOut(row, "a heading");
      if (cells.some((cell) => FOOTER.test(cell))) return leaveOut(row, "a footer");
    }
    checkOtherCells(row);
    checkShift(row);
    // Safe's airdrop files leave the coin's address empty, and name it in another column.
    const isCoin = !text && cells.some((cell) => isNative(cell, source.kind));
    return { text: isCoin ? "native" : text, line, chainId: chainOf(cells) };
  };
}
