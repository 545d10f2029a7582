// What leaves a send unfinished: a failure or an interrupt while it is sent, while it is waited
// for, or of its fiber between the two.
import * as Hex from "@ethin/primitives/Hex";
import * as Clock from "effect/Clock";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Exit from "effect/Exit";
import * as Option from "effect/Option";
import * as Schedule from "effect/Schedule";
import { type EffectRun, noteBirth, noteFailure } from "./kinship.js";
import { isKept, keep, type Send, settle } from "./unfinished.js";

/** How many sends that gave their hash are followed. A wait comes soon after its send. */
const MAX_RECENT = 1024;

const CurrentRun = /* @__PURE__ */ Context.Reference<EffectRun | undefined>("ethin/EffectRun", {
  defaultValue: () => undefined,
});

/** The recent sends, and those that are kept. */
const byHash = /* @__PURE__ */ new Map<string, Send>();
const recent = /* @__PURE__ */ new Map<Send, string>();
/** For each recent send whose outcome is open, what stops the watch on its fiber. */
const watches = /* @__PURE__ */ new Map<Send, () => void>();

function unwatch(send: Send): void {
  watches.get(send)?.();
  watches.delete(send);
}

function leave(send: Send, time: number): void {
  unwatch(send);
  send.leftAt = time;
  keep(send);
}

const leaveAll = (sends: readonly Send[], exit: Exit.Exit<unknown, unknown>) =>
  Effect.map(Clock.currentTimeMillis, (now) => {
    noteFailure(Option.getOrUndefined(Exit.findErrorOption(exit)), sends);
    for (const send of sends) leave(send, now);
  });

const watchFiber = (sends: readonly Send[]) =>
  Effect.withFiber((fiber) => {
    const clock = fiber.getRef(Clock.Clock);
    for (const send of sends.filter((each) => recent.has(each))) {
      unwatch(send);
      const stop = fiber.addObserver((exit) => {
        if (Exit.isSuccess(exit)) unwatch(send);
        else leave(send, clock.currentTimeMillisUnsafe());
      });
      watches.set(send, stop);
    }
    return Effect.void;
  });

/**
 * Marks an effect that sends, so that running it again continues what it left unfinished. Inside
 * another such effect, it counts as that one, which may make it anew in each run.
 */
export function continuing<A, E, R>(work: (run: EffectRun) => Effect.Effect<A, E, R>) {
  const effect = noteBirth();
  return Effect.contextWith((context: Context.Context<never>) => {
    const outer = Context.get(context, CurrentRun);
    const round = Context.getOrUndefined(context, Schedule.CurrentMetadata);
    const run: EffectRun = { ...(outer ?? { effect, round }), sends: [] };
    return Effect.onExit(Effect.provideService(work(run), CurrentRun, run), (exit) => {
      if (Exit.isFailure(exit)) return leaveAll(run.sends, exit);
      return outer ? Effect.sync(() => void outer.sends.push(...run.sends)) : watchFiber(run.sends);
    });
  });
}

const toText = (hash: unknown) => (Hex.isValid(hash) ? Hex.from(hash as string).toLowerCase() : "");

/** Notes that a caller is given this hash, and may wait for it. */
export function report(send: Send, hash: unknown): void {
  if (send.isSettled) return;
  const text = toText(hash);
  byHash.set(text, send);
  recent.set(send, text);
  for (const [oldest, itsHash] of recent) {
    if (recent.size <= MAX_RECENT) break;
    recent.delete(oldest);
    unwatch(oldest);
    if (!isKept(oldest)) byHash.delete(itsHash);
  }
}

/** Makes the wait for a hash a part of its send, which is finished only if the wait has an outcome. */
export function awaiting<A, E, R>(
  hash: unknown,
  wait: Effect.Effect<A, E, R>,
  outcomeOf: (exit: Exit.Exit<A, E>) => "paid" | "unpaid" | undefined,
): Effect.Effect<A, E, R> {
  return Effect.suspend(() => {
    const text = toText(hash);
    const send = text && byHash.get(text);
    if (!send) return wait;
    return Effect.onExit(wait, (exit) => {
      const outcome = outcomeOf(exit);
      if (!outcome) {
        // Other sends may have pushed it out during the wait.
        if (!send.isSettled) byHash.set(text, send);
        return leaveAll([send], exit);
      }
      settle(send, outcome);
      unwatch(send);
      byHash.delete(text);
      recent.delete(send);
      return Effect.void;
    });
  });
}
