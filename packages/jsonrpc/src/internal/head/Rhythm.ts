import type { Head } from "./readHead.js";

/** How many gaps between blocks are remembered. */
const KEPT = 8;

/** Longer gaps are more likely those of a development chain, which mines when it is told to. */
const LONGEST_MS = 30_000;

/** Timestamps are whole seconds, so equal gaps may seem to differ by this much. */
const ROUNDING_MS = 1000;

const FIRST_LEAD_MS = 125;

/** A shorter gap has too few polls in it to be worth reading an older header. */
const SLOW_MS = 5000;

/** Learns when the next block is due. It never compares the chain's clock with ours. */
export class Rhythm {
  #last: { head: Head; seenAt: number } | undefined;
  #gaps: number[] = [];
  /** How much earlier than last time the next poll comes. */
  #lead = 0;
  /** Where the only known gap starts. The gap before it would show a rhythm one block sooner. */
  #firstHead: Head | undefined;

  /** In milliseconds, or 0 for a chain without a rhythm. A few odd gaps, such as missed slots, do not count. */
  get blockTime(): number {
    const gaps = [...this.#gaps].sort((a, b) => a - b);
    const median = gaps[Math.floor((gaps.length - 1) / 2)] ?? 0;
    // Two gaps may be close by chance, so they have to be equal.
    const slack = gaps.length > 2 ? ROUNDING_MS : 0;
    const agreeing = gaps.filter((gap) => Math.abs(gap - median) <= slack).length;
    const isUsual = agreeing >= Math.max(2, (2 / 3) * gaps.length);
    return isUsual && median <= LONGEST_MS ? median : 0;
  }

  get dueAt(): number {
    return (this.#last?.seenAt ?? 0) + this.blockTime - this.#lead;
  }

  /** `wasAwaited` says that the poll before found nothing new, so the block has only just come. */
  note(head: Head, seenAt: number, wasAwaited: boolean): void {
    const last = this.#last;
    this.#last = { head, seenAt };
    // A block that was there at the first try may have been there for long. So the polls come
    // earlier and earlier, until one is too early.
    const lead = wasAwaited ? FIRST_LEAD_MS : Math.max(FIRST_LEAD_MS, 2 * this.#lead);
    this.#lead = Math.min(lead, LONGEST_MS);
    if (!last || head.number <= last.head.number) return;
    const stated = 1000 * (head.timestamp - last.head.timestamp);
    const gap = stated / (head.number - last.head.number);
    // Timestamps that run well ahead of real time tell nothing.
    const isReal = stated - (seenAt - last.seenAt) < Math.max(gap, 1000) / 2;
    this.#gaps = isReal ? [...this.#gaps, gap].slice(-KEPT) : [];
    const isWorthLookingBack = this.#gaps.length === 1 && gap >= SLOW_MS && gap <= LONGEST_MS;
    this.#firstHead = isWorthLookingBack && last.head.number > 0 ? last.head : undefined;
  }

  /** Adds the gap before the first one, if that is worth a header. It asks only once. */
  async lookBack(read: (number: number) => Promise<Head | undefined>): Promise<void> {
    const first = this.#firstHead;
    this.#firstHead = undefined;
    const parent = first && (await read(first.number - 1));
    if (parent && parent.hash === first.parentHash) {
      this.#gaps.unshift(1000 * (first.timestamp - parent.timestamp));
    }
  }
}
