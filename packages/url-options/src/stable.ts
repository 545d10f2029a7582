import { InvalidLinkError, InvalidOptionError } from "./errors.js";
import { checkText, forEachBit, toDigits } from "./internal/alphabet.js";
import { NEGATIVE_MARK } from "./internal/format.js";
import { idsOf } from "./internal/ids.js";
import { readBlock } from "./internal/readBlock.js";
import { locate } from "./internal/selection.js";
import { writeBlock } from "./internal/writeBlock.js";
import type { NumberOptionMap, OptionValue, SelectedOptions, Selection } from "./types.js";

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
  const ids = idsOf(map);
  const [digits, unknown] = locate(map, [ids, (id) => map[id as number]], selected);
  if (unknown.length > 0) throw new InvalidOptionError(unknown[0], "it is not in the map");

  const negated: number[] = [];
  const natural: number[] = [];
  forEachBit(digits, (index) => {
    const id = ids[index] as number;
    if (id < 0) negated.push(-id);
    else natural.push(id);
  });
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
