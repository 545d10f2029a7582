import { abortWith } from "@ethin/utils";
import { policyFor } from "../../errors/remedies.js";
import type { Eip1193Provider } from "../../types/provider.js";
import { type HeadSubscriber, subscriberOf } from "../subscribers.js";
import { type Head, toHead } from "./readHead.js";

/** The subscription to `newHeads`, where the provider has subscriptions. */
export class Announcements {
  /** True while the node is expected to announce every block. */
  isListening = false;
  #subscription: AbortController | undefined;

  /** `listener` gets `undefined` when blocks may have gone unannounced. */
  constructor(readonly listener: (head: Head | undefined) => void) {}

  start(provider: Eip1193Provider): void {
    const subscriber = subscriberOf(provider);
    if (subscriber && !this.#subscription) void this.#subscribe(subscriber);
  }

  stop(): void {
    if (this.#subscription) abortWith(this.#subscription, "The last watcher has ended.");
    this.#subscription = undefined;
    this.isListening = false;
  }

  async #subscribe(subscriber: HeadSubscriber): Promise<void> {
    this.#subscription = new AbortController();
    const { signal } = this.#subscription;
    const onRenew = () => {
      if (signal.aborted) return;
      this.isListening = true;
      this.listener(undefined);
    };
    const onError = () => {
      this.isListening = false;
    };
    try {
      const onHeader = (header: unknown) => this.listener(toHead(header));
      await subscriber.subscribe(["newHeads"], onHeader, { signal, onRenew, onError });
      onRenew();
    } catch (error) {
      // Polling goes on in any case. A node that has no subscriptions is not asked again.
      if (!signal.aborted && policyFor(error, "eth_blockNumber").isUnanswered) this.stop();
    }
  }
}
