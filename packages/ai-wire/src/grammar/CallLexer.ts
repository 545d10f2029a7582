export const OPEN_TAG = "<call>";
export const CLOSE_TAG = "</call>";
/** The tags that open a result. Only we may write them: in a reply, the result is invented. */
export const RESULT_TAGS: readonly string[] = ["<tool-result>", "<tool-error>"];
/** The most characters that may stand between a call's tags. */
export const MAX_CALL_LENGTH = 1_048_576;

/** A range of the call's body. A mark is one character of punctuation. */
export interface Token {
  readonly kind: "bare" | "quoted" | "mark";
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s/;

/**
 * Cuts the text after `<call>` into tokens, chunk by chunk, and finds the closing tag. One machine
 * does both, so the two can never disagree on what is quoted. It reads each character once.
 */
export class CallLexer {
  /** The first is the tool's name. */
  readonly tokens: Token[] = [];
  /** The text so far. Past the limit it is still read, to find the end, but no longer kept. */
  body = "";
  closed = false;
  /** How many characters have been read, the closing tag included. */
  length = 0;
  #position = 0;
  /** How much of the closing tag has been seen and held back. */
  #held = 0;
  #brackets: string[] = [];
  #place: "name" | "key" | "value" = "name";
  /** Where the token being read began. */
  #start: number | undefined;
  #quote = "";
  #escaped = false;

  get tooLong(): boolean {
    return this.#position > MAX_CALL_LENGTH;
  }

  /** Whether `text` stands in the call outside quotes. */
  hasUnquoted(text: string): boolean {
    const holds = ({ kind, start, end }: Token) =>
      kind === "bare" && this.body.slice(start, end).includes(text);
    return this.body.includes(text) && this.tokens.some(holds);
  }

  /** Reads from `from` until the chunk or the call ends, and returns where it stopped. */
  write(chunk: string, from: number): number {
    const room = MAX_CALL_LENGTH + CLOSE_TAG.length - this.body.length;
    let index = from;
    while (index < chunk.length && !this.closed) this.#watchForTag(chunk.charAt(index++));
    this.body += chunk.slice(from, Math.min(index, from + room));
    this.length += index - from;
    return index;
  }

  #watchForTag(character: string): void {
    if (this.#held > 0 && character !== CLOSE_TAG[this.#held]) {
      for (const held of CLOSE_TAG.slice(0, this.#held)) this.#read(held);
      this.#held = 0;
    }
    if (this.#quote || character !== CLOSE_TAG[this.#held]) {
      this.#read(character);
    } else if (++this.#held === CLOSE_TAG.length) {
      this.#endWord("bare");
      this.closed = true;
    }
  }

  #read(character: string): void {
    if (this.#quote) {
      this.#readQuoted(character);
    } else if (SPACE.test(character)) {
      this.#endWord("bare");
    } else if (this.#isMark(character)) {
      this.#endWord("bare");
      this.#readMark(character);
    } else if (this.#start === undefined) {
      this.#start = this.#position;
      // A quote counts only as a token's first character, so O'Brien and 5" need no quoting.
      if (character === '"' || character === "'") this.#quote = character;
    }
    this.#position++;
  }

  #readQuoted(character: string): void {
    if (character === this.#quote && !this.#escaped) {
      this.#quote = "";
      this.#endWord("quoted", this.#position + 1);
    }
    this.#escaped = character === "\\" && !this.#escaped;
  }

  #isMark(character: string): boolean {
    if (this.#place === "name") return character === "{" && this.#start !== undefined;
    if (this.#start === undefined && "[{".includes(character)) return true;
    if (this.#brackets.length > 0 && ",]}".includes(character)) return true;
    if (this.#place === "value") return false;
    return "=.,".includes(character) || (character === ":" && this.#brackets.length > 0);
  }

  #readMark(character: string): void {
    this.#push("mark", this.#position, this.#position + 1);
    if ("[{".includes(character)) this.#brackets.push(character);
    if ("]}".includes(character)) this.#brackets.pop();
    if ("=:".includes(character)) this.#place = "value";
    else this.#startEntry();
  }

  #endWord(kind: Token["kind"], end = this.#position): void {
    if (this.#start === undefined) return;
    this.#push(kind, this.#start, end);
    this.#start = undefined;
    this.#startEntry();
  }

  #startEntry(): void {
    this.#place = this.#brackets.at(-1) === "[" ? "value" : "key";
  }

  #push(kind: Token["kind"], start: number, end: number): void {
    if (!this.tooLong) this.tokens.push({ kind, start, end });
  }
}
