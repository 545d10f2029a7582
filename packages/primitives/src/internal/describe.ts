import { HARMLESS_LENGTH, HIDDEN, looksLikeKey } from "./secrets.js";

/**
 * A value as error messages show it. Bytes and long text are cut short, so that a private key
 * passed by mistake never reaches a log.
 *
 * @example
 * ```ts
 * import { describeValue } from "ethin/Errors";
 *
 * describeValue(new Uint8Array(32)); // "32 bytes"
 * ```
 * @param value Anything.
 * @returns A short description of the value.
 */
export function describeValue(value: unknown): string {
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (Object(value) === value) return Array.isArray(value) ? "an array" : "an object";
  // Writing millions of digits would take seconds.
  if (typeof value === "bigint" && BigInt.asIntN(4096, value) !== value) return "a huge integer";
  const whole = String(value);
  const isText = typeof value === "string";
  const start = isText && looksLikeKey(whole) ? HIDDEN : `${whole.slice(0, 10)}…`;
  const shown = whole.length > HARMLESS_LENGTH ? `${start} (${whole.length} characters)` : whole;
  return isText ? JSON.stringify(shown) : shown;
}
