export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  // Not `=== Object.prototype`, which differs between realms.
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/**
 * Copies the arrays and plain objects in a value, so that its owner may go on changing them. Anything
 * else stays the same object. Unlike `structuredClone`, it takes functions and Vue's proxies.
 */
export function copyPlain<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (!copies.has(value)) {
    const copy = (part: unknown) => copyPlain(part, copies);
    const copyField = ([key, part]: [string, unknown]) => [key, copy(part)];
    const whole = Array.isArray(value)
      ? Array.from(value, copy)
      : Object.fromEntries(Object.entries(value).map(copyField));
    copies.set(value, whole);
  }
  return copies.get(value) as Value;
}
