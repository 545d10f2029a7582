import { hash } from "@ethin/primitives/Keccak256";
import { Fault, refuse, within } from "../errors/fault.js";
import { encodeIndexed } from "./codec/inPlace.js";
import { accepts } from "./codec/run.js";
import type { IndexedParameter } from "./eventLayout.js";

/** One value for each indexed parameter, from a filter by name or by position. */
function toValues(indexed: readonly IndexedParameter[], filter: unknown): readonly unknown[] {
  if (Array.isArray(filter)) {
    if (filter.length <= indexed.length) return filter;
    throw new Fault(`at most ${indexed.length} indexed values`, `${filter.length}`);
  }
  // A map, or a promise that was not awaited, has no keys and would match everything.
  if (Object.prototype.toString.call(filter) !== "[object Object]") {
    refuse(filter, "an object or an array of indexed values");
  }
  const given = new Map(Object.entries(filter as object));
  const keys = indexed.map(({ key }) => `${key}`);
  // Ignoring an unknown key would make the filter match more than the caller meant.
  for (const [key, value] of given) {
    if (value != null && !keys.includes(key))
      refuse(key, `an indexed parameter (${keys.join(", ")})`);
  }
  // Inherited getters are read, but not the members of `Object.prototype`, such as `valueOf`.
  return keys.map((key) => (key in {} ? given.get(key) : (filter as Record<string, unknown>)[key]));
}

function encodeTopic({ coder, hashed }: IndexedParameter, value: unknown): Uint8Array {
  const encoded = encodeIndexed(coder, value);
  return hashed ? hash(encoded) : encoded;
}

function encodePosition(parameter: IndexedParameter, value: unknown) {
  if (value == null) return null;
  // For an array or a tuple, an array is a list of alternatives only if its entries are values.
  const { coder } = parameter;
  const isValue = (entry: unknown) => accepts(coder, entry, false);
  if (!Array.isArray(value) || (coder.toList && (isValue(value) || !isValue(value[0])))) {
    return encodeTopic(parameter, value);
  }
  // Nodes read an empty list as "anything", the opposite of what it says.
  if (value.length === 0) throw new Fault("at least one alternative", "none");
  return Array.from(value, (alternative, i) => {
    try {
      return encodeTopic(parameter, alternative);
    } catch (thrown) {
      throw within(thrown, i);
    }
  });
}

/** The topics after the selector. */
export function encodeFilter(indexed: readonly IndexedParameter[], filter: unknown) {
  if (filter == null) return [];
  const values = toValues(indexed, filter);
  return indexed.map((parameter, i) => {
    try {
      return encodePosition(parameter, values[i]);
    } catch (thrown) {
      throw within(thrown, parameter.key);
    }
  });
}
