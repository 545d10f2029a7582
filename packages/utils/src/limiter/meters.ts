import { type Link, List } from "../internal/List.js";

/** The bookkeeping of one algorithm. */
export interface Meter {
  /** Milliseconds until `cost` fits, or at most 0 when it fits now. `cost` is within the limit. */
  wait(cost: number, now: number): number;
  spend(cost: number, now: number): void;
}

interface Start extends Link<Start> {
  expiry: number;
  cost: number;
}

function slidingWindow(limit: number, interval: number): Meter {
  const starts = new List<Start>();
  let used = 0;
  return {
    wait(cost, now) {
      while (starts.first && starts.first.expiry <= now) {
        // Resetting the sum to 0 drops the rounding errors that fractional costs leave behind.
        used = starts.size > 1 ? used - starts.first.cost : 0;
        starts.remove(starts.first);
      }
      let excess = used + cost - limit;
      let until = now;
      for (let start = starts.first; start && excess > 0; start = start.next) {
        excess -= start.cost;
        until = start.expiry;
      }
      return until - now;
    },
    spend(cost, now) {
      used += cost;
      starts.push({ expiry: now + interval, cost, previous: undefined, next: undefined });
    },
  };
}

function tokenBucket(limit: number, interval: number): Meter {
  // The number of missing tokens, multiplied by the interval so that integers need no rounding.
  let debt = 0;
  let since = -Infinity;
  const debtAt = (now: number) => Math.max(0, debt - (now - since) * limit);
  return {
    wait: (cost, now) => (debtAt(now) + (cost - limit) * interval) / limit,
    spend(cost, now) {
      debt = debtAt(now) + cost * interval;
      since = now;
    },
  };
}

function fixedWindow(limit: number, interval: number): Meter {
  let used = 0;
  let end = -Infinity;
  return {
    wait: (cost, now) => (used + cost > limit ? end - now : 0),
    spend(cost, now) {
      if (now >= end) {
        end = now + interval;
        used = 0;
      }
      used += cost;
    },
  };
}

export const meters = {
  "sliding-window": slidingWindow,
  "token-bucket": tokenBucket,
  "fixed-window": fixedWindow,
};
