import { Blocks } from "./Blocks.js";
import { BACKTICK, CodeSpan, FenceRest, type Lookahead } from "./lookahead.js";

/** What the finder needs from the reader of the text. */
interface Reader {
  /** Takes text in which no tag counts. */
  text(text: string): void;
  /** Reads text again that proved not to be code. */
  reread(text: string): void;
}

/** Decides which tags of a reply stand in Markdown code or a block quote, and so are only text. */
export class CodeFinder {
  readonly #reader: Reader;
  readonly #runsFencedCalls: boolean;
  #blocks = new Blocks();
  #ahead: { lookahead: Lookahead; isNested: boolean } | undefined;
  /** Text is read again at most twice, first as prose and then as a quotation, so time is linear. */
  #rereading: "prose" | "quotation" | undefined;
  /** Whether the prose ends in a backslash that escapes the next character. */
  #isEscaped = false;

  constructor(reader: Reader, runsFencedCalls: boolean) {
    this.#reader = reader;
    this.#runsFencedCalls = runsFencedCalls;
  }

  get isLookingAhead(): boolean {
    return this.#ahead !== undefined;
  }

  /** Whether a tag would be text here. In doubt a call is, but not a tag that keeps calls from running. */
  isQuoting(isCall: boolean): boolean {
    if (this.#rereading === "quotation") return true;
    const place = this.#blocks.placeOfTag();
    if (place === "fence") return !this.#runsFencedCalls;
    return place === "quotation" || (place === "unclear" && isCall);
  }

  noteProse(text: string): void {
    this.#blocks.write(text);
    for (const character of text) this.#isEscaped = character === "\\" && !this.#isEscaped;
  }

  noteCall(): void {
    this.#blocks.skipInline();
    this.#isEscaped = false;
  }

  /** Reasoning and the answer are separate texts: what one leaves open does not reach the other. */
  startSection(): void {
    this.#blocks = new Blocks();
    if (this.#rereading) this.#rereading = "prose";
  }

  /** Starts to look ahead at a backtick, if it can open a code span. */
  opensSpan(): boolean {
    if (this.#isEscaped || this.#blocks.inFence || this.#rereading === "quotation") return false;
    this.#ahead = { lookahead: new CodeSpan(), isNested: this.#rereading !== undefined };
    return true;
  }

  /** Starts to look ahead at the end of reasoning in a fence. It counts if the fence never closes. */
  doubtsReasoningEnd(): boolean {
    if (!this.#blocks.inFence || this.#blocks.atFenceEnd || this.#rereading) return false;
    this.#ahead = { lookahead: new FenceRest(this.#blocks), isNested: false };
    return true;
  }

  /** Reads from `from` while looking ahead, and returns where it stopped. */
  write(chunk: string, from: number): number {
    const end = this.#ahead?.lookahead.write(chunk, from) ?? from;
    this.#settle();
    return end;
  }

  end(): void {
    this.#ahead?.lookahead.end();
    this.#settle();
  }

  #settle(): void {
    if (!this.#ahead || this.#ahead.lookahead.state === "open") return;
    const { lookahead, isNested } = this.#ahead;
    this.#ahead = undefined;
    if (lookahead.state === "closed") {
      if (lookahead instanceof CodeSpan) this.#noteSpan(lookahead.text);
      this.#reader.text(lookahead.text);
    } else if (lookahead instanceof CodeSpan) {
      this.#rereadSpan(lookahead, isNested);
    } else {
      this.#reread(lookahead.text, "prose");
    }
  }

  #noteSpan(text: string): void {
    if (/[\r\n]/.test(text)) {
      // One of its lines may start a block, and then the backticks pair up differently.
      this.#blocks.write(text);
      this.#blocks.doubtParagraph();
    } else {
      this.#blocks.skipInline();
    }
  }

  #rereadSpan({ text, opening, trailing, isFenceSized }: CodeSpan, isNested: boolean): void {
    const backticks = text.slice(0, opening);
    const inside = text.slice(opening, text.length - trailing);
    this.noteProse(backticks);
    this.#reader.text(backticks);
    const isQuotation = isNested || isFenceSized;
    // Only a backtick that stands alone is surely no span that the model forgot to close.
    const standsAlone = trailing === 0 && !/^\S/.test(inside);
    if (isQuotation || !standsAlone) this.#blocks.doubtParagraph();
    this.#reread(inside, isQuotation ? "quotation" : "prose");
    this.#reread(BACKTICK.repeat(trailing), "prose");
  }

  #reread(text: string, as: "prose" | "quotation"): void {
    const outer = this.#rereading;
    this.#rereading = as;
    this.#reader.reread(text);
    this.#rereading = outer;
  }
}
