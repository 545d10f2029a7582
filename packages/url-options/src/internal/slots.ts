/** One slot for each option, and what gives a slot's value. Without that, the slots are the values. */
export type Slots = [slots: readonly unknown[], read?: (slot: unknown) => unknown];

/** Maps whose keys were small numbers when last seen. Only a hint: both paths give one answer. */
const dense = /* @__PURE__ */ new WeakSet<object>();

/**
 * The map's options as they are now, in its order.
 *
 * `Object.values` is the fastest way through a map that the engine keeps as a list, and several
 * times the slowest through a hash table. There, the slots are keys, and a reader pays only for the
 * values that it wants.
 */
export function slotsOf(map: object): Slots {
  // `Object.values` would close the holes of an array and so move the options after them.
  if (Array.isArray(map)) return [map];
  if (dense.has(map)) return [Object.values(map)];
  const keys = Object.keys(map);
  const last = keys.at(-1) as string;
  // A thousand names overflow the engine's cache of property reads, which `Reflect.get` goes round.
  if (!/^[1-9]\d{0,8}$/.test(last)) return [keys, (key) => Reflect.get(map, key as string)];
  // Indexes come before all other keys, so here every key is one.
  if (+last < 4 * keys.length) dense.add(map);
  return [keys, (key) => map[+(key as string) as never]];
}
