import { describeValue } from "./describe.js";
import { EthinError } from "./EthinError.js";

/** What keeps text that starts with `0x` from being bytes. A long value is shown only by its start. */
function faultInHex(value: unknown): string {
  if (typeof value !== "string" || !/^0x/i.test(value)) return "";
  const [character] = /[^\da-f]/iu.exec(value.slice(2)) ?? [];
  if (character) {
    const place = value.indexOf(character, 2) + 1;
    return ` Character ${place}, ${JSON.stringify(character)}, is no hex digit.`;
  }
  return value.length % 2 ? ` It has an odd number of digits, ${value.length - 2}.` : "";
}

/** The base of every error that the primitives throw. */
export class InvalidValueError extends EthinError {
  override name = "InvalidValueError";
  /** The value as the message shows it, cut short when long. */
  declare readonly received: string;
  declare readonly expected: string;

  constructor(value: unknown, expected: string, options?: ErrorOptions & { isHex?: boolean }) {
    const received = describeValue(value);
    const fault = options?.isHex ? faultInHex(value) : "";
    super(`Expected ${expected}, got ${received}.${fault}`, options);
    this.received = received;
    this.expected = expected;
  }
}
