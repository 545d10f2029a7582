import { ALPHABET, checkText, forEachBit, toDigits } from "./internal/alphabet.js";
import { InvalidOptionError } from "./internal/errors.js";
import { locate } from "./internal/selection.js";
import { checkSeparator, holdsSeparator } from "./internal/separator.js";
import type { CompressionOptions, DecompressionOptions } from "./internal/settings.js";
import { slotsOf } from "./internal/slots.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./internal/types.js";

/**
 * Writes a selection in the format of compress-param-options, with one bit for each option. The
 * string depends on the order of the map. If that order can change, use `packOptions`.
 *
 * @example
 * ```ts
 * import { compressOptions } from "ethin/url-options";
 *
 * compressOptions(["a", "b", "c", "d", "e"], new Set(["c", "d"])); // "C"
 * ```
 * @param map - Every option, as an array or an object.
 * @param selected - The selected values, as a `Set` or an array.
 * @param options - What to do with selected values that are not in the map.
 * @returns One character for every six options, followed by any appended values.
 * @throws {@link InvalidSeparatorError} if the separator is in the alphabet or unsafe in a URL.
 * @throws {@link InvalidOptionError} if a value to append is not a string, or holds the separator.
 */
export function compressOptions(
  map: OptionMap<unknown>,
  selected: Selection,
  options: Partial<CompressionOptions> = {},
): string {
  const separator = checkSeparator(options.separationCharacter);
  const [digits, unknown] = locate(slotsOf(map), selected);
  let text = "";
  for (const digit of digits) text += ALPHABET[digit];

  for (const value of options.includeUncompressed ? unknown : []) {
    if (typeof value !== "string" || holdsSeparator(value, separator)) {
      throw new InvalidOptionError(value, `expected a string without the separator "${separator}"`);
    }
    text += separator + value;
  }
  if (unknown.length && (options.warnOnUncompressed ?? true)) {
    console.warn(`Selected options not in the map: "${unknown.map(String).join('", "')}".`);
  }
  return text;
}

/**
 * Reads a selection that `compressOptions` or compress-param-options wrote. If the string is too
 * short for the map, the remaining options are not selected. If it is too long, the rest is ignored.
 *
 * @example
 * ```ts
 * import { decompressOptions } from "ethin/url-options";
 *
 * decompressOptions(["a", "b", "c", "d", "e"], "C"); // Set { "c", "d" }
 * ```
 * @param map - Every option, in the order that it had when the string was written.
 * @param text - The string to read.
 * @param options - The separator that the string was written with.
 * @returns A `Set` of the selected values. It includes appended values, which can be any string,
 * whatever the map's type says.
 * @throws {@link InvalidLinkError} if the string has a character outside the alphabet.
 * @throws {@link InvalidSeparatorError} if the separator is in the alphabet or unsafe in a URL.
 */
export function decompressOptions<Options extends OptionMap<unknown>>(
  map: Options,
  text: string,
  options: Partial<DecompressionOptions> = {},
): SelectedOptions<OptionValue<Options>> {
  checkText(text);
  const [bits, ...appended] = text.split(checkSeparator(options.separationCharacter));
  const selected = new Set();
  const slots = slotsOf(map);
  forEachBit(toDigits(bits as string), (index) => {
    if (index in slots) selected.add(slots[index]);
  });
  for (const value of appended) selected.add(value);
  return selected as SelectedOptions<OptionValue<Options>>;
}
