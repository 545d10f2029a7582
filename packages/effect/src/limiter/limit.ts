// One limit: its options, and waiting for its turn.
import {
  InvalidOptionError,
  type Limiter,
  type RateLimitAlgorithm,
  type RateLimitBehavior,
  type RateLimiterOptions,
} from "@ethin/utils";
import * as Context from "effect/Context";
import type * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import { toMillis } from "../duration.js";
import { RateLimitError } from "../errors/classes.js";
import { describe } from "../errors/convert.js";
import type { FollowingClock } from "./clock.js";

/** How a limit counts, and what it does with a call that is over it. */
export interface RateLimitPolicy {
  /**
   * How the limit counts. The default, `"token-bucket"`, allows a burst, and so up to twice the
   * limit in one interval. `"sliding-window"` never exceeds the limit.
   */
  readonly algorithm?: RateLimitAlgorithm | undefined;
  /** What happens to a call over the limit: `"delay"`, the default, or `"fail"`. */
  readonly behavior?: RateLimitBehavior | undefined;
  /** Another name for `behavior`. */
  readonly onExceeded?: RateLimitBehavior | undefined;
}

/** A total cost of `limit` in each `interval`, which may also be called `window`. */
export type RateLimitOptions = RateLimitPolicy & {
  /** The most that calls may spend in one interval. */
  readonly limit: number;
} & (
    | {
        /** The length of the interval, such as `"1 second"`. */
        readonly interval: Duration.Input;
        readonly window?: undefined;
      }
    | {
        /** Another name for `interval`. */
        readonly window: Duration.Input;
        readonly interval?: undefined;
      }
  );

export const Cost = /* @__PURE__ */ Context.Reference<number | undefined>("ethin/Cost", {
  defaultValue: () => undefined,
});

export function toLimit(own: RateLimitOptions, shared: RateLimitPolicy = {}): RateLimiterOptions {
  if (!(Number.isFinite(own?.limit) && own.limit > 0)) {
    throw new InvalidOptionError("limit", own?.limit, "a finite number above 0");
  }
  return {
    maxRequests: own.limit,
    interval: toMillis("interval", own.interval ?? own.window),
    algorithm: own.algorithm ?? shared.algorithm ?? "token-bucket",
    behavior: own.behavior ?? own.onExceeded,
  };
}

/** Interruption withdraws the call from the queue, and spends nothing. */
export function waitForTurn(
  limiter: Limiter,
  clock: FollowingClock,
  cost: number | undefined,
  method = "*",
): Effect.Effect<void, RateLimitError> {
  return Effect.contextWith((context: Context.Context<never>) =>
    Effect.callback<void, RateLimitError>((resume, signal) => {
      clock.follow(context);
      // The fiber resumes inside the limiter, not after its promise, so the work starts at the
      // moment that it is counted.
      limiter
        .execute(() => resume(Effect.void), { cost, signal })
        .catch((cause) => {
          // A refusal without a time to wait means an invalid cost, which waiting will not fix.
          const { retryAfter = Infinity } = Object(cause);
          resume(Effect.fail(new RateLimitError({ ...describe(cause), method, retryAfter })));
        });
    }),
  );
}
