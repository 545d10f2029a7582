// Reads calls so that none can write, wherever the node runs programs.
import { PageSize } from "../driver/PageSize.js";
import { readRows } from "../driver/pages.js";
import { listCalls } from "../encoding/shortPage.js";
import { unpack } from "../encoding/unpack.js";
import { SETTINGS_SIZE } from "../format.js";
import { writeSettings } from "../gas.js";
import { roomFor } from "../PreparedRead.js";
import { STATIC_PROGRAM } from "../programs.generated.js";
import { isBelieved, type Outcome, type RawCall } from "../RawCall.js";
import type { Run } from "../run/Run.js";
import { type CallsRead, withoutProgram } from "./prepareCalls.js";
import { settle } from "./settle.js";

function prepareStatic(run: Run, calls: readonly RawCall[], skipsTrials: boolean): CallsRead {
  // Multicall3 would let one call see what another wrote, and cannot hold a call to a limit.
  const suitsMulticall3 = run.settings.maxGasPerCall === Infinity && !calls[0]?.writes;
  return {
    ...(suitsMulticall3 && withoutProgram(calls)),
    toProgram(from, to, terms) {
      const room = roomFor(STATIC_PROGRAM, terms) - SETTINGS_SIZE;
      const { count, digits } = listCalls(calls.slice(from, to), room);
      return {
        count,
        code: STATIC_PROGRAM,
        input: writeSettings(terms, { skipsTrials }) + digits,
        decode({ records }) {
          const results = unpack(records, terms.maxGasPerCall);
          return { count: results.length, results };
        },
      };
    },
  };
}

/**
 * Gives each call's outcome. One that tries to write fails with a `StateChangeError`. Without a
 * program it gives its result, and no other call sees what it wrote.
 */
export async function readStatically(run: Run, calls: readonly RawCall[]): Promise<Outcome[]> {
  const outcomes: (Outcome | undefined)[] = [];

  async function readSome(isChosen: (call: RawCall, i: number) => unknown, skipsTrials = false) {
    const places = [...calls.keys()].filter((i) => isChosen(calls[i] as RawCall, i));
    const chosen = places.map((i) => calls[i] as RawCall);
    const read = prepareStatic(run, chosen, skipsTrials);
    const found = await readRows(run, read, places.length, new PageSize());
    for (const [at, i] of places.entries()) outcomes[i] = found[at] ?? outcomes[i];
  }

  await run.block.pin();
  await Promise.all([readSome(({ writes }) => !writes), readSome(({ writes }) => writes)]);
  // A call alone could write, so these first get all the gas that a program can give.
  await readSome(({ writes }, i) => writes && outcomes[i] && !isBelieved(outcomes[i]), true);
  return settle(run, calls, outcomes);
}
