import type { Clock } from "../clock.js";
import type { Duration } from "../duration.js";

/**
 * - `sliding-window`: never more than `maxRequests` in any `interval`.
 * - `token-bucket`: a burst of `maxRequests`, refilled evenly over `interval`.
 * - `fixed-window`: `maxRequests` in a window that the first call opens.
 */
export type RateLimitAlgorithm = "sliding-window" | "token-bucket" | "fixed-window";

/** What happens to a call over the limit: it waits its turn, or fails with a `RateLimitError`. */
export type RateLimitBehavior = "delay" | "fail";

/** Options of a `RateLimiter`. */
export interface RateLimiterOptions {
  /** The total cost allowed in an interval. A call costs 1 by default. */
  maxRequests: number;
  /** Milliseconds, or text such as `"1 second"`. */
  interval: Duration;
  /** `sliding-window` by default. */
  algorithm?: RateLimitAlgorithm | undefined;
  /** `delay` by default. */
  behavior?: RateLimitBehavior | undefined;
  /** How many calls may wait. One more is rejected with a `QueueFullError`. */
  maxQueueSize?: number | undefined;
  /** By default, `performance.now` and `setTimeout`. */
  clock?: Clock | undefined;
}

/** Options of one limited call. */
export interface ExecuteOptions {
  /** What the call spends in each limit. 1 by default. */
  cost?: number | undefined;
  /** Withdraws the call while it waits: it rejects with the signal's reason, and spends nothing. */
  signal?: AbortSignal | undefined;
  /** Picks the limits and the cost in `limitByMethod`. Other limiters ignore it. */
  method?: string | undefined;
}

/** All that code which paces its calls needs. Every limiter here is one, the Redis limiter too. */
export interface Limiter {
  /** Starts `fn` when the limits allow, and settles like it. */
  execute<T>(fn: () => T | PromiseLike<T>, options?: ExecuteOptions): Promise<T>;
}
