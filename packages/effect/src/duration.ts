import { InvalidOptionError } from "@ethin/utils";
import * as Duration from "effect/Duration";

/** Throws unless the duration is above zero. */
export function toMillis(option: string, input: Duration.Input | undefined): number {
  const duration = Duration.fromInput(input as Duration.Input);
  const millis = duration._tag === "Some" ? Duration.toMillis(duration.value) : 0;
  if (millis > 0) return millis;
  throw new InvalidOptionError(option, input, 'a duration above zero, such as "5 seconds"');
}

/** For a time limit or a pause that may be left out. Timers count whole milliseconds. */
export function optionalMillis(option: string, input: Duration.Input | undefined) {
  return input === undefined ? undefined : Math.ceil(toMillis(option, input));
}
