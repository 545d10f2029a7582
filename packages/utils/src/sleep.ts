import { type Clock, systemClock } from "./clock.js";
import { type Duration, toMilliseconds } from "./duration.js";
import { abortable } from "./internal/abort.js";

/** What everything that waits accepts. */
export interface WaitOptions {
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** By default, `performance.now` and `setTimeout`. */
  clock?: Clock | undefined;
}

/**
 * Resolves after a time, however long. A signal can stand in place of the options.
 *
 * @example
 * ```ts
 * import { sleep } from "ethin/utils";
 *
 * await sleep("2 seconds", { signal: AbortSignal.timeout(5000) });
 * ```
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
