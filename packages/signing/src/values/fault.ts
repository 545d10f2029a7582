import { InvalidValueError } from "@ethin/primitives/Errors";
import type { LocatedValueError } from "./errors.js";

/**
 * Thrown by the readers that several modules share. Each module's entry point turns it into that
 * module's error.
 */
class Fault {
  declare readonly details: ConstructorParameters<typeof LocatedValueError>;

  constructor(details: Fault["details"]) {
    this.details = details;
  }
}

export function refuse(value: unknown, expected: string, path = ""): never {
  throw new Fault([value, expected, path]);
}

/** Reads a value with a constructor of the primitives, and adds the place to its refusal. */
export function readWith<Value>(
  from: (value: never) => Value,
  value: unknown,
  path: string,
): Value {
  try {
    return from(value as never);
  } catch (cause) {
    if (!(cause instanceof InvalidValueError)) throw cause;
    throw new Fault([value, cause.expected, path, { cause }]);
  }
}

/** Runs `work`, and reports a fault in it as an error of the given class. */
export function reporting<Result>(As: typeof LocatedValueError, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Fault ? new As(...thrown.details) : thrown;
  }
}

/** The path of a named member. */
export const member = (path: string, name: string) => (path ? `${path}.${name}` : name);
