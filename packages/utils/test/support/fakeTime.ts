import { getEventListeners } from "node:events";
import { afterEach, beforeEach, expect, vi } from "vitest";

/** Fake timers for a file. Any timer that a test leaves behind fails it. */
export function useFakeTime() {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    expect(timers, "timers left behind").toBe(0);
  });
}

export const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
export const finish = () => vi.runAllTimersAsync();
export const now = () => performance.now();
export const listeners = (signal) => getEventListeners(signal, "abort").length;

/** The value or the error. Taken at once, so that an expected rejection is never unhandled. */
export const outcome = (promise) => promise.catch((error) => error);

/** A clock that is moved by hand. `skew` makes each timer fire early or late. */
export function manualClock(skew = () => 0) {
  const timers = new Set();
  const clock = {
    time: 0,
    timers,
    now: () => clock.time,
    setTimer(callback, ms) {
      const timer = { callback, at: clock.time + Math.max(0.5, ms + skew()) };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    pass(ms = Infinity) {
      const end = clock.time + ms;
      for (;;) {
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (!next || next.at > end) break;
        timers.delete(next);
        clock.time = Math.max(clock.time, next.at);
        next.callback();
      }
      if (end < Infinity) clock.time = Math.max(clock.time, end);
    },
  };
  return clock;
}

/** The highest total cost of the starts in any window of that length. */
export function busiestWindow(starts, interval) {
  const totals = starts.map(({ at: from }) =>
    starts.reduce(
      (sum, { at, cost }) => (at >= from && at < from + interval ? sum + cost : sum),
      0,
    ),
  );
  return Math.max(0, ...totals);
}
