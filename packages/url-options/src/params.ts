import { InvalidOptionError } from "./errors.js";
import { readLossless, writeLossless } from "./internal/lossless.js";
import type { CompressionOptions } from "./settings.js";
import { packOptions, unpackOptions } from "./stable.js";
import type { OptionMap, OptionValue, SelectedOptions, Selection } from "./types.js";

/** The format of a parameter, and the settings of the compatible one. Read with what you wrote with. */
export interface OptionsParamSettings extends Partial<CompressionOptions> {
  /** `"compatible"`, the default, is that of `compressOptions`; `"stable"` that of `packOptions`. */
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
 * Sets one parameter to a selection, in place, and returns `url`. Any string can be an appended
 * value here, even one that holds the separator.
 *
 * @example
 * ```ts
 * import { writeOptionsParam } from "ethin/url-options";
 *
 * const url = new URL("https://example.com/?page=2");
 * const chains = { 1: "mainnet", 10: "optimism" };
 * writeOptionsParam(url, "chains", chains, new Set(["optimism"]), { format: "stable" });
 * url.search; // "?page=2&chains=01A"
 * ```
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
 * Reads the selection in one parameter. Without that parameter the result is `undefined`, which
 * tells "nothing was chosen yet" from an empty selection.
 *
 * @example
 * ```ts
 * import { readOptionsParam } from "ethin/url-options";
 *
 * const url = new URL("https://example.com/?chains=01A");
 * readOptionsParam(url, "chains", { 1: "mainnet", 10: "optimism" }, { format: "stable" });
 * ```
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
