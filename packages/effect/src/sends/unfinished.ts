// The sends that may be mined, though no run has seen them through. They are kept for the process,
// since a program that is run again may build its effects, its signer and its provider anew.
import type * as Schedule from "effect/Schedule";
import type { Submission } from "./Submission.js";

/** One run of an effect that sends. */
export interface Run {
  /** The effect that the user made. */
  readonly effect: object;
  /** The round of the nearest `Effect.retry` or `Effect.repeat`. The first has `attempt` 0. */
  readonly round: Schedule.Metadata;
  readonly sends: Send[];
}

/** One payment, over all the runs that work on it. */
export interface Send {
  /** The account's name, or else its signer. */
  readonly account: unknown;
  /** Equal for transactions that do the same. */
  readonly content: string;
  readonly submission: Submission;
  /** The run that made or last continued it. */
  run: Run;
  chainId?: bigint | undefined;
  /** In hex, once a run has reported it. */
  hash?: string;
  /** True once nothing is left to continue: it was never sent, or a wait saw what became of it. */
  isSettled?: boolean;
}

/** How long a failure may take to reach its `Effect.retry`, through finalizers and logging. */
const MAX_UNWINDING_MS = 60_000;

/** By content, each with the time at which it was left. */
const unfinished = /* @__PURE__ */ new Map<string, Map<Send, number>>();

export function leave(send: Send, time: number): void {
  if (send.isSettled) return;
  const equals = unfinished.get(send.content) ?? new Map<Send, number>();
  unfinished.set(send.content, equals.set(send, time));
}

export function take(send: Send): void {
  const equals = unfinished.get(send.content);
  if (equals?.delete(send) && equals.size === 0) unfinished.delete(send.content);
}

export function settle(send: Send): void {
  send.isSettled = true;
  take(send);
}

export const isUnfinished = (send: Send) => unfinished.get(send.content)?.has(send) ?? false;

/** The sends that this run may continue: those of its own effect first, and the latest first. */
export function findEarlier(run: Run, account: unknown, content: string): Send[] {
  const equals = [...(unfinished.get(content) ?? [])].reverse();
  const ofAccount = equals.filter(([send]) => send.account === account);
  const own = ofAccount.filter(([send]) => send.run.effect === run.effect);
  const retried = ofAccount.filter(([send, time]) => isLaterRound(run.round, send, time));
  return [...own, ...retried].map(([send]) => send);
}

/**
 * `Effect.gen` makes new effects in each round of a retry, so there an equal send counts as the same.
 * Elsewhere it is another payment, as in a list with two equal rows.
 */
function isLaterRound(round: Schedule.Metadata, send: Send, leftAt: number): boolean {
  const earlier = send.run.round;
  if (round.attempt <= earlier.attempt) return false;
  // A round that was given the hash and did not fail has dealt with it, and is being repeated.
  if (send.hash && !(round.input instanceof Error)) return false;
  // A schedule starts when its first round ends, so that round is known only by its time.
  if (earlier.attempt === 0) return leftAt >= round.start - MAX_UNWINDING_MS;
  return earlier.start === round.start;
}
