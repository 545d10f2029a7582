import {
  abortReason,
  followSignal,
  onAbort,
  perRequest,
  sleep,
  throwIfAborted,
} from "@ethin/utils";
import { recordOf } from "../node/record.js";
import { HeadFollower, type HeadWaiter } from "./HeadFollower.js";
import type { RecoveringWatcher } from "./Recovery.js";
import type { Head } from "./readHead.js";

// In Cloudflare Workers, a timer or a reply cannot serve another request than its own.
const followers = () => perRequest(() => new HeadFollower());

/** One watcher's place at the provider's follower of the head. It ends when the signal aborts. */
export class HeadReader {
  readonly #follower: HeadFollower;
  #known: Head | undefined;

  /** `known` is the head that another reader of this provider has just had, to go on from. */
  constructor(
    readonly watcher: RecoveringWatcher & { readonly signal: AbortSignal },
    known?: Head,
  ) {
    throwIfAborted(watcher.signal);
    this.#known = known;
    const follower = recordOf(watcher.provider, followers)();
    follower.join();
    onAbort(watcher.signal, () => follower.leave());
    this.#follower = follower;
  }

  /**
   * First the head as a new poll finds it, and from then on the newest that differs from the last.
   * If `giveUp` aborts before that, it gives the last one again.
   */
  async next(giveUp?: AbortSignal): Promise<Head> {
    const { watcher } = this;
    const { signal } = watcher;
    const known = this.#known;
    throwIfAborted(signal);
    if (known && giveUp?.aborted) return known;
    this.#known = await new Promise<Head>((resolve, reject) => {
      const settling =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome) => {
          for (const unwatch of watches) unwatch?.();
          this.#follower.withdraw(waiter);
          settle(outcome);
        };
      const waiter: HeadWaiter = {
        ...watcher,
        // A watcher may slow down while it waits.
        get interval() {
          return watcher.interval;
        },
        known,
        resolve: settling(resolve),
        reject: settling(reject),
      };
      const watches = [
        onAbort(signal, () => waiter.reject(abortReason(signal))),
        known && giveUp && onAbort(giveUp, () => waiter.resolve(known)),
      ];
      this.#follower.add(waiter);
    });
    return this.#known;
  }

  /** Like `next`, but it also gives the last head again once `ms` have passed. */
  nextWithin(ms: number, giveUp?: AbortSignal): Promise<Head> {
    if (ms === Infinity) return this.next(giveUp);
    const wait = followSignal(giveUp);
    const end = () => wait.abort("The wait has ended.");
    sleep(ms, wait).then(end, end);
    return this.next(wait.signal).finally(end);
  }
}
