// Which effects leave a send unfinished: one that fails or is interrupted while it sends, or waits.
import * as Hex from "@ethin/primitives/Hex";
import * as Clock from "effect/Clock";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import type * as Exit from "effect/Exit";
import * as Schedule from "effect/Schedule";
import { isUnfinished, leave, type Run, type Send, settle, take } from "./unfinished.js";

/** How many sends a wait can find by hash, beside the unfinished ones. A wait follows its send soon. */
const MAX_RECENT = 1024;

const CurrentRun = /* @__PURE__ */ Context.Reference<Run | undefined>("ethin/Run", {
  defaultValue: () => undefined,
});

const byHash = /* @__PURE__ */ new Map<string, Send>();
const recent = /* @__PURE__ */ new Set<Send>();

const leaveAll = (sends: readonly Send[]) =>
  Effect.map(Clock.currentTimeMillis, (now) => {
    for (const send of sends) leave(send, now);
  });

/**
 * Marks an effect that sends, so that running it again continues what it left unfinished. Inside
 * another such effect, it counts as that one, which may make it anew in each run.
 */
export function continuing<A, E, R>(work: (run: Run) => Effect.Effect<A, E, R>) {
  return Effect.gen(function* () {
    const outer = yield* CurrentRun;
    const round = yield* Schedule.CurrentMetadata;
    const run: Run = { effect: outer?.effect ?? work, round, sends: [] };
    const handUp = Effect.sync(() => void outer?.sends.push(...run.sends));
    return yield* Effect.provideService(work(run), CurrentRun, run).pipe(
      Effect.onExit((exit) => (exit._tag === "Success" ? handUp : leaveAll(run.sends))),
    );
  });
}

const toKey = (hash: unknown) => (Hex.isValid(hash) ? Hex.from(hash as string).toLowerCase() : "");

/** Notes that the caller is given this hash, and may wait for it. */
export function report(send: Send, hash: unknown): void {
  send.hash = toKey(hash);
  byHash.set(send.hash, send);
  recent.add(send);
  const [oldest] = recent;
  if (!oldest || recent.size <= MAX_RECENT) return;
  recent.delete(oldest);
  if (!isUnfinished(oldest)) byHash.delete(oldest.hash as string);
}

/** Makes the wait for a hash a part of its send, which is finished only if the wait `settles` it. */
export function awaiting<A, E, R>(
  hash: unknown,
  wait: Effect.Effect<A, E, R>,
  settles: (exit: Exit.Exit<A, E>) => boolean,
): Effect.Effect<A, E, R> {
  return Effect.suspend(() => {
    const key = toKey(hash);
    const send = key && byHash.get(key);
    if (!send) return wait;
    const finish = Effect.sync(() => {
      settle(send);
      byHash.delete(key);
      recent.delete(send);
    });
    take(send);
    return Effect.onExit(wait, (exit) => {
      if (settles(exit)) return finish;
      if (!send.isSettled) byHash.set(key, send);
      return leaveAll([send]);
    });
  });
}
