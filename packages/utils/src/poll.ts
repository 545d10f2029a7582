import { type Duration, toMilliseconds, toPeriod } from "./duration.js";
import { check, checkPositive } from "./internal/check.js";
import { sleep, type WaitOptions } from "./sleep.js";
import { withTimeout } from "./withTimeout.js";

/** Options of `poll`. */
export interface PollOptions<T> extends WaitOptions {
  /** The pause between one answer and the next call. 1 second by default. */
  interval?: Duration | undefined;
  /** The time allowed in all, calls included. 60 seconds by default; `Infinity` means no limit. */
  timeout?: Duration | undefined;
  /** What each pause is multiplied by. 1 by default. */
  factor?: number | undefined;
  /** The longest pause. No limit by default. */
  maxInterval?: Duration | undefined;
  /** Whether a result ends the polling. By default, any but `null`, `undefined` and `false` does. */
  validate?: ((result: T) => boolean) | undefined;
  /** Whether to go on after `fn` throws. By default the error ends the polling. */
  shouldRetry?: ((error: unknown) => boolean) | undefined;
}

/**
 * Calls `fn`, at once and then at intervals, until it has a result. Calls never overlap.
 *
 * @example
 * ```ts
 * import { poll } from "ethin/utils";
 *
 * await poll((signal) => fetch("http://localhost:8545", { signal }), {
 *   interval: "500 millis",
 *   validate: (response) => response.ok,
 * });
 * ```
 *
 * @param fn - Asks once. Its signal aborts when the polling ends early.
 * @param options - The interval, the time allowed, and which results and errors end the polling.
 * @returns The first result that is not `null`, `undefined` or `false`, or that passes `validate`.
 * @throws `TimeoutError` when the time is up, the signal's reason, or what `fn` throws.
 */
export function poll<T>(
  fn: (signal: AbortSignal) => T | PromiseLike<T>,
  options?: PollOptions<T> & { validate?: undefined },
): Promise<Exclude<T, null | undefined | false>>;
/**
 * With `validate`, any result can end the polling.
 *
 * @param fn - Asks once. Its signal aborts when the polling ends early.
 * @param options - The interval, the time allowed, and `validate`.
 * @returns The first result that passes `validate`.
 */
export function poll<T>(
  fn: (signal: AbortSignal) => T | PromiseLike<T>,
  options?: PollOptions<T>,
): Promise<T>;
export async function poll<T>(
  fn: (signal: AbortSignal) => T | PromiseLike<T>,
  options: PollOptions<T> = {},
): Promise<T> {
  const { factor = 1, clock, shouldRetry } = options;
  const { validate = (result) => result != null && result !== false } = options;
  const interval = toPeriod(options.interval ?? 1000, "interval");
  const maxInterval = toMilliseconds(options.maxInterval ?? Infinity, "maxInterval");
  const ms = checkPositive("timeout", toMilliseconds(options.timeout ?? 60_000, "timeout"));
  checkPositive("maxInterval", maxInterval);
  check(factor >= 1 && factor < Infinity, "factor", factor, "a finite number from 1");

  const repeat = async (signal: AbortSignal) => {
    for (let pause = interval; ; pause *= factor) {
      try {
        const result = await fn(signal);
        if (validate(result)) return result;
      } catch (error) {
        if (!shouldRetry?.(error)) throw error;
      }
      await sleep(Math.min(pause, maxInterval), { signal, clock });
    }
  };
  return withTimeout(repeat, { ms, signal: options.signal, clock });
}
