import type { FinishReason, ToolCall } from "../sdk.js";
import { finishReasonOf } from "./finish.js";
import { HeldOutput } from "./HeldOutput.js";
import { type Listener, withoutBlanks } from "./Listener.js";
import type { ReplyState } from "./ReplyState.js";
import { TextSplitter } from "./TextSplitter.js";
import { Timeline } from "./Timeline.js";

interface OtherPart {
  type: string;
  id?: string;
  providerExecuted?: boolean;
}

const REASONING = new Set(["reasoning", "reasoning-start"]);
const DROPPABLE = new Set([...REASONING, "tool-call", "tool-input-start"]);

/**
 * Reads one reply, whole or streamed. Its text parts count as one text, because a provider may end a
 * part anywhere, as at a citation. Each `send` is called in its place among the listener's calls.
 */
export class ReplyReader {
  readonly #reply: ReplyState;
  readonly #listener: ReturnType<typeof withoutBlanks>;
  readonly #output: HeldOutput;
  readonly #timeline = new Timeline();
  readonly #splitter: TextSplitter;
  /** The ids of the parts that started after an invented result. */
  readonly #dropped = new Set<string | undefined>();
  #hasText = false;
  #hasCall = false;

  constructor(reply: ReplyState, listener: Listener) {
    const call = (toolCall: ToolCall) => {
      this.#hasCall = true;
      listener.call(toolCall);
    };
    this.#reply = reply;
    this.#listener = withoutBlanks({ ...listener, call });
    this.#output = new HeldOutput(this.#listener);
    this.#splitter = new TextSplitter(reply, this.#output, this.#timeline);
  }

  text(delta: string): void {
    this.#hasText ||= delta.trim() !== "";
    this.#timeline.noteWritten(delta);
    this.#splitter.write(delta);
  }

  /** Notes that a text part starts or ends here. */
  textBoundary(send: () => void): void {
    this.#timeline.add(() =>
      this.#output.inOrder(() => {
        this.#listener.endText();
        send();
      }),
    );
  }

  /** Passes on a part that is not text. After an invented result, only what has happened is kept. */
  otherPart({ type, id, providerExecuted }: OtherPart, send: () => void): void {
    // A provider that sends reasoning as a part of its own leaves none in the text.
    if (REASONING.has(type) && (!this.#hasText || this.#output.isHolding)) {
      this.#reply.startAnswer();
      this.#output.release();
    }
    this.#timeline.add(() => {
      if (this.#reply.isOver && DROPPABLE.has(type) && !providerExecuted) this.#dropped.add(id);
      else if (id === undefined || !this.#dropped.has(id)) this.#output.inOrder(send);
    });
  }

  end(): void {
    this.#splitter.end();
    this.#output.release();
    this.#listener.endText();
  }

  /** The finish reason to give the SDK, once the reply has ended. */
  finishReason(reason: FinishReason): FinishReason {
    return this.#hasCall ? finishReasonOf(reason, this.#reply) : reason;
  }
}
