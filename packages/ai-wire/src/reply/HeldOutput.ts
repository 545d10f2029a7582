import type { ToolCall } from "../sdk.js";
import type { CallHeader } from "./toolCall.js";

export interface Listener {
  /** The text is never empty. */
  text(text: string): void;
  /** Called as soon as the tool's name is known. */
  callStart?(header: CallHeader): void;
  call(call: ToolCall): void;
  /** Called in place of `call` when a started call turns out to be part of the model's reasoning. */
  callWithdrawn?(header: CallHeader): void;
}

/**
 * Keeps calls, and the text after them, from a listener while they could still prove to be reasoning.
 * The SDK runs every call that it is given, so a call cannot be passed on and taken back later.
 */
export class HeldOutput implements Listener {
  readonly #listener: Listener;
  readonly #queue: (() => void)[] = [];
  #announced: CallHeader | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  text(text: string): void {
    this.#queue.push(() => this.#listener.text(text));
  }

  callStart(header: CallHeader): void {
    if (this.#announced) {
      this.#queue.push(() => this.#listener.callStart?.(header));
    } else {
      // Announcing a call runs nothing, so the first need not wait.
      this.#announced = header;
      this.#listener.callStart?.(header);
    }
  }

  call(call: ToolCall): void {
    this.#queue.push(() => this.#listener.call(call));
  }

  release(): void {
    for (const send of this.#queue) send();
  }

  withdraw(): void {
    if (this.#announced) this.#listener.callWithdrawn?.(this.#announced);
  }
}
