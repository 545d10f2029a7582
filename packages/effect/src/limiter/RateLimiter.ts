import * as Utils from "@ethin/utils";
import * as Effect from "effect/Effect";
import { dual } from "effect/Function";
import { InvalidOptionError, type RateLimitError } from "../errors/classes.js";
import { describe } from "../errors/convert.js";
import { followingClock } from "./clock.js";
import { Cost, type RateLimitOptions, toLimit, waitForTurn } from "./limit.js";

/** Starts an effect when the limit allows. Limiters compose as functions: `daily(perSecond(task))`. */
export type RateLimiter = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
) => Effect.Effect<A, E | RateLimitError, R>;

function make(options: RateLimitOptions): Effect.Effect<RateLimiter, InvalidOptionError> {
  return Effect.try({
    try(): RateLimiter {
      const clock = followingClock();
      const limiter = new Utils.RateLimiter({ ...toLimit(options), clock });
      const turn = Cost.use((cost) => waitForTurn(limiter, clock, cost));
      return (effect) => Effect.andThen(turn, effect);
    },
    catch: (cause) => new InvalidOptionError(describe(cause)),
  });
}

const withCost: {
  (cost: number): <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>;
  <A, E, R>(self: Effect.Effect<A, E, R>, cost: number): Effect.Effect<A, E, R>;
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, cost: number) =>
  Effect.provideService(self, Cost, cost),
);

/**
 * Rate limiters for any effect.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { RateLimiter } from "ethin/effect";
 *
 * const program = Effect.gen(function* () {
 *   const options = { limit: 10, interval: "1 second" } as const;
 *   const limiter = yield* RateLimiter.make(options);
 *   yield* limiter(Effect.log("heavy")).pipe(RateLimiter.withCost(5));
 * });
 * ```
 */
export const RateLimiter = {
  /**
   * Makes a limiter from a `limit` and an `interval`, or fails with an `InvalidOptionError`. It
   * needs no scope, since it holds a timer only while work waits.
   */
  make,
  /**
   * Sets what each limited call inside an effect spends, in place of 1. Apply it outside the
   * limiter.
   */
  withCost,
};
