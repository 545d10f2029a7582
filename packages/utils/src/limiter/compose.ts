import { ComposableLimiter } from "./ComposableLimiter.js";
import { readMethodLimits, toTiers } from "./limits.js";
import type { Limit, MethodLimiter, MethodLimits } from "./types.js";

/**
 * Combines limits into one limiter. A call starts when all of them have room, and a call that one of
 * them refuses spends nothing in the others.
 *
 * @example
 * ```ts
 * import { composeLimiters } from "ethin/utils";
 *
 * const limiter = composeLimiters(
 *   { maxRequests: 10, interval: "1 second" },
 *   { maxRequests: 10_000, interval: "1 day", behavior: "fail" },
 * );
 * await limiter.execute(() => fetch("http://localhost:8545"));
 * ```
 *
 * @param limits - Limiters, their options, or arrays of either. Each keeps its own `behavior`. A
 * limiter can still be used alone, or in other compositions.
 * @returns A limiter with the methods of a `RateLimiter`.
 * @throws `InvalidOptionError` for a bad option.
 */
export function composeLimiters(...limits: readonly Limit[]): ComposableLimiter {
  return new ComposableLimiter(toTiers(limits));
}

/**
 * Creates a limiter with one limit for all calls, and further limits for single methods. Calls that
 * wait for their method's limit do not hold up other methods.
 *
 * @example
 * ```ts
 * import { limitByMethod } from "ethin/utils";
 *
 * const limiter = limitByMethod({
 *   global: { maxRequests: 100, interval: "1 second" },
 *   methods: { eth_getLogs: { maxRequests: 5, interval: "1 second" } },
 * });
 * await limiter.execute(() => fetch("http://localhost:8545"), {
 *   method: "eth_getLogs",
 * });
 * ```
 *
 * @param limits - The global limit, the limits by method, and what each method costs.
 * @returns A limiter whose `execute` takes the call's `method`.
 * @throws `InvalidOptionError` for a bad option.
 */
export function limitByMethod(limits: MethodLimits): MethodLimiter {
  const [execute, shared, byMethod] = readMethodLimits(limits);
  const { behavior } = limits;
  const global = new ComposableLimiter(shared, behavior);
  const limiters = new Map(
    [...byMethod].map(([method, tiers]) => [method, new ComposableLimiter(tiers, behavior)]),
  );
  return { execute, forMethod: (method) => limiters.get(method) ?? global };
}
