import { InputError } from "../InputError.js";
import type { Entry, ListOptions } from "./list.js";
import type { Row } from "./table.js";

const headings = {
  token: /token|contract|asset/i,
  holder: /holder|wallet|owner|account|user/i,
  any: /addr|adres/i,
};

/** Whether a cell was meant as an address, however damaged. Such a cell is never taken for a heading. */
const meantAsAddress = (cell: string) =>
  /^0x[\da-f]*$|^0x\S{20}|[\da-f]{20}|^[\d.,]+e\+\d+$|^\S+\.eth$/i.test(cell);

/** The cells of a table's address column, below any title and header. */
export function addressColumn(file: string, rows: readonly Row[], options: ListOptions): Entry[] {
  const start = firstDataRow(rows, options);
  const header = findHeader(rows.slice(0, start), rows[start], options);
  const body = header ? rows.slice(rows.indexOf(header) + 1) : rows;
  for (const { line, cells } of rows.slice(0, rows.length - body.length)) {
    if (isHeader({ line, cells }, options)) continue;
    options.warn(
      `${file}:${line}: read as a heading, not an address: ${JSON.stringify(cells[0]?.slice(0, 40))}`,
    );
  }
  const column = chooseColumn(file, header, body, options);
  return body.map(({ line, cells }) => ({ line, text: cells[column] ?? "" }));
}

function firstDataRow(rows: readonly Row[], options: ListOptions): number {
  const first = rows.findIndex(({ cells }) => cells.some(meantAsAddress));
  if (first >= 0) return first;
  // With no address anywhere, every row but a header is reported as a bad one.
  return rows[0] && isHeader(rows[0], options) ? 1 : 0;
}

/** The first row that names an address column and spans the table. Rows above it are titles. */
function findHeader(above: readonly Row[], first: Row | undefined, options: ListOptions) {
  const column = first?.cells.findIndex(meantAsAddress) ?? 0;
  const isWide = ({ cells }: Row) => cells.filter(Boolean).length > 1;
  const rows = above.some(isWide) ? above.filter(isWide) : above;
  const isTitle = ({ cells }: Row) => /\s.*\s/.test(cells[column] ?? "");
  return rows.find((row) => isHeader(row, options) && !isTitle(row)) ?? rows.at(-1);
}

function isHeader({ cells }: Row, { kind }: ListOptions): boolean {
  return cells.some((cell) => headings.any.test(cell) || headings[kind].test(cell));
}

function chooseColumn(
  file: string,
  header: Row | undefined,
  body: readonly Row[],
  { kind, column }: ListOptions,
): number {
  const names = header?.cells ?? [];
  if (column !== undefined) {
    const byName = names.findIndex((name) => name.toLowerCase() === column.toLowerCase());
    if (byName >= 0) return byName;
    if (/^[1-9]\d*$/.test(column)) return Number(column) - 1;
    throw new InputError(`${file}: there is no column named "${column}".`);
  }
  const columnsWith = (test: (cell: string) => boolean) => [
    ...new Set(body.flatMap(({ cells }) => cells.flatMap((cell, i) => (test(cell) ? [i] : [])))),
  ];
  const wellFormed = columnsWith((cell) => /^0x[\da-f]{40}$/i.test(cell));
  const candidates = wellFormed.length > 0 ? wellFormed : columnsWith(meantAsAddress);
  if (candidates.length <= 1) {
    return (
      candidates[0] ??
      Math.max(
        0,
        names.findIndex((name) => headings.any.test(name)),
      )
    );
  }
  const other = headings[kind === "token" ? "holder" : "token"];
  for (const pattern of [headings[kind], headings.any]) {
    const named = candidates.filter(
      (i) => pattern.test(names[i] ?? "") && !other.test(names[i] ?? ""),
    );
    if (named.length === 1) return named[0] as number;
  }
  const choices = candidates.map((i) => names[i] || i + 1).join(", ");
  throw new InputError(
    `${file}:${body[0]?.line}: several columns hold addresses (${choices}). Choose one with --${kind}-column.`,
  );
}
