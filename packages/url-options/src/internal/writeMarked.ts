import { InvalidOptionError } from "./errors.js";
import { writeKeyList } from "./keyList.js";
import { addMark } from "./mark.js";
import type { CompressionOptions } from "./settings.js";
import { writeStable } from "./stableLink.js";
import type { Selection } from "./types.js";

function writeAppended(values: readonly unknown[]): string {
  const strings = values.map((value) => {
    if (typeof value === "string") return value;
    throw new InvalidOptionError(value, "expected a string");
  });
  return writeKeyList(strings);
}

/** A stable link with its mark, any appended values, and its check. */
export function writeMarked(
  map: object,
  selected: Selection,
  settings: Partial<CompressionOptions>,
): string {
  const { link, unknown } = writeStable(map, selected);
  if (unknown.length === 0) return addMark(link);

  const { includeUncompressed, warnOnUncompressed } = settings;
  // A selected value is dropped only for a caller who has said what to do with such values.
  if (includeUncompressed === undefined && warnOnUncompressed === undefined) {
    const advice = "set includeUncompressed to true to store it, or to false to drop it";
    throw new InvalidOptionError(unknown[0], `it is not in the map; ${advice}`);
  }
  const appended = includeUncompressed ? writeAppended(unknown) : "";
  if (warnOnUncompressed ?? true) {
    const fate = includeUncompressed ? "Appended" : "Dropped";
    console.warn(`${fate} options that are not in the map: ${unknown.map(String).join(", ")}.`);
  }
  return addMark(link + appended);
}
