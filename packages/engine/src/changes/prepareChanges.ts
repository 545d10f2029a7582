// A list of calls that was read before, as a prepared read whose pages return only what has changed.
import { withGetters } from "../calls/getters.js";
import { type CallsRead, MAX_SHORT_CALLS, toPlanPage } from "../calls/prepareCalls.js";
import { unpack } from "../encoding/unpack.js";
import type { PageTerms, ProgramPage } from "../PreparedRead.js";
import { CHANGES_PROGRAM, PAGE_PROGRAM, SHORT_PROGRAM } from "../programs.generated.js";
import type { Outcome, RawCall } from "../RawCall.js";
import type { RunSettings } from "../run/settings.js";
import { chooseBucketSize } from "./bucketSize.js";
import { sizeOfDigests, writeDigests } from "./digests.js";
import type { KnownRows } from "./KnownRows.js";

/** The check, and the number of a bucket that was opened after the last record. */
const REPLY_OVERHEAD = 36;

/** `full` is the same calls' usual read. It writes the pages for which digests do not pay. */
export function prepareChanges(
  settings: RunSettings,
  calls: readonly RawCall[],
  full: CallsRead,
  known: KnownRows,
): CallsRead {
  const usualCode = calls.length > MAX_SHORT_CALLS ? PAGE_PROGRAM : SHORT_PROGRAM;
  const overhead = (CHANGES_PROGRAM.length - usualCode.length) / 2 + REPLY_OVERHEAD;

  function toPage(from: number, to: number, terms: PageTerms): ProgramPage<Outcome[]> | undefined {
    const bucketSize = chooseBucketSize(known, from, to, overhead);
    if (!bucketSize) return undefined;
    const { calls: list, otherCode } = withGetters(calls.slice(from, to), terms, settings);
    const room = sizeOfDigests(list.length, bucketSize);
    const rest = {
      input: terms.input - room,
      total: terms.total - room,
      reply: terms.reply - REPLY_OVERHEAD,
    };
    const page = toPlanPage(CHANGES_PROGRAM, list, { ...terms, ...rest }, {});
    // Digests that push calls into another request cost more than they save.
    if (page.count < list.length) return undefined;
    const rows = {
      outcomes: known.outcomes.slice(from, to),
      records: known.records.slice(from, to),
    };
    const digests = writeDigests(rows, bucketSize);
    return {
      ...page,
      otherCode,
      input: page.input + digests.digits,
      decode({ records }) {
        const results = digests.fillIn(unpack(records, terms.maxGasPerCall));
        return { count: results.length, results };
      },
    };
  }

  return {
    ...full,
    toProgram: (from, to, terms) =>
      toPage(from, Math.min(to, from + terms.maxCalls), terms) ??
      (full.toProgram?.(from, to, terms) as ProgramPage<Outcome[]>),
  };
}
