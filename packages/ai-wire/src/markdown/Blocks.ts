import { Fence } from "./Fence.js";
import { HtmlCode } from "./HtmlCode.js";
import { type LineStart, Margins } from "./Margins.js";

const TAB_WIDTH = 4;
const BLANK = /^ *$/;
/** Stands in a line for something whose own characters do not count. */
const PLACEHOLDER = "…";

/** `"quotation"` includes code that is not fenced. `"unclear"` could be that, or prose. */
export type Place = "prose" | "fence" | "quotation" | "unclear";

/** Follows the lines of a Markdown text, to tell whether its end stands in code or in a quotation. */
export class Blocks {
  readonly #margins = new Margins();
  readonly #html = new HtmlCode();
  #line = "";
  /** Read once a line, however many tags the line has. */
  #start: LineStart | undefined;
  #isAfterReturn = false;
  #before: "nothing" | "text" | "break" = "nothing";
  #fence: Fence | undefined;
  /** How far it is unclear what is code. After an ambiguous fence, any later text could be. */
  #doubt: "none" | "paragraph" | "rest" = "none";

  get inFence(): boolean {
    return this.#fence !== undefined;
  }

  /** Whether the line would close the fence if it ended here. */
  get atFenceEnd(): boolean {
    return this.#fence?.isClosedBy(this.#line) ?? false;
  }

  /** Where a tag stands that comes next. */
  placeOfTag(): Place {
    if (this.#fence) return "fence";
    const { lead, isIndented } = this.#readStart(PLACEHOLDER);
    if (this.#html.isOpen || lead.startsWith(">")) return "quotation";
    if (isIndented) return this.#before === "break" ? "quotation" : "unclear";
    return this.#doubt !== "none" || lead === "~~~" ? "unclear" : "prose";
  }

  write(text: string): void {
    for (const character of text) {
      if (!this.#fence) this.#html.see(character);
      if (character === "\t") this.#line += " ".repeat(TAB_WIDTH - (this.#line.length % TAB_WIDTH));
      else if (character !== "\r" && character !== "\n") this.#line += character;
      else if (character === "\r" || !this.#isAfterReturn) this.#endLine();
      this.#isAfterReturn = character === "\r";
    }
  }

  /** Notes a call or a code span. What it holds cannot start or end a block. */
  skipInline(): void {
    this.write(PLACEHOLDER);
  }

  /** Makes the rest of the paragraph unclear. */
  doubtParagraph(): void {
    if (this.#doubt === "none") this.#doubt = "paragraph";
  }

  #readStart(next = ""): LineStart {
    this.#start ??= this.#margins.read(this.#line + next, this.#before === "text");
    return this.#start;
  }

  #endLine(): void {
    if (BLANK.test(this.#line)) this.#endParagraph();
    else if (this.#fence) this.#endFencedLine(this.#fence);
    else this.#endTextLine();
    this.#line = "";
    this.#start = undefined;
  }

  #endParagraph(): void {
    if (this.#before === "text") this.#before = "break";
    if (this.#doubt === "paragraph") this.#doubt = "none";
  }

  #endFencedLine(fence: Fence): void {
    fence.read(this.#line);
    if (!fence.isClosedBy(this.#line)) return;
    this.#fence = undefined;
    this.#endParagraph();
    if (fence.isAmbiguous) this.#doubt = "rest";
  }

  #endTextLine(): void {
    const start = this.#readStart();
    // A block quote goes on without its `>` until the paragraph ends.
    if (start.lead.startsWith(">")) this.doubtParagraph();
    else this.#fence = Fence.openedBy(this.#line, start);
    const isIndentedCode = start.isIndented && this.#before === "break";
    if (!isIndentedCode) this.#before = "text";
  }
}
