import { CODE_INDENT, indentOf, type LineStart } from "./Margins.js";

const OPENING = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** Models also open a fence at the end of a sentence, which Markdown does not allow. */
const LATE_OPENING = /(?<!`)(`{3,})[\w-]* *$/;
const BARE_MARKS = /^ *(`+|~+) *$/;

/** A fenced code block that is open. */
export class Fence {
  /** Whether Markdown and the model could disagree on where the block ends. */
  isAmbiguous: boolean;
  readonly #marks: string;
  readonly #column: number;

  constructor(marks: string, column: number, isAmbiguous: boolean) {
    this.#marks = marks;
    this.#column = column;
    this.isAmbiguous = isAmbiguous;
  }

  static openedBy(line: string, start: LineStart): Fence | undefined {
    const { column, isIndented, hasUnclearMarker } = start;
    const marks = OPENING.exec(line.slice(column))?.[0];
    if (marks) return new Fence(marks, column, isIndented || hasUnclearMarker);
    const lateMarks = isIndented ? undefined : LATE_OPENING.exec(line)?.[1];
    return lateMarks ? new Fence(lateMarks, column, true) : undefined;
  }

  isClosedBy(line: string): boolean {
    return this.#startsWithMarks(line) && BARE_MARKS.test(line);
  }

  /** Notes a line after the opening one that is not blank. */
  read(line: string): void {
    const indent = indentOf(line);
    // This may end a list item, and the fence with it. The closing marks would then open another.
    if (indent < this.#column) this.isAmbiguous = true;
    const closesExactly = indent === this.#column && this.isClosedBy(line);
    // This may be meant as a fence inside the fence.
    if (this.#startsWithMarks(line) && !closesExactly) this.isAmbiguous = true;
  }

  #startsWithMarks(line: string): boolean {
    const indent = indentOf(line);
    return indent < this.#column + CODE_INDENT && line.startsWith(this.#marks, indent);
  }
}
