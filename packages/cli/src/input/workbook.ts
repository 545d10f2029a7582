import { InputError, messageOf } from "../errors.js";
import { clean, holdsAddress, namesAccount, quote } from "./cell.js";
import { checkExtent } from "./extent.js";
import { isSameHeading, roleOf } from "./heading.js";
import type { InputFile, TableRow } from "./types.js";

export interface Sheet {
  readonly name: string;
  readonly rows: readonly TableRow[];
}

/** An .xlsx file is a zip archive. */
export const isWorkbook = (start: Buffer): boolean =>
  start.toString("latin1", 0, 4) === "PK\x03\x04";

/** The rows of the sheet named `wanted`, or else of the one sheet whose addresses can be meant. */
export function findAddressSheet(
  source: InputFile,
  sheets: readonly Sheet[],
  wanted: string | undefined,
): TableRow[] {
  const filled = sheets.filter(({ rows }) =>
    rows.some(({ cells }) => cells.some((cell) => holdsAddress(cell) || namesAccount(clean(cell)))),
  );
  const likely = filled.filter(({ name }) => filled.length === 1 || roleOf(name) === source.kind);
  return chooseSheet(source, { sheets, filled, likely }, wanted)
    .map(({ line, cells }) => ({ line, cells: cells.map(clean) }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** The rows of the sheet named `wanted`, or else of the only one that is not empty. */
export function findSheet(source: InputFile, sheets: readonly Sheet[], wanted: string | undefined) {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  return chooseSheet(source, { sheets, filled, likely: filled }, wanted);
}

function chooseSheet(
  source: InputFile,
  { sheets, filled, likely }: Record<"sheets" | "filled" | "likely", readonly Sheet[]>,
  wanted: string | undefined,
): readonly TableRow[] {
  const unnamed = filled.length > 0 ? likely : sheets.slice(0, 1);
  const [sheet, rival] =
    wanted === undefined ? unnamed : sheets.filter(({ name }) => isSameHeading(name, wanted));
  if (!sheet || rival) {
    const reason =
      wanted === undefined
        ? `several sheets could be meant (${nameSheets(filled)}). Choose one, as in ${source.name}#${filled[0]?.name}.`
        : `there is no such sheet. It has ${nameSheets(sheets)}.`;
    throw new InputError(`${source.name}: ${reason}`);
  }
  if (sheets.length > 1) {
    const others = filled.filter((other) => other !== sheet);
    const rest = others.length > 0 ? `, not ${nameSheets(others)}` : "";
    source.note(`${source.name}: reading sheet ${quote(sheet.name)}${rest}.`);
  }
  return sheet.rows;
}

const nameSheets = (sheets: readonly Sheet[]) => sheets.map(({ name }) => quote(name)).join(", ");

/** Every sheet, without its empty rows. */
export async function readSheets(source: InputFile, bytes: Buffer): Promise<Sheet[]> {
  const { default: readWorkbook } = await import("read-excel-file/node");
  try {
    checkExtent(source, bytes);
    return (await readWorkbook(bytes, { trim: false })).map(({ sheet, data }) => ({
      name: sheet,
      rows: data.flatMap((row, i) =>
        row.some((cell) => cell !== null) ? { line: i + 1, cells: row.map(toCell) } : [],
      ),
    }));
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const reason = `this is no readable .xlsx workbook (${messageOf(cause)}). Save it as CSV.`;
    throw new InputError(`${source.name}: ${reason}`, { cause });
  }
}

/** A spreadsheet keeps 15 digits. A longer number gets the form that shows it to be rounded. */
const toCell = (value: unknown): string =>
  typeof value === "number" && Math.abs(value) >= 1e15
    ? value.toExponential()
    : String(value ?? "");
