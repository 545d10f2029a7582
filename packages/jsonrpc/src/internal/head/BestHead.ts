import type { Head } from "./readHead.js";

/** How many earlier heads are remembered. */
const KEPT = 128;

/**
 * A chain that got shorter looks just like a backend that lags. It is taken as shorter only when, for
 * this many polls and this long, that head has not moved and no backend has shown ours.
 */
const STANDSTILL = { polls: 10, ms: 2000, blockTimes: 3, mostMs: 60_000 };

/** A step back of more blocks than this is hardly ever a reorganization. */
const FAR = 64;

/** Chooses the head from the reports of backends that may lag, or be on an abandoned branch. */
export class BestHead {
  head: Head | undefined;
  /** The hashes of the blocks that were the head or its parent, oldest first. */
  readonly #seen = new Set<string>();
  /** From this height up to the head, every block of the head's chain is in `#seen`. */
  #linkedFrom = 0;
  /** The highest head that was reported since ours was last seen. */
  #rival: { head: Head; polls: number; since: number } | undefined;

  get isInDoubt(): boolean {
    return this.#rival !== undefined;
  }

  /** Gives `true` if the head has changed. `blockTime` is in milliseconds, or 0 if it is not known. */
  report(reported: Head, blockTime: number): boolean {
    const { head } = this;
    if (reported.hash === head?.hash) {
      this.#rival = undefined;
      return false;
    }
    const next = !head || this.#isNewer(reported, head) ? reported : undefined;
    const standing = head && !next ? this.#standingRival(reported, head, blockTime) : undefined;
    // If the step back was wrong, the heads that it passed over must count as new again.
    if (standing) this.#seen.clear();
    const chosen = next ?? standing;
    if (chosen) this.#choose(chosen);
    return chosen !== undefined;
  }

  #isNewer({ number, hash, timestamp }: Head, head: Head): boolean {
    if (this.#seen.has(hash)) return false;
    // Further down, an unseen block may be an ancestor of the head, from a backend that lags.
    return number >= this.#linkedFrom || timestamp > head.timestamp;
  }

  #standingRival(reported: Head, head: Head, blockTime: number): Head | undefined {
    if (!this.#rival || reported.number > this.#rival.head.number) {
      this.#rival = { head: reported, polls: 0, since: performance.now() };
    }
    const rival = this.#rival;
    const depth = head.number - rival.head.number;
    const statedTime = depth > FAR ? (1000 * (head.timestamp - rival.head.timestamp)) / depth : 0;
    // In a few block times, a backend that merely lags would have moved.
    const ms = Math.min(STANDSTILL.mostMs, STANDSTILL.blockTimes * Math.max(blockTime, statedTime));
    const hasStood = performance.now() - rival.since >= Math.max(STANDSTILL.ms, ms);
    return ++rival.polls >= STANDSTILL.polls && hasStood ? rival.head : undefined;
  }

  #choose(head: Head): void {
    const isChild = head.parentHash === this.head?.hash;
    this.#linkedFrom = isChild ? Math.max(this.#linkedFrom, head.number - FAR) : head.number - 1;
    this.head = head;
    this.#rival = undefined;
    // Added anew, so that it is not forgotten before the heads of a branch that was left.
    this.#seen.delete(head.parentHash);
    this.#seen.add(head.parentHash).add(head.hash);
    for (const hash of [...this.#seen].slice(0, -KEPT)) this.#seen.delete(hash);
  }
}
