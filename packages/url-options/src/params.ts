import { InvalidOptionError } from "./errors.js";
import { readLossless, writeLossless } from "./internal/lossless.js";
import type { CompressionOptions } from "./settings.js";
import { packOptions, unpackOptions } from "./stable.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./types.js";

/** The format of a URL parameter. Read a parameter with the settings that wrote it. */
export interface OptionsParamSettings extends Partial<CompressionOptions> {
  /**
   * `"compatible"` is the format of `compressOptions`, and `"stable"` that of `packOptions`. The
   * other settings apply only to the compatible format. Default: `"compatible"`.
   */
  format?: "compatible" | "stable";
}

function paramsOf(url: URL | URLSearchParams): URLSearchParams {
  return "searchParams" in url ? url.searchParams : url;
}

function isStable({ format = "compatible" }: OptionsParamSettings): boolean {
  if (format === "stable" || format === "compatible") return format === "stable";
  throw new InvalidOptionError(format, 'expected the format "compatible" or "stable"');
}

/**
 * Stores a selection in one parameter of a URL, and leaves the other parameters alone. Unlike
 * `compressOptions`, it can append any string, even one that holds the separator.
 *
 * @example
 * ```ts
 * import { writeOptionsParam } from "ethin/url-options";
 *
 * const url = new URL("https://example.com/?page=2");
 * const chains = { 1: "mainnet", 10: "optimism" };
 * writeOptionsParam(url, "on", chains, ["optimism"], { format: "stable" });
 * url.search; // "?page=2&on=01A"
 * ```
 * @param url - The `URL` or `URLSearchParams` to change.
 * @param name - The name of the parameter.
 * @param map - Every option, as an array or an object.
 * @param selected - The selected values, as a `Set` or an array.
 * @param settings - The format, and the settings of the compatible format.
 * @returns The same `url`, changed in place.
 * @throws {@link InvalidOptionError} if the format is unknown or cannot store a selected value.
 * @throws {@link InvalidSeparatorError} if the separator is in the alphabet or unsafe in a URL.
 */
export function writeOptionsParam<Target extends URL | URLSearchParams>(
  url: Target,
  name: string,
  map: OptionMap<unknown>,
  selected: Selection,
  settings: OptionsParamSettings = {},
): Target {
  const text = isStable(settings)
    ? packOptions(map, selected)
    : writeLossless(map, selected, settings);
  paramsOf(url).set(name, text);
  return url;
}

/**
 * Reads the selection that is stored in one parameter of a URL.
 *
 * @example
 * ```ts
 * import { readOptionsParam } from "ethin/url-options";
 *
 * const url = new URL("https://example.com/?on=01A");
 * const chains = { 1: "mainnet", 10: "optimism" };
 * readOptionsParam(url, "on", chains, { format: "stable" });
 * // Set { "optimism" }
 * ```
 * @param url - The `URL` or `URLSearchParams` to read.
 * @param name - The name of the parameter.
 * @param map - Every option, as an array or an object.
 * @param settings - The format and the separator that the parameter was written with.
 * @returns A `Set` of the selected values, or `undefined` if the URL has no such parameter.
 * @throws {@link InvalidLinkError} if the parameter's value cannot be read.
 * @throws {@link InvalidOptionError} if the format is unknown.
 * @throws {@link InvalidSeparatorError} if the separator is in the alphabet or unsafe in a URL.
 */
export function readOptionsParam<Options extends OptionMap<unknown>>(
  url: URL | URLSearchParams,
  name: string,
  map: Options,
  settings: OptionsParamSettings = {},
): SelectedOptions<OptionValue<Options>> | undefined {
  const stable = isStable(settings);
  const text = paramsOf(url).get(name);
  if (text === null) return undefined;
  if (stable) return unpackOptions(map, text);
  return readLossless(map, text, settings) as SelectedOptions<OptionValue<Options>>;
}
