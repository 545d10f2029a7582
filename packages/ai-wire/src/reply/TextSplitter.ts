import { CallLexer, RESULT_TAGS } from "../grammar/CallLexer.js";
import { CodeFinder } from "../markdown/CodeFinder.js";
import { findTag } from "./findTag.js";
import type { HeldOutput } from "./HeldOutput.js";
import type { ReplyState } from "./ReplyState.js";
import { isFailed } from "./record.js";
import type { Timeline } from "./Timeline.js";
import { type CallHeader, closeCall, openCall } from "./toolCall.js";

/**
 * Splits the text of a reply into prose and calls, in the same way however it is chunked.
 * Reasoning is passed on as prose with its tags, so that another middleware can still extract it.
 */
export class TextSplitter {
  readonly #reply: ReplyState;
  readonly #output: HeldOutput;
  readonly #timeline: Timeline;
  readonly #code: CodeFinder;
  /** The end of the last chunk, if it could be the start of a tag. */
  #partialTag = "";
  #lexer: CallLexer | undefined;
  #header: CallHeader | undefined;

  constructor(reply: ReplyState, output: HeldOutput, timeline: Timeline) {
    this.#reply = reply;
    this.#output = output;
    this.#timeline = timeline;
    this.#code = new CodeFinder(
      { text: (text) => this.#show(text), reread: (text) => this.write(text) },
      reply.settings.runFencedCalls,
    );
  }

  write(chunk: string): void {
    for (let index = 0; index < chunk.length; ) {
      if (this.#partialTag) this.#extendPartialTag(chunk.charAt(index++));
      else if (this.#lexer) index = this.#readCall(this.#lexer, chunk, index);
      else if (this.#code.isLookingAhead) index = this.#code.write(chunk, index);
      else index = this.#readProse(chunk, index);
    }
  }

  end(): void {
    // Text that is read again can open another call or span.
    while (this.#lexer || this.#code.isLookingAhead) {
      if (this.#lexer) this.#endCall(this.#lexer);
      else this.#code.end();
    }
    this.#show(this.#partialTag);
    this.#partialTag = "";
  }

  #extendPartialTag(character: string): void {
    const text = this.#partialTag + character;
    this.#partialTag = "";
    this.write(text);
  }

  #readProse(chunk: string, from: number): number {
    const { at, tag } = findTag(chunk, from, this.#reply.tags);
    this.#prose(chunk.slice(from, at));
    if (!tag) {
      this.#partialTag = chunk.slice(at);
      return chunk.length;
    }
    const meaning = this.#reply.meaningOf(tag);
    if (meaning === "code" && this.#code.opensSpan()) return at;
    if (meaning === "reasoning-end" && this.#code.doubtsReasoningEnd()) return at;

    if (meaning === "reasoning-end") this.#changeSection(tag);
    else if (meaning === "code" || this.#code.isQuoting(meaning === "call")) this.#prose(tag);
    else if (meaning === "reasoning-start") this.#changeSection(tag);
    else this.#startCallOrResult(tag);
    return at + tag.length;
  }

  #changeSection(tag: string): void {
    if (this.#reply.pass(tag) === "reasoning-start") this.#output.release();
    else this.#output.withdraw();
    this.#code.startSection();
    this.#show(tag);
  }

  #startCallOrResult(tag: string): void {
    if (this.#reply.section === "unknown") this.#output.hold();
    if (this.#reply.pass(tag) === "call") this.#lexer = new CallLexer();
    this.#code.noteCall();
    this.#output.hiddenText(tag);
    this.#timeline.skip(tag.length);
  }

  #prose(text: string): void {
    this.#code.noteProse(text);
    this.#show(text);
  }

  #show(text: string): void {
    this.#timeline.read(text, (stretch) =>
      this.#reply.isOver ? this.#output.hiddenText(stretch) : this.#output.text(stretch),
    );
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
      this.#output.callStart(this.#header);
    }
    return this.#header;
  }

  #endCall(lexer: CallLexer): void {
    const call = closeCall(this.#startCall(lexer), lexer, this.#reply);
    this.#lexer = undefined;
    this.#header = undefined;
    // A draft that was never finished must not swallow the end of the reasoning that it stands in.
    const isDraft = isFailed(call) && !lexer.tooLong;
    const reasoningEnd = isDraft ? this.#reply.findReasoningEnd(lexer.body) : undefined;
    if (reasoningEnd) {
      this.#show(lexer.body.slice(0, reasoningEnd.at));
      this.#changeSection(reasoningEnd.tag);
      this.write(lexer.body.slice(reasoningEnd.at + reasoningEnd.tag.length));
      return;
    }
    this.#output.hiddenText(lexer.body);
    this.#output.call(call);
    // A model that forgets `</call>` can invent its result inside the call.
    const result = RESULT_TAGS.find((tag) => lexer.hasUnquoted(tag));
    if (result) this.#reply.pass(result);
    this.#timeline.skip(lexer.length);
  }
}
