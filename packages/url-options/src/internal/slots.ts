/** One slot for each option. With `read` the slots are keys, and without it they are the values. */
export type Slots = [slots: readonly unknown[], read?: (slot: unknown) => unknown];

/** Maps whose keys were small numbers when last seen. A stale entry costs only speed. */
const dense = /* @__PURE__ */ new WeakSet<object>();

/**
 * The map's options as they are now, in its order.
 *
 * `Object.values` is fastest for an object that the engine stores as a list, but several times
 * slower for one stored as a hash table. For those we return the keys, and read values on demand.
 */
export function slotsOf(map: object): Slots {
  // `Object.values` would close the holes of an array and so move the options after them.
  if (Array.isArray(map)) return [map];
  if (dense.has(map)) return [Object.values(map)];
  const keys = Object.keys(map);
  const last = keys.at(-1) as string;
  // `Reflect.get` bypasses the engine's property cache, which a map of many names would overflow.
  if (!/^[1-9]\d{0,8}$/.test(last)) return [keys, (key) => Reflect.get(map, key as string)];
  // `Object.keys` lists indexes first. The last key is an index, so all of them are.
  if (+last < 4 * keys.length) dense.add(map);
  return [keys, (key) => map[+(key as string) as never]];
}
