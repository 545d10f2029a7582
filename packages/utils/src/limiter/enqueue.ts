import { abortReason, throwIfAborted } from "../abort.js";
import { checkAmount, checkFunction } from "../internal/check.js";
import { QueueFullError, RateLimitError } from "../internal/errors.js";
import { List } from "../internal/List.js";
import { onAbort } from "../onAbort.js";
import { inWorkers } from "../perRequest.js";
import { advance, remove } from "./scheduler.js";
import { type Call, countCalls, type Lane, type Tier } from "./tier.js";
import type { ExecuteOptions, RateLimitBehavior } from "./types.js";

/**
 * Tickets number the calls in order of arrival. Only their order matters, so all limiters can share
 * one counter.
 */
let tickets = 0;

const WORKERS_POLL_MS = 50;

/** The lanes whose calls need all of these tiers. */
export const lanesOf = (tiers: readonly Tier[]): Lane[] =>
  [...(tiers[0]?.lanes ?? [])].filter((lane) => tiers.every((tier) => tier.lanes.has(lane)));

/** Starts `fn` when all of the tiers have room, and settles like it. */
export function enqueue<T>(
  tiers: readonly Tier[],
  behavior: RateLimitBehavior | undefined,
  fn: () => T | PromiseLike<T>,
  options: ExecuteOptions,
): Promise<T> {
  const wait = <Result>(start: () => Result | PromiseLike<Result>) =>
    new Promise<Result>((resolve, reject) => {
      const { cost = 1, signal } = options;
      checkFunction("fn", fn);
      checkAmount("cost", cost);
      throwIfAborted(signal);
      if (!tiers.length) return resolve(start());
      for (const tier of tiers) {
        if (cost > tier.maxRequests) throw new RateLimitError(tier, cost, Infinity);
      }
      join(tiers, behavior, {
        ticket: tickets++,
        cost,
        signal,
        fn: start,
        resolve,
        reject,
        unwatch: undefined,
        previous: undefined,
        next: undefined,
      });
    });
  if (!tiers.length || !inWorkers()) return wait(fn);
  // In Workers, the lane's timer may belong to another request, and end with it. So each call keeps a
  // timer of its own, and runs `fn` from its own promise, which returns to its own request.
  const timer = setInterval(() => advance(tiers), WORKERS_POLL_MS);
  return wait(() => {})
    .finally(() => clearInterval(timer))
    .then(() => fn());
}

function join(tiers: readonly Tier[], behavior: RateLimitBehavior | undefined, call: Call): void {
  const lane = lanesOf(tiers).find(
    (other) => other.tiers.length === tiers.length && other.behavior === behavior,
  ) ?? { tiers, behavior, calls: new List<Call>(), claims: new Set<Tier>() };
  const withdraw = (error: unknown) => {
    remove(lane, call).reject(error);
    advance(tiers);
  };
  const { signal } = call;
  call.unwatch = signal && onAbort(signal, () => withdraw(abortReason(signal)));
  lane.calls.push(call);
  for (const tier of tiers) tier.lanes.add(lane);
  if (lane.calls.size === 1) advance(tiers);
  // Checked last: a call that can start at once is not refused because other methods wait.
  const full = tiers.find((tier) => countCalls(tier.lanes) > tier.maxQueueSize);
  if (full && lane.calls.last === call) withdraw(new QueueFullError(full.maxQueueSize));
}
