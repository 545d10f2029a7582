// Calls as the transactions of a new block, for a sender that no program can stand in for.
import { failure, GasLimitError, inBatches, type Outcome, type Run } from "@ethin/engine";
import { encodeQuantity, RpcError } from "@ethin/jsonrpc";
import { checkAppliesOverrides, lacksFunds, policyFor } from "@ethin/jsonrpc/internal/node";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { QueryRouteError } from "../errors.js";
import type { SimulatedCall } from "./world.js";

/** What a transaction costs before it runs, without its data. */
const BASE_GAS = 21_000;

/** `eth_simulateV1`'s code for a call that halted. */
const HALTED = -32015;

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

/** The calls run in a new block, which cannot have the time of its parent. */
export const timeAfter = (time: number) => encodeQuantity(time + 1);

/** There is no world after a call that has failed, so its failure is that of each call after `count`. */
export function outcomesAfter(count: number, all: readonly Outcome[]): Outcome[] {
  const failed = all.slice(0, count).find(({ success }) => !success);
  return all.slice(count).map((outcome) => failed ?? outcome);
}

function toOutcome({ status, returnData, gasUsed, error }: SimulatedResult, run: Run): Outcome {
  const { maxGasPerCall } = run.settings;
  if (Number(gasUsed) - BASE_GAS > maxGasPerCall) return failure(new GasLimitError(maxGasPerCall));
  if (error?.code === HALTED) return failure(new Error(error.message));
  return { success: Number(status) === 1, returnData: toBytes(error?.data ?? returnData) };
}

async function simulateBlock(run: Run, calls: readonly SimulatedCall[]): Promise<Outcome[]> {
  const { from, multicallAddress, stateOverrides, blockOverrides } = run.settings;
  const { number, time, hash } = await run.block.header();
  await checkAppliesOverrides(run.provider, run.settings);
  const probes = calls.flatMap(({ target, code }) =>
    code ? [[fromBytes(target), { code: `0x${code}` }]] : [],
  );
  const simulated = {
    blockOverrides: { time: timeAfter(time), ...blockOverrides },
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

/** The outcomes of `own` after the `earlier` calls, or the node's refusal of the method. */
export async function simulateV1(
  run: Run,
  earlier: readonly SimulatedCall[],
  own: readonly SimulatedCall[],
): Promise<Outcome[] | RpcError> {
  const parts = Array.from({ length: Math.ceil(own.length / MAX_SIMULATED_READS) }, (_, i) =>
    own.slice(i * MAX_SIMULATED_READS, (i + 1) * MAX_SIMULATED_READS),
  );
  try {
    const simulate = (part: SimulatedCall[]) => simulateBlock(run, [...earlier, ...part]);
    const found = await inBatches(run, parts, () => simulate);
    return found.flatMap((all) => outcomesAfter(earlier.length, all));
  } catch (cause) {
    if (!(cause instanceof RpcError)) throw cause;
    if (lacksFunds(cause)) return own.map(() => failure(cause));
    if (!REFUSALS.includes(policyFor(cause, "eth_simulateV1").kind)) throw cause;
    return cause;
  }
}
