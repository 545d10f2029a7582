// Writes outcomes as the page program does, in hex digits, so that the client can hash what it knows.
// Where the two differ, a bucket is sent that could have been left out. No value depends on it.
import { toDigits } from "../format.js";
import { BURNED, digitsOf, isBelieved, type Outcome } from "../RawCall.js";
import { DOUBT, HIGH_END, OVER_MAX_GAS, PACKED, REPEAT } from "./format.js";

const WORD_DIGITS = 64;

function packLowEnd(word: string): string {
  const bytes = word.replace(/^(00)+/, "");
  return toDigits(bytes.length / 2, 1) + bytes;
}

function packHighEnd(word: string): string {
  let end = WORD_DIGITS;
  while (word.endsWith("00", end)) end -= 2;
  return toDigits(HIGH_END + end / 2, 1) + word.slice(0, end);
}

/** The record of an outcome that a page gave. */
export function packOutcome(outcome: Outcome): string {
  if (!isBelieved(outcome)) return toDigits(outcome === BURNED ? DOUBT + 1 : DOUBT, 1);
  const { success, returnData, error } = outcome;
  if (error) return toDigits(OVER_MAX_GAS, 1);
  const data = digitsOf(returnData);
  if (success && data.length === WORD_DIGITS) return packLowEnd(data);
  const words = data.padStart(Math.ceil(data.length / WORD_DIGITS) * WORD_DIGITS, "0");
  let record = toDigits(PACKED + Number(success), 1) + toDigits(returnData.length, 3);
  for (let at = 0; at < words.length; at += WORD_DIGITS) {
    const word = words.slice(at, at + WORD_DIGITS);
    record += word.startsWith("00") ? packLowEnd(word) : packHighEnd(word);
  }
  return record;
}

/** Joins at most 128 records, with a REPEAT for those that are the same as the one before. */
export function joinRecords(records: readonly string[]): string {
  let digits = "";
  for (let at = 0, end = 1; at < records.length; at = end++) {
    const record = records[at] as string;
    const repeats = Number.parseInt(record.slice(0, 2), 16) < DOUBT;
    while (repeats && records[end] === record) end++;
    digits += end - at > 1 ? record + toDigits(REPEAT + end - at - 2, 1) : record;
  }
  return digits;
}
