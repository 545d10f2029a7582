// A page of calls through the Multicall3 contract.
import * as Address from "@ethin/primitives/Address";
import { decodeAggregate, encodeAggregate, encodedSize } from "../aggregate3.js";
import type { Outcome, RawCall } from "../calls.js";
import type { Page } from "../pages.js";
import type { Session } from "../session.js";
import { attempt, OUT_OF_GAS, type Refusal } from "./attempt.js";
import { PLAIN_BATCH } from "./plain.js";

/** Nodes are known to take this many at once, and Multicall3 cannot stop when its gas runs low. */
export const AGGREGATE_SIZE = 1000;
const AGGREGATE_BYTES = 2 ** 18;

/**
 * Multicall3 gives each call all of its gas, so one that runs out leaves a few 64ths of the cap. A last
 * call that still gets 3 million shows that none did. The BLAKE2 precompile costs the gas it is told to.
 */
function witness(): RawCall {
  const callData = new Uint8Array(213);
  callData[1] = 46;
  return { target: Address.from(9n), callData };
}

/** A bare `revert()` looks like this, and so does running out of gas. */
const isSilentFailure = (outcome?: Outcome) => !outcome?.success && !outcome?.returnData.length;

/** Gives nothing where there is no Multicall3. */
export async function sendAggregate(
  session: Session,
  offered: readonly RawCall[],
  isShortRead = false,
): Promise<Page | Refusal | undefined> {
  // Multicall3 cannot hold a call to a limit.
  if (session.maxGasPerCall < Infinity) return undefined;
  const { compress } = session.options;
  const { limits } = session.node;
  const size = { input: 0, reply: 0, gas: 0 };
  const maxBytes = Math.min(AGGREGATE_BYTES, limits.input, session.maxBytes);
  let bytes = 0;
  const calls = offered.slice(0, AGGREGATE_SIZE).filter((call, i) => {
    bytes += encodedSize(call);
    return bytes <= maxBytes || i === 0;
  });

  if (calls.length < offered.length) await session.pin();
  const height = Number(session.block);

  const ask = (params: readonly unknown[]) => session.ask("eth_call", params, false);
  const send = (list: readonly RawCall[]) =>
    attempt(session, "multicall3", async (isProbe) => {
      const sent = isProbe ? [] : list;
      const data = encodeAggregate(sent);
      const params = [{ to: session.sender, data }, session.block];
      const reply = await (typeof compress === "object" ? compress.call(params, ask) : ask(params));
      size.input ||= data.length / 2;
      size.reply ||= reply.length / 2;
      return decodeAggregate(reply, sent.length);
    });
  const hasRoom = (list: readonly RawCall[]) =>
    list.length < session.maxCalls &&
    list.reduce((sum, call) => sum + encodedSize(call), 384) <= session.maxBytes;

  // A read of a few calls is not worth the witness until one of them looks starved.
  const isWitnessed = !isShortRead && hasRoom(calls);
  const outcomes = await send(isWitnessed ? [...calls, witness()] : calls);
  if (typeof outcomes !== "object") return outcomes;
  let last = isWitnessed ? outcomes.pop() : undefined;
  const suspects = calls.filter((_, i) => isSilentFailure(outcomes[i]));
  if (!last && suspects.length > 0 && hasRoom(suspects)) {
    const again = await send([...suspects, witness()]);
    if (typeof again === "object" && again.slice(0, -1).every(isSilentFailure)) last = again.pop();
  }
  // On a chain without that precompile the witness returns nothing, and proves nothing.
  const isTrue = last?.returnData.length || (last?.success !== false && suspects.length === 0);
  const share = Math.max(size.reply / limits.reply, size.input / limits.input);
  if (isTrue)
    return { outcomes, height, size, capacity: Math.min(calls.length / share, AGGREGATE_SIZE) };
  // Halving on would cost more requests than one batch of plain calls.
  return calls.length > 1.25 * PLAIN_BATCH ? OUT_OF_GAS : { outcomes: calls.map(() => undefined) };
}
