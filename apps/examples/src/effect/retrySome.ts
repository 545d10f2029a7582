import { Effect, Schedule } from "effect";
import { getBalance, withRetrySchedule } from "ethin/effect";

/**
 * Retries a broken connection. A rate limit or an error from the node fails
 * at once.
 */
export function balanceDespiteOutages(holder: string) {
  return getBalance(holder).pipe(
    // Without this, each of the retries below would also make the
    // transport's own.
    withRetrySchedule(Schedule.recurs(0)),
    Effect.retry({
      while: (error) => error._tag === "TransportError",
      schedule: Schedule.exponential("20 millis"),
      times: 3,
    }),
  );
}
