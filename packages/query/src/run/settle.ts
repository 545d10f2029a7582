// Makes the calls that no page has answered: statically, wherever the node runs programs.
import { fromBytes } from "@ethin/primitives/Hex";
import {
  DEFAULT_ALLOWANCE,
  GasLimitError,
  type Outcome,
  type RawCall,
  type Reader,
} from "../engine.js";
import { StateChangeError } from "../errors.js";
import { MAX_BYTES } from "../evm/format.js";
import {
  CALL_HEAD,
  DOUBTFUL,
  RECORD_HEAD,
  SUCCEEDED,
  staticCalls,
  TOO_DEAR,
  WRITES,
} from "../evm/staticCalls.js";
import { toNumber } from "./reply.js";

/** Each refusal halves the limits. Once they leave less room than this, pages no longer pay. */
const MIN_REPLY = 1024;

/** Room in a reply for the marker and the head of the last record. */
const MARGIN = 16;

/** What the program found of each call that it got to: `undefined` for one in doubt. */
type Found = Map<RawCall, Outcome | undefined>;

/** The calls from the start that fit into `room` bytes. */
function writeCalls(calls: readonly RawCall[], room: number): Uint8Array {
  const input = new Uint8Array(Math.max(0, room));
  let at = 0;
  for (const { target, callData } of calls) {
    const { length } = callData;
    if (at + CALL_HEAD + length > room) break;
    input.set([...target, length >> 16, length >> 8, length], at);
    input.set(callData, at + CALL_HEAD);
    at += CALL_HEAD + length;
  }
  return input.subarray(0, at);
}

function readRecords(reply: Uint8Array, maxGas: number): (Outcome | undefined)[] {
  const outcomes = [];
  for (let at = 0; at < reply.length; ) {
    const flags = reply[at] as number;
    const start = at + RECORD_HEAD;
    at = start + toNumber(reply.subarray(at + 1, start));
    const returnData = reply.subarray(start, at);
    if (flags & (WRITES | TOO_DEAR)) {
      const error = flags & WRITES ? new StateChangeError() : new GasLimitError(maxGas);
      outcomes.push({ success: false, returnData, error });
    } else if (flags & DOUBTFUL) outcomes.push(undefined);
    else outcomes.push({ success: flags === SUCCEEDED, returnData });
  }
  return outcomes;
}

/** Gives each call's outcome. None sees what a function that is not `view` or `pure` wrote. */
export async function settleCalls(
  reader: Reader,
  asked: readonly RawCall[],
  maxGas: number,
): Promise<Outcome[]> {
  const found: Found = new Map();
  // Rows often ask the same, such as the symbol of a token that many pairs hold.
  const keys = asked.map(({ target, callData }) => fromBytes(target) + fromBytes(callData));
  const distinct = new Map(keys.map((key, i) => [key, asked[i] as RawCall]));
  const calls = [...distinct.values()];

  async function callStatically(some: readonly RawCall[], allowance: number): Promise<void> {
    let stride = some.length;
    for (let at = 0; at < some.length; ) {
      const limits = reader.limits();
      const replySize = Math.min(limits.reply, MAX_BYTES) - MARGIN;
      if (replySize < MIN_REPLY) return;
      const code = staticCalls(replySize, limits.gas, allowance, maxGas);
      const input = writeCalls(some.slice(at, at + stride), limits.input - code.length);
      const reply = await reader.runProgram({ code, input });
      if (reply === "no-route") return;
      if (reply === "too-much") continue;
      const outcomes = readRecords(reply, maxGas);
      // A call that no page can hold is in doubt.
      for (const outcome of outcomes.length > 0 ? outcomes : [undefined]) {
        found.set(some[at++] as RawCall, outcome);
      }
      // What a page does not get to is sent again with the next.
      stride = 2 * outcomes.length || stride;
    }
  }

  await callStatically(calls, maxGas < Infinity ? 3 * maxGas : DEFAULT_ALLOWANCE);
  const isInDoubt = (call: RawCall) => found.has(call) && !found.get(call);
  // A plain call would let these write, so they first get all the gas that a program can give.
  await callStatically(
    calls.filter((call) => call.writes && isInDoubt(call)),
    Infinity,
  );
  const rest = calls.filter((call) => !found.get(call));
  const outcomes = await reader.read(rest, (call) => call.writes || isInDoubt(call));
  for (const [i, call] of rest.entries()) found.set(call, outcomes[i]);
  return keys.map((key) => found.get(distinct.get(key) as RawCall) as Outcome);
}
