import { InvalidLinkError, InvalidOptionError } from "./errors.js";
import { checkText, toDigits } from "./internal/alphabet.js";
import { NEGATIVE_MARK } from "./internal/format.js";
import { readBlock } from "./internal/readBlock.js";
import { findUnknown, hasLowKeys, toSet } from "./internal/selection.js";
import { writeBlock } from "./internal/writeBlock.js";
import type { NumberOptionMap, OptionValue, SelectedOptions, Selection } from "./types.js";

function parseId(key: string): number {
  const id = Number(key);
  // Comparing the text keeps "01" and "1e3" from standing for an id that another key has.
  if (Number.isSafeInteger(id) && `${id}` === key) return id;
  throw new InvalidOptionError(key, "the stable format needs whole numbers below 2^53 as keys");
}

/** The map's ids in ascending order. */
function idsOf(map: NumberOptionMap<unknown>): number[] {
  if (hasLowKeys(map)) {
    // Probing for ids that lie close together is much faster than making and parsing their keys.
    const ids = new Array<number>(Object.values(map).length);
    let count = 0;
    for (let id = 0; count < ids.length && id < 2 * ids.length; id++) {
      if (map[id] !== undefined) ids[count++] = id;
    }
    if (count === ids.length) return ids;
  }
  return Object.keys(map)
    .map(parseId)
    .sort((a, b) => a - b);
}

/**
 * Writes a selection in the stable format, which keeps its meaning when options are added, removed
 * or reordered. The map's keys are permanent ids: never give a used one to another option.
 *
 * @throws {@link InvalidOptionError} for a key that is not a safe integer, or a selected value that
 * is not in the map.
 * @example
 * ```ts
 * import { packOptions } from "ethin/url-options";
 *
 * packOptions({ 1: "mainnet", 10: "optimism", 8453: "base" }, new Set(["mainnet", "base"]));
 * ```
 */
export function packOptions(map: NumberOptionMap<unknown>, selected: Selection): string {
  const chosen = toSet(selected);
  const found: unknown[] = [];
  const negated: number[] = [];
  const natural: number[] = [];
  for (const id of idsOf(map)) {
    const value = map[id];
    if (!chosen.has(value)) continue;
    found.push(value);
    if (id < 0) negated.push(-id);
    else natural.push(id);
  }
  const unknown = findUnknown(chosen, found);
  if (unknown.length > 0) throw new InvalidOptionError(unknown[0], "it is not in the map");
  const prefix = negated.length > 0 ? NEGATIVE_MARK + writeBlock(negated.reverse()) : "";
  return prefix + writeBlock(natural);
}

/**
 * Reads a string of `packOptions`. An id that is no longer in the map is left out.
 *
 * @throws {@link InvalidLinkError} for a link that is cut short, runs on, has a character outside
 * the alphabet or is of an unknown version.
 * @example
 * ```ts
 * import { unpackOptions } from "ethin/url-options";
 *
 * unpackOptions({ 1: "mainnet", 10: "optimism" }, "01A"); // Set { "optimism" }
 * ```
 */
export function unpackOptions<Options extends NumberOptionMap<unknown>>(
  map: Options,
  text: string,
): SelectedOptions<OptionValue<Options>> {
  checkText(text);
  const digits = toDigits(text);
  const negated = text.startsWith(NEGATIVE_MARK) ? readBlock(digits, 1) : undefined;
  const natural = readBlock(digits, negated?.end ?? 0);
  if (natural.end < text.length) throw new InvalidLinkError("surplus characters", natural.end);

  const selected = new Set();
  for (const id of idsOf(map)) {
    if (id < 0 ? negated?.has(-id) : natural.has(id)) selected.add(map[id]);
  }
  return selected as SelectedOptions<OptionValue<Options>>;
}
