import type { Clock } from "ethin/utils";

/** Lets every pending promise callback run. Unlike `setTimeout`, a message is never delayed. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** A clock that jumps from one timer to the next, so that a long run takes no time. */
export function createVirtualClock(): Clock & { runToEnd(): Promise<void> } {
  const timers = new Set<{ at: number; callback: () => void }>();
  let now = 0;
  return {
    now: () => now,
    setTimer(callback, ms) {
      const timer = { at: now + ms, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    async runToEnd() {
      for (await nextTask(); timers.size > 0; await nextTask()) {
        const next = [...timers].reduce((first, timer) => (timer.at < first.at ? timer : first));
        timers.delete(next);
        now = next.at;
        next.callback();
      }
    },
  };
}
