import { abortWith, type FollowingSignal, followSignal, sleep } from "@ethin/utils";
import { Announcements } from "./Announcements.js";
import { HeadTracker } from "./HeadTracker.js";
import { DEFAULT_INTERVAL_MS } from "./options.js";
import { Pace } from "./Pace.js";
import { type RecoveringWatcher, Recovery } from "./Recovery.js";
import type { Head } from "./readHead.js";

/** A watcher, while it waits for a head. Settling it also withdraws it. */
export interface HeadWaiter extends RecoveringWatcher {
  /** The head that it has. Without one, it needs a poll that starts after it began to wait. */
  readonly known: Head | undefined;
  resolve(head: Head): void;
  reject(error: unknown): void;
}

/** Follows one provider's head for all of its watchers. It polls only while one of them waits. */
export class HeadFollower {
  readonly #tracker = new HeadTracker();
  readonly #recovery = new Recovery();
  readonly #announcements = new Announcements((head) => this.#onAnnouncement(head));
  readonly #waiters = new Set<HeadWaiter>();
  readonly #paces = new Map<number, Pace>();
  #watchers = 0;
  #timer: AbortController | undefined;
  #timerAt = 0;
  #poll: FollowingSignal | undefined;
  /** Takes the place of the usual time of the next poll, after a failure or a gap in announcements. */
  #pollAt: number | undefined;

  join(): void {
    this.#watchers++;
  }

  leave(): void {
    if (--this.#watchers > 0) return;
    this.#announcements.stop();
    this.#poll?.abort("The last watcher has ended.");
    this.#tracker.forgetHead();
    this.#recovery.reset();
    this.#paces.clear();
    this.#pollAt = undefined;
  }

  add(waiter: HeadWaiter): void {
    this.#waiters.add(waiter);
    // After a pause, the known head is too old to hand out.
    if (this.#nextPollAt(waiter) > performance.now()) this.#wake([waiter]);
    // Setting the timer looks at every waiter, which is too much to do for each of thousands.
    const neededAt = Math.min(this.#nextPollAt(waiter), this.#wakeAt(waiter));
    if (!this.#timer || neededAt < this.#timerAt) this.#schedule();
  }

  withdraw(waiter: HeadWaiter): void {
    this.#waiters.delete(waiter);
    if (this.#waiters.size === 0) this.#schedule();
  }

  #nextPollAt({ known, interval }: HeadWaiter): number {
    const usual = known ? this.#tracker.nextPollAt(interval, this.#announcements.isListening) : 0;
    return this.#pollAt ?? usual;
  }

  /** When a head that the waiter's pace holds back may pass. */
  #wakeAt(waiter: HeadWaiter): number {
    const isHeldBack = waiter.known && waiter.known.hash !== this.#tracker.head?.hash;
    return isHeldBack ? this.#paceOf(waiter).opensAt : Infinity;
  }

  #paceOf({ interval = DEFAULT_INTERVAL_MS }: HeadWaiter): Pace {
    const pace = this.#paces.get(interval) ?? new Pace(interval);
    this.#paces.set(interval, pace);
    return pace;
  }

  /** All wake in one tick, so that their requests share a batch. */
  #wake(waiters: Iterable<HeadWaiter> = this.#waiters): void {
    const { head } = this.#tracker;
    const now = performance.now();
    for (const waiter of waiters) {
      const isNew = head && waiter.known && waiter.known.hash !== head.hash;
      if (isNew && this.#paceOf(waiter).admits(head, now)) waiter.resolve(head);
    }
  }

  /** Sets the one timer: for the next poll, or for a head that a pace holds back. */
  #schedule(): void {
    if (this.#timer) abortWith(this.#timer, "rescheduled");
    this.#timer = undefined;
    if (this.#poll || this.#waiters.size === 0) return;
    let [pollAt, wakeAt] = [Infinity, Infinity];
    for (const waiter of this.#waiters) {
      pollAt = Math.min(pollAt, this.#nextPollAt(waiter));
      wakeAt = Math.min(wakeAt, this.#wakeAt(waiter));
    }
    const now = performance.now();
    const polls = pollAt <= Math.max(now, wakeAt);
    const timer = new AbortController();
    this.#timer = timer;
    this.#timerAt = polls ? pollAt : wakeAt;
    const onTime = () => {
      if (timer.signal.aborted) return;
      if (polls) void this.#runPoll();
      else this.#wake();
      this.#schedule();
    };
    // Even a poll that is due waits for a timer, so that watchers which start together share it.
    sleep(Math.max(0, this.#timerAt - now), timer).then(onTime, () => {});
  }

  /** A wrapper may end with its watcher, so each poll goes through that of one which is waiting. */
  async #runPoll(): Promise<void> {
    const waiters = [...this.#waiters];
    const asker = waiters[0] as HeadWaiter;
    const poll = followSignal(asker.signal);
    this.#poll = poll;
    this.#pollAt = undefined;
    try {
      await this.#tracker.poll(asker.provider, poll.signal);
      if (poll.signal.aborted) return;
      this.#recovery.reset();
      this.#announcements.start(asker.provider);
      for (const waiter of waiters) if (!waiter.known) waiter.resolve(this.#tracker.head as Head);
      this.#wake();
    } catch (error) {
      await this.#recover(asker, error, poll.signal);
    } finally {
      poll.abort("settled");
      this.#poll = undefined;
      this.#schedule();
    }
  }

  async #recover(asker: HeadWaiter, error: unknown, signal: AbortSignal): Promise<void> {
    const intervals = Array.from(this.#waiters, ({ interval = 0 }) => interval);
    const interval = Math.min(asker.interval ?? 0, ...intervals);
    const watcher = { provider: asker.provider, signal, interval };
    try {
      const delay = await this.#recovery.delayAfter(watcher, error);
      this.#pollAt = performance.now() + delay;
    } catch {
      // The others find out by their own polls, since the fault may be that of a wrapper.
      if (!signal.aborted) asker.reject(error);
      return;
    }
    for (const waiter of this.#waiters) {
      try {
        waiter.onError?.(error as Error);
      } catch (thrown) {
        waiter.reject(thrown);
      }
    }
  }

  #onAnnouncement(head: Head | undefined): void {
    if (head) this.#tracker.report(head);
    else this.#pollAt = 0;
    this.#wake();
    this.#schedule();
  }
}
