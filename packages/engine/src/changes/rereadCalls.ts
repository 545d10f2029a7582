// Reads a list of calls at one block after another, each time for little more than what has changed.
import { CallReader, type PageReader } from "../calls/readCalls.js";
import { PageSize } from "../driver/PageSize.js";
import { readRows } from "../driver/pages.js";
import type { Outcome, RawCall } from "../RawCall.js";
import type { Run } from "../run/Run.js";
import { DigestMismatch } from "./digests.js";
import { type KnownRows, toKnownRows } from "./KnownRows.js";
import { prepareChanges } from "./prepareChanges.js";

type Part = readonly RawCall[];

/** What one run leaves for the next. */
export interface CallsMemory {
  readonly size: PageSize;
  /** A part with writes, or after one, has no entry: it is read in full. */
  readonly known: ReadonlyMap<Part, KnownRows>;
}

/**
 * Gives each call's outcome, as a `CallReader` does for the parts in turn. An outcome that a page gave
 * both times is the same object as in the run that left `before`.
 */
export async function rereadCalls(
  run: Run,
  parts: readonly Part[],
  before: CallsMemory | undefined,
): Promise<{ outcomes: Outcome[]; memory: CallsMemory }> {
  const size = before?.size ?? new PageSize();
  const known = new Map<Part, KnownRows>();

  const readPages: PageReader = async (full, calls) => {
    const earlier = before?.known.get(calls);
    const read = earlier ? prepareChanges(run.settings, calls, full, earlier) : full;
    const found = await readRows(run, read, calls.length, size).catch((error) => {
      if (!(error instanceof DigestMismatch)) throw error;
      return readRows(run, full, calls.length, size);
    });
    const rows = toKnownRows(found, earlier);
    known.set(calls, rows);
    return found.map((outcome, i) => outcome && rows.outcomes[i]);
  };

  if (parts.length > 1) await run.block.pin();
  const reader = new CallReader(run, size, readPages);
  const outcomes = await Promise.all(parts.map((part) => reader.read(part)));
  return { outcomes: outcomes.flat(), memory: { size, known } };
}
