import type { Selection } from "./types.js";

/**
 * Finds the selected values among some slots. `digits` has one bit for each slot, six in a digit and
 * highest first, which is set if the slot is selected. `unknown` lists the values that no slot holds.
 */
export function locate(
  slots: readonly unknown[],
  selected: Selection,
): [digits: Uint8Array, unknown: unknown[]] {
  const isFound = new Map<unknown, boolean>();
  for (const value of selected) isFound.set(value, false);
  const digits = new Uint8Array((slots.length + 5) / 6);
  for (let at = 0; at < slots.length; at++) {
    if (!isFound.has(slots[at])) continue;
    isFound.set(slots[at], true);
    (digits[(at / 6) | 0] as number) |= 32 >> (at % 6);
  }
  return [digits, [...isFound.keys()].filter((value) => !isFound.get(value))];
}
