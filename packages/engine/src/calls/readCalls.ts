// Reads lists of calls, each as it would answer alone or after the writes before it.
import { PageSize } from "../driver/PageSize.js";
import { readPage, readRows } from "../driver/pages.js";
import { isBelieved, isWrite, type Outcome, type RawCall } from "../RawCall.js";
import { createPlainCaller } from "../routes/plain.js";
import type { Run } from "../run/Run.js";
import { type CallsRead, MAX_SHORT_CALLS, prepareCalls, withoutProgram } from "./prepareCalls.js";
import { readInOrder } from "./readInOrder.js";
import { inBatches, settle } from "./settle.js";

/** Gets what pages can tell of some calls that do not write. */
export type PageReader = (read: CallsRead, calls: readonly RawCall[]) => Promise<Found>;

/** Reads one list of calls, a part at a time. */
export class CallReader {
  readonly #run: Run;
  readonly #readPages: PageReader;
  /** The calls that have written so far, once the parts that hold them have been read. */
  #writes: Promise<RawCall[]> | undefined;

  constructor(
    run: Run,
    readonly size = new PageSize(),
    readPages: PageReader = (read, { length }) => readRows(run, read, length, size),
  ) {
    this.#run = run;
    this.#readPages = readPages;
  }

  /** Reads the next part. Parts run side by side until one of them may write. */
  async read(calls: readonly RawCall[]): Promise<Outcome[]> {
    const isOrdered = this.#writes || calls.some(isWrite);
    if (calls.length === 0) return [];
    return isOrdered ? this.#readAfterWrites(calls) : this.#readViews(calls);
  }

  async #readAfterWrites(calls: readonly RawCall[]): Promise<Outcome[]> {
    const part = Promise.resolve(this.#writes ?? []).then((earlier) =>
      readInOrder(this.#run, calls, earlier, this.size),
    );
    this.#writes = part.then(({ writes }) => writes);
    // The part that failed reports it.
    this.#writes.catch(() => {});
    const { outcomes } = await part;
    this.#run.routes.report(prepareCalls(this.#run.settings, calls));
    return outcomes;
  }

  async #readViews(calls: readonly RawCall[]): Promise<Outcome[]> {
    const run = this.#run;
    const read = prepareCalls(run.settings, calls);
    const outcomes = await this.#readPages(read, calls);
    if (outcomes.every(isBelieved)) {
      run.routes.report(read);
      return outcomes;
    }
    if (run.routes.choose(read) === "plain") await readUnderLimit(run, calls, outcomes);
    else await readDoubtsAgain(run, calls, outcomes);
    const isMostlyAlone = 2 * outcomes.filter(isBelieved).length < calls.length;
    const settled = await settle(run, calls, outcomes);
    run.routes.report(read, isMostlyAlone ? "most calls had to be asked alone" : undefined);
    return settled;
  }
}

type Found = (Outcome | undefined)[];

/** Asks the calls in doubt again in pages, for as long as that settles most and so saves requests. */
async function readDoubtsAgain(run: Run, calls: readonly RawCall[], outcomes: Found) {
  const { settings } = run;
  if (settings.from || settings.maxGasPerCall < Infinity) return;
  const open = [...calls.keys()].filter((i) => outcomes[i] && !isBelieved(outcomes[i]));
  const doubts = open.map((i) => calls[i] as RawCall);
  const read = prepareCalls(settings, doubts, { skipsTrials: true });
  const size = new PageSize();
  // Multicall3 has given them all the gas already.
  for (
    let at = 0;
    open.length - at > MAX_SHORT_CALLS && run.routes.choose(read) !== "multicall3";
  ) {
    const results = (await readPage(run, read, at, open.length, size))?.results ?? [];
    for (const outcome of results) outcomes[open[at++] as number] = outcome;
    if (2 * results.filter(isBelieved).length <= results.length) return;
  }
}

/**
 * Without a program, only a plain call can be held to `maxGasPerCall`. Those that keep to it are then
 * read through Multicall3 for their origin, together and not one by one.
 */
async function readUnderLimit(run: Run, calls: readonly RawCall[], outcomes: Found) {
  if (run.routes.choose(withoutProgram(calls)) === "plain") return;
  const open = [...calls.keys()].filter((i) => !outcomes[i]);
  await inBatches(run, open, () => {
    const callPlainly = createPlainCaller(run);
    return async (i) => {
      outcomes[i] = await callPlainly(calls[i] as RawCall);
    };
  });
  const within = open.filter((i) => !outcomes[i]?.error);
  const read = withoutProgram(within.map((i) => calls[i] as RawCall));
  const forwarded = await readRows(run, read, within.length, new PageSize());
  for (const [at, i] of within.entries())
    if (isBelieved(forwarded[at])) outcomes[i] = forwarded[at];
}
