import { checkText } from "./internal/alphabet.js";
import { InvalidOptionError } from "./internal/errors.js";
import { readStable, writeStable } from "./internal/stableLink.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./internal/types.js";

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
  const { link, unknown } = writeStable(map, selected);
  if (unknown.length > 0) throw new InvalidOptionError(unknown[0], "it is not in the map");
  return link;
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
 * @param text - The string that `packOptions` returned, or a stable link of `writeOptionsParam`.
 * @returns A `Set` of the selected values. An option that is no longer in the map is left out.
 * @throws {@link InvalidLinkError} if the link is cut short, has extra characters at its end, has a
 * character outside the alphabet, or is of an unknown version.
 */
export function unpackOptions<Options extends OptionMap<unknown>>(
  map: Options,
  text: string,
): SelectedOptions<OptionValue<Options>> {
  checkText(text);
  return readStable(map, text, false) as SelectedOptions<OptionValue<Options>>;
}
