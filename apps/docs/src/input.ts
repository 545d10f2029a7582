import * as CallData from "ethin/CallData";
import { countOf, formatNumber } from "./format.js";

/** What a field's text gave, or the message to show beside it. */
type Attempt<Value> =
  | { readonly value: Value; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: string };

export function attempt<Value>(read: () => Value): Attempt<Value> {
  try {
    return { value: read() };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** A number as people type it and as the pages print it: with or without commas between its thousands. */
export function readWholeNumber(text: string, least: number, most: number): number {
  const isNumber = /^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim());
  const value = isNumber ? Number(text.replaceAll(",", "")) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new RangeError(
    `Expected a whole number from ${least} to ${formatNumber(most)}, got "${text}".`,
  );
}

/** Calldata as people paste it: over several lines, and with or without `0x`. */
export function readCallData(text: string, maxSize: number): CallData.CallData {
  const data = CallData.fromHex(text.replace(/\s/g, "").replace(/^(0x)?/i, "0x"));
  if (data.length <= maxSize) return data;
  const [limit, size] = [countOf(maxSize, "byte"), countOf(data.length, "byte")];
  throw new RangeError(`This page takes up to ${limit}, got ${size}.`);
}
