import { abortReason, throwIfAborted } from "../abort.js";
import { QueueClearedError, QueueFullError, RateLimitError } from "../errors.js";
import { checkAmount, checkFunction } from "../internal/check.js";
import { List } from "../internal/List.js";
import { onAbort } from "../onAbort.js";
import { inWorkers } from "../perRequest.js";
import { advance, remove } from "./scheduler.js";
import { type Call, countCalls, type Lane, type Tier } from "./tier.js";
import type { ExecuteOptions, Limiter, RateLimitBehavior } from "./types.js";

/** Only the order of tickets counts, so limiters that share the counter do not affect each other. */
let tickets = 0;

const WORKERS_POLL_MS = 50;

/** A `RateLimiter`, a `RedisRateLimiter`, or several of them composed. */
export class ComposableLimiter implements Limiter {
  readonly #tiers: readonly Tier[];
  readonly #behavior: RateLimitBehavior | undefined;

  /** @internal */
  constructor(members: readonly (Tier | ComposableLimiter)[], behavior?: RateLimitBehavior) {
    const tiers = members.flatMap((member) => (#tiers in member ? member.#tiers : member));
    const key = (tier: Tier) => tier.remote?.key ?? "";
    this.#tiers = [...new Set(tiers)].sort((a, b) => (key(a) < key(b) ? -1 : 1));
    this.#behavior = behavior;
  }

  /** Starts `fn` when the limits allow, and settles like it. */
  execute<T>(fn: () => T | PromiseLike<T>, options: ExecuteOptions = {}): Promise<T> {
    const tiers = this.#tiers;
    if (!tiers.length || !inWorkers()) return this.#start(fn, options);
    // In Workers, the queue's timer may be another request's, and end with it. So each call keeps
    // a timer of its own, and runs `fn` from its own promise, which returns to its own request.
    const timer = setInterval(() => advance(tiers), WORKERS_POLL_MS);
    return this.#start(() => checkFunction("fn", fn), options)
      .finally(() => clearInterval(timer))
      .then((start) => start());
  }

  #start<T>(fn: () => T | PromiseLike<T>, options: ExecuteOptions): Promise<T> {
    return new Promise((resolve, reject) => {
      const { cost = 1, signal } = options;
      const tiers = this.#tiers;
      checkFunction("fn", fn);
      checkAmount("cost", cost);
      throwIfAborted(signal);
      if (!tiers.length) return resolve(fn());
      for (const tier of tiers) {
        if (cost > tier.maxRequests) throw new RateLimitError(tier, cost, Infinity);
      }
      this.#enqueue({
        ticket: tickets++,
        cost,
        signal,
        fn,
        resolve,
        reject,
        unwatch: undefined,
        previous: undefined,
        next: undefined,
      });
    });
  }

  /** Resolves once `cost` has been spent. Prefer `execute`, which also times the start of the work. */
  consume(cost?: number, options?: Pick<ExecuteOptions, "signal">): Promise<void> {
    return this.execute(() => {}, { cost, signal: options?.signal });
  }

  /** Returns `fn` with every call limited. */
  wrap<This, Args extends unknown[], T>(
    fn: (this: This, ...args: Args) => T | PromiseLike<T>,
    options?: ExecuteOptions,
  ): (this: This, ...args: Args) => Promise<T> {
    const limiter = this;
    return function (...args) {
      return limiter.execute(() => fn.apply(this, args), options);
    };
  }

  /** How many calls wait, here or in a composition that includes this limiter. */
  size(): number {
    return countCalls(this.#lanes());
  }

  /** Rejects the calls that `size` counts with a `QueueClearedError`. They spend nothing. */
  clear(): void {
    const error = new QueueClearedError();
    const lanes = this.#lanes();
    for (const lane of lanes) {
      while (lane.calls.first) remove(lane, lane.calls.first).reject(error);
    }
    advance(lanes.flatMap((lane) => lane.tiers));
  }

  #lanes(): Lane[] {
    const tiers = this.#tiers;
    return [...(tiers[0]?.lanes ?? [])].filter((lane) => tiers.every((t) => t.lanes.has(lane)));
  }

  #enqueue(call: Call): void {
    const tiers = this.#tiers;
    const behavior = this.#behavior;
    const lane = this.#lanes().find(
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
}
