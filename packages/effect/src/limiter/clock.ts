import type { Clock as TimerClock } from "@ethin/utils";
import { Clock } from "effect/Clock";
import * as Context from "effect/Context";
import * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";

/** Effect's clock, in the form that a limiter takes. */
export interface FollowingClock extends TimerClock {
  follow(context: Context.Context<never>): void;
}

/**
 * It follows the fiber that uses the limiter, not the one that made it: a layer merged with
 * `TestClock.layer()` is built under the real clock.
 */
export function followingClock(): FollowingClock {
  let context = Context.empty();
  /**
   * An offset that keeps time from jumping when the clock changes. It is an integer, so that a test
   * clock stays exact.
   */
  let offset = 0;
  const now = () => Number(Context.get(context, Clock).monotonicTimeNanosUnsafe()) / 1e6 + offset;
  return {
    now,
    setTimer(callback, ms) {
      const timer = Effect.runForkWith(context)(Effect.sleep(Duration.millis(ms)));
      const forget = timer.addObserver(callback);
      return () => {
        forget();
        timer.interruptUnsafe();
      };
    },
    follow(next) {
      const changes = Context.get(next, Clock) !== Context.get(context, Clock);
      const before = changes ? now() : undefined;
      context = next;
      if (before !== undefined) offset += Math.ceil(before - now());
    },
  };
}
