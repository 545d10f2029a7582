// How the client reads in a simulated world: it makes that world's calls again, and then its own.
import {
  createPlainCaller,
  driveOnce,
  failure,
  inBatches,
  type Outcome,
  PageSize,
  type Run,
  readInOrder,
  WriteOrderError,
} from "@ethin/engine";
import { encodeQuantity, RpcError } from "@ethin/jsonrpc";
import { lacksFunds } from "@ethin/jsonrpc/internal/node";
import { QueryRouteError, refuse } from "../errors.js";
import { outcomesAfter, simulateV1, timeAfter } from "./simulateV1.js";
import { inGroups, type SimulatedCall, type World } from "./world.js";

const replays = /* @__PURE__ */ new WeakMap<Run, Promise<unknown>[]>();

/** Keeps to `concurrency` replays at a time. Each needs the run's own turns for its requests. */
function withinConcurrency<Result>(run: Run, start: () => Promise<Result>): Promise<Result> {
  const latest = replays.get(run) ?? [];
  const before = latest.length < run.settings.concurrency ? undefined : latest.shift();
  const result = Promise.resolve(before).then(start);
  replays.set(run, [...latest, result]);
  return result;
}

/** The outcomes of `own` after the `earlier` calls, if one `eth_call` can make them all. */
async function replayInOneCall(
  run: Run,
  earlier: readonly SimulatedCall[],
  own: readonly SimulatedCall[],
): Promise<Outcome[] | undefined> {
  const calls = [...earlier, ...own];
  if (calls.some(({ value, code }) => value || code)) return undefined;
  try {
    const { outcomes } = await readInOrder(run, calls, [], new PageSize());
    return outcomesAfter(earlier.length, outcomes);
  } catch (error) {
    if (!(error instanceof WriteOrderError)) throw error;
  }
}

/** Runs `read` on the same state, with the time and number that `eth_simulateV1` gives its block. */
async function asInNextBlock<Result>(run: Run, read: (next: Run) => Promise<Result>) {
  const { number, time } = await run.block.header();
  const next = { number: encodeQuantity(number + 1), time: timeAfter(time) };
  const settings = {
    ...run.settings,
    block: await run.block.current(),
    blockOverrides: { ...next, ...run.settings.blockOverrides },
    onRoute: undefined,
  };
  return driveOnce(run.provider, settings, read);
}

/** The outcomes of `own` after the `earlier` calls. */
async function replay(
  run: Run,
  earlier: readonly SimulatedCall[],
  own: readonly SimulatedCall[],
): Promise<Outcome[]> {
  const outcomes = await replayInOneCall(run, earlier, own);
  // A program stands in for the sender, which then seems to have code. That can be why a call failed.
  if (outcomes && (!run.settings.from || outcomes.every(({ success }) => success))) return outcomes;
  const simulated = await simulateV1(run, earlier, own);
  if (!Array.isArray(simulated)) {
    if (outcomes) return outcomes;
    throw new QueryRouteError(
      "This node can run the simulation neither by a program nor by eth_simulateV1.",
      { cause: simulated },
    );
  }
  if (!outcomes) return simulated;

  const isMended = (i: number) => !outcomes[i]?.success && simulated[i]?.success;
  if (!outcomes.some((_, i) => isMended(i))) return outcomes;
  // If the program's call succeeds in the next block too, it came too early, and its failure stands.
  const later = await asInNextBlock(run, (next) => replayInOneCall(next, earlier, own));
  return outcomes.map((outcome, i) =>
    isMended(i) && !later?.[i]?.success ? (simulated[i] as Outcome) : outcome,
  );
}

/** A plain `eth_call` has the true sender and the true block. */
const callEachAlone = (run: Run, calls: readonly SimulatedCall[]) =>
  inBatches(run, calls, () => {
    const callPlainly = createPlainCaller(run);
    return (call) =>
      callPlainly(call).catch((error) => {
        if (!(error instanceof RpcError && lacksFunds(error))) throw error;
        return failure(error);
      });
  });

export const refuseEther = () => refuse("A call that sends ether needs the option from.");

export const worldAfter = (calls: readonly SimulatedCall[]): World => ({
  calls,
  ask(run, own) {
    const { from } = run.settings;
    if (!from && own.some(({ value }) => value)) refuseEther();
    if (from && calls.length === 0 && !own.some(({ code }) => code)) return callEachAlone(run, own);
    return inGroups(
      own,
      (call) => (call.writes ? call : undefined),
      (group) => withinConcurrency(run, () => replay(run, calls, group)),
    );
  },
});
