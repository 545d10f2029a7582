import { describeValue } from "@ethin/primitives/Errors";
import { faultInHex } from "@ethin/primitives/internal/digits";
import type { AbiBaseError } from "./classes.js";

/**
 * Thrown inside the codec, and turned into a public error at its entry points. Each container adds
 * its part of the path as the fault passes, so valid values never pay for building a path.
 */
export class Fault {
  path = "";
  declare readonly expected: string;
  declare readonly received: string;

  constructor(expected: string, received: string) {
    this.expected = expected;
    this.received = received;
  }
}

export function refuse(value: unknown, expected: string): never {
  throw new Fault(expected, describeValue(value));
}

/** Refuses what should have been bytes, and says what is wrong with its digits. */
export function refuseBytes(value: unknown, expected: string): never {
  throw Object.assign(new Fault(expected, describeValue(value)), { detail: faultInHex(value) });
}

/** Records that `thrown` came from a named member, or from a position. */
export function within(thrown: unknown, step: string | number): unknown {
  if (thrown instanceof Fault) {
    thrown.path = (typeof step === "string" ? `.${step}` : `[${step}]`) + thrown.path;
  }
  return thrown;
}

export type ErrorClass = typeof AbiBaseError;

export function toError(thrown: unknown, As: ErrorClass, signature?: string): unknown {
  if (!(thrown instanceof Fault)) return thrown;
  return new As({ ...thrown, path: thrown.path.replace(/^\./, ""), signature });
}

/** Runs `work`, and reports a fault in it as an error of the given class. */
export function reporting<Result>(As: ErrorClass, work: () => Result, signature?: string): Result {
  try {
    return work();
  } catch (thrown) {
    throw toError(thrown, As, signature);
  }
}
