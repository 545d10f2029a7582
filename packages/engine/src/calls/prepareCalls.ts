// A list of calls as a prepared read. Each call is a row.

import { writePlan } from "../encoding/plan.js";
import { A_SIXTEENTH, BY_THE_RULE, toShortPage } from "../encoding/shortPage.js";
import { unpack } from "../encoding/unpack.js";
import { type GasOptions, writeSettings } from "../gas.js";
import { type PageTerms, type PreparedRead, type ProgramPage, roomFor } from "../PreparedRead.js";
import { PAGE_PROGRAM } from "../programs.generated.js";
import { isWrite, type Outcome, type RawCall } from "../RawCall.js";
import type { RunSettings } from "../run/settings.js";
import { withGetters } from "./getters.js";

/** Beyond this many calls, the short program may not be the smaller request. */
export const MAX_SHORT_CALLS = 12;

/** The short program packs nothing, so a page of it holds no more than this. */
const MAX_UNPACKED = 1000;

export type CallsRead = PreparedRead<Outcome[]>;

interface Options extends Pick<GasOptions, "skipsTrials"> {
  /** Calls that wrote. Each page makes them again first, so that its own calls see their writes. */
  readonly before?: readonly RawCall[];
  /** Gives each call all the gas, as Multicall3 does. */
  readonly withAllGas?: boolean;
}

export function prepareCalls(
  settings: RunSettings,
  calls: readonly RawCall[],
  { before = [], withAllGas, skipsTrials }: Options = {},
): CallsRead {
  const rowsOf = (from: number, to: number) =>
    before.length > 0 ? [...before, ...calls.slice(from, to)] : calls.slice(from, to);
  /** A page says nothing unless those earlier calls have succeeded again. */
  const ownOf = (outcomes: readonly Outcome[]) =>
    outcomes.slice(0, before.length).every(({ success }) => success)
      ? outcomes.slice(before.length)
      : [];

  function toPage(list: readonly RawCall[], isWhole: boolean, terms: PageTerms) {
    if (withAllGas) {
      // After writes, a failure cannot be confirmed alone.
      const doubtsFailures = terms.doubtsFailures && before.length === 0;
      const some = list.slice(0, before.length + MAX_UNPACKED);
      return toShortPage(some, { ...terms, doubtsFailures }, A_SIXTEENTH);
    }
    const isShort = isWhole && list.length <= MAX_SHORT_CALLS && terms.maxGasPerCall === Infinity;
    return isShort && terms.address && !skipsTrials
      ? toShortPage(list, terms, BY_THE_RULE)
      : toPlanPage(PAGE_PROGRAM, list, terms, { skipsTrials });
  }

  const toProgram: CallsRead["toProgram"] = (from, to, terms) => {
    const listed = rowsOf(from, to).slice(0, terms.maxCalls);
    const { calls: list, otherCode } = withGetters(listed, terms, settings);
    const page = toPage(list, to - from === calls.length, terms);
    return {
      ...page,
      otherCode,
      count: page.count - before.length,
      decode(reply) {
        const results = ownOf(page.decode(reply).results);
        return { count: results.length, results };
      },
    };
  };

  const toCalls: CallsRead["toCalls"] = (from, to, fits) => {
    const list = rowsOf(from, to);
    list.length = fits(list);
    return { count: list.length - before.length, calls: list, decode: ownOf };
  };

  // Multicall3 cannot hold a call to a limit.
  return { toProgram, toCalls: settings.maxGasPerCall < Infinity ? undefined : toCalls };
}

/** The same calls, for Multicall3 alone. */
export const withoutProgram = (calls: readonly RawCall[]): CallsRead => ({
  toCalls(from, to, fits) {
    const list = calls.slice(from, to);
    list.length = fits(list);
    return { count: list.length, calls: list, decode: (outcomes) => [...outcomes] };
  },
});

/** A page for a program that takes a plan. `groups` are the isolating program's. */
export function toPlanPage(
  code: string,
  calls: readonly RawCall[],
  terms: PageTerms,
  { skipsTrials, groups }: Pick<GasOptions, "skipsTrials"> & { readonly groups?: string },
): ProgramPage<Outcome[]> {
  const { count, digits } = writePlan(calls, roomFor(code, terms), groups);
  return {
    count,
    code,
    input: writeSettings(terms, { mayWrite: calls.some(isWrite), skipsTrials }) + digits,
    decode({ records }) {
      const results = unpack(records, terms.maxGasPerCall).slice(0, count);
      return { count: results.length, results };
    },
  };
}
