// How the client reads in a simulated world: it makes that world's calls again, and then its own.
import {
  GasLimitError,
  inBatches,
  type Outcome,
  PageSize,
  type Run,
  readInOrder,
  WriteOrderError,
} from "@ethin/engine";
import { encodeQuantity, RpcError } from "@ethin/jsonrpc";
import { checkAppliesOverrides, policyFor } from "@ethin/jsonrpc/internal/node";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { QueryRouteError } from "../errors.js";
import { inGroups, type SimulatedCall, type World } from "./world.js";

/** What a transaction costs before it runs, without its data. */
const BASE_GAS = 21_000;

/** `eth_simulateV1`'s codes for a call that halted, and for a sender that cannot pay the value. */
const HALTED = -32015;
const LACKS_FUNDS = -38014;

/** How a node can say that it lacks the method. */
const REFUSALS: readonly string[] = ["refusal", "no-overrides", "unknown"];

/** The reads of one `eth_simulateV1`, each of which the node treats as a transaction. */
const MAX_SIMULATED_READS = 200;

interface SimulatedResult {
  readonly status: string;
  readonly returnData: string;
  readonly gasUsed: string;
  readonly error?: { readonly code: number; readonly message: string; readonly data?: string };
}

interface SimulatedBlock {
  readonly number: string;
  readonly parentHash: string;
  readonly calls: readonly SimulatedResult[];
}

const failure = (error: Error): Outcome => ({
  success: false,
  returnData: new Uint8Array(),
  error,
});

function toOutcome({ status, returnData, gasUsed, error }: SimulatedResult, run: Run): Outcome {
  const { maxGasPerCall } = run.settings;
  if (Number(gasUsed) - BASE_GAS > maxGasPerCall) return failure(new GasLimitError(maxGasPerCall));
  if (error?.code === HALTED) return failure(new Error(error.message));
  return { success: Number(status) === 1, returnData: toBytes(error?.data ?? returnData) };
}

async function simulateV1(run: Run, calls: readonly SimulatedCall[]): Promise<Outcome[]> {
  const { from, multicallAddress, stateOverrides, blockOverrides } = run.settings;
  const { number, time, hash } = await run.block.header();
  await checkAppliesOverrides(run.provider, run.settings);
  const probes = calls.flatMap(({ target, code }) =>
    code ? [[fromBytes(target), { code: `0x${code}` }]] : [],
  );
  const simulated = {
    // The calls run in a new block, which cannot have the time of its parent.
    blockOverrides: { time: encodeQuantity(time + 1), ...blockOverrides },
    stateOverrides: { ...stateOverrides, ...Object.fromEntries(probes) },
    calls: calls.map(({ target, callData, value = 0n }) => ({
      from: from ?? multicallAddress,
      to: fromBytes(target),
      data: fromBytes(callData),
      value: encodeQuantity(value),
    })),
  };
  const blocks = await run.ask<SimulatedBlock[]>("eth_simulateV1", (block) => [
    { blockStateCalls: [simulated] },
    block,
  ]);
  const [{ parentHash, number: own, calls: results } = {} as Partial<SimulatedBlock>] = blocks;
  // anvil names no parent, and may give the new block its parent's number.
  const isOnBlock = Number(parentHash)
    ? parentHash === hash
    : [0, 1].includes(Number(own) - number);
  if (!isOnBlock || results?.length !== calls.length) {
    throw new QueryRouteError("The node did not run eth_simulateV1 on the block that was named.");
  }
  return results.map((result) => toOutcome(result, run));
}

const replays = /* @__PURE__ */ new WeakMap<Run, Promise<unknown>[]>();

/** Keeps to `concurrency` replays at a time. Each needs the run's own turns for its requests. */
function withinConcurrency<Result>(run: Run, start: () => Promise<Result>): Promise<Result> {
  const latest = replays.get(run) ?? [];
  const before = latest.length < run.settings.concurrency ? undefined : latest.shift();
  const result = Promise.resolve(before).then(start);
  replays.set(run, [...latest, result]);
  return result;
}

/** The outcomes of `own` after the `earlier` calls. */
async function replay(
  run: Run,
  earlier: readonly SimulatedCall[],
  own: readonly SimulatedCall[],
): Promise<Outcome[]> {
  const calls = [...earlier, ...own];
  /** There is no world after a call that has failed. */
  function ownOf(all: readonly Outcome[]): Outcome[] {
    const failed = all.slice(0, earlier.length).find(({ success }) => !success);
    return all.slice(earlier.length).map((outcome) => failed ?? outcome);
  }
  let outcomes: Outcome[] | undefined;
  if (!calls.some(({ value, code }) => value || code)) {
    try {
      ({ outcomes } = await readInOrder(run, calls, [], new PageSize()));
    } catch (error) {
      if (!(error instanceof WriteOrderError)) throw error;
    }
  }
  // A program stands in for the sender, which then seems to have code. That can be why a call failed.
  const isSure = outcomes && (!run.settings.from || outcomes.every(({ success }) => success));
  try {
    if (outcomes && isSure) return ownOf(outcomes);
    const parts = Array.from({ length: Math.ceil(own.length / MAX_SIMULATED_READS) }, (_, i) =>
      own.slice(i * MAX_SIMULATED_READS, (i + 1) * MAX_SIMULATED_READS),
    );
    const found = await inBatches(
      run,
      parts,
      () => (part) => simulateV1(run, [...earlier, ...part]),
    );
    // Where both ways fail, the first has the reason on every node.
    return found.flatMap(ownOf).map((outcome, i) => {
      const first = outcomes?.[earlier.length + i];
      return !outcome.success && first?.success === false ? first : outcome;
    });
  } catch (cause) {
    if (!(cause instanceof RpcError)) throw cause;
    if (cause.code === LACKS_FUNDS || /insufficient funds/i.test(cause.message))
      return own.map(() => failure(cause));
    if (!REFUSALS.includes(policyFor(cause, "eth_simulateV1").kind)) throw cause;
    if (outcomes) return ownOf(outcomes);
    throw new QueryRouteError(
      "This node can run the simulation neither by a program nor by eth_simulateV1.",
      { cause },
    );
  }
}

export const worldAfter = (calls: readonly SimulatedCall[]): World => ({
  calls,
  ask: (run, own) =>
    inGroups(
      own,
      (call) => (call.writes ? call : undefined),
      (group) => withinConcurrency(run, () => replay(run, calls, group)),
    ),
});
