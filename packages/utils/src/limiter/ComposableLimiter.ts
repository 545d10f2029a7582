import { QueueClearedError } from "../internal/errors.js";
import { enqueue, lanesOf } from "./enqueue.js";
import { advance, remove } from "./scheduler.js";
import { countCalls, type Tier, tiersByLimiter } from "./tier.js";
import type { ExecuteOptions, Limiter, RateLimitBehavior } from "./types.js";

/** A `RateLimiter`, a `RedisRateLimiter`, or several of them composed. */
export class ComposableLimiter implements Limiter {
  readonly #tiers: readonly Tier[];
  readonly #behavior: RateLimitBehavior | undefined;

  /**
   * @internal
   * @param tiers - The limits that each call must pass.
   * @param behavior - For the limits that set none themselves.
   */
  constructor(tiers: readonly Tier[], behavior?: RateLimitBehavior) {
    this.#tiers = tiers;
    this.#behavior = behavior;
    tiersByLimiter.set(this, tiers);
  }

  /**
   * Starts a function when the limits allow.
   *
   * @param fn - The work to pace.
   * @param options - The call's cost, and a signal that withdraws it while it waits.
   * @returns What `fn` gives.
   * @throws `RateLimitError` if a limit refuses the call, `QueueFullError`, `QueueClearedError`, the
   * signal's reason, or what `fn` throws.
   */
  execute<T>(fn: () => T | PromiseLike<T>, options: ExecuteOptions = {}): Promise<T> {
    return enqueue(this.#tiers, this.#behavior, fn, options);
  }

  /**
   * Waits for room, and spends it. Prefer `execute`, which counts from when the work really starts.
   *
   * @param cost - What to spend. 1 by default.
   * @param options - A signal that ends the wait.
   * @returns A promise that resolves once the cost is spent.
   * @throws The same errors as `execute`.
   */
  consume(cost?: number, options?: Pick<ExecuteOptions, "signal">): Promise<void> {
    return this.execute(() => {}, { cost, signal: options?.signal });
  }

  /**
   * Limits every call of a function.
   *
   * @param fn - The function to pace.
   * @param options - The cost and the signal of each call.
   * @returns An async function that takes the arguments of `fn`, and runs it through `execute`.
   */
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
    return countCalls(lanesOf(this.#tiers));
  }

  /** Rejects the calls that `size` counts with a `QueueClearedError`. They spend nothing. */
  clear(): void {
    const error = new QueueClearedError();
    const lanes = lanesOf(this.#tiers);
    for (const lane of lanes) {
      while (lane.calls.first) remove(lane, lane.calls.first).reject(error);
    }
    advance(lanes.flatMap((lane) => lane.tiers));
  }
}
