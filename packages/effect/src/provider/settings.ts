// Settings of the requests inside one effect. The innermost one wins.
import * as Context from "effect/Context";
import type * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import { dual } from "effect/Function";
import type * as Schedule from "effect/Schedule";
import type { RequestError } from "../errors/classes.js";

export interface Settings {
  readonly timeout?: Duration.Input;
  readonly schedule?: Schedule.Schedule<unknown, RequestError>;
  readonly tracing?: boolean;
}

export const Settings = /* @__PURE__ */ Context.Reference<Settings>("ethin/Settings", {
  defaultValue: () => ({}),
});

type Applier = <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>;

/** Sets a value for an effect, in a pipe or with the effect first. */
interface Setter<Value> {
  (value: Value): Applier;
  <A, E, R>(self: Effect.Effect<A, E, R>, value: Value): Effect.Effect<A, E, R>;
}

const setter = <Key extends keyof Settings>(
  key: Key,
  unsaid?: Settings[Key],
): Setter<Required<Settings>[Key]> =>
  dual(2, <A, E, R>(self: Effect.Effect<A, E, R>, value: Settings[Key]) =>
    Effect.updateService(self, Settings, (settings) => ({ ...settings, [key]: value ?? unsaid })),
  );

/**
 * Replaces the transport's time limit for each attempt of each request. Running out is a
 * `TransportError`, and waiting for a limiter does not count. `Effect.timeout` bounds the whole.
 */
export const withTimeout: Setter<Duration.Input> = /* @__PURE__ */ setter("timeout");

/**
 * Replaces the transport's retries of each request. The schedule sees only failures that may pass, and
 * never those of a write that could run twice.
 *
 * @example
 * ```ts
 * import { Schedule } from "effect";
 * import { getBlockNumber, withRetrySchedule, withTimeout } from "ethin/effect";
 *
 * const height = getBlockNumber().pipe(withTimeout("5 seconds"), withRetrySchedule(Schedule.recurs(2)));
 * ```
 */
export const withRetrySchedule: Setter<Schedule.Schedule<unknown, RequestError>> =
  /* @__PURE__ */ setter("schedule");

/** Gives each request a span, named after its method. It is off by default. */
export const withTracing: Setter<boolean> & (() => Applier) = /* @__PURE__ */ setter(
  "tracing",
  true,
) as never;
