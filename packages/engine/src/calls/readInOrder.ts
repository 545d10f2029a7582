// Reads calls of which some write. The node keeps nothing between requests, so each page first makes the
// earlier writes again, and pages go one after another.
import type { PageSize } from "../driver/PageSize.js";
import { readPage } from "../driver/pages.js";
import { WriteOrderError } from "../errors.js";
import { isBelieved, isWrite, type Outcome, type RawCall } from "../RawCall.js";
import { createPlainCaller } from "../routes/plain.js";
import type { Run } from "../run/Run.js";
import { prepareCalls } from "./prepareCalls.js";
import { settle } from "./settle.js";

/** Gives each call's outcome, and all the calls that have written, the `earlier` ones included. */
export async function readInOrder(
  run: Run,
  calls: readonly RawCall[],
  earlier: readonly RawCall[],
  size: PageSize,
): Promise<{ outcomes: Outcome[]; writes: RawCall[] }> {
  const { settings } = run;
  const outcomes: Outcome[] = [];
  const writes = [...earlier];
  /** Set at the first doubt, since a heavy write would be in doubt again on every page. */
  let withAllGas = false;

  /** Takes outcomes up to the first doubt, after which the state is not known. */
  function take(found: readonly (Outcome | undefined)[]): boolean {
    for (const outcome of found) {
      if (!isBelieved(outcome)) return false;
      const call = calls[outcomes.length] as RawCall;
      outcomes.push(outcome);
      if (call.writes && outcome.success) writes.push(call);
      // A call over `maxGasPerCall` counts as failed, though the page has kept what it wrote.
      if (call.writes && outcome.error) break;
    }
    return found.length > 0;
  }

  const readFrom = async (count: number, hasProgram = true) => {
    const rest = calls.slice(outcomes.length);
    const read = prepareCalls(settings, rest, { before: [...writes], withAllGas });
    const forms = hasProgram ? read : { toCalls: read.toCalls };
    return readPage(run, forms, 0, Math.min(count, rest.length), size);
  };

  /** The next call has no answer from a page. */
  async function settleNext(isPlainRoute: boolean, doubts: readonly Outcome[]): Promise<void> {
    const rest = calls.slice(outcomes.length);
    if (writes.length === 0) {
      const firstWrite = rest.findIndex(isWrite);
      const count = isPlainRoute ? firstWrite + 1 || rest.length : 1;
      for (const outcome of await settle(run, rest.slice(0, count), [...doubts])) take([outcome]);
      return;
    }
    await run.block.pin();
    // A call that halts alone too has not merely lacked the gas that the writes took.
    const alone = await createPlainCaller(run)(rest[0] as RawCall);
    if (alone.error && !isPlainRoute) take([alone]);
    // It may call Multicall3, in whose place the program stood.
    else if (!take((await readFrom(1, false))?.results ?? []))
      throw new WriteOrderError(writes.length);
  }

  let count = Infinity;
  while (outcomes.length < calls.length) {
    const page = await readFrom(count);
    if (take(page?.results ?? [])) count *= 8;
    else if (page && count > 1) {
      withAllGas = settings.maxGasPerCall === Infinity;
      count = 1;
    } else {
      await settleNext(!page, page?.results ?? []);
      count = 8;
    }
  }
  return { outcomes, writes };
}
