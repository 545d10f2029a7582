/** A source of time. Pass your own to follow a test clock or another runtime's scheduler. */
export interface Clock {
  /** Milliseconds since any fixed moment. Never goes back. */
  now(): number;
  /** Calls back once, about `ms` later and never synchronously. Returns a function that cancels. */
  setTimer(callback: () => void, ms: number): () => void;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMEOUT = 0x7fffffff;

// The globals are looked up on each call, so that fake timers installed later take effect.
export const systemClock: Clock = {
  now: () => performance.now(),
  setTimer(callback, ms) {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (left: number) => {
      timer =
        left > LONGEST_TIMEOUT
          ? setTimeout(wait, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
          : setTimeout(callback, left);
    };
    wait(ms);
    return () => clearTimeout(timer);
  },
};
