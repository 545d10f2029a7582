// A page of calls through the Multicall3 contract.
import { RpcError } from "@ethin/jsonrpc";
import { policyFor } from "@ethin/jsonrpc/internal/node";
import type { CallsPage, PreparedRead, Size } from "../PreparedRead.js";
import { BURNED, IN_DOUBT, isSilentFailure, type RawCall } from "../RawCall.js";
import type { Run } from "../run/Run.js";
import { decodeAggregate, encodeAggregate, encodedSize, toElement } from "./aggregate3.js";
import type { Attempt, Setback } from "./attempt.js";
import { GAS_CHECKS, toGasCheck } from "./gasCheck.js";

/** Nodes are known to take this much at once, and Multicall3 cannot stop when its gas runs low. */
const MAX_CALLS = 1000;
const MAX_BYTES = 2 ** 18;

/** Halving a page of no more calls than this would cost more requests than asking each alone. */
const WORTH_HALVING = 16;

export function toMulticall3Attempt<Results>(
  run: Run,
  read: PreparedRead<Results>,
  from: number,
  to: number,
  limits: Size,
): Attempt<Results> {
  const { multicallAddress, maxBytes, maxCalls } = run.settings;
  const room = Math.min(MAX_BYTES, limits.input, maxBytes);

  function fits(calls: readonly RawCall[]): number {
    let bytes = 0;
    const count = calls.findIndex((call, i) => {
      bytes += encodedSize(call);
      return i > 0 && (bytes > room || i >= Math.min(MAX_CALLS, maxCalls));
    });
    return count < 0 ? calls.length : count;
  }

  const page = read.toCalls?.(from, to, fits) as CallsPage<Results>;
  const { count, calls } = page;
  const input = calls.reduce((sum, call) => sum + encodedSize(call), 0);
  const check = run.lessons.gasCheck ?? (GAS_CHECKS[0] as readonly number[]);

  /** Some call has run out of gas, or the calls together have. */
  async function afterStarving(): Promise<Setback> {
    if (calls.length > 1 && (await fitGasCheck(run)) !== check) return { step: "repeat" };
    return { step: "shrink", isForGas: true };
  }

  return {
    count,
    input,
    canShrink: count > 1,
    growth: count < to - from ? 1 : Math.min(room / input, MAX_CALLS / calls.length),
    afterHalt: afterStarving,
    async send({ isProbe, batch = false } = {}) {
      const elements = calls.map(toElement);
      // A single call has all the gas, so it has no neighbour to be starved by.
      if (calls.length > 1) elements.push(toGasCheck(multicallAddress, check));
      const call = { to: multicallAddress, data: `0x${encodeAggregate(elements)}` };
      const named = await run.block.current();
      const reply = await run.call(call, { batch, canShrink: count > 1 });
      let outcomes = decodeAggregate(reply, elements.length);
      if (!outcomes) {
        run.lacksMulticall3 ||= reply === "0x";
        // That depends on the block, so it is not remembered.
        return { step: "leave", reason: `there is no Multicall3 at ${multicallAddress}` };
      }
      if (isSilentFailure(outcomes.at(-1))) {
        const setback = await afterStarving();
        if (setback.step === "repeat" || count > WORTH_HALVING) return setback;
        outcomes = outcomes.map((outcome) => (isSilentFailure(outcome) ? BURNED : IN_DOUBT));
      } else if (!isProbe && !(await run.block.accept(named))) return { step: "repeat" };

      const answer = { count, results: page.decode(outcomes.slice(0, calls.length)) };
      const used = { input, reply: reply.length / 2, gas: 0 };
      return { step: "done", answer, used, gasShare: 0, replyShare: used.reply / limits.reply };
    },
  };
}

/** The largest check that takes at most a third of the node's gas cap. It is found once. */
async function fitGasCheck(run: Run): Promise<readonly number[]> {
  const { lessons, settings } = run;
  for (const repeats of GAS_CHECKS) {
    if (lessons.gasCheck) break;
    const data = `0x${encodeAggregate([toGasCheck(settings.multicallAddress, repeats)], 3)}`;
    const reply = await run.call({ to: settings.multicallAddress, data }).catch((error) => {
      if (error instanceof RpcError && policyFor(error, "eth_call").remedy === "accept")
        return "0x";
      throw error;
    });
    if (!isSilentFailure(decodeAggregate(reply, 3)?.at(-1))) lessons.gasCheck = repeats;
  }
  // If not even the smallest fits, something else is at fault, and the check stays strict.
  lessons.gasCheck ??= GAS_CHECKS[0];
  return lessons.gasCheck as readonly number[];
}
