import { type Duration, toMilliseconds } from "./duration.js";
import { check, checkCount } from "./internal/check.js";

/** How often to try again, and how long to wait in between. */
export interface BackoffOptions {
  /** How many more tries may follow the first. 3 by default. */
  maxRetries?: number | undefined;
  /** The first delay. 1 second by default. */
  initialDelay?: Duration | undefined;
  /** What each delay is multiplied by. 2 by default. */
  factor?: number | undefined;
  /** The longest delay, even when the error asks for more. 30 seconds by default. */
  maxDelay?: Duration | undefined;
  /** The share of a delay, from 0 to 1, that may be cut at random. `true`, the default, is 0.5. */
  jitter?: boolean | number | undefined;
}

/** `BackoffOptions` with every value given, as a number. Times are in milliseconds. */
export type Backoff = Readonly<Record<keyof BackoffOptions, number>>;

/**
 * Checks backoff options and fills in the defaults, so that a mistake shows at start-up and not at
 * the first retry.
 *
 * @example
 * ```ts
 * import { toBackoff } from "ethin/utils";
 *
 * toBackoff({ initialDelay: "2 seconds" }).initialDelay; // 2000
 * ```
 *
 * @param options - The settings to check.
 * @param base - Fills in what `options` leaves out. The defaults fill in the rest.
 * @returns All five settings as numbers, with times in milliseconds.
 * @throws `InvalidOptionError` for a bad option.
 */
export function toBackoff(options: BackoffOptions, base: BackoffOptions = {}): Backoff {
  const factor = options.factor ?? base.factor ?? 2;
  const jitter = options.jitter ?? base.jitter ?? true;
  const share = jitter === true ? 0.5 : Number(jitter);
  check(factor >= 1 && factor < Infinity, "factor", factor, "a finite number from 1");
  check(share >= 0 && share <= 1, "jitter", jitter, "a boolean or from 0 to 1");
  return {
    maxRetries: checkCount("maxRetries", options.maxRetries ?? base.maxRetries ?? 3, 0),
    initialDelay: toMilliseconds(options.initialDelay ?? base.initialDelay ?? 1000, "initialDelay"),
    maxDelay: toMilliseconds(options.maxDelay ?? base.maxDelay ?? 30_000, "maxDelay"),
    factor,
    jitter: share,
  };
}
