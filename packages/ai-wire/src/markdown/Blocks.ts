/** Three or more backticks or tildes that start a line, even in a list item or a block quote. */
const FENCE = /^([\s>]*(?:(?:[-*+]|\d+[.)])\s+)?)(`{3,}|~{3,})/;
/** Models also open a fence at the end of a sentence, which Markdown does not allow. */
const LATE_FENCE = /()(?<!`)(`{3,})[\w-]*\s*$/;
const BARE_FENCE = /^([\s>]*)(`{3,}|~{3,})\s*$/;
const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)])\s/;
const INDENTED = /^(?: {4}| {0,3}\t)/;
const BLOCK_QUOTE = /^\s*>/;
const CODE_INDENT = 4;
/** Enough of a line's start to tell whether it is indented or quoted. */
const HEAD_LENGTH = 16;

/** Follows the lines of a Markdown text, to tell whether its end stands in code or in a quotation. */
export class Blocks {
  #line = "";
  #head = "";
  #fence: { marks: string; indent: number } | undefined;
  /** Indentation makes code only after a paragraph and a blank line. In a list it makes none. */
  #before: "nothing" | "paragraph" | "break" | "list" = "nothing";

  get inFence(): boolean {
    return this.#fence !== undefined;
  }

  /** Whether the line is indented code or a block quote. */
  get inQuotedLine(): boolean {
    return !this.#fence && (this.#isIndentedCode || BLOCK_QUOTE.test(this.#head));
  }

  /** Whether the line would close the fence if it ended here. */
  get atFenceEnd(): boolean {
    const [, indent = "", marks = ""] = BARE_FENCE.exec(this.#line) ?? [];
    const fence = this.#fence;
    return !!fence && marks.startsWith(fence.marks) && indent.length < fence.indent + CODE_INDENT;
  }

  get #isIndentedCode(): boolean {
    return this.#before === "break" && INDENTED.test(this.#head);
  }

  write(text: string): void {
    text.split("\n").forEach((piece, index) => {
      if (index > 0) this.#endLine();
      this.#line += piece;
      this.#head += piece.slice(0, HEAD_LENGTH - this.#head.length);
    });
  }

  /** Notes a call or a code span. What it holds cannot start or end a block. */
  skipInline(): void {
    this.write("…");
  }

  #endLine(): void {
    if (!this.#fence) this.#readLine();
    else if (this.atFenceEnd) this.#fence = undefined;
    this.#line = "";
    this.#head = "";
  }

  #readLine(): void {
    const line = this.#line;
    if (this.#isIndentedCode) return;
    const [, indent = "", marks] = FENCE.exec(line) ?? LATE_FENCE.exec(line) ?? [];
    if (marks) this.#fence = { marks, indent: indent.length };

    if (LIST_ITEM.test(line)) {
      this.#before = "list";
    } else if (line.trim() === "") {
      if (this.#before === "paragraph") this.#before = "break";
    } else if (this.#before !== "list" || !/^\s/.test(line)) {
      this.#before = "paragraph";
    }
  }
}
