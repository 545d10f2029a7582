import { InvalidOptionError } from "./internal/errors.js";
import { isMarked } from "./internal/mark.js";
import { checkSeparator } from "./internal/separator.js";
import type { CompressionOptions, DecompressionOptions } from "./internal/settings.js";
import { readStable } from "./internal/stableLink.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./internal/types.js";
import { writeMarked } from "./internal/writeMarked.js";
import { readLossless, writeLossless } from "./lossless.js";

/** The format of a URL parameter. Read a parameter with the settings that wrote it. */
export interface OptionsParamSettings extends Partial<CompressionOptions> {
  /**
   * The format to write, and that of a link to read if it has no mark. `"compatible"` is the format
   * of `compressOptions`, and `"stable"` that of `packOptions`.
   * Default: `"stable"` for writing, and `"compatible"` for a link without a mark.
   */
  format?: "compatible" | "stable";
}

const SETTINGS: readonly (keyof OptionsParamSettings | keyof DecompressionOptions)[] = [
  "format",
  "includeUncompressed",
  "warnOnUncompressed",
  "separationCharacter",
  "useBitwiseCompression",
  "useBitwiseDecompression",
];

function paramsOf(url: URL | URLSearchParams): URLSearchParams {
  return "searchParams" in url ? url.searchParams : url;
}

function checkSettings(settings: OptionsParamSettings): void {
  const unknown = Object.keys(settings).find((key) => !SETTINGS.some((known) => known === key));
  if (unknown) throw new InvalidOptionError(unknown, "there is no such setting");
  const { format, separationCharacter } = settings;
  if (format !== undefined && format !== "stable" && format !== "compatible") {
    throw new InvalidOptionError(format, 'expected the format "compatible" or "stable"');
  }
  checkSeparator(separationCharacter);
}

/**
 * Stores a selection in one parameter of a URL, and leaves the other parameters alone. The link
 * keeps its meaning when options are added or removed, and never ends in punctuation.
 *
 * @example
 * ```ts
 * import { writeOptionsParam } from "ethin/url-options";
 *
 * const url = new URL("https://example.com/?page=2");
 * const chains = { 1: "mainnet", 10: "optimism" };
 * writeOptionsParam(url, "on", chains, ["optimism"]);
 * url.search; // "?page=2&on=0+01APO"
 * ```
 * @param url - The `URL` or `URLSearchParams` to change.
 * @param name - The name of the parameter.
 * @param map - Every option, as an array or an object.
 * @param selected - The selected values, as a `Set` or an array.
 * @param settings - The format, and what to do with selected values that are not in the map.
 * @returns The same `url`, changed in place.
 * @throws {@link InvalidOptionError} if a setting is unknown, or a selected value is not in the map
 * and cannot be appended.
 * @throws {@link InvalidSeparatorError} if the separator is in the alphabet or unsafe in a URL.
 */
export function writeOptionsParam<Target extends URL | URLSearchParams>(
  url: Target,
  name: string,
  map: OptionMap<unknown>,
  selected: Selection,
  settings: OptionsParamSettings = {},
): Target {
  checkSettings(settings);
  const write = settings.format === "compatible" ? writeLossless : writeMarked;
  paramsOf(url).set(name, write(map, selected, settings));
  return url;
}

/**
 * Reads the selection that is stored in one parameter of a URL. A stable link that
 * `writeOptionsParam` wrote is known by its mark.
 *
 * @example
 * ```ts
 * import { readOptionsParam } from "ethin/url-options";
 *
 * const url = new URL("https://example.com/?on=0+01APO");
 * const chains = { 1: "mainnet", 10: "optimism" };
 * readOptionsParam(url, "on", chains); // Set { "optimism" }
 * ```
 * @param url - The `URL` or `URLSearchParams` to read.
 * @param name - The name of the parameter.
 * @param map - Every option, as an array or an object.
 * @param settings - The format and the separator of a link that has no mark.
 * @returns A `Set` of the selected values, or `undefined` if the URL has no such parameter.
 * @throws {@link InvalidLinkError} if the parameter's value cannot be read.
 * @throws {@link InvalidOptionError} if a setting is unknown.
 * @throws {@link InvalidSeparatorError} if the separator is in the alphabet or unsafe in a URL.
 */
export function readOptionsParam<Options extends OptionMap<unknown>>(
  url: URL | URLSearchParams,
  name: string,
  map: Options,
  settings: OptionsParamSettings = {},
): SelectedOptions<OptionValue<Options>> | undefined {
  checkSettings(settings);
  const text = paramsOf(url).get(name);
  if (text === null) return undefined;

  const isStableOnly = settings.format === "stable";
  const allowsAppended = !isStableOnly || settings.includeUncompressed === true;
  const selected =
    isStableOnly || isMarked(text)
      ? readStable(map, text, allowsAppended)
      : readLossless(map, text, settings);
  return selected as SelectedOptions<OptionValue<Options>>;
}
