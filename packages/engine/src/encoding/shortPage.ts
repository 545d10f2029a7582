// A page for the short program, which gives each call all the gas that is left.

import { INPUT_MARK, toDigits } from "../format.js";
import { MARGIN } from "../gas.js";
import { type PageTerms, type PreparedRead, type ProgramPage, roomFor } from "../PreparedRead.js";
import { SHORT_PROGRAM } from "../programs.generated.js";
import {
  BURNED,
  digitsOf,
  IN_DOUBT,
  isSilentFailure,
  type Outcome,
  type RawCall,
} from "../RawCall.js";
import type { ProgramReply } from "../report.js";
import { CALL_HEAD, WHOLE_SHARE } from "./format.js";
import { unpack } from "./unpack.js";

// The share of its gas, in 48ths, that must be left after a call for that call to be believed.

/** The gas rule, applied to all the calls together. */
export const BY_THE_RULE = WHOLE_SHARE - WHOLE_SHARE / MARGIN;
/** More than a call that ran out of gas would leave. For calls that cannot be asked alone. */
export const A_SIXTEENTH = WHOLE_SHARE / 16;
/** For a single call, which has had all the gas that it can get. */
export const NOTHING = 0;

/** The calls from the start that fit into `room` bytes, as a plain list in hex digits. */
export function listCalls(calls: readonly RawCall[], room = Infinity) {
  let digits = "";
  let count = 0;
  for (const { target, callData } of calls) {
    if (digits.length / 2 + CALL_HEAD + callData.length > room) break;
    digits += digitsOf(target) + toDigits(callData.length, 3) + digitsOf(callData);
    count++;
  }
  return { count, digits };
}

export const shortInput = (list: string, keptShare: number, mark = INPUT_MARK) =>
  toDigits(mark, 4) + toDigits(keptShare, 1) + list;

/** The program stops after the call that left too little gas, so only its last can be in doubt. */
export function readShortReply(reply: ProgramReply, keptShare: number): Outcome[] {
  const outcomes = unpack(reply.records);
  if (outcomes.length > 0 && reply.endGas < (reply.startGas * keptShare) / WHOLE_SHARE) {
    outcomes.push(isSilentFailure(outcomes.pop()) ? BURNED : IN_DOUBT);
  }
  return outcomes;
}

export function toShortPage(
  calls: readonly RawCall[],
  terms: PageTerms,
  keptShare: number,
): ProgramPage<Outcome[]> {
  const { count, digits } = listCalls(calls, roomFor(SHORT_PROGRAM, terms));
  return {
    count,
    code: SHORT_PROGRAM,
    input: shortInput(digits, keptShare),
    isUnbounded: true,
    decode(reply) {
      const results = readShortReply(reply, keptShare).map((outcome) =>
        terms.doubtsFailures && !outcome.success ? BURNED : outcome,
      );
      return { count: results.length, results };
    },
  };
}

/** One row without any call: the smallest request that a route allows. */
export const EMPTY_READ: PreparedRead<unknown> = {
  toProgram: (_from, _to, terms) => ({ ...toShortPage([], terms, NOTHING), count: 1 }),
  toCalls: () => ({ count: 1, calls: [], decode: () => [] }),
};
