import { InvalidOptionError } from "./errors.js";
import { ALPHABET, checkText, toDigits } from "./internal/alphabet.js";
import { findUnknown, hasLowKeys, toSet } from "./internal/selection.js";
import { checkSeparator, holdsSeparator } from "./internal/separator.js";
import type { CompressionOptions, DecompressionOptions } from "./settings.js";
import type {
  OptionMap,
  OptionValue,
  SelectedOptions,
  Selection,
  StringOptionMap,
} from "./types.js";

function inheritsKeys(map: object): boolean {
  for (const _ in Object.getPrototypeOf(map)) return true;
  return false;
}

function valuesOf(map: OptionMap<unknown>): readonly unknown[] {
  // `Object.values` would close the holes of an array and so move the options after them.
  if (Array.isArray(map)) return map;
  if (hasLowKeys(map) || inheritsKeys(map)) return Object.values(map);
  const values: unknown[] = [];
  for (const key in map) values.push((map as StringOptionMap<unknown>)[key]);
  return values;
}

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
  const values = valuesOf(map);
  const chosen = toSet(selected);
  const found: unknown[] = [];
  let text = "";
  for (let index = 0; index < values.length; ) {
    let digit = 0;
    for (let bit = 32; bit > 0 && index < values.length; bit >>= 1) {
      const value = values[index++];
      if (chosen.has(value)) {
        digit |= bit;
        found.push(value);
      }
    }
    text += ALPHABET[digit];
  }

  const unknown = findUnknown(chosen, found);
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
  const values = valuesOf(map);
  digits.forEach((digit, position) => {
    // Visits set bits only, highest first: a test of each bit is a branch that cannot be predicted.
    for (let rest = digit; rest > 0; rest ^= 1 << (31 - Math.clz32(rest))) {
      const index = position * 6 + Math.clz32(rest) - 26;
      if (index in values) selected.add(values[index]);
    }
  });
  for (const value of appended) selected.add(value);
  return selected as SelectedOptions<OptionValue<Options>>;
}
