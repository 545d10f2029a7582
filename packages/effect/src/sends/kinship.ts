// What a run without a key has to do with an unfinished send of the same content.
import * as Cause from "effect/Cause";
import * as Fiber from "effect/Fiber";
import type * as Schedule from "effect/Schedule";
import type { Send } from "./unfinished.js";

/** Tells one effect value from another, and when it was made. */
interface Birth {
  readonly number: number;
  /** Only then can it be the work of a program that makes its effects anew in each run. */
  readonly isInFiber: boolean;
}

/** A round of `Effect.retry`. The first has `attempt` 0, and `start` is when the first ended. */
export type RetryRound = Pick<Schedule.Metadata, "attempt" | "start">;

/** One run of an effect that sends. */
export interface EffectRun {
  readonly effect: Birth;
  /** Of the nearest `Effect.retry` or `Effect.repeat`, if there is one. */
  readonly round: Schedule.Metadata | undefined;
  readonly sends: Send[];
}

/** A timeout reaches its retry without a pause, but the clock runs on while a process is busy. */
const SAME_MOMENT_MS = 250;

let effectCount = 0;

export const countEffects = () => effectCount;

export const noteBirth = (): Birth => ({
  number: ++effectCount,
  isInFiber: Fiber.getCurrent() !== undefined,
});

/** The sends that each error of a send or a wait left unfinished. */
const failures = /* @__PURE__ */ new WeakMap<object, readonly Send[]>();

export function noteFailure(error: unknown, sends: readonly Send[]): void {
  if (error instanceof Error) failures.set(error, [...(failures.get(error) ?? []), ...sends]);
}

export function claim(send: Send, { effect, round, sends }: EffectRun): void {
  send.effect = effect.number;
  // Not the round itself, which holds the error of the one before.
  send.round = round && { attempt: round.attempt, start: round.start };
  sends.push(send);
}

/** The send that this run continues on firm evidence, or else one that it may be a repeat of. */
export function findKin(run: EffectRun, equals: readonly Send[]) {
  const { number, isInFiber } = run.effect;
  const own = equals.find((send) => send.effect === number);
  if (own) return { send: own, isSame: true };
  const suspects = equals.filter((send) => isInFiber && number > send.began);
  const retried = suspects.find((send) => isRetryOf(send, run.round));
  const send = retried ?? suspects[0];
  return send && { send, isSame: send === retried };
}

function isRetryOf(send: Send, round: Schedule.Metadata | undefined): boolean {
  const earlier = send.round;
  if (!round || !earlier || round.attempt <= earlier.attempt) return false;
  const errors = causesOf(round.input);
  if (errors.some((error) => failures.get(error)?.includes(send))) return true;
  // An interrupted send gives no error, so a retry after a timeout is known by its time.
  if (!errors.some(Cause.isTimeoutError)) return false;
  if (earlier.attempt > 0) return round.start === earlier.start;
  return round.start >= send.leftAt && round.start <= send.leftAt + SAME_MOMENT_MS;
}

/** An error, its cause, and so on. */
export function causesOf(error: unknown): object[] {
  const layers = new Set<object>();
  let layer = error;
  while (typeof layer === "object" && layer && !layers.has(layer)) {
    layers.add(layer);
    layer = (layer as Error).cause;
  }
  return [...layers];
}
