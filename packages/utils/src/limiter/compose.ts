import type { Clock } from "../clock.js";
import { checkAmount } from "../internal/check.js";
import { ComposableLimiter } from "./ComposableLimiter.js";
import { checkBehavior, createTier, type Tier } from "./tier.js";
import type { Limiter, RateLimitBehavior, RateLimiterOptions } from "./types.js";

/** A limiter, the options of one, or a list of limits that all apply. */
export type Limit = ComposableLimiter | RateLimiterOptions | readonly Limit[];

/** Options of `limitByMethod`. */
export interface MethodLimits {
  /** Applies to every call. */
  global?: Limit | undefined;
  /** Each applies to its method, on top of `global`. */
  methods?: Readonly<Record<string, Limit>> | undefined;
  /** What a call of each method spends in its limits, unless the call says. 1 for the others. */
  costs?: Readonly<Record<string, number>> | undefined;
  /** For the limits that set none themselves. */
  behavior?: RateLimitBehavior | undefined;
  /** For the limits that are given as options and set none themselves. */
  clock?: Clock | undefined;
}

/** What `limitByMethod` returns. Its `execute` goes by the `method` option. */
export interface MethodLimiter extends Limiter {
  /** The limits that a method must pass, the global one included. With no method, only that one. */
  forMethod(method?: string): ComposableLimiter;
}

function toMembers(limit: Limit, clock?: Clock): (ComposableLimiter | Tier)[] {
  if (limit instanceof ComposableLimiter) return [limit];
  if (Array.isArray(limit)) return limit.flatMap((member) => toMembers(member, clock));
  const options = limit as RateLimiterOptions;
  return [createTier({ ...options, clock: options?.clock ?? clock })];
}

/**
 * A limiter whose calls must pass all of the limits at the moment they start. A call that one limit
 * refuses spends nothing in the others. Each limit keeps its own `behavior`, and a limiter can also be
 * used alone or in other compositions.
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
 */
export function composeLimiters(...limits: readonly Limit[]): ComposableLimiter {
  return new ComposableLimiter(toMembers(limits));
}

/**
 * A global limit with limits by method on top. Calls that wait for their method's limit do not hold up
 * other methods.
 *
 * @example
 * ```ts
 * import { limitByMethod } from "ethin/utils";
 *
 * const limiter = limitByMethod({
 *   global: { maxRequests: 100, interval: "1 second" },
 *   methods: { eth_getLogs: { maxRequests: 5, interval: "1 second" } },
 * });
 * await limiter.execute(() => fetch("http://localhost:8545"), { method: "eth_getLogs" });
 * ```
 */
export function limitByMethod(limits: MethodLimits): MethodLimiter {
  const { global = [], methods = {}, behavior, clock } = limits;
  checkBehavior(behavior);
  const shared = new ComposableLimiter(toMembers(global, clock), behavior);
  // Maps, so that a method named `constructor` finds nothing.
  const limiters = new Map<string | undefined, ComposableLimiter>();
  const costs = new Map<string | undefined, number>(Object.entries(limits.costs ?? {}));
  for (const [method, cost] of costs) checkAmount(`costs.${method}`, cost);
  for (const [method, limit] of Object.entries(methods)) {
    limiters.set(method, new ComposableLimiter(toMembers([shared, limit], clock), behavior));
  }
  const forMethod = (method?: string) => limiters.get(method) ?? shared;
  return {
    forMethod,
    execute: (fn, { method, signal, cost = costs.get(method) } = {}) =>
      forMethod(method).execute(fn, { cost, signal }),
  };
}
