import { GasLimitError, StateChangeError } from "../errors.js";
import { BURNED, failure, IN_DOUBT, type Outcome } from "../RawCall.js";
import { DOUBT, HIGH_END, OVER_MAX_GAS, PACKED, RAW, REPEAT, WROTE } from "./format.js";

/** An outcome for each call that a program made. */
export function unpack(records: Uint8Array, maxGas?: number): Outcome[] {
  const outcomes: Outcome[] = [];
  let outcome = IN_DOUBT;
  let at = 0;
  const next = () => records[at++] as number;

  function readWord(tag: number, data: Uint8Array, start: number): void {
    const length = tag > HIGH_END ? tag - HIGH_END : tag;
    const first = tag > HIGH_END ? start : start + 32 - length;
    // A first word that is only partly data starts before 0. Those zeros fall outside the array.
    for (let i = 0; i < length; i++) data[first + i] = next();
  }

  while (at < records.length) {
    const tag = next();
    if (tag >= REPEAT) for (let i = REPEAT; i < tag; i++) outcomes.push(outcome);
    else if (tag === WROTE) outcome = failure(new StateChangeError());
    else if (tag >= OVER_MAX_GAS) outcome = failure(new GasLimitError(maxGas as number));
    else if (tag >= DOUBT) outcome = tag === DOUBT ? IN_DOUBT : BURNED;
    else if (tag < PACKED) {
      outcome = { success: true, returnData: new Uint8Array(32) };
      readWord(tag, outcome.returnData, 0);
    } else {
      const size = (next() << 16) | (next() << 8) | next();
      const returnData = new Uint8Array(size);
      outcome = { success: tag % 2 === 1, returnData };
      if (tag >= RAW) for (let i = 0; i < size; i++) returnData[i] = next();
      else
        for (let start = -(-size & 31); start < size; start += 32)
          readWord(next(), returnData, start);
    }
    outcomes.push(outcome);
  }
  // A reply that was cut short must not pass for zeros.
  return at > records.length ? [] : outcomes;
}
