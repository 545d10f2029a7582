import { packOutcome } from "../encoding/pack.js";
import { IN_DOUBT, type Outcome } from "../RawCall.js";

/** What the pages of one run gave for a list of calls, before any doubt was settled. */
export interface KnownRows {
  readonly outcomes: readonly Outcome[];
  /** The record of each, in hex digits. */
  readonly records: readonly string[];
  /** The rows that differed from the run before, in order. The next run expects as much. */
  readonly changed: readonly number[];
}

/** An outcome that is the same as `before` stays the same object, whichever route gave it. */
export function toKnownRows(
  found: readonly (Outcome | undefined)[],
  before: KnownRows | undefined,
): KnownRows {
  const outcomes: Outcome[] = [];
  const records: string[] = [];
  const changed: number[] = [];
  for (let i = 0; i < found.length; i++) {
    const outcome = found[i] ?? IN_DOUBT;
    const earlier = before?.outcomes[i];
    const record = outcome === earlier ? (before?.records[i] as string) : packOutcome(outcome);
    const isSame = earlier && record === before.records[i];
    if (earlier && !isSame) changed.push(i);
    outcomes.push(isSame ? earlier : outcome);
    records.push(record);
  }
  return { outcomes, records, changed };
}
