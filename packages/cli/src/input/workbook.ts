import { InputError, messageOf } from "../errors.js";
import { clean, holdsAddress, namesAccount, quote } from "./cell.js";
import { isSameHeading, roleOf } from "./heading.js";
import type { InputFile, TableRow } from "./types.js";

interface Sheet {
  readonly name: string;
  readonly rows: readonly TableRow[];
}

/** An .xlsx file is a zip archive. */
export const isWorkbook = (start: Buffer): boolean =>
  start.toString("latin1", 0, 4) === "PK\x03\x04";

/** The rows of the sheet named `wanted`, or else of the one sheet that can be meant. */
export async function workbookRows(source: InputFile, bytes: Buffer, wanted: string | undefined) {
  const sheets = await readSheets(source, bytes);
  const filled = sheets.filter(({ rows }) =>
    rows.some(({ cells }) => cells.some((cell) => holdsAddress(cell) || namesAccount(cell))),
  );
  const [sheet, rival] =
    wanted !== undefined
      ? sheets.filter(({ name }) => isSameHeading(name, wanted))
      : (filled.length > 0 ? filled : sheets.slice(0, 1)).filter(
          ({ name }) => filled.length <= 1 || roleOf(name) === source.kind,
        );
  if (!sheet || rival) {
    const reason =
      wanted === undefined
        ? `several sheets hold addresses (${nameSheets(filled)}). Choose one, as in ${source.name}#${filled[0]?.name}.`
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

async function readSheets({ name }: InputFile, bytes: Buffer): Promise<Sheet[]> {
  const { default: readWorkbook } = await import("read-excel-file/node");
  try {
    return (await readWorkbook(bytes)).map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, i) => ({ line: i + 1, cells: row.map((cell) => clean(String(cell ?? ""))) }))
        .filter(({ cells }) => cells.some(Boolean)),
    }));
  } catch (cause) {
    const reason = `this is no readable .xlsx workbook (${messageOf(cause)}). Save it as CSV.`;
    throw new InputError(`${name}: ${reason}`, { cause });
  }
}
