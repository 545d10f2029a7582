// Text with addresses in it, as a table: CSV, or one address a line.
import { InputError } from "../errors.js";
import { clean, countAddresses, holdsAddress, isAddress, isComment, quote } from "./cell.js";
import { splitRows, takeHint } from "./delimited.js";
import { toPieces } from "./text.js";
import type { InputFile, TableRow } from "./types.js";

/** What follows ` #` on a line that starts with an address, and any line that starts with `#`. */
const COMMENT = /[ \t]#(?<=^[ \t]*(?:0x\w{1,64}|native)[ \t]+#).*$|^[ \t]*#.*$/gm;

/** The rows that are not empty, without comments. */
export async function* readAddressRows(source: InputFile, whole: string) {
  const { declared, text } = takeHint(whole);
  const [start = ""] = toPieces(text);
  const delimiter = declared ?? detectDelimiter(start.replace(COMMENT, ""));
  if (delimiter === " ") checkSpacedHeader(source, start.replace(COMMENT, ""));

  function* withoutComments() {
    for (const piece of toPieces(text)) {
      yield piece.replace(COMMENT, (comment) => {
        // A `#` can also start a header or a name, so such a line is left for the table to judge.
        if (/^\s*#/.test(comment) && !isOnlyComment(comment, delimiter)) return comment;
        if (holdsAddress(comment)) source.note(`${source.name}: left out ${quote(comment.trim())}`);
        return "";
      });
    }
  }

  function tidy({ line, cells }: TableRow): TableRow {
    // An unmatched quote makes one cell of many rows.
    if (cells.some((cell) => cell.includes("\n") && holdsRow(cell, delimiter))) {
      throw new InputError(
        `${source.name}: is not valid CSV. A quoted cell at line ${line} runs over several lines and holds an address.`,
      );
    }
    return { line, cells: (delimiter === " " ? cells.filter(Boolean) : cells).map(clean) };
  }

  for await (const rows of splitRows(source, withoutComments(), delimiter)) {
    yield rows.map(tidy).filter(({ cells }) => cells.some(Boolean));
  }
}

/** Whether a line of the cell has an address as a field. A voter's reason may mention one in prose. */
const holdsRow = (cell: string, delimiter: string) =>
  cell
    .split("\n")
    .some((line) => line.includes(delimiter) && line.split(delimiter).map(clean).some(isAddress));

function isOnlyComment(line: string, delimiter: string): boolean {
  if (!isComment(line)) return false;
  if (holdsAddress(line)) return delimiter === " " || !line.includes(delimiter);
  const isBalanced = line.split('"').length % 2 === 1;
  // A lone quote at the end closes a cell of several lines. Elsewhere it could open one.
  return isBalanced ? !line.includes(delimiter) : !line.endsWith('"');
}

/** Where spaces separate the columns, a heading of two words would move those after it. */
function checkSpacedHeader({ name, column }: InputFile, start: string): void {
  const lines = start.split("\n").filter((line) => /[\p{L}\d]/u.test(line));
  const at = lines.findIndex(holdsAddress);
  const [headings = 0, cells = 0] = [at - 1, at].map((i) => lines[i]?.trim().split(/ +/).length);
  if (headings <= cells || /^\d+$/.test(column ?? "")) return;
  throw new InputError(
    `${name}: spaces separate the columns, and there are more words in the header than columns. Choose a column by its position, or save the file as CSV.`,
  );
}

/** The delimiter that most often borders an address. Names and amounts may hold the others. */
function detectDelimiter(text: string): string {
  const address = String.raw`(?:[\w:]{1,20}:)?(?:0x|\\x|[\da-f]{40})`;
  const before = String.raw`(?:\b0x\w{0,64}|[\da-f]{40}|\.eth)`;
  const borders = (mark: string) =>
    text.split(new RegExp(`[${mark}][ "'=]{0,99}${address}|${before}[ "']*[${mark}]`, "i")).length;
  const best = [",", ";", "\t", "|"].reduce((a, b) => (borders(b) > borders(a) ? b : a));
  if (borders(best) > 1) return best;
  // Spaces separate columns only where a line needs them to. Elsewhere they are part of headings.
  const isCrowded = (line: string) =>
    countAddresses(line) > 1 || (holdsAddress(line) && /\.eth\b/i.test(line));
  return text.split("\n").some(isCrowded) ? " " : best;
}
