import { type Duration, toPeriod } from "../duration.js";
import { ComposableLimiter } from "../limiter/ComposableLimiter.js";
import { createTier } from "../limiter/tier.js";
import type { RateLimiterOptions } from "../limiter/types.js";
import type { RedisUnavailableError } from "./errors.js";
import { SharedLimit } from "./SharedLimit.js";
import { type RedisClient, Store } from "./Store.js";

/** Options of a `RedisRateLimiter`. */
export interface RedisRateLimiterOptions extends RateLimiterOptions {
  /** A client of `ioredis` or `redis`, which you connect and close. It must reconnect by itself. */
  client: RedisClient;
  /** Limiters with the same key, algorithm and interval share one limit. */
  key: string;
  /** How long Redis may take to answer. 1 second by default. */
  timeout?: Duration | undefined;
  /**
   * This limiter's own limit while Redis is down, over the same interval unless it names another.
   * Without it, calls then fail with a `RedisUnavailableError`.
   */
  fallback?: { maxRequests: number; interval?: Duration | undefined } | undefined;
  /** Told each time that asking Redis fails, even if `fallback` lets the calls go on. None by default. */
  onError?: ((error: RedisUnavailableError) => unknown) | undefined;
}

/**
 * A `RateLimiter` whose limit is shared by every machine that uses the same key. It composes with
 * other limiters, in Redis or local.
 *
 * @example
 * ```ts
 * import { type RedisClient, RedisRateLimiter } from "ethin/utils/redis";
 *
 * declare const client: RedisClient; // from ioredis or redis
 * const limiter = new RedisRateLimiter({
 *   client,
 *   key: "mainnet",
 *   maxRequests: 100,
 *   interval: "1 second",
 *   fallback: { maxRequests: 25 },
 * });
 * await limiter.execute(() => fetch("http://localhost:8545"));
 * ```
 */
export class RedisRateLimiter extends ComposableLimiter {
  /**
   * @param options - The limit, the Redis client and key, and what to do while Redis is down.
   * @throws `InvalidOptionError` for a bad option.
   */
  constructor(options: RedisRateLimiterOptions) {
    const { client, key, algorithm = "sliding-window", onError } = options;
    const tier = createTier(options);
    const timeout = toPeriod(options.timeout ?? 1000, "timeout");
    const fallback =
      options.fallback &&
      createTier({
        algorithm,
        maxRequests: options.fallback.maxRequests,
        interval: options.fallback.interval ?? tier.interval,
      });
    const store = new Store(client, key, tier, algorithm, timeout);
    const shared = new SharedLimit(tier, store, { timeout, fallback, onError });
    tier.wait = (cost, now) => shared.wait(cost, now);
    tier.spend = (cost, now) => shared.spend(cost, now);
    tier.remote = shared;
    super([tier]);
  }
}
