import { abortable } from "./abortable.js";
import { type Clock, systemClock } from "./clock.js";
import { type Duration, toMilliseconds } from "./duration.js";

/** The options of every function that waits. */
export interface WaitOptions {
  /** Ends the wait, which then rejects with the signal's reason. None by default. */
  signal?: AbortSignal | undefined;
  /** The source of time. By default, `performance.now` and `setTimeout`. */
  clock?: Clock | undefined;
}

/**
 * Waits for a time.
 *
 * @example
 * ```ts
 * import { sleep } from "ethin/utils";
 *
 * await sleep("2 seconds", { signal: AbortSignal.timeout(5000) });
 * ```
 *
 * @param duration - How long to wait. It may be longer than `setTimeout` allows.
 * @param options - A signal and a clock, or a signal by itself.
 * @returns A promise that resolves when the time has passed.
 * @throws The signal's reason, or `InvalidOptionError` for a bad duration.
 */
export async function sleep(
  duration: Duration,
  options: WaitOptions | AbortSignal = {},
): Promise<void> {
  const { signal, clock = systemClock } = "aborted" in options ? { signal: options } : options;
  const ms = toMilliseconds(duration);
  let cancel: (() => void) | undefined;
  const elapsed = new Promise<void>((resolve) => {
    cancel = clock.setTimer(resolve, ms);
  });
  await abortable(elapsed, signal).finally(cancel);
}
