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
 * Resolves after a time, however long.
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
  { signal, clock = systemClock }: WaitOptions = {},
): Promise<void> {
  const ms = toMilliseconds("duration", duration);
  let cancel: (() => void) | undefined;
  const elapsed = new Promise<void>((resolve) => {
    cancel = clock.setTimer(resolve, ms);
  });
  await abortable(elapsed, signal).finally(cancel);
}
