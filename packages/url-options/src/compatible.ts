import { InvalidOptionError } from "./errors.js";
import { ALPHABET, checkText, forEachBit, toDigits } from "./internal/alphabet.js";
import { locate } from "./internal/selection.js";
import { checkSeparator, holdsSeparator } from "./internal/separator.js";
import { slotsOf } from "./internal/slots.js";
import type { CompressionOptions, DecompressionOptions } from "./settings.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./types.js";

/**
 * Writes a selection as compress-param-options does: one bit an option, six a character. The
 * string depends on the map's order; `packOptions` writes one that does not.
 *
 * @throws {@link InvalidSeparatorError} for a separator that is in the alphabet or unsafe in a URL.
 * @throws {@link InvalidOptionError} for an appended value that holds the separator.
 * @example
 * ```ts
 * import { compressOptions } from "ethin/url-options";
 *
 * compressOptions(["a", "b", "c", "d", "e"], new Set(["c", "d"])); // "C"
 * ```
 */
export function compressOptions(
  map: OptionMap<unknown>,
  selected: Selection,
  options: Partial<CompressionOptions> = {},
): string {
  const separator = checkSeparator(options.separationCharacter);
  const [digits, unknown] = locate(map, slotsOf(map), selected);
  let text = "";
  for (const digit of digits) text += ALPHABET[digit];

  for (const value of options.includeUncompressed ? unknown : []) {
    if (typeof value !== "string" || holdsSeparator(value, separator)) {
      throw new InvalidOptionError(value, `expected a string without the separator "${separator}"`);
    }
    text += separator + value;
  }
  if (unknown.length > 0 && (options.warnOnUncompressed ?? true)) {
    console.warn(`Selected options are not in the map: "${unknown.map(String).join('", "')}".`);
  }
  return text;
}

/**
 * Reads a string of `compressOptions` or of compress-param-options. Missing bits read as not
 * selected, surplus bits are ignored, and values after the separator are added as they stand,
 * whatever the map's type says.
 *
 * @throws {@link InvalidLinkError} for a character outside the alphabet.
 * @example
 * ```ts
 * import { decompressOptions } from "ethin/url-options";
 *
 * decompressOptions(["a", "b", "c", "d", "e"], "C"); // Set { "c", "d" }
 * ```
 */
export function decompressOptions<Options extends OptionMap<unknown>>(
  map: Options,
  text: string,
  options: Partial<DecompressionOptions> = {},
): SelectedOptions<OptionValue<Options>> {
  checkText(text);
  const [bits = "", ...appended] = text.split(checkSeparator(options.separationCharacter));
  const digits = toDigits(bits);
  const selected = new Set();
  const [slots, read] = slotsOf(map);
  forEachBit(digits, (index) => {
    if (index in slots) selected.add(read ? read(slots[index]) : slots[index]);
  });
  for (const value of appended) selected.add(value);
  return selected as SelectedOptions<OptionValue<Options>>;
}
