import { InvalidValueError } from "@ethin/primitives/Errors";

/** A value inside a request's parameter, or inside a result being parsed, is malformed. */
export class InvalidFieldError extends InvalidValueError {
  override name = "InvalidFieldError";
  /** Where the value stood, such as `logs[2].address`. */
  readonly path: string;
  override readonly received: string;
  declare readonly cause: InvalidValueError;

  constructor(path: string, cause: InvalidValueError) {
    super(undefined, cause.expected, { cause });
    this.message = `Expected ${cause.expected} at ${path}, got ${cause.received}.`;
    this.path = path;
    this.received = cause.received;
  }
}
