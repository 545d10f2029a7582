import type { Clock } from "../clock.js";
import type { Duration } from "../duration.js";
import type { ComposableLimiter } from "./ComposableLimiter.js";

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
  /** The period of the limit: milliseconds, or text such as `"1 second"`. */
  interval: Duration;
  /** How calls are counted. `sliding-window` by default. */
  algorithm?: RateLimitAlgorithm | undefined;
  /** Whether a call over the limit waits or fails. `delay` by default. */
  behavior?: RateLimitBehavior | undefined;
  /** How many calls may wait. One more is rejected with a `QueueFullError`. No limit by default. */
  maxQueueSize?: number | undefined;
  /** The source of time. By default, `performance.now` and `setTimeout`. */
  clock?: Clock | undefined;
}

/** Options of one limited call. */
export interface ExecuteOptions {
  /** What the call spends in each limit. 1 by default. */
  cost?: number | undefined;
  /** Withdraws the call while it waits: it rejects with the signal's reason, and spends nothing. None by default. */
  signal?: AbortSignal | undefined;
  /** Picks the limits and the cost in `limitByMethod`. Other limiters ignore it. None by default. */
  method?: string | undefined;
}

/** What all limiters have in common. Take this type to accept any of them. */
export interface Limiter {
  /** Starts `fn` when the limits allow, and settles like it. */
  execute<T>(fn: () => T | PromiseLike<T>, options?: ExecuteOptions): Promise<T>;
}

/** A limiter, the options of one, or a list of limits that all apply. */
export type Limit = ComposableLimiter | RateLimiterOptions | readonly Limit[];

/** Options of `limitByMethod`. */
export interface MethodLimits {
  /** Applies to every call. None by default. */
  global?: Limit | undefined;
  /** Each applies to its method, on top of `global`. None by default. */
  methods?: Readonly<Record<string, Limit>> | undefined;
  /** What a call of each method spends in its limits, unless the call names a cost. 1 by default. */
  costs?: Readonly<Record<string, number>> | undefined;
  /** The behavior of the limits that set none themselves. `delay` by default. */
  behavior?: RateLimitBehavior | undefined;
  /** The clock of the limits that are given as options and set none. The system's by default. */
  clock?: Clock | undefined;
}

/** What `limitByMethod` returns. Its `execute` goes by the `method` option. */
export interface MethodLimiter extends Limiter {
  /** The limits that a method must pass, the global one included. With no method, only that one. */
  forMethod(method?: string): ComposableLimiter;
}
