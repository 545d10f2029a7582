import { CallLexer, OPEN_TAG } from "../grammar/CallLexer.js";
import type { ToolCall } from "../sdk.js";
import { type CallHeader, closeCall, openCall, type ReplyContext } from "./toolCall.js";

export interface Listener {
  /** Never empty. */
  text(text: string): void;
  /** As soon as the tool's name is known. */
  callStart?(header: CallHeader): void;
  call(call: ToolCall): void;
}

/** Splits one text of a reply into prose and calls, in the same way however it is chunked. */
export class TextSplitter {
  readonly #context: ReplyContext;
  readonly #listener: Listener;
  /** The end of the last chunk, where it could be the start of a tag. */
  #partialTag = "";
  /** White space that waits for prose. Beside a call and without prose, it is only layout. */
  #blank: string | undefined = "";
  #sawCall = false;
  #lexer: CallLexer | undefined;
  #header: CallHeader | undefined;

  constructor(context: ReplyContext, listener: Listener) {
    this.#context = context;
    this.#listener = listener;
  }

  write(delta: string): void {
    const chunk = this.#partialTag + delta;
    this.#partialTag = "";
    for (let index = 0; index < chunk.length; ) {
      index = this.#lexer
        ? this.#readCall(this.#lexer, chunk, index)
        : this.#readProse(chunk, index);
    }
  }

  end(): void {
    if (this.#lexer) this.#endCall(this.#lexer);
    this.#prose(this.#partialTag);
    if (this.#blank && !this.#sawCall) this.#listener.text(this.#blank);
  }

  #readProse(chunk: string, from: number): number {
    const tag = chunk.indexOf(OPEN_TAG, from);
    if (tag >= 0) {
      this.#prose(chunk.slice(from, tag));
      this.#lexer = new CallLexer();
      this.#sawCall = true;
      this.#blank = "";
      return tag + OPEN_TAG.length;
    }
    const last = chunk.lastIndexOf("<");
    const end = last >= from && OPEN_TAG.startsWith(chunk.slice(last)) ? last : chunk.length;
    this.#prose(chunk.slice(from, end));
    this.#partialTag = chunk.slice(end);
    return chunk.length;
  }

  #prose(text: string): void {
    if (this.#blank !== undefined && text.trim() === "") {
      this.#blank += text;
    } else if (text) {
      this.#listener.text((this.#blank ?? "") + text);
      this.#blank = undefined;
    }
  }

  #readCall(lexer: CallLexer, chunk: string, from: number): number {
    const end = lexer.write(chunk, from);
    if (lexer.closed) this.#endCall(lexer);
    else if (lexer.tokens.length > 0) this.#startCall(lexer);
    return end;
  }

  #startCall(lexer: CallLexer): CallHeader {
    if (!this.#header) {
      this.#header = openCall(lexer);
      this.#listener.callStart?.(this.#header);
    }
    return this.#header;
  }

  #endCall(lexer: CallLexer): void {
    this.#listener.call(closeCall(this.#startCall(lexer), lexer, this.#context));
    this.#lexer = undefined;
    this.#header = undefined;
  }
}
