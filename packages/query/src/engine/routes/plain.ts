// Calls by themselves: the route that works on any node, and the last word on a call in doubt.
import { classifyFailure, RevertError } from "@ethin/jsonrpc";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { throwIfAborted } from "@ethin/utils";
import { failure, GasLimitError, gasField, type Outcome, type RawCall } from "../calls.js";
import type { Session } from "../session.js";
import { noteAnswer } from "./attempt.js";
import { SPARE_ADDRESS } from "./inject.js";

/** Plain calls are made this many at a time, which a batching provider sends as one request. */
export const PLAIN_BATCH = 100;

async function callPlainly(
  session: Session,
  call: RawCall,
  isWorking?: () => Promise<unknown>,
): Promise<Outcome> {
  const { target, callData } = call;
  const { maxGasPerCall } = session;
  // The limit is for the call's own work, so what a transaction costs before that is added.
  const gas = maxGasPerCall + 21_000 + 40 * callData.length;
  const transaction = {
    from: session.sender,
    to: fromBytes(target),
    data: fromBytes(callData),
    ...gasField(gas),
  };
  try {
    const returnData = toBytes(await session.ask("eth_call", [transaction, session.block]));
    noteAnswer(session, session.route ?? "plain");
    return { success: true, returnData };
  } catch (error) {
    throwIfAborted(session.options.signal);
    if (error instanceof RevertError) return { success: false, returnData: toBytes(error.data) };
    const kind = classifyFailure(error, "eth_call");
    if (kind === "halt" || kind === "missing-opcode") {
      return failure(
        gas < Infinity ? new GasLimitError(maxGasPerCall, { cause: error }) : (error as Error),
      );
    }
    // Such a failure is the call's own only if the node answers a call that does nothing.
    if ((kind === "too-much-work" || kind === "unknown") && (!isWorking || (await isWorking()))) {
      // A node that was behind may have caught up only now.
      return isWorking && kind === "unknown" ? callPlainly(session, call) : failure(error as Error);
    }
    throw session.firstError ?? error;
  }
}

export async function sendPlainly(session: Session, calls: readonly RawCall[]): Promise<Outcome[]> {
  const batches: Promise<Outcome[]>[] = [];
  const size = Math.min(PLAIN_BATCH, session.maxCalls);
  if (calls.length > 0) await session.pin();
  for (let at = 0; at < calls.length; at += size) {
    let probe: Promise<unknown> | undefined;
    const isWorking = () =>
      (probe ??= session
        .ask("eth_call", [{ to: SPARE_ADDRESS, data: "0x" }, session.block])
        .catch(() => {}));
    const send = () =>
      calls.slice(at, at + size).map((call) => callPlainly(session, call, isWorking));
    batches.push(session.takeTurn().then((endTurn) => Promise.all(send()).finally(endTurn)));
  }
  return (await Promise.all(batches)).flat();
}
