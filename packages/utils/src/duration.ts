import { check } from "./internal/check.js";

/**
 * Milliseconds, or text such as `"500 millis"`, `"1 second"`, `"1.5 hours"` and `"30s"`. The units
 * are `ms`, `milli`, `millisecond`, `s`, `sec`, `second`, `m`, `min`, `minute`, `h`, `hour`, `d`,
 * `day`, `w` and `week`, with their plurals.
 */
export type Duration = number | string;

/** Captures the number, and the unit unless it is milliseconds. */
const TEXT =
  /^(\d*\.?\d+) *(?:ms|milli(?:second)?s?|([smhdw]|(?:sec(?:ond)?|min(?:ute)?|hour|day|week)s?))$/;
const UNITS: Record<string, number> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/**
 * Converts a `Duration` to milliseconds.
 *
 * @example
 * ```ts
 * import { toMilliseconds } from "ethin/utils";
 *
 * toMilliseconds("1.5 seconds"); // 1500
 * ```
 *
 * @param duration - Milliseconds, or text such as `"30s"`.
 * @param option - What the error calls the value. `duration` by default.
 * @returns The milliseconds.
 * @throws `InvalidOptionError` for a negative number, or text that is not a duration.
 */
export function toMilliseconds(duration: Duration, option = "duration"): number {
  const match = typeof duration === "string" && TEXT.exec(duration);
  const ms = match ? Number(match[1]) * (UNITS[match[2]?.[0] ?? ""] ?? 1) : duration;
  check(
    typeof ms === "number" && ms >= 0,
    option,
    duration,
    'milliseconds or text such as "1 second"',
  );
  return ms;
}

/**
 * Reads the length of a repeating period. 0 would loop without pause, and `Infinity` would hang.
 */
export function toPeriod(duration: Duration, option: string): number {
  const ms = toMilliseconds(duration, option);
  check(ms > 0 && ms < Infinity, option, duration, "above 0 and finite");
  return ms;
}
