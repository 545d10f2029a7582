/** A stream begins with a small range, since a node without limits would send everything at once. */
export const FIRST_STREAMED_SIZE = 1000;

/** A range grows no further once its reply holds this many logs, which bounds the memory in use. */
const FULL_PAGE = 5000;

/** The fewest and the most accepted ranges between two tries of a size that was refused. */
const PATIENCE = { least: 4, most: 256 };

/** A size that was handed out. */
export interface SizeTrial {
  readonly size: number;
  /** Set when the size is larger than any that is known to work. */
  readonly isProbe: boolean;
  readonly era: number;
}

/**
 * Learns how many blocks a range may have. A node may limit blocks, logs or time. The range that it
 * suggests is no guide, since some nodes suggest the one that they just refused. So this keeps the
 * largest size that works and the smallest that fails, and searches between them. Now and then it
 * tries the failing size again.
 */
export class RangeSize {
  #refused = Infinity;
  /** How often the size has been cut. Replies to requests made before a cut are ignored. */
  #era = 0;
  #isProven = false;
  #isProbing = false;
  #streak = 0;
  #patience = PATIENCE.least;
  /** The logs that a range of the present size holds, and the most that any reply held. */
  #logs = 0;
  #mostLogs = 0;
  /**
   * The value of `#logs` at the last refusal. With far fewer logs now, a limit on logs no longer
   * applies.
   */
  #logsAtRefusal = 0;
  #wasRefused = false;
  #size: number;

  constructor(firstSize: number) {
    this.#size = firstSize;
  }

  /** False while the size may be far off, when ranges sent side by side would be wasted. */
  get isSettled(): boolean {
    return this.#isProven && (this.#refused < Infinity || this.#largerSize() < 2 * this.#size);
  }

  /** Whether so many blocks would go in one request. */
  fits(blocks: number): boolean {
    return blocks <= this.#size;
  }

  /** The size of the next range, which has `available` blocks to take from. */
  next(available: number): SizeTrial {
    const wanted = this.#isProven && !this.#isProbing ? this.#largerSize() : this.#size;
    const size = Math.min(wanted, available);
    const isProbe = size > this.#size;
    this.#isProbing ||= isProbe;
    return { size, isProbe, era: this.#era };
  }

  accept({ size, isProbe, era }: SizeTrial, logs: number): void {
    this.#mostLogs = Math.max(this.#mostLogs, logs);
    if (isProbe) this.#isProbing = false;
    if (era !== this.#era) return;
    this.#isProven = true;
    this.#streak++;
    if (size >= this.#refused) this.#setRefused(Infinity);
    this.#size = Math.max(this.#size, size);
    if (logs > 2 * FULL_PAGE) this.#cut(Math.ceil((size * FULL_PAGE) / logs));
    // A short remainder says little about how dense the logs are.
    if (2 * size > this.#size) this.#logs = (logs * this.#size) / size;
  }

  refuse({ size, isProbe, era }: SizeTrial): void {
    this.#wasRefused = true;
    if (isProbe) this.#isProbing = false;
    if (size <= this.#size) {
      this.#setRefused(size);
      this.#cut(Math.max(1, Math.floor(size / 2)));
      this.#logsAtRefusal = this.#mostLogs;
    } else if (era === this.#era) {
      const patience = size >= this.#refused ? 2 * this.#patience : this.#patience;
      this.#setRefused(Math.min(size, this.#refused), Math.min(patience, PATIENCE.most));
      this.#logsAtRefusal = this.#logs;
    }
  }

  /** For a range that failed for a reason other than its size. */
  abandon({ isProbe }: SizeTrial): void {
    if (isProbe) this.#isProbing = false;
  }

  #setRefused(size: number, patience = PATIENCE.least): void {
    this.#refused = size;
    this.#patience = patience;
    this.#streak = 0;
  }

  #cut(size: number): void {
    this.#size = size;
    this.#isProven = false;
    this.#era++;
  }

  /** The size that is worth trying next, which may be the present one. */
  #largerSize(): number {
    const size = this.#size;
    const logs = Math.max(this.#logs, Number.MIN_VALUE);
    const full = (size * FULL_PAGE) / logs;
    let larger = size;
    if (this.#refused === Infinity) {
      // After a refusal, a reply much larger than any before is likely to be refused as well.
      const room = this.#wasRefused && this.#logs > 0 ? this.#mostLogs / logs : 8;
      larger = Math.ceil(size * Math.min(8, Math.max(room, 1.125)));
    } else if (this.#refused - size > 1 + size / 64) larger = (size + this.#refused) / 2;
    else if (this.#streak >= this.#patience || 2 * this.#logs < this.#logsAtRefusal) {
      larger = this.#refused;
    }
    return Math.max(size, Math.floor(Math.min(larger, full)));
  }
}
