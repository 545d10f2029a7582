import { type Duration, Effect, Layer, Schedule } from "effect";
import {
  getBlockNumber,
  HttpTransport,
  Provider,
  withRetrySchedule,
  withTimeout,
} from "ethin/effect";

const providerAt = (url: string) =>
  Provider.pipe(Layer.provide(HttpTransport(url)));

/**
 * Three attempts at the primary node, each with a time limit, and then the
 * backup.
 */
export function heightWithFallback(
  primary: string,
  backup: string,
  limit: Duration.Input = "5 seconds",
) {
  return getBlockNumber().pipe(
    withTimeout(limit),
    withRetrySchedule(
      Schedule.max([Schedule.exponential("50 millis"), Schedule.recurs(2)]),
    ),
    Effect.provide(providerAt(primary)),
    Effect.catchTag("TransportError", () =>
      Effect.provide(getBlockNumber(), providerAt(backup)),
    ),
  );
}
