import type { Clock } from "../clock.js";
import { BatchResultError } from "../errors.js";
import type { Link } from "./List.js";

export interface Entry<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
  signal: AbortSignal | undefined;
  unwatch: (() => void) | undefined;
}

export interface Batch<Item, Result> extends Link<Batch<Item, Result>> {
  /** Aborted entries stay here until the batch leaves; `size` and `weight` leave them out. */
  entries: Entry<Item, Result>[];
  size: number;
  weight: number;
  /** Leaves as soon as there is a free slot. */
  due: boolean;
  /** Unset once the batch has left the queue. */
  cancelTimer: (() => void) | undefined;
  finish(): void;
}

/**
 * A wait of 0 ends once the running code and all the promise callbacks it set off are done. Node can
 * tell that moment without the millisecond that a timer costs.
 */
export function startTimer(clock: Clock, callback: () => void, ms: number): () => void {
  const nextTick = globalThis.process?.nextTick;
  if (ms || !nextTick) return clock.setTimer(callback, ms);
  let cancelled = false;
  Promise.resolve().then(() => nextTick(() => cancelled || callback()));
  return () => {
    cancelled = true;
  };
}

/** Gives each entry its result. Returns the results that were promises, for the caller to await. */
export function deliver<Item, Result>(
  entries: readonly Entry<Item, Result>[],
  results: readonly (Result | Error | PromiseLike<Result>)[],
): PromiseLike<void>[] {
  if (!Array.isArray(results)) throw new BatchResultError(entries.length, undefined);
  if (results.length !== entries.length) {
    // Nobody will get these, so promises among them must not go unhandled.
    Promise.allSettled(results);
    throw new BatchResultError(entries.length, results.length);
  }
  const pending: PromiseLike<void>[] = [];
  entries.forEach(({ resolve, reject }, index) => {
    const result = results[index];
    if (result instanceof Error) reject(result);
    else if (typeof result?.then === "function") pending.push(result.then(resolve, reject));
    else resolve(result);
  });
  return pending;
}
