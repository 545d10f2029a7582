import { ComposableLimiter } from "./ComposableLimiter.js";
import { createTier } from "./tier.js";
import type { RateLimiterOptions } from "./types.js";

/**
 * Paces calls. By default it never starts more than `maxRequests` in any `interval`, and the rest
 * wait, first in first out.
 *
 * @example
 * ```ts
 * import { RateLimiter } from "ethin/utils";
 *
 * const limiter = new RateLimiter({ maxRequests: 10, interval: "1 second" });
 * await limiter.execute(() => fetch("http://localhost:8545"), { cost: 2 });
 * ```
 */
export class RateLimiter extends ComposableLimiter {
  /**
   * @param options - The limit, its algorithm, and what happens to calls over it.
   * @throws `InvalidOptionError` for a bad option.
   */
  constructor(options: RateLimiterOptions) {
    super([createTier(options)]);
  }
}
