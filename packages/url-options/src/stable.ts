import { InvalidLinkError, InvalidOptionError } from "./errors.js";
import { checkText, forEachBit, toDigits } from "./internal/alphabet.js";
import { KEY_LIST_HEAD, NEGATIVE_MARK } from "./internal/format.js";
import { idsOf } from "./internal/ids.js";
import { readKeyList, writeKeyList } from "./internal/keyList.js";
import { readBlock } from "./internal/readBlock.js";
import { locate } from "./internal/selection.js";
import { writeBlock } from "./internal/writeBlock.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./types.js";

/** Those of `keys` whose values are selected, in the same order. */
function selectedKeys<Key>(map: object, keys: readonly Key[], selected: Selection): Key[] {
  const [digits, unknown] = locate(map, [keys, (key) => map[key as never]], selected);
  if (unknown.length > 0) throw new InvalidOptionError(unknown[0], "it is not in the map");
  const found: Key[] = [];
  forEachBit(digits, (index) => found.push(keys[index] as Key));
  return found;
}

function writeIds(ascending: readonly number[]): string {
  if ((ascending[0] ?? 0) >= 0) return writeBlock(ascending);
  const negated = ascending.filter((id) => id < 0).map((id) => -id);
  const natural = ascending.slice(negated.length);
  return NEGATIVE_MARK + writeBlock(negated.reverse()) + writeBlock(natural);
}

/**
 * Writes a selection in the stable format, which keeps its meaning when options are added, removed
 * or reordered. The link stores the keys of the selected options, so never give a used key to
 * another option. Number keys make the shortest links, and string keys are spelt out in full.
 *
 * @example
 * ```ts
 * import { packOptions } from "ethin/url-options";
 *
 * packOptions({ 1: "mainnet", 10: "optimism" }, ["optimism"]); // "01A"
 * packOptions({ eth: "mainnet", op: "optimism" }, ["optimism"]); // "k3-op"
 * ```
 * @param map - Every option: an object with number or string keys, or an array that only grows.
 * @param selected - The selected values, as a `Set` or an array.
 * @returns A string of letters, digits, `-` and `_`, which needs no escaping in a URL.
 * @throws {@link InvalidOptionError} if a selected value is not in the map.
 */
export function packOptions(map: OptionMap<unknown>, selected: Selection): string {
  const { ids, hasStringKeys } = idsOf(map);
  if (hasStringKeys) return writeKeyList(selectedKeys(map, Object.keys(map), selected));
  return writeIds(selectedKeys(map, ids, selected));
}

/** The keys of the map that a link selects, and the position after the link. */
function readKeys(map: object, text: string): [keys: (string | number)[], end: number] {
  const digits = toDigits(text);
  // The link decides the version, because a map can gain or lose its string keys after a write.
  if (text.startsWith(KEY_LIST_HEAD)) {
    const { keys, end } = readKeyList(digits);
    return [Object.keys(map).filter((key) => keys.has(key)), end];
  }
  const negated = text.startsWith(NEGATIVE_MARK) ? readBlock(digits, 1) : undefined;
  const natural = readBlock(digits, negated?.end ?? 0);
  const ids = idsOf(map).ids.filter((id) => (id < 0 ? negated?.has(-id) : natural.has(id)));
  return [ids, natural.end];
}

/**
 * Reads a selection that `packOptions` wrote.
 *
 * @example
 * ```ts
 * import { unpackOptions } from "ethin/url-options";
 *
 * unpackOptions({ 1: "mainnet", 10: "optimism" }, "01A");
 * // Set { "optimism" }
 * ```
 * @param map - Every option as it is today. It may differ from the map that wrote the link.
 * @param text - The string that `packOptions` returned.
 * @returns A `Set` of the selected values. An option that is no longer in the map is left out.
 * @throws {@link InvalidLinkError} if the link is cut short, has extra characters at its end, has a
 * character outside the alphabet, or is of an unknown version.
 */
export function unpackOptions<Options extends OptionMap<unknown>>(
  map: Options,
  text: string,
): SelectedOptions<OptionValue<Options>> {
  checkText(text);
  const [keys, end] = readKeys(map, text);
  if (end < text.length) throw new InvalidLinkError("surplus characters", end);

  const selected = new Set<OptionValue<Options>>();
  for (const key of keys) selected.add(map[key as never]);
  return selected;
}
