import { printable, toPrintableJson } from "../terminal.js";

/** A value as JSON has it. Large integers are strings, since JSON numbers would lose digits. */
export type Cell =
  string | number | boolean | undefined | readonly Cell[] | { [key: string]: Cell };

export interface Column {
  readonly name: string;
  /** False where its cells are only numbers, addresses and the like, which need no escaping. */
  readonly isText?: boolean;
}

/** A contract chooses its own texts and revert reasons, so none may run as a formula or a terminal code. */
export function csvCell(value: string): string {
  // After ";", a tab or a line end too: where those separate cells, a new one starts there.
  const text = printable(value).replace(/(^|[;\t\n\r])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

interface Syntax {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
  readonly rowEnd: string;
  /** A cell, with what stands between it and the one before. */
  cell(value: Cell, index: number): string;
}

function csv(columns: readonly Column[]): Syntax {
  function show(value: Cell, index: number): string {
    if (value === undefined) return "";
    if (typeof value === "object") return csvCell(toPrintableJson(value));
    return columns[index]?.isText ? csvCell(`${value}`) : `${value}`;
  }
  return {
    opening: `${columns.map(({ name }) => name).join()}\n`,
    separator: "",
    closing: "",
    rowEnd: "\n",
    cell: (value, index) => (index > 0 ? "," : "") + show(value, index),
  };
}

/** One array, written row by row. */
function json(columns: readonly Column[]): Syntax {
  const keys = columns.map(({ name }, index) => `${index > 0 ? "," : "\n{"}"${name}":`);
  function show(value: Cell, index: number): string {
    if (value === undefined) return "null";
    const isPlain = typeof value === "string" && !columns[index]?.isText;
    return isPlain ? `"${value}"` : toPrintableJson(value);
  }
  return {
    opening: "[",
    separator: ",",
    closing: "\n]\n",
    rowEnd: "}",
    cell: (value, index) => keys[index] + show(value, index),
  };
}

export interface RowFormat {
  row(cells: readonly Cell[]): string;
  end(): string;
}

/** `hasRows` is true where earlier rows are already in the file. */
export function createFormat(
  columns: readonly Column[],
  isJson: boolean,
  hasRows = false,
): RowFormat {
  const syntax = (isJson ? json : csv)(columns);
  // The header waits for the first row, so that a command that fails at once prints nothing.
  let before = hasRows ? syntax.separator : syntax.opening;
  // Most cells repeat the one above, and keep its text.
  let above: readonly Cell[] = [];
  const texts = columns.map((_, index) => syntax.cell(undefined, index));
  return {
    row(cells) {
      let text = before;
      for (let i = 0; i < cells.length; i++) {
        if (cells[i] !== above[i]) texts[i] = syntax.cell(cells[i], i);
        text += texts[i];
      }
      above = cells;
      before = syntax.separator;
      return text + syntax.rowEnd;
    },
    end: () => (before === syntax.opening ? before : "") + syntax.closing,
  };
}
