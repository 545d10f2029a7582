import type { Eip1193Provider } from "../../types/provider.js";
import { BestHead } from "./BestHead.js";
import { DEFAULT_INTERVAL_MS } from "./options.js";
import { Rhythm } from "./Rhythm.js";
import { type Head, HeadSource } from "./readHead.js";

/** With a subscription, a poll only guards against one that has gone silent. */
const SILENCE = { ms: 10_000, blockTimes: 1.5 };

/** What is known of the head, and when it is worth asking again. It holds no timer. */
export class HeadTracker {
  readonly #source = new HeadSource();
  #best = new BestHead();
  readonly #rhythm = new Rhythm();
  #heardAt = -Infinity;
  /** Set when the last report brought nothing new. */
  #isAwaiting = false;

  get head(): Head | undefined {
    return this.#best.head;
  }

  async poll(provider: Eip1193Provider, signal: AbortSignal): Promise<void> {
    const askedAt = performance.now();
    const awaited = this.#isAwaiting ? this.head : undefined;
    // Asked in one tick, the two share a batch.
    const [head] = await Promise.all([
      this.#source.read(provider, signal, awaited),
      this.#rhythm.lookBack((number) => this.#source.tryOlder(provider, signal, number)),
    ]);
    if (!signal.aborted) this.report(head, askedAt);
  }

  report(head: Head, seenAt = performance.now()): void {
    const isNew = this.#best.report(head, this.#rhythm.blockTime);
    if (isNew) this.#rhythm.note(head, seenAt, this.#isAwaiting);
    this.#isAwaiting = !isNew;
    this.#heardAt = performance.now();
  }

  /** A development chain may be reset between one watcher and the next. */
  forgetHead(): void {
    this.#best = new BestHead();
    this.#isAwaiting = false;
  }

  /** When to poll for a watcher with this `interval` option. */
  nextPollAt(interval: number | undefined, isListening: boolean): number {
    const soonest = this.#heardAt + (interval ?? DEFAULT_INTERVAL_MS);
    if (interval !== undefined || this.#best.isInDoubt) return soonest;
    if (!isListening) return Math.max(soonest, this.#rhythm.dueAt);
    return this.#heardAt + Math.max(SILENCE.ms, SILENCE.blockTimes * this.#rhythm.blockTime);
  }
}
