import { Effect, Schedule } from "effect";
import { getBlockNumber } from "ethin/effect";

/**
 * Reports the chain's height until `task` ends, and gives the task's
 * outcome.
 */
export function watchHeightDuring<A, E, R>(
  task: Effect.Effect<A, E, R>,
  report: (height: bigint) => Effect.Effect<void>,
) {
  const poll = getBlockNumber().pipe(
    Effect.flatMap(report),
    // A poll that fails must not end the task.
    Effect.ignore,
    Effect.repeat(Schedule.spaced("100 millis")),
    Effect.andThen(Effect.never),
  );
  // The loser is interrupted, which aborts a request in flight.
  return Effect.raceFirst(task, poll);
}
