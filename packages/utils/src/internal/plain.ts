export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  // Not `=== Object.prototype`, which differs between realms.
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/**
 * Copies the arrays, plain objects and bytes in a value, so that its owner may go on changing them.
 * Anything else stays the same object.
 * `structuredClone` would throw at a function, and at one of Vue's proxies.
 */
export function copyPlain<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (value instanceof Uint8Array) return new Uint8Array(value) as Value;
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
