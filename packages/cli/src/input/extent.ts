// The reader of workbooks unpacks a whole file, and fills every gap between its cells. So a few
// kilobytes can take gigabytes, and the size is checked first.
import { unzipSync } from "fflate";
import { InputError } from "../errors.js";
import { showBytes } from "../words.js";
import type { InputFile } from "./types.js";

const MAX_UNPACKED = 250e6;

/** Empty cells are harmless up to this many, or up to ten for each filled one. */
const MAX_EMPTY_CELLS = 5e6;

/** A row, or a cell that has content, with its place. */
const PLACE = /<(?:\w+:)?(?:row|c)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*(?<!\/)>/g;

/** A workbook has no more rows than this. */
const LAST_ROW = 2 ** 20;

export function checkExtent(source: InputFile, bytes: Uint8Array): void {
  let size = 0;
  const sheets = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (name.endsWith(".xml")) size += originalSize;
      if (size <= MAX_UNPACKED) return /worksheets\/[^/]+\.xml$/.test(name);
      throw new InputError(
        `${source.name}: unpacks to over ${showBytes(MAX_UNPACKED)}. Save the sheet as CSV.`,
      );
    },
  });
  for (const xml of Object.values(sheets)) checkSheet(source, Buffer.from(xml).toString("latin1"));
}

function checkSheet({ name }: InputFile, xml: string): void {
  let filled = 0;
  let lowest = { cell: "", row: 0 };
  let rightmost = { cell: "", column: 0 };
  for (const [, letters = "", digits] of xml.matchAll(PLACE)) {
    const row = Number(digits);
    if (row > LAST_ROW) throw new Error(`it has a row ${digits}`);
    if (!letters) continue;
    filled++;
    const column = toColumnNumber(letters);
    if (row > lowest.row) lowest = { cell: letters + digits, row };
    if (column > rightmost.column) rightmost = { cell: letters + digits, column };
  }
  if (lowest.row * rightmost.column <= Math.max(MAX_EMPTY_CELLS, 10 * filled)) return;
  const { cell } = lowest.row > 10 * filled ? lowest : rightmost;
  throw new InputError(
    `${name}: cell ${cell} lies far from the others, which makes its sheet too large to read. Delete it, or copy the list to a new workbook.`,
  );
}

/** `A` is 1, and `AA` is 27. */
const toColumnNumber = (letters: string) =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
