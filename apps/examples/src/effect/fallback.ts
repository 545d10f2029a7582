import { type Duration, Effect, Layer, Schedule } from "effect";
import {
  getBlockNumber,
  HttpTransport,
  Provider,
  withRetrySchedule,
} from "ethin/effect";

const providerAt = (url: string, timeout: Duration.Input) =>
  Provider.pipe(Layer.provide(HttpTransport(url, { timeout })));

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
    withRetrySchedule(
      Schedule.max([Schedule.exponential("50 millis"), Schedule.recurs(2)]),
    ),
    Effect.provide(providerAt(primary, limit)),
    Effect.catchTag("TransportError", () =>
      Effect.provide(getBlockNumber(), providerAt(backup, "30 seconds")),
    ),
  );
}
