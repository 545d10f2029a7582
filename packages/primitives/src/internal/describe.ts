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
  const whole = String(value);
  const text = whole.length > 48 ? `${whole.slice(0, 10)}… (${whole.length} characters)` : whole;
  return typeof value === "string" ? JSON.stringify(text) : text;
}
