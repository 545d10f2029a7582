// Settings of the requests inside one effect. The innermost one wins.
import * as Context from "effect/Context";
import type * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import { dual } from "effect/Function";
import type * as Schedule from "effect/Schedule";
import type { RequestError } from "../errors/classes.js";

export interface FiberSettings {
  readonly timeout?: Duration.Input;
  readonly schedule?: Schedule.Schedule<unknown, RequestError>;
  readonly tracing?: boolean;
}

export const FiberSettings = /* @__PURE__ */ Context.Reference<FiberSettings>("ethin/Settings", {
  defaultValue: () => ({}),
});

type Applier = <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>;

/** Sets a value for an effect, in a pipe or with the effect first. */
interface Setter<Value> {
  (value: Value): Applier;
  <A, E, R>(self: Effect.Effect<A, E, R>, value: Value): Effect.Effect<A, E, R>;
}

const setter = <Key extends keyof FiberSettings>(
  key: Key,
  unsaid?: FiberSettings[Key],
): Setter<Required<FiberSettings>[Key]> =>
  dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, value: FiberSettings[Key]) =>
    Effect.updateService(self, FiberSettings, (settings) => ({
      ...settings,
      [key]: value ?? unsaid,
    })),
  );

/**
 * Sets the time limit of each request that an effect makes, its retries included. Running out of time is
 * a `TransportError`. The wait for a rate limiter before the first attempt does not count. To limit the whole
 * effect, use `Effect.timeout`.
 *
 * @example
 * ```ts
 * import { getBlockNumber, withTimeout } from "ethin/effect";
 *
 * const height = getBlockNumber().pipe(withTimeout("5 seconds"));
 * ```
 * @param value The time limit, in place of the transport's own.
 * @returns A function that applies the setting to an effect. With the effect as a first argument,
 * the new effect itself.
 */
export const withTimeout: Setter<Duration.Input> = /* @__PURE__ */ setter("timeout");

/**
 * Sets how each request that an effect makes is retried. Only temporary failures are retried, such
 * as a lost connection or a rate limit. A write that could run twice never is.
 *
 * @example
 * ```ts
 * import { Schedule } from "effect";
 * import { getBlockNumber, withRetrySchedule } from "ethin/effect";
 *
 * const twice = withRetrySchedule(Schedule.recurs(2));
 * const height = getBlockNumber().pipe(twice);
 * ```
 * @param value The schedule, in place of the transport's own retries. `Schedule.recurs(0)` turns
 * them off.
 * @returns A function that applies the setting to an effect. With the effect as a first argument,
 * the new effect itself.
 */
export const withRetrySchedule: Setter<Schedule.Schedule<unknown, RequestError>> =
  /* @__PURE__ */ setter("schedule");

/**
 * Gives each request that an effect makes a span, named after its method. Without it, requests
 * have no spans.
 *
 * @example
 * ```ts
 * import { getBlockNumber, withTracing } from "ethin/effect";
 *
 * const height = getBlockNumber().pipe(withTracing());
 * ```
 * @param value Whether to trace. `true` by default.
 * @returns A function that applies the setting to an effect. With the effect as a first argument,
 * the new effect itself.
 */
export const withTracing: Setter<boolean> & (() => Applier) = /* @__PURE__ */ setter(
  "tracing",
  true,
) as never;
