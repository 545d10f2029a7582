// The compatible format, extended so that any string can be appended and no link ends in punctuation.
// Where a value cannot stand as it is, we write three separators and then all appended values as
// JSON. An ordinary link cannot look like that: it would mean the empty string twice, which a set
// cannot hold.
import { compressOptions, decompressOptions } from "./compatible.js";
import { InvalidLinkError } from "./internal/errors.js";
import { locate } from "./internal/selection.js";
import { checkSeparator, holdsSeparator } from "./internal/separator.js";
import type { CompressionOptions } from "./internal/settings.js";
import { slotsOf } from "./internal/slots.js";
import type { OptionMap, Selection } from "./internal/types.js";

type Settings = Partial<CompressionOptions>;

const LONE_SURROGATE = /\p{Cs}/u;
/** Markdown and chat programs leave punctuation at the end of a URL out of the link. */
const SAFE_END = /[\p{L}\p{N}]$/u;
/** Follows a link that would end in punctuation. After the bits, it selects nothing. */
const PADDING = "0";

function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

export function writeLossless(map: OptionMap<unknown>, selected: Selection, settings: Settings) {
  const separator = checkSeparator(settings.separationCharacter);
  const appended = settings.includeUncompressed ? locate(slotsOf(map), selected)[1] : [];
  const needsEscape = (value: string) =>
    holdsSeparator(value, separator) || LONE_SURROGATE.test(value);
  const isPlain = (values: string[]) =>
    !values.some(needsEscape) && values.slice(-1).every((last) => SAFE_END.test(last));
  if (!isStringList(appended) || isPlain(appended)) {
    const text = compressOptions(map, selected, settings);
    return SAFE_END.test(text) ? text : text + PADDING;
  }
  const bits = compressOptions(map, selected, { ...settings, includeUncompressed: false });
  return bits + separator.repeat(3) + JSON.stringify(appended) + PADDING;
}

export function readLossless(map: OptionMap<unknown>, text: string, settings: Settings) {
  const separator = checkSeparator(settings.separationCharacter);
  const mark = separator.repeat(3);
  const end = text.indexOf(separator);
  if (!text.startsWith(mark, end)) return decompressOptions(map, text, settings);

  const selected = decompressOptions(map, text.slice(0, end), settings);
  for (const value of parseList(text, end + mark.length)) selected.add(value);
  return selected;
}

function parseList(text: string, position: number): string[] {
  const end = text.endsWith(PADDING) ? -PADDING.length : undefined;
  try {
    const list: unknown = JSON.parse(text.slice(position, end));
    if (isStringList(list)) return list;
  } catch {
    // Reported below, like JSON of the wrong shape.
  }
  throw new InvalidLinkError("expected a JSON list of strings", position);
}
