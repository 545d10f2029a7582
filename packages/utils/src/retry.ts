import { throwIfAborted } from "./abort.js";
import { abortable } from "./abortable.js";
import { type BackoffOptions, toBackoff } from "./backoff.js";
import { checkFunction } from "./internal/check.js";
import { delayAfter } from "./internal/delay.js";
import type { RateLimitError } from "./internal/errors.js";
import { sleep, type WaitOptions } from "./sleep.js";

/** Options of `retryWithBackoff`. In the callbacks, `attempt` is the try that failed, from 1. */
export interface RetryOptions extends BackoffOptions, WaitOptions {
  /** Whether to try again after this error. By default every error is retried. */
  shouldRetry?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called, and awaited, before each delay. None by default. */
  onRetry?: ((error: unknown, attempt: number, delay: number) => unknown) | undefined;
  /**
   * The milliseconds that the error asks to wait, used without jitter in place of the backoff.
   * `Infinity` gives up. By default it reads `error.retryAfter`, which a `RateLimitError` has.
   */
  retryAfter?: ((error: unknown) => number | undefined) | undefined;
}

/**
 * Calls `fn` until it succeeds, waiting longer each time.
 *
 * @example
 * ```ts
 * import { retryWithBackoff } from "ethin/utils";
 *
 * await retryWithBackoff(() => fetch("http://localhost:8545"), {
 *   maxRetries: 5,
 *   initialDelay: 200,
 * });
 * ```
 *
 * @param fn - The work. It gets the number of the attempt, from 1.
 * @param options - How often to try, how long to wait, and which errors to retry.
 * @returns The first successful result.
 * @throws The last error of `fn`, the signal's reason, or `InvalidOptionError` for a bad option.
 */
export async function retryWithBackoff<T>(
  fn: (attempt: number) => T | PromiseLike<T>,
  options: RetryOptions = {},
): Promise<T> {
  const backoff = toBackoff(options);
  const { signal, shouldRetry, onRetry, retryAfter } = options;
  checkFunction("fn", fn);

  for (let attempt = 1; ; attempt++) {
    throwIfAborted(signal);
    try {
      return await abortable(fn(attempt), signal);
    } catch (error) {
      throwIfAborted(signal);
      if (attempt > backoff.maxRetries) throw error;
      if (shouldRetry && !(await abortable(shouldRetry(error, attempt), signal))) throw error;
      const asked = retryAfter ? retryAfter(error) : (error as RateLimitError | null)?.retryAfter;
      if (asked === Infinity) throw error;
      const delay = delayAfter(attempt, backoff, asked);
      await abortable(onRetry?.(error, attempt, delay), signal);
      await sleep(delay, options);
    }
  }
}
