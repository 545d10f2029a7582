// A page of calls through one of the engine's own programs.
import { digitsOf, type Outcome, type RawCall, toDigits } from "../calls.js";
import { NO_SPARE } from "../format.js";
import type { Page } from "../pages.js";
import { writePlan } from "../plan.js";
import { SHORT_PROGRAM } from "../programs.generated.js";
import type { Session } from "../session.js";
import { unpack } from "../unpack.js";
import type { Refusal } from "./attempt.js";
import { inject, limitsOf, programRoute } from "./inject.js";

/** The gas of each call once a page has met a call in doubt. Until then it is half of what is left. */
export const DEFAULT_ALLOWANCE = 1_000_000;

/** Pages are planned a little short, since one that overflows needs another request. */
export const FILL = 0.9;

/** The header's fields hold no more. */
const MAX_FIELD = 2 ** 32 - 1;

/** The reply's header, and a last record of one word. */
const REPLY_OVERHEAD = 64;

/** Beyond this many calls, the short program cannot be the smaller request. */
export const FEW = 8;

export interface Program {
  readonly code: string;
  /** Where it runs, by state override. */
  readonly address: string;
  /** True for calls that were in doubt. Each then gets an eighth of the gas. */
  readonly isRetry?: boolean | undefined;
  readonly groups?: string;
}

function gasSettings({ maxGasPerCall }: Session, isRetry?: boolean): number[] {
  // With three times the limit, a call that stays within it is never in doubt.
  const allowance = 3 * maxGasPerCall + 10_000;
  if (allowance < MAX_FIELD) return [allowance, 1, NO_SPARE, maxGasPerCall];
  return isRetry ? [MAX_FIELD, 3, NO_SPARE, 0] : [DEFAULT_ALLOWANCE, 4, 1, 0];
}

/** Gives nothing on a node that runs no programs. */
export async function sendPlan(
  session: Session,
  calls: readonly RawCall[],
  { code, address, isRetry, groups }: Program,
): Promise<Page | Refusal | undefined> {
  for (let route = programRoute(session); route; route = programRoute(session)) {
    const limits = limitsOf(session, route, code);
    const settings = [limits.reply - REPLY_OVERHEAD, ...gasSettings(session, isRetry)];
    const { count, digits } = writePlan(calls, limits.input, settings, groups);
    if (!count) return { outcomes: [] };
    const reply = await inject(session, route, address, code, digits, limits.gas);
    if (typeof reply === "string") return reply;
    if (!reply) continue;

    const [height, startGas, endGas] = [0, 8, 16].map((at) =>
      Number(`0x${digitsOf(reply.subarray(at, at + 8))}`),
    ) as [number, number, number];
    const outcomes = unpack(reply.subarray(24), session.maxGasPerCall).slice(0, count);
    const size = { input: digits.length / 2, reply: reply.length + 4, gas: startGas - endGas };
    const share = Math.max(size.gas / startGas, size.reply / limits.reply);
    const capacity = Math.min(
      (FILL * outcomes.length) / share,
      (count * limits.input) / size.input,
    );
    return { outcomes, height, size, capacity };
  }
  return undefined;
}

/** A call as the short program reads it. */
export const shortCall = (target: string, data: string) =>
  target + toDigits(data.length / 2, 3) + data;

export const shortInput = (calls: readonly RawCall[]) =>
  calls.map(({ target, callData }) => shortCall(digitsOf(target), digitsOf(callData))).join("");

/** The outcomes of all `count` calls in `input`, or nothing if they need a plan or another route. */
export async function sendShort(
  session: Session,
  input: string,
  count: number,
): Promise<Outcome[] | undefined> {
  const route = programRoute(session);
  if (!route || session.maxGasPerCall < Infinity) return undefined;
  const reply = await inject(session, route, session.sender, SHORT_PROGRAM, input);
  if (!reply) return sendShort(session, input, count);
  const outcomes = typeof reply === "string" ? [] : unpack(reply);
  return outcomes.length === count ? (outcomes as Outcome[]) : undefined;
}
