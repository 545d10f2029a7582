import { type Duration, toMilliseconds } from "./duration.js";
import { abortable } from "./internal/abort.js";
import { check, checkCount, checkFunction } from "./internal/check.js";
import { sleep, type WaitOptions } from "./sleep.js";

/** Options of `retryWithBackoff`. In the callbacks, `attempt` is the try that failed, from 1. */
export interface RetryOptions extends WaitOptions {
  /** Tries after the first. 3 by default. */
  maxRetries?: number | undefined;
  /** The first delay. 1 second by default. */
  initialDelay?: Duration | undefined;
  /** What each delay is multiplied by. 2 by default. */
  factor?: number | undefined;
  /** The cap on every delay, also one from the error. 30 seconds by default. */
  maxDelay?: Duration | undefined;
  /** The share of a delay, from 0 to 1, that may be cut at random. `true`, the default, is 0.5. */
  jitter?: boolean | number | undefined;
  /** By default every error is retried. */
  shouldRetry?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called, and awaited, before each delay. */
  onRetry?: ((error: unknown, attempt: number, delay: number) => unknown) | undefined;
  /**
   * The milliseconds that the error asks to wait, used without jitter in place of the backoff.
   * `Infinity` gives up. By default it reads `error.retryAfter`, which a `RateLimitError` has.
   */
  retryAfter?: ((error: unknown) => number | undefined) | undefined;
}

/**
 * Calls `fn` until it succeeds, waiting longer each time. Rejects with the last error.
 *
 * @example
 * ```ts
 * import { retryWithBackoff } from "ethin/utils";
 *
 * await retryWithBackoff(() => fetch("http://localhost:8545"), { maxRetries: 5, initialDelay: 200 });
 * ```
 */
export async function retryWithBackoff<T>(
  fn: (attempt: number) => T | PromiseLike<T>,
  options: RetryOptions = {},
): Promise<T> {
  const { maxRetries = 3, factor = 2, jitter = true, signal, shouldRetry, onRetry } = options;
  const { retryAfter = (error) => (error as { retryAfter?: number } | null)?.retryAfter } = options;
  const maxDelay = toMilliseconds("maxDelay", options.maxDelay ?? 30_000);
  let backoff = toMilliseconds("initialDelay", options.initialDelay ?? 1000);
  const spread = jitter === true ? 0.5 : Number(jitter);
  checkFunction("fn", fn);
  checkCount("maxRetries", maxRetries, 0);
  check(factor >= 1 && factor < Infinity, "factor", factor, "a finite number from 1");
  check(spread >= 0 && spread <= 1, "jitter", jitter, "a boolean or from 0 to 1");

  for (let attempt = 1; ; attempt++, backoff *= factor) {
    signal?.throwIfAborted();
    try {
      return await abortable(fn(attempt), signal);
    } catch (error) {
      signal?.throwIfAborted();
      if (attempt > maxRetries) throw error;
      if (shouldRetry && !(await abortable(shouldRetry(error, attempt), signal))) throw error;
      const asked = retryAfter(error);
      if (asked === Infinity) throw error;
      const delay =
        typeof asked === "number" && asked >= 0
          ? Math.min(asked, maxDelay)
          : Math.min(backoff, maxDelay) * (1 - spread * Math.random());
      await abortable(onRetry?.(error, attempt, delay), signal);
      await sleep(delay, options);
    }
  }
}
