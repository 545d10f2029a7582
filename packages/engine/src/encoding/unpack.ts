import { GasLimitError, StateChangeError } from "../errors.js";
import { BURNED, failure, IN_DOUBT, type Outcome } from "../RawCall.js";
import { DOUBT, HIGH_END, OVER_MAX_GAS, PACKED, RAW, REPEAT, WROTE } from "./format.js";

/** Reads the bytes of a word with this tag from `at` into `data`, and gives the position after them. */
function readWord(records: Uint8Array, at: number, tag: number, data: Uint8Array, start: number) {
  const length = tag > HIGH_END ? tag - HIGH_END : tag;
  const first = tag > HIGH_END ? start : start + 32 - length;
  // A first word that is only partly data starts before 0. Those zeros fall outside the array.
  for (let i = 0; i < length; i++) data[first + i] = records[at + i] as number;
  return at + length;
}

/** Reads the size and the data of a PACKED or RAW record. */
function readData(records: Uint8Array, from: number, isRaw: boolean): [Uint8Array, end: number] {
  const [high = 0, middle = 0, low = 0] = records.subarray(from, from + 3);
  const size = (high << 16) | (middle << 8) | low;
  let at = from + 3;
  if (isRaw) return [records.subarray(at, at + size), at + size];
  const data = new Uint8Array(size);
  for (let start = -(-size & 31); start < size; start += 32) {
    at = readWord(records, at + 1, records[at] ?? 0, data, start);
  }
  return [data, at];
}

/** An outcome for each call that a program made. */
export function unpack(records: Uint8Array, maxGas?: number): Outcome[] {
  const outcomes: Outcome[] = [];
  let outcome = IN_DOUBT;
  let at = 0;
  while (at < records.length) {
    const tag = records[at++] as number;
    if (tag >= REPEAT) for (let i = REPEAT; i < tag; i++) outcomes.push(outcome);
    else if (tag === WROTE) outcome = failure(new StateChangeError());
    else if (tag >= OVER_MAX_GAS) outcome = failure(new GasLimitError(maxGas as number));
    else if (tag >= DOUBT) outcome = tag === DOUBT ? IN_DOUBT : BURNED;
    else if (tag < PACKED) {
      outcome = { success: true, returnData: new Uint8Array(32) };
      at = readWord(records, at, tag, outcome.returnData, 0);
    } else {
      const [returnData, end] = readData(records, at, tag >= RAW);
      outcome = { success: tag % 2 === 1, returnData };
      at = end;
    }
    outcomes.push(outcome);
  }
  // A reply that was cut short must not pass for zeros.
  return at > records.length ? [] : outcomes;
}
