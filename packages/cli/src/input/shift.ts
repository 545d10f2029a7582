import { InputError } from "../errors.js";
import { holdsAddress } from "./cell.js";
import type { InputFile, TableRow } from "./types.js";

/**
 * A cell too many or too few, as from an unquoted `Doe, Bob`, can move another address into the
 * column that is read. Such a row shows by an address where the regular rows have none.
 */
export function createShiftCheck(
  { name, column }: InputFile,
  width: number,
  sample: readonly TableRow[],
  index: number,
): (row: TableRow) => void {
  const first = sample.find(({ cells }) => cells.some(holdsAddress));
  const usual = first?.cells.length ?? 0;
  const regular = sample.filter(({ cells }) => cells.length === usual);
  const expected = Array.from({ length: usual }, (_, i) =>
    regular.some(({ cells }) => holdsAddress(cells[i] ?? "")),
  );
  return ({ line, cells }) => {
    if (cells.length === usual) return;
    const isStray = (cell: string, i: number) => i !== index && !expected[i] && holdsAddress(cell);
    if (!cells.some(isStray)) return;
    // With the usual addresses in place, a row may fill last cells that the first row left out.
    const isInPlace = (isExpected: boolean, i: number) =>
      !isExpected || holdsAddress(cells[i] ?? "");
    const mayBeLonger = cells.length <= width || column !== undefined;
    if (mayBeLonger && expected.every(isInPlace)) return;
    throw new InputError(
      `${name}:${line}: this row has ${cells.length} cells where line ${first?.line} has ${usual}, so its addresses may be in the wrong columns. Quote cells that hold the separator.`,
    );
  };
}
