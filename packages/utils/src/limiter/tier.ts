import { type Clock, systemClock } from "../clock.js";
import { toPeriod } from "../duration.js";
import { check, checkCount, checkPositive } from "../internal/check.js";
import type { Link, List } from "../internal/List.js";
import { type Meter, meters } from "./meters.js";
import type { RateLimitBehavior, RateLimiterOptions } from "./types.js";

/** One limit. A limiter is a list of them, and limiters share a tier by holding the same object. */
export interface Tier extends Meter {
  readonly maxRequests: number;
  readonly interval: number;
  readonly behavior: RateLimitBehavior | undefined;
  readonly maxQueueSize: number;
  readonly clock: Clock;
  /** The lanes with a call that needs this tier. */
  readonly lanes: Set<Lane>;
  /** A call that needs this tier is starting, and is not counted yet. */
  starting?: boolean;
  /** Set where the capacity is kept elsewhere. */
  remote?: Remote;
}

/** Capacity that must be fetched before `spend`. Its tier's `wait` tells only what is known here. */
export interface Remote {
  /** Leases are taken in the order of these keys, so that machines cannot wait for each other. */
  readonly key: string;
  /** True when `cost` is at hand. If not, fetches it and then advances the tier. May throw. */
  lease(cost: number): boolean;
  /** Nothing more can start for now. */
  rest(): void;
}

/** The waiting calls that need the same tiers, oldest first. Exists only while it has any. */
export interface Lane {
  readonly tiers: readonly Tier[];
  /** For the tiers that have none of their own. */
  readonly behavior: RateLimitBehavior | undefined;
  readonly calls: List<Call>;
  /** The tiers that have held up the first call. Younger calls leave room for it there. */
  readonly claims: Set<Tier>;
  cancelTimer?: () => void;
}

export interface Call extends Link<Call> {
  /** Orders the calls that share a tier by age. */
  readonly ticket: number;
  readonly cost: number;
  readonly signal: AbortSignal | undefined;
  readonly fn: () => unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  unwatch: (() => void) | undefined;
}

/** The tiers of each limiter, for composing it with others. */
export const tiersByLimiter = /* @__PURE__ */ new WeakMap<object, readonly Tier[]>();

export function checkBehavior(behavior: RateLimitBehavior | undefined): void {
  check([undefined, "delay", "fail"].includes(behavior), "behavior", behavior, "delay or fail");
}

export function createTier(options: RateLimiterOptions): Tier {
  const { algorithm = "sliding-window", behavior, clock = systemClock } = options;
  const maxRequests = checkPositive("maxRequests", options.maxRequests);
  const interval = toPeriod(options.interval, "interval");
  const maxQueueSize = checkCount("maxQueueSize", options.maxQueueSize ?? Infinity);
  check(maxRequests < Infinity, "maxRequests", maxRequests, "finite");
  check(Object.hasOwn(meters, algorithm), "algorithm", algorithm, Object.keys(meters).join(" or "));
  checkBehavior(behavior);
  const meter = meters[algorithm](maxRequests, interval);
  return {
    ...meter,
    maxRequests,
    interval,
    behavior,
    maxQueueSize,
    clock,
    lanes: new Set(),
  };
}

export function countCalls(lanes: Iterable<Lane>): number {
  let count = 0;
  for (const { calls } of lanes) count += calls.size;
  return count;
}
