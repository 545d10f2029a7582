import { holdsAddress, isComment, isNative, meantAsAddress } from "./cell.js";
import { isAddressHeading, roleOf } from "./heading.js";
import type { ListKind, TableRow } from "./types.js";

/** A title that names an address stands within this many rows of the top. */
const TITLE_ROWS = 10;

type Test = (cell: string | undefined) => boolean;

/** A row that starts with `#` is a comment, unless the table shows otherwise. */
export const isMarked = ({ cells }: TableRow): boolean => isComment(cells[0] ?? "");

const isWide = ({ cells }: TableRow) => cells.filter(Boolean).length > 1;
const hasRole = ({ cells }: TableRow) => cells.some((cell) => roleOf(cell) !== undefined);
const mentionsAddress = ({ cells }: TableRow) => cells.some(holdsAddress);

/** Where the header is among a table's first rows, or -1. Rows above it are titles. */
export function findHeader(rows: readonly TableRow[], kind: ListKind): number {
  const isValue: Test = (cell = "") => meantAsAddress(cell) || isNative(cell, kind);
  const first = rows.findIndex(({ cells }) => cells.some(isValue));
  // With no address anywhere, every row but a header is reported as a bad one.
  if (first < 0) return rows[0]?.cells.some(isAddressHeading) ? 0 : -1;

  const spans = (row: TableRow) => row.cells.length === rows[first]?.cells.length && isWide(row);
  const above = rows.slice(0, first).filter((row) => !isMarked(row) || spans(row));
  const candidates = above.some(isWide) ? above.filter(isWide) : above;
  const named = candidates.filter(
    (row) => row.cells.some(isAddressHeading) && !mentionsAddress(row),
  );
  const header = named.findLast(hasRole) ?? named.find(spans) ?? named[0];
  const later = header && isWide(header) ? -1 : findBelowLabels(rows, first, isValue);
  if (later >= 0) return later;
  if (header) return rows.indexOf(header);

  // Unknown words can be a header too. A line with an address in it is more likely a damaged row.
  const damaged = above.find(mentionsAddress)?.line ?? Infinity;
  return rows.indexOf(candidates.findLast(({ line }) => line < damaged) as TableRow);
}

/** A header below titles such as `Token:,0x…`, which have their address in another column. */
function findBelowLabels(rows: readonly TableRow[], first: number, isValue: Test): number {
  return rows.slice(0, TITLE_ROWS).findIndex(({ cells }, i) => {
    const titles = rows.slice(0, i).filter(mentionsAddress);
    if (i <= first || cells.some(isValue) || !titles.every(hasRole)) return false;
    const isFree = (at: number) => !titles.some((title) => holdsAddress(title.cells[at] ?? ""));
    return cells.some((cell, at) => roleOf(cell) && isValue(rows[i + 1]?.cells[at]) && isFree(at));
  });
}
