import type { Slots } from "./slots.js";
import type { Selection } from "./types.js";

type Index = [
  values: readonly unknown[],
  /** The last position of each value. */
  last: Map<unknown, number>,
  /** For each position, the one before it that holds the same value. */
  earlier: (number | undefined)[],
];

/** A cache. Maps can change, so an entry is used only if its values still equal the map's. */
const indexes = /* @__PURE__ */ new WeakMap<object, Index>();

function indexOf(map: object, [slots, read]: Slots): Index {
  let index = indexes.get(map);
  if (index?.[0].length === slots.length) {
    const [values] = index;
    let at = 0;
    while (at < slots.length && values[at] === (read ? read(slots[at]) : slots[at])) at++;
    if (at === slots.length) return index;
  }
  const values = read ? slots.map(read) : [...slots];
  const last = new Map<unknown, number>();
  const earlier = values.map((value, at) => {
    const before = last.get(value);
    last.set(value, at);
    return before;
  });
  index = [values, last, earlier];
  indexes.set(map, index);
  return index;
}

/**
 * Finds the selected values in the map. `digits` has one bit for each slot, six in a digit and
 * highest first, which is set if the slot is selected. `unknown` lists the values that no slot holds.
 */
export function locate(
  map: object,
  slots: Slots,
  selected: Selection,
): [digits: Uint8Array, unknown: unknown[]] {
  const [values, last, earlier] = indexOf(map, slots);
  const digits = new Uint8Array((values.length + 5) / 6);
  const unknown = new Set();
  for (const value of selected) {
    let at = last.get(value);
    if (at === undefined) unknown.add(value);
    for (; at !== undefined; at = earlier[at]) (digits[(at / 6) | 0] as number) |= 32 >> (at % 6);
  }
  return [digits, [...unknown]];
}
