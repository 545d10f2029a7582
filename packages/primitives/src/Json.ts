import { InvalidValueError } from "./Errors.js";
import { isBytes, writeHex } from "./internal/writeHex.js";

/** As for `JSON.stringify`. It sees bigints and bytes as they are, and may return them. */
export type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/**
 * Writes a value as `JSON.stringify` does, but with bigints as decimal text and bytes as hex.
 *
 * @example
 * ```ts
 * import * as Json from "ethin/Json";
 *
 * Json.stringify({ value: 5n, data: Uint8Array.of(192, 222) });
 * // {"value":"5","data":"0xc0de"}
 * ```
 * @param value Anything that `JSON.stringify` takes, with bigints and bytes at any depth.
 * @param replacer A function that may change each value before it is written, or `null`.
 * @param space The indentation, as for `JSON.stringify`.
 * @returns The JSON text.
 * @throws `InvalidValueError` if `replacer` is no function, and a `TypeError` for a cycle.
 */
export function stringify(
  value: unknown,
  replacer?: Replacer | null,
  space?: string | number,
): string {
  if (replacer != null && typeof replacer !== "function") {
    throw new InvalidValueError(replacer, "a function or null as the replacer");
  }
  function write(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    // `toJSON` has run by now, and that of a Node `Buffer` gives a list of numbers.
    const original = this[key];
    const given = isBytes(original) || typeof original === "bigint" ? original : converted;
    const chosen = replacer ? replacer.call(this, key, given) : given;
    if (isBytes(chosen)) return writeHex(chosen);
    return typeof chosen === "bigint" ? String(chosen) : chosen;
  }
  return JSON.stringify(value, write, space);
}
