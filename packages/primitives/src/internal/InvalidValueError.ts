import { describeValue } from "./describe.js";
import { EthinError } from "./EthinError.js";

/** The base of every error that the primitives throw. */
export class InvalidValueError extends EthinError {
  override name = "InvalidValueError";
  /** The value as the message shows it, cut short when long. */
  declare readonly received: string;
  declare readonly expected: string;

  constructor(value: unknown, expected: string, options?: ErrorOptions & { detail?: string }) {
    const received = describeValue(value);
    super(`Expected ${expected}, got ${received}.${options?.detail ?? ""}`, options);
    this.received = received;
    this.expected = expected;
  }
}
