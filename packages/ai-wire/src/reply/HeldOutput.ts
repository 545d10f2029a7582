import type { ToolCall } from "../sdk.js";
import type { Listener } from "./Listener.js";
import type { CallHeader } from "./toolCall.js";

/** Text, or a function that sends something else. */
type Queue = (string | (() => void))[];

/** Joins neighbouring texts, so that a long wait does not end in a flood of tiny deltas. */
function pushText(queue: Queue, text: string): void {
  const last = queue.at(-1);
  if (typeof last === "string") queue[queue.length - 1] = last + text;
  else queue.push(text);
}

/**
 * Keeps calls, and all that follows them, from a listener while they could still prove to be
 * reasoning. The SDK runs every call that it is given, so none can be passed on and taken back later.
 */
export class HeldOutput {
  readonly #listener: Listener;
  /** What to send in either case. As reasoning, calls and invented results are plain text. */
  #held: { asAnswer: Queue; asReasoning: Queue; announced?: CallHeader } | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  hold(): void {
    this.#held ??= { asAnswer: [], asReasoning: [] };
  }

  text(text: string): void {
    if (this.#held) pushText(this.#held.asAnswer, text);
    else this.#listener.text(text);
    this.hiddenText(text);
  }

  /** Takes text that is shown only if it proves to be reasoning. */
  hiddenText(text: string): void {
    if (this.#held) pushText(this.#held.asReasoning, text);
  }

  /** Sends something that belongs in the reply either way. */
  inOrder(send: () => void): void {
    if (!this.#held) send();
    this.#held?.asAnswer.push(send);
    this.#held?.asReasoning.push(send);
  }

  callStart(header: CallHeader): void {
    const send = () => this.#listener.callStart(header);
    if (this.#held?.announced) {
      this.#held.asAnswer.push(send);
    } else {
      // Announcing a call runs nothing, so the first need not wait.
      if (this.#held) this.#held.announced = header;
      send();
    }
  }

  call(call: ToolCall): void {
    if (this.#held) this.#held.asAnswer.push(() => this.#listener.call(call));
    else this.#listener.call(call);
  }

  release(): void {
    this.#send(this.#held?.asAnswer);
  }

  withdraw(): void {
    if (this.#held?.announced) this.#listener.callWithdrawn(this.#held.announced);
    this.#send(this.#held?.asReasoning);
  }

  #send(queue: Queue = []): void {
    this.#held = undefined;
    for (const item of queue) {
      if (typeof item === "string") this.#listener.text(item);
      else item();
    }
  }
}
