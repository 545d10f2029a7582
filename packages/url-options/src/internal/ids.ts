import { slotsOf } from "./slots.js";

export interface MapIds {
  /** The keys that are safe integers, in ascending order. */
  readonly ids: readonly number[];
  /** Whether the map has any other key. */
  readonly hasStringKeys: boolean;
}

/** A cache. Maps can change, so an entry is used only if its keys still equal the map's. */
const parsed = /* @__PURE__ */ new WeakMap<object, MapIds & { keys: readonly string[] }>();

function isId(key: string): boolean {
  const id = Number(key);
  // Comparing the text keeps "01" and "1e3" from being taken for the keys 1 and 1000.
  return Number.isSafeInteger(id) && `${id}` === key;
}

function parseIds(map: object, keys: readonly string[]): MapIds {
  const known = parsed.get(map);
  if (known?.keys.length === keys.length) {
    let at = 0;
    while (at < keys.length && keys[at] === known.keys[at]) at++;
    if (at === keys.length) return known;
  }
  const ids = keys.filter(isId).map(Number);
  ids.sort((a, b) => a - b);
  const entry = { keys, ids, hasStringKeys: ids.length < keys.length };
  parsed.set(map, entry);
  return entry;
}

/** Finds the number keys of a map. */
export function idsOf(map: object): MapIds {
  const [slots, read] = slotsOf(map);
  if (read) return parseIds(map, slots as string[]);

  // Probing for ids that lie close together is much faster than making and parsing their keys.
  const ids = new Array<number>(slots.length);
  let count = 0;
  for (let id = 0; count < ids.length && id < 4 * ids.length; id++) {
    if (id in map) ids[count++] = id;
  }
  const inheritsNone = Array.isArray(map) || Object.getPrototypeOf(map) === Object.prototype;
  if (inheritsNone && count === ids.length) return { ids, hasStringKeys: false };
  return parseIds(map, Object.keys(map));
}
