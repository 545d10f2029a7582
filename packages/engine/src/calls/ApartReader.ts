// Reads lists of calls so that each gives the answer that it gives alone, whatever the others write.
import { PageSize } from "../driver/PageSize.js";
import { readRows } from "../driver/pages.js";
import { isBelieved, type Outcome, type RawCall } from "../RawCall.js";
import type { Run } from "../run/Run.js";
import { MAX_SHORT_CALLS } from "./prepareCalls.js";
import { prepareGroups } from "./readApart.js";
import { settle } from "./settle.js";
import { isStandardView } from "./standardViews.js";

/** Reads one list of calls, a part at a time. Each call is a group of its own. */
export class ApartReader {
  readonly size = new PageSize();
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  async read(calls: readonly RawCall[]): Promise<Outcome[]> {
    if (calls.length === 0) return [];
    const run = this.#run;
    const read = prepareGroups(run.settings, calls.map(toGroup));
    const groups = await readRows(run, read, calls.length, this.size);
    const outcomes = groups.map((group) => group?.[0]);
    if (run.routes.choose(read) !== "multicall3") await this.#readDoubtsAgain(calls, outcomes);
    const settled = await settle(run, calls, outcomes);
    run.routes.report(read);
    return settled;
  }

  /** Most doubts come from a call's place in its page, so another page saves a request for each. */
  async #readDoubtsAgain(calls: readonly RawCall[], outcomes: (Outcome | undefined)[]) {
    const { settings } = this.#run;
    if (settings.from || settings.maxGasPerCall < Infinity) return;
    const open = [...calls.keys()].filter((i) => outcomes[i] && !isBelieved(outcomes[i]));
    if (open.length <= MAX_SHORT_CALLS) return;
    const doubts = open.map((i) => toGroup(calls[i] as RawCall));
    const read = prepareGroups(settings, doubts, { skipsTrials: true });
    const found = await readRows(this.#run, read, open.length, new PageSize());
    for (const [at, i] of open.entries()) outcomes[i] = found[at]?.[0] ?? outcomes[i];
  }
}

/** A standard view can go through Multicall3 even where its ABI does not say `view`. */
const toGroup = ({ target, callData, writes }: RawCall): RawCall[] => [
  { target, callData, writes: writes && !isStandardView(callData) },
];
