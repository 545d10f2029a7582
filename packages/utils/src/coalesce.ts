import { type Clock, systemClock } from "./clock.js";
import { type Duration, toPeriod } from "./duration.js";
import { checkFunction } from "./internal/check.js";
import { QueueClearedError } from "./internal/errors.js";
import type { WaitOptions } from "./sleep.js";

/** What `throttle` and `debounce` return. Calls that are merged share one run and its result. */
export interface Coalesced<Args extends unknown[], Result> {
  (...args: Args): Promise<Result>;
  /** Rejects the calls that wait with a `QueueClearedError`, which callers are free to ignore. */
  cancel(): void;
  /** Runs the calls that wait, now. */
  flush(): void;
}

interface Pending<Result> {
  promise: Promise<Result>;
  resolve(result: Promise<Result>): void;
  reject(error: unknown): void;
}

function createPending<Result>(): Pending<Result> {
  const pending = {} as Pending<Result>;
  pending.promise = new Promise((resolve, reject) => Object.assign(pending, { resolve, reject }));
  return pending;
}

/** Runs the latest call after a delay. Each call asks `delay()` for a new one. */
function coalesce<Args extends unknown[], Result>(
  fn: (...args: Args) => Result | PromiseLike<Result>,
  clock: Clock,
  delay: () => number,
  onRun?: () => void,
): Coalesced<Args, Result> {
  checkFunction("fn", fn);
  let pending: Pending<Result> | undefined;
  let latest: (() => Promise<Result>) | undefined;
  let cancelTimer: (() => void) | undefined;

  const take = () => {
    const taken = pending && latest && { ...pending, run: latest };
    pending = latest = undefined;
    cancelTimer?.();
    return taken;
  };
  const flush = () => {
    const taken = take();
    if (!taken) return;
    onRun?.();
    taken.resolve(taken.run());
  };
  const cancel = () => {
    const taken = take();
    taken?.promise.catch(() => {});
    taken?.reject(new QueueClearedError());
  };
  function call(this: unknown, ...args: Args): Promise<Result> {
    pending ??= createPending();
    const { promise } = pending;
    const ms = delay();
    latest = async () => fn.apply(this, args);
    cancelTimer?.();
    if (ms > 0) cancelTimer = clock.setTimer(flush, Math.ceil(ms));
    else flush();
    return promise;
  }
  return Object.assign(call, { cancel, flush });
}

/**
 * Runs `fn` once calls have stopped for `wait`, with the latest arguments.
 *
 * @example
 * ```ts
 * import { debounce } from "ethin/utils";
 *
 * const search = debounce((text: string) => text.toUpperCase(), 300);
 * await Promise.all([search("e"), search("eth")]); // ["ETH", "ETH"]
 * ```
 *
 * @param fn - The function to run.
 * @param wait - How long calls must have stopped.
 * @param options - A `clock`. By default, `performance.now` and `setTimeout`.
 * @returns An async function with `cancel` and `flush`. Merged calls all get the result of their run.
 * @throws `InvalidOptionError` unless `wait` is above 0 and finite.
 */
export function debounce<Args extends unknown[], Result>(
  fn: (...args: Args) => Result | PromiseLike<Result>,
  wait: Duration,
  { clock = systemClock }: Pick<WaitOptions, "clock"> = {},
): Coalesced<Args, Result> {
  const ms = toPeriod(wait, "wait");
  return coalesce(fn, clock, () => ms);
}

/**
 * Runs `fn` once in each `wait`. The first call runs at once; those that follow too soon are merged
 * into one run at the end of the wait, with the latest arguments.
 *
 * @example
 * ```ts
 * import { throttle } from "ethin/utils";
 *
 * const refresh = throttle(async (block: number) => block, "1 second");
 * await Promise.all([refresh(1), refresh(2), refresh(3)]); // [1, 3, 3]
 * ```
 *
 * @param fn - The function to run.
 * @param wait - The least time between two runs.
 * @param options - A `clock`. By default, `performance.now` and `setTimeout`.
 * @returns An async function with `cancel` and `flush`. Merged calls all get the result of their run.
 * @throws `InvalidOptionError` unless `wait` is above 0 and finite.
 */
export function throttle<Args extends unknown[], Result>(
  fn: (...args: Args) => Result | PromiseLike<Result>,
  wait: Duration,
  { clock = systemClock }: Pick<WaitOptions, "clock"> = {},
): Coalesced<Args, Result> {
  const ms = toPeriod(wait, "wait");
  let next = -Infinity;
  const onRun = () => {
    next = clock.now() + ms;
  };
  return coalesce(fn, clock, () => next - clock.now(), onRun);
}
