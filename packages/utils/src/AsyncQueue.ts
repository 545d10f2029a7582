import { abortReason, throwIfAborted } from "./abort.js";
import { checkCount, checkFunction } from "./internal/check.js";
import { QueueClearedError, QueueFullError } from "./internal/errors.js";
import { type Link, List } from "./internal/List.js";
import { onAbort } from "./onAbort.js";

/** Options of an `AsyncQueue`. */
export interface AsyncQueueOptions {
  /** How many items run at once. 1 by default. */
  concurrency?: number | undefined;
  /** How many items may wait. One more is rejected with a `QueueFullError`. No limit by default. */
  maxQueueSize?: number | undefined;
}

interface Task<Item, Result> extends Link<Task<Item, Result>> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
  unwatch: (() => void) | undefined;
}

/**
 * Runs a function on items, first in first out, a few at a time.
 *
 * @example
 * ```ts
 * import { AsyncQueue } from "ethin/utils";
 *
 * const load = (url: string) => fetch(url);
 * const queue = new AsyncQueue(load, { concurrency: 4 });
 * const response = await queue.add("http://localhost:8545");
 * ```
 */
export class AsyncQueue<Item, Result> {
  readonly #fn: (item: Item) => Result | PromiseLike<Result>;
  readonly #concurrency: number;
  readonly #maxQueueSize: number;
  readonly #waiting = new List<Task<Item, Result>>();
  readonly #onIdle: (() => void)[] = [];
  #active = 0;

  /**
   * @param fn - Handles one item.
   * @param options - How many items may run, and how many may wait.
   * @throws `InvalidOptionError` for a bad option.
   */
  constructor(
    fn: (item: Item) => Result | PromiseLike<Result>,
    { concurrency = 1, maxQueueSize = Infinity }: AsyncQueueOptions = {},
  ) {
    this.#fn = checkFunction("fn", fn);
    this.#concurrency = checkCount("concurrency", concurrency);
    this.#maxQueueSize = checkCount("maxQueueSize", maxQueueSize);
  }

  /**
   * Adds an item to the queue.
   *
   * @param item - What the queue's function gets.
   * @param options - A `signal` that withdraws the item while it waits.
   * @returns What the function gives for this item.
   * @throws What the function throws, `QueueFullError`, `QueueClearedError`, or the signal's reason.
   */
  add(item: Item, options?: { signal?: AbortSignal | undefined }): Promise<Result> {
    return new Promise((resolve, reject) => {
      const signal = options?.signal;
      throwIfAborted(signal);
      if (this.#waiting.size >= this.#maxQueueSize) throw new QueueFullError(this.#maxQueueSize);
      const task: Task<Item, Result> = {
        item,
        resolve,
        reject,
        unwatch: undefined,
        previous: undefined,
        next: undefined,
      };
      if (this.#active < this.#concurrency) return this.#run(task);
      this.#waiting.push(task);
      if (signal) this.#watch(task, signal);
    });
  }

  /** How many items wait. Running ones are not counted. */
  size(): number {
    return this.#waiting.size;
  }

  /** How many items are running. */
  activeCount(): number {
    return this.#active;
  }

  /** Rejects the waiting items with a `QueueClearedError`. Running ones go on. */
  clear(): void {
    const error = new QueueClearedError();
    while (this.#waiting.first) this.#take(this.#waiting.first).reject(error);
  }

  /** Resolves once nothing waits or runs. Never rejects. */
  async drain(): Promise<void> {
    if (this.#active) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  #watch(task: Task<Item, Result>, signal: AbortSignal): void {
    task.unwatch = onAbort(signal, () => this.#take(task).reject(abortReason(signal)));
  }

  #take(task: Task<Item, Result>): Task<Item, Result> {
    this.#waiting.remove(task);
    task.unwatch?.();
    return task;
  }

  #run({ item, resolve, reject }: Task<Item, Result>): void {
    const fn = this.#fn;
    this.#active++;
    let outcome: Promise<Result>;
    try {
      outcome = Promise.resolve(fn(item));
    } catch (error) {
      outcome = Promise.reject(error);
    }
    outcome.then(
      (result) => {
        resolve(result);
        this.#runNext();
      },
      (error) => {
        reject(error);
        this.#runNext();
      },
    );
  }

  #runNext(): void {
    this.#active--;
    if (this.#waiting.first) this.#run(this.#take(this.#waiting.first));
    else if (!this.#active) for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
