// Decides what a failed page means: ask for less, take the next route, or give up.
import { RpcError } from "@ethin/jsonrpc";
import { limitMet, policyFor } from "@ethin/jsonrpc/internal/node";
import { sleep, throwIfAborted } from "@ethin/utils";
import { EMPTY_READ } from "../encoding/shortPage.js";
import { type Attempt, type PagedRoute, type Setback, toAttempt } from "../routes/attempt.js";
import type { Run } from "../run/Run.js";

/** Words that ask for less are believed this many times in a row, and then tested. */
const TRUSTED_REFUSALS = 2;

/** A node that has answered, and now answers nothing, gets this long to come back. */
const GRACE_MS = 1000;

/** `refusals` is how often this page has been shrunk, and `hasWaited` whether it has had its grace. */
export async function diagnose(
  run: Run,
  route: PagedRoute,
  attempt: Attempt<unknown>,
  error: unknown,
  refusals: number,
  hasWaited: boolean,
): Promise<Setback> {
  throwIfAborted(run.settings.signal);
  if (!(error instanceof RpcError)) throw error;
  const { kind, remedy } = policyFor(error, "eth_call", attempt.canShrink);
  const leave = (isLasting: boolean): Setback => ({
    step: "leave",
    reason: `the node says: ${error.message}`,
    isLasting,
  });

  if (remedy === "give-up" || remedy === "check-block") throw error;
  if (remedy === "reroute") return leave(true);
  // An instruction may be missing only at this block.
  if (kind === "missing-opcode") return leave(false);

  const limit = limitMet(error);
  const shrink: Setback = { step: "shrink", limit };
  if (remedy === "accept") {
    // A page whose calldata costs more than the gas cap halts before it runs, and needs a shorter input.
    return limit === "input" && attempt.canShrink ? shrink : attempt.afterHalt(kind === "revert");
  }
  if (remedy === "shrink" && refusals !== TRUSTED_REFUSALS) return shrink;
  // Whatever its words, a node that answers the smallest request has refused this one's size.
  const hasWorked = run.routes.hasAnswered(route);
  if (hasWorked ? await run.isAnswering() : await answersEmptyPage(run, route)) return shrink;
  if (hasWorked && !hasWaited) {
    await sleep(GRACE_MS, run.settings);
    return { step: "wait" };
  }
  if (hasWorked || !(await run.isAnswering())) throw error;
  // A route that was too slow, or met an outage, may work for the next read.
  return leave(kind === "unknown" || kind === "refusal");
}

async function answersEmptyPage(run: Run, route: PagedRoute): Promise<boolean> {
  try {
    const attempt = toAttempt(run, route, EMPTY_READ, 0, 1, run.lessons.limits);
    return (await attempt.send({ isProbe: true })).step === "done";
  } catch (error) {
    if (error instanceof RpcError) return false;
    throw error;
  }
}
