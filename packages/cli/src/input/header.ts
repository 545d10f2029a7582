import { holdsAddress, isNative, meantAsAddress } from "./cell.js";
import { isAddressHeading, roleOf } from "./heading.js";
import type { Kind, Row } from "./types.js";

/** A title that names an address stands within this many rows of the top. */
const TITLE_ROWS = 10;

/** A row that starts with `#` is a comment, unless the table shows otherwise. */
export const isMarked = ({ cells }: Row): boolean => cells[0]?.startsWith("#") === true;

/** Where the header is among a table's first rows, or -1. Rows above it are titles. */
export function findHeader(rows: readonly Row[], kind: Kind): number {
  const isValue = (cell = "") => meantAsAddress(cell) || isNative(cell, kind);
  const isData = ({ cells }: Row) => cells.some(isValue);
  const first = rows.findIndex(isData);
  // With no address anywhere, every row but a header is reported as a bad one.
  if (first < 0) return rows[0]?.cells.some(isAddressHeading) ? 0 : -1;

  const isWide = ({ cells }: Row) => cells.filter(Boolean).length > 1;
  const spans = (row: Row) => row.cells.length === rows[first]?.cells.length && isWide(row);
  const above = rows.slice(0, first).filter((row) => !isMarked(row) || spans(row));
  const candidates = above.some(isWide) ? above.filter(isWide) : above;
  const isTitle = ({ cells }: Row) => cells.some(holdsAddress);
  const named = candidates.filter((row) => row.cells.some(isAddressHeading) && !isTitle(row));
  const header = named.findLast(hasRole) ?? named.find(spans) ?? named[0];
  if (header) return rows.indexOf(header);

  // `Token:,0x…` is a title too, if the header below it has its addresses in another column.
  const below = rows
    .slice(0, TITLE_ROWS)
    .findIndex(
      (row, i) =>
        i > first &&
        !isData(row) &&
        row.cells.some(
          (cell, at) =>
            roleOf(cell) &&
            isValue(rows[i + 1]?.cells[at]) &&
            !rows.slice(0, i).some(({ cells }) => holdsAddress(cells[at] ?? "")),
        ),
    );
  return below >= 0 ? below : rows.indexOf(candidates.at(-1) as Row);
}

const hasRole = ({ cells }: Row) => cells.some((cell) => roleOf(cell) !== undefined);
