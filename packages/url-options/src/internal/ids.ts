import { InvalidOptionError } from "../errors.js";
import { slotsOf } from "./slots.js";

/** A memo. An entry is used only after every key in it has been compared with the map's. */
const parsed = /* @__PURE__ */ new WeakMap<object, { keys: readonly string[]; ids: number[] }>();

function parseId(key: string): number {
  const id = Number(key);
  // Comparing the text keeps "01" and "1e3" from standing for an id that another key has.
  if (Number.isSafeInteger(id) && `${id}` === key) return id;
  throw new InvalidOptionError(key, "the stable format needs whole numbers below 2^53 as keys");
}

function parseIds(map: object, keys: readonly string[]): readonly number[] {
  const known = parsed.get(map);
  if (known?.keys.length === keys.length) {
    let at = 0;
    while (at < keys.length && keys[at] === known.keys[at]) at++;
    if (at === keys.length) return known.ids;
  }
  const ids = keys.map(parseId).sort((a, b) => a - b);
  parsed.set(map, { keys, ids });
  return ids;
}

/** The map's ids in ascending order. */
export function idsOf(map: object): readonly number[] {
  const [slots, read] = slotsOf(map);
  if (read) return parseIds(map, slots as string[]);

  // Probing for ids that lie close together is much faster than making and parsing their keys.
  const ids = new Array<number>(slots.length);
  let count = 0;
  for (let id = 0; count < ids.length && id < 4 * ids.length; id++) {
    if (id in map) ids[count++] = id;
  }
  const inheritsNone = Array.isArray(map) || Object.getPrototypeOf(map) === Object.prototype;
  return inheritsNone && count === ids.length ? ids : parseIds(map, Object.keys(map));
}
