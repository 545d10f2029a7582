import { isBytes, writeHex } from "./writeHex.js";

function toJson(value: unknown, ancestors: readonly unknown[]): unknown {
  if (isBytes(value)) return writeHex(value);
  if (Object(value) !== value) return typeof value === "bigint" ? `${value}` : value;
  if (ancestors.includes(value)) return "[circular]";
  const { name, message } = value as Error;
  const copy = Array.isArray(value) ? [...value] : { name, message, ...(value as object) };
  const parts = copy as Record<string, unknown>;
  for (const key of Object.keys(parts)) parts[key] = toJson(parts[key], [...ancestors, value]);
  return copy;
}

/**
 * Copies an error's name, message and fields into a form that `JSON.stringify` accepts. ethin's
 * errors use it as their `toJSON`.
 *
 * @example
 * ```ts
 * import { errorToJson } from "ethin/Errors";
 *
 * const error = Object.assign(new Error("Too low"), { needed: 5n });
 * JSON.stringify(errorToJson(error));
 * // {"name":"Error","message":"Too low","needed":"5"}
 * ```
 * @param error Any error. Its stack, and a `cause` given to its constructor, are left out.
 * @returns A plain object: bigints are decimal text, bytes are hex, and a cycle is `"[circular]"`.
 */
export function errorToJson(error: Error): Record<string, unknown> {
  return toJson(error, []) as Record<string, unknown>;
}
