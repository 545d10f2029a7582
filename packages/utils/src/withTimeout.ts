import { abortReason, abortWith, throwIfAborted } from "./abort.js";
import { abortable } from "./abortable.js";
import { systemClock } from "./clock.js";
import { type Duration, toMilliseconds } from "./duration.js";
import { checkPositive } from "./internal/check.js";
import { TimeoutError } from "./internal/errors.js";
import { onAbort } from "./onAbort.js";
import type { WaitOptions } from "./sleep.js";

/** Options of `withTimeout`. */
export interface TimeoutOptions extends WaitOptions {
  /** The time allowed. `Infinity` means no limit. */
  ms: Duration;
  /** The message of the `TimeoutError`. By default it names the time. */
  message?: string | undefined;
}

/**
 * Puts a time limit on a promise or a function.
 *
 * @example
 * ```ts
 * import { withTimeout } from "ethin/utils";
 *
 * const url = "http://localhost:8545";
 * await withTimeout((signal) => fetch(url, { signal }), { ms: 5000 });
 * ```
 *
 * @param work - A promise, or a function that starts the work. A function gets a signal that aborts
 * when the time is up, so that the work can stop too.
 * @param options - The time allowed, and optionally a message, a signal and a clock.
 * @returns What the work gives.
 * @throws `TimeoutError` when the time is up, the signal's reason, or what the work throws.
 */
export async function withTimeout<T>(
  work: PromiseLike<T> | ((signal: AbortSignal) => T | PromiseLike<T>),
  { ms, message, signal, clock = systemClock }: TimeoutOptions,
): Promise<T> {
  // If a check below throws, nobody awaits the promise, and its rejection must not go unhandled.
  const promise = typeof work === "function" ? work : Promise.resolve(work);
  if (promise instanceof Promise) promise.catch(() => {});
  const limit = checkPositive("ms", toMilliseconds(ms, "ms"));
  throwIfAborted(signal);
  const controller = new AbortController();
  const unwatch = signal && onAbort(signal, () => abortWith(controller, abortReason(signal)));
  const cancel = clock.setTimer(
    () => abortWith(controller, new TimeoutError(limit, message)),
    limit,
  );
  try {
    const started = promise instanceof Promise ? promise : promise(controller.signal);
    return await abortable(started, controller.signal);
  } finally {
    cancel();
    unwatch?.();
  }
}
