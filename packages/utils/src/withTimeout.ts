import { abortReason, abortWith, throwIfAborted } from "./abort.js";
import { systemClock } from "./clock.js";
import { type Duration, toMilliseconds } from "./duration.js";
import { TimeoutError } from "./errors.js";
import { abortable } from "./internal/abort.js";
import { checkPositive } from "./internal/check.js";
import { onAbort } from "./onAbort.js";
import type { WaitOptions } from "./sleep.js";

/** Options of `withTimeout`. */
export interface TimeoutOptions extends WaitOptions {
  /** The time allowed. `Infinity` means no limit. */
  ms: Duration;
  /** Replaces the message of the `TimeoutError`. */
  message?: string | undefined;
}

/**
 * Settles like the promise, or rejects with a `TimeoutError`. Pass a function instead to get a signal
 * that aborts when the time is up, so that the work stops too.
 *
 * @example
 * ```ts
 * import { withTimeout } from "ethin/utils";
 *
 * await withTimeout((signal) => fetch("http://localhost:8545", { signal }), { ms: 5000 });
 * ```
 */
export async function withTimeout<T>(
  work: PromiseLike<T> | ((signal: AbortSignal) => T | PromiseLike<T>),
  { ms, message, signal, clock = systemClock }: TimeoutOptions,
): Promise<T> {
  // The promise is ours from here: it must not go unhandled when we reject before awaiting it.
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
