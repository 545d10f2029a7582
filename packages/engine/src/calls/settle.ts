// Asks calls alone, each with all the node's gas, when no page could give their answer.
import { RpcError } from "@ethin/jsonrpc";
import { policyFor } from "@ethin/jsonrpc/internal/node";
import { NOTHING, toShortPage } from "../encoding/shortPage.js";
import type { PreparedRead } from "../PreparedRead.js";
import { BURNED, isBelieved, isSilentFailure, type Outcome, type RawCall } from "../RawCall.js";
import { toAttempt } from "../routes/attempt.js";
import { createPlainCaller } from "../routes/plain.js";
import type { Run } from "../run/Run.js";
import { withoutProgram } from "./prepareCalls.js";

/** Separate requests are made this many at a time, which a batching provider sends as one. */
const BATCH = 100;

/** Asks about each item in a request of its own. `begin` is called once for each batch of them. */
export async function inBatches<Item, Result>(
  run: Run,
  items: readonly Item[],
  begin: () => (item: Item) => Promise<Result>,
): Promise<Result[]> {
  if (items.length > 0) await (items.length > 1 ? run.block.pin() : run.block.pinUnlessFirst());
  const size = Math.min(BATCH, run.settings.maxCalls);
  const batches: Promise<Result[]>[] = [];
  for (let at = 0; at < items.length; at += size) {
    const ask = () => Promise.all(items.slice(at, at + size).map(begin()));
    batches.push(run.takeTurn().then((endTurn) => ask().finally(endTurn)));
  }
  return (await Promise.all(batches)).flat();
}

/** Replaces each outcome that is missing or in doubt with the one that its call has alone. */
export async function settle(
  run: Run,
  calls: readonly RawCall[],
  outcomes: (Outcome | undefined)[],
): Promise<Outcome[]> {
  const open: number[] = [];
  for (let i = 0; i < calls.length; i++) if (!isBelieved(outcomes[i])) open.push(i);
  await inBatches(run, open, () => {
    const callPlainly = createPlainCaller(run);
    return async (i) => {
      outcomes[i] = await askAlone(run, calls[i] as RawCall, outcomes[i] !== BURNED, callPlainly);
    };
  });
  return outcomes as Outcome[];
}

/**
 * A plain call has the last of the gas, and the node's own words for a halt. But its sender is also its
 * `tx.origin`, which Multicall3 is not. So any other answer is taken from a call that is forwarded.
 * `mayAnswer` is false for a call that failed without a reason, and probably halts alone too.
 */
async function askAlone(
  run: Run,
  call: RawCall,
  mayAnswer: boolean,
  callPlainly: (call: RawCall) => Promise<Outcome>,
): Promise<Outcome> {
  const { from, maxGasPerCall } = run.settings;
  if (from) return callPlainly(call);
  if (mayAnswer && maxGasPerCall === Infinity) {
    return (await forward(run, call)) ?? callPlainly(call);
  }
  const plain = await callPlainly(call);
  return plain.error ? plain : ((await forward(run, call)) ?? plain);
}

/** Makes one call from Multicall3, or from a program in its place. A silent failure says nothing. */
async function forward(run: Run, call: RawCall): Promise<Outcome | undefined> {
  const reads: PreparedRead<readonly Outcome[]>[] = [
    // The real one comes first, since the target may call it.
    withoutProgram([call]),
    { toProgram: (_from, _to, terms) => toShortPage([call], terms, NOTHING) },
  ];
  for (const read of reads) {
    for (let route = run.routes.choose(read); route !== "plain"; route = run.routes.choose(read)) {
      const limits = { input: Infinity, reply: Infinity, gas: Infinity };
      const attempt = toAttempt(run, route, read, 0, 1, limits);
      await run.block.pinUnlessFirst();
      const ending = await attempt.send({ batch: true }).catch(ignoreOwnFailure);
      if (ending?.step === "leave") run.routes.leave(route, ending.reason, ending.isLasting);
      else if (ending?.step !== "repeat") {
        const outcome = ending?.step === "done" ? ending.answer.results[0] : undefined;
        return isSilentFailure(outcome) ? undefined : outcome;
      }
    }
  }
  return undefined;
}

/** A failure that may be the call's own is left for a plain call to judge. */
function ignoreOwnFailure(error: unknown): undefined {
  const { kind, remedy } = policyFor(error, "eth_call");
  const mayBeOwn = remedy === "accept" || remedy === "shrink" || kind === "unknown";
  if (!(error instanceof RpcError && mayBeOwn)) throw error;
}
