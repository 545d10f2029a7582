import type { Head } from "./readHead.js";

/** How many heads may pass at once after a quiet time. */
const BURST = 3;

/**
 * Lets heads through to the watchers of one interval, on average no more often than they would poll.
 * So a subscription to a fast chain, or a watcher in more of a hurry, does not raise their cost.
 */
export class Pace {
  #head: Head | undefined;
  /** When the heads so far would all have passed, at one for each interval. */
  #clearAt = -Infinity;

  constructor(readonly interval: number) {}

  get opensAt(): number {
    return this.#clearAt - (BURST - 1) * this.interval;
  }

  admits(head: Head, now: number): boolean {
    if (head === this.#head) return true;
    if (now < this.opensAt) return false;
    this.#head = head;
    this.#clearAt = Math.max(this.#clearAt, now) + this.interval;
    return true;
  }
}
