export const CODE_INDENT = 4;

/** The spaces and list markers that start a line. */
const PREFIX = /^ *(?:(?:[-*+]|\d{1,9}[.)]) +)*/;
const MARKER = /(\S+)( +)/g;
/** After markers, this makes an empty item or a horizontal rule. */
const NO_TEXT = /^[-* ]*$/;
/** Only these markers start a list in the line below a sentence. */
const FIRST_MARKER = /^(?:[-*+]|1[.)])/;

/** What stands before the text of a line. */
export interface LineStart {
  /** Where the text begins. */
  column: number;
  /** The first three characters of the text. */
  lead: string;
  /** Whether four spaces stand before the text or a marker, beyond those that its list needs. */
  isIndented: boolean;
  /** Whether Markdown could take the line's markers for something else. */
  hasUnclearMarker: boolean;
}

/**
 * Follows the margins of the open list items, from which indentation is counted. It leaves out any
 * item that is in doubt, so a line can only seem more indented than it is.
 */
export class Margins {
  readonly #columns: number[] = [];

  /** Reads the start of the next line that is not blank. Its tabs must be spaces already. */
  read(line: string, isBelowText: boolean): LineStart {
    const prefix = PREFIX.exec(line)?.[0] ?? "";
    const text = line.slice(prefix.length);
    const indent = indentOf(line);
    const endsItem = indent < this.#margin;
    while (indent < this.#margin) this.#columns.pop();

    const markers = [...prefix.matchAll(MARKER)];
    const isIndented =
      indent >= this.#margin + CODE_INDENT ||
      markers.some(([, , spaces = ""]) => spaces.length > CODE_INDENT);
    const canStartItem = !isBelowText || endsItem || FIRST_MARKER.test(prefix.trimStart());
    const startsItems = canStartItem && !NO_TEXT.test(text) && !isIndented;
    if (startsItems) {
      for (const marker of markers) this.#columns.push(marker.index + marker[0].length);
    }
    const hasUnclearMarker = markers.length > 0 && !startsItems;
    return { column: prefix.length, lead: text.slice(0, 3), isIndented, hasUnclearMarker };
  }

  get #margin(): number {
    return this.#columns.at(-1) ?? 0;
  }
}

export function indentOf(line: string): number {
  return line.search(/[^ ]|$/);
}
