import { Effect, Schedule } from "effect";
import {
  getBlockNumber,
  type RequestError,
  withRetrySchedule,
} from "ethin/effect";

/** Waits as long as the server's Retry-After asks, or else a second. */
const asAsked = Schedule.recurs(5).pipe(
  Schedule.setInputType<RequestError>(),
  Schedule.modifyDelay(({ input }) =>
    Effect.succeed(input.retryAfter ?? 1000),
  ),
);

export const patientHeight = getBlockNumber().pipe(
  withRetrySchedule(asAsked),
);
