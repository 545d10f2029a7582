import * as CallData from "ethin/CallData";
import { countOf } from "./format.js";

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

/** Calldata as people paste it: over several lines, and with or without `0x`. */
export function readCallData(text: string, maxSize: number): CallData.CallData {
  const data = CallData.fromHex(text.replace(/\s/g, "").replace(/^(0x)?/i, "0x"));
  if (data.length <= maxSize) return data;
  const [limit, size] = [countOf(maxSize, "byte"), countOf(data.length, "byte")];
  throw new RangeError(`This page takes up to ${limit}, got ${size}.`);
}
