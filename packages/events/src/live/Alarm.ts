import type { Eip1193Provider, WebSocketProvider } from "@ethin/jsonrpc";
import { abortWith, onAbort, sleep, throwIfAborted } from "@ethin/utils";
import { isUnanswered } from "../node.js";

/** Ends a watcher's pause early when the node announces a block, if the provider can subscribe. */
export class Alarm {
  /** True while the node is expected to announce every block. */
  isListening = false;
  #maySubscribe: boolean;
  #hasRung = false;
  #pause: AbortController | undefined;

  constructor(
    readonly provider: Eip1193Provider & Partial<Pick<WebSocketProvider, "subscribe">>,
    readonly signal: AbortSignal,
  ) {
    this.#maySubscribe = typeof provider.subscribe === "function";
  }

  /** Waits for `ms`, or for a block that was announced since the last wait. */
  async wait(ms: number): Promise<void> {
    throwIfAborted(this.signal);
    if (this.#maySubscribe) void this.#subscribe();
    if (!this.#hasRung) {
      this.#pause = new AbortController();
      const unwatch = onAbort(this.signal, this.#ring);
      await sleep(ms, this.#pause).catch(() => {});
      unwatch();
    }
    this.#hasRung = false;
    throwIfAborted(this.signal);
  }

  readonly #ring = () => {
    this.#hasRung = true;
    if (this.#pause) abortWith(this.#pause, "rung");
  };

  async #subscribe(): Promise<void> {
    this.#maySubscribe = false;
    // Blocks may have gone unannounced until now, so this is a reason to look as well.
    const onRenew = () => {
      this.isListening = true;
      this.#ring();
    };
    const onError = () => {
      this.isListening = false;
    };
    try {
      const options = { signal: this.signal, onRenew, onError };
      await this.provider.subscribe?.(["newHeads"], this.#ring, options);
      onRenew();
    } catch (error) {
      // Polling goes on in any case. A node that has no subscriptions is not asked again.
      this.#maySubscribe = isUnanswered(error);
    }
  }
}
