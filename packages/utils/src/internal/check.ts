import { InvalidOptionError } from "./errors.js";

export function check(
  valid: boolean,
  option: string,
  value: unknown,
  expected: string,
): asserts valid {
  if (!valid) throw new InvalidOptionError(option, value, expected);
}

/** A whole number. `Infinity` passes, and means no bound. */
export function checkCount(option: string, value: number, least = 1): number {
  check(value >= least && Math.floor(value) === value, option, value, `an integer from ${least}`);
  return value;
}

export function checkPositive(option: string, value: number): number {
  check(typeof value === "number" && value > 0, option, value, "a number above 0");
  return value;
}

export function checkAmount(option: string, value: number): number {
  check(Number.isFinite(value) && value >= 0, option, value, "a finite number from 0");
  return value;
}

export function checkSignal(signal: AbortSignal | undefined): void {
  check(signal == null || typeof signal.aborted === "boolean", "signal", signal, "an AbortSignal");
}

export function checkFunction<F>(option: string, value: F): F {
  check(typeof value === "function", option, value, "a function");
  return value;
}
