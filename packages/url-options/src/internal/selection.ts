import type { Selection } from "../types.js";

export function toSet(selected: Selection): ReadonlySet<unknown> {
  return selected instanceof Set ? selected : new Set(selected);
}

/** The selected values that are not among those `found` in the map, where one may stand twice. */
export function findUnknown(selected: ReadonlySet<unknown>, found: unknown[]): unknown[] {
  const known = new Set(found);
  return known.size < selected.size ? [...selected].filter((value) => !known.has(value)) : [];
}

/** Engines keep such a map as a list, where `Object.values` is fast. On a hash table it is slow. */
export function hasLowKeys(map: object): boolean {
  return 0 in map || 1 in map;
}
