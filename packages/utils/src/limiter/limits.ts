// Reads limits without the class of limiters, so that a provider's bundle leaves its methods out.
import type { Clock } from "../clock.js";
import { checkAmount } from "../internal/check.js";
import { enqueue } from "./enqueue.js";
import { checkBehavior, createTier, type Tier, tiersByLimiter } from "./tier.js";
import type { Limit, Limiter, MethodLimits, RateLimiterOptions } from "./types.js";

/** The distinct tiers of a limit, in the order in which leases from Redis must be taken. */
export function toTiers(limit: Limit, clock?: Clock, more: readonly Tier[] = []): Tier[] {
  const tiers = ([limit] as RateLimiterOptions[][])
    .flat(Infinity as 1)
    .flatMap(
      (one) => tiersByLimiter.get(one) ?? createTier({ ...one, clock: one?.clock ?? clock }),
    );
  const key = (tier: Tier) => tier.remote?.key ?? "";
  return [...new Set([...more, ...tiers])].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function readMethodLimits(
  limits: MethodLimits,
): [execute: Limiter["execute"], shared: Tier[], byMethod: Map<string | undefined, Tier[]>] {
  const { global = [], methods = {}, behavior, clock } = limits;
  checkBehavior(behavior);
  const shared = toTiers(global, clock);
  // Maps, so that a method named `constructor` finds nothing.
  const byMethod = new Map<string | undefined, Tier[]>();
  const costs = new Map<string | undefined, number>(Object.entries(limits.costs ?? {}));
  for (const [method, cost] of costs) checkAmount(`costs.${method}`, cost);
  for (const [method, limit] of Object.entries(methods)) {
    byMethod.set(method, toTiers(limit, clock, shared));
  }
  const execute: Limiter["execute"] = (fn, { method, signal, cost = costs.get(method) } = {}) =>
    enqueue(byMethod.get(method) ?? shared, behavior, fn, { cost, signal });
  return [execute, shared, byMethod];
}

/**
 * Gives the `execute` of `limitByMethod` alone, for a smaller bundle.
 *
 * @example
 * ```ts
 * import { executeByMethod } from "ethin/utils";
 *
 * const execute = executeByMethod({
 *   global: { maxRequests: 100, interval: "1 second" },
 * });
 * await execute(() => fetch("http://localhost:8545"));
 * ```
 *
 * @param limits - The global limit, the limits by method, and what each method costs.
 * @returns A function that starts its first argument when the limits allow.
 * @throws `InvalidOptionError` for a bad option.
 */
export function executeByMethod(limits: MethodLimits): Limiter["execute"] {
  return readMethodLimits(limits)[0];
}
