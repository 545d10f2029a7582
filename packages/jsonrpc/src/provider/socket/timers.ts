import { sleep, toBackoff } from "@ethin/utils";
import type { ReconnectOptions } from "./types.js";

/** A timer that can be set again. Unlike `setTimeout`, it takes any delay. */
export function createTimer() {
  let controller: AbortController | undefined;
  const clear = () => controller?.abort("cleared");
  return {
    clear,
    set(ms: number, callback: () => void): void {
      clear();
      if (ms === Infinity) return;
      controller = new AbortController();
      const { signal } = controller;
      sleep(ms, signal).then(
        () => signal.aborted || callback(),
        () => {},
      );
    },
  };
}

/** A timer that waits longer each time that it is scheduled. */
export function createBackoffTimer(options: ReconnectOptions, callback: () => void) {
  const usual = { initialDelay: 250, maxDelay: 10_000 };
  const { initialDelay, maxDelay, factor, jitter } = toBackoff(options, usual);
  const timer = createTimer();
  let delay = initialDelay;
  let due = -Infinity;
  let isScheduled = false;
  return {
    /** Does nothing if the timer is running already. */
    schedule(): void {
      if (isScheduled) return;
      const now = performance.now();
      // A node may accept a connection and then hang up, so success does not reset the delay. Only
      // a long time without failures does.
      if (now - due > maxDelay) delay = initialDelay;
      const wait = Math.min(delay, maxDelay) * (1 - jitter * Math.random());
      delay *= factor;
      due = now + wait;
      isScheduled = true;
      timer.set(wait, () => {
        isScheduled = false;
        callback();
      });
    },
    cancel(): void {
      isScheduled = false;
      timer.clear();
    },
  };
}
