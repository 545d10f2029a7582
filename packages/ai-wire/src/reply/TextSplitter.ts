import { CallLexer, RESULT_TAGS } from "../grammar/CallLexer.js";
import { findTag } from "./findTag.js";
import { HeldOutput, type Listener } from "./HeldOutput.js";
import type { ReplyState } from "./ReplyState.js";
import { type CallHeader, closeCall, openCall } from "./toolCall.js";

/**
 * Splits one text part of a reply into prose and calls, in the same way however it is chunked.
 * Reasoning is passed on as prose with its tags, so that another middleware can still extract it.
 */
export class TextSplitter {
  readonly #reply: ReplyState;
  readonly #listener: Listener;
  /** The end of the last chunk, if it could be the start of a tag. */
  #partialTag = "";
  /** Leading white space. It is sent with the next prose, and dropped if a call comes first. */
  #blank: string | undefined = "";
  #sawCall = false;
  #lexer: CallLexer | undefined;
  #header: CallHeader | undefined;
  /** Output that could still prove to be reasoning, and the text that it was read from. */
  #held: { output: HeldOutput; source: string } | undefined;

  constructor(reply: ReplyState, listener: Listener) {
    this.#reply = reply;
    this.#listener = listener;
  }

  get #output(): Listener {
    return this.#held?.output ?? this.#listener;
  }

  write(delta: string): void {
    this.#reply.noteText(delta);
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
    this.#held?.output.release();
    // Those calls will run now, so a closing tag in a later part must not undo an invented result.
    if (this.#held) this.#reply.startAnswer();
    if (this.#blank && !this.#sawCall) this.#listener.text(this.#blank);
  }

  #readProse(chunk: string, from: number): number {
    const { at, tag = "" } = findTag(chunk, from, this.#reply.tags);
    this.#prose(chunk.slice(from, at));
    if (this.#held) this.#held.source += chunk.slice(from, at + tag.length);
    if (tag) this.#readTag(tag);
    else this.#partialTag = chunk.slice(at);
    return tag ? at + tag.length : chunk.length;
  }

  #readTag(tag: string): void {
    const meaning = this.#reply.pass(tag);
    if (meaning === "reasoning-start" || meaning === "reasoning-end") {
      const held = this.#held;
      this.#held = undefined;
      if (meaning === "reasoning-start") held?.output.release();
      else held?.output.withdraw();
      this.#prose(held && meaning === "reasoning-end" ? held.source : tag);
      return;
    }
    if (this.#reply.section === "unknown") {
      this.#held ??= { output: new HeldOutput(this.#listener), source: tag };
    }
    if (meaning === "call") {
      this.#lexer = new CallLexer();
      this.#sawCall = true;
      this.#blank = "";
    }
  }

  #prose(text: string): void {
    if (this.#reply.isOver) return;
    if (this.#blank !== undefined && text.trim() === "") {
      this.#blank += text;
    } else if (text) {
      this.#output.text((this.#blank ?? "") + text);
      this.#blank = undefined;
    }
  }

  #readCall(lexer: CallLexer, chunk: string, from: number): number {
    const end = lexer.write(chunk, from);
    if (this.#held) this.#held.source += chunk.slice(from, end);
    if (lexer.closed) this.#endCall(lexer);
    else if (lexer.tokens.length > 0) this.#startCall(lexer);
    return end;
  }

  #startCall(lexer: CallLexer): CallHeader {
    if (!this.#header) {
      this.#header = openCall(lexer);
      this.#output.callStart?.(this.#header);
    }
    return this.#header;
  }

  #endCall(lexer: CallLexer): void {
    this.#output.call(closeCall(this.#startCall(lexer), lexer, this.#reply));
    // A model that forgets `</call>` can invent its result inside the call.
    const result = RESULT_TAGS.find((tag) => lexer.hasUnquoted(tag));
    if (result) this.#reply.pass(result);
    this.#lexer = undefined;
    this.#header = undefined;
  }
}
