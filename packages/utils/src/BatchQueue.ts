import { abortReason, throwIfAborted } from "./abort.js";
import { type Clock, systemClock } from "./clock.js";
import { type Duration, toMilliseconds } from "./duration.js";
import { Batch } from "./internal/Batch.js";
import { checkAmount, checkCount, checkFunction, checkPositive } from "./internal/check.js";
import { QueueClearedError, QueueFullError } from "./internal/errors.js";
import { List } from "./internal/List.js";
import { notify } from "./internal/notify.js";
import { onAbort } from "./onAbort.js";

/** One result for each item, in order. An `Error` or a promise that rejects fails that item alone. */
export type BatchResults<Result> = readonly (Result | Error | PromiseLike<Result>)[];

/** Options of a `BatchQueue`. */
export interface BatchQueueOptions<Item, Result> {
  /** A batch leaves as soon as it has this many items. */
  maxBatchSize: number;
  /** How long a batch that is not full waits for more. With 0, items added together leave together. */
  maxWaitTime: Duration;
  /** Handles one batch. If it throws, every item of that batch is rejected. */
  processBatch: (items: Item[]) => BatchResults<Result> | PromiseLike<BatchResults<Result>>;
  /** Told when a whole batch fails. What it throws is ignored. None by default. */
  onError?: ((error: Error, items: Item[]) => unknown) | undefined;
  /** The most that a batch may weigh. An item that is heavier by itself leaves alone. No limit by default. */
  maxBatchWeight?: number | undefined;
  /** The weight of an item, such as its bytes. `maxBatchWeight` needs it. By default items weigh 0. */
  weigh?: ((item: Item) => number) | undefined;
  /** How many batches may be in flight. A batch that waits for its turn keeps filling. No limit by default. */
  concurrency?: number | undefined;
  /** How many items may wait. One more is rejected with a `QueueFullError`. No limit by default. */
  maxQueueSize?: number | undefined;
  /** The source of timers. By default, `setTimeout`. */
  clock?: Clock | undefined;
}

/**
 * Gathers single items into batches, and gives each caller its own result.
 *
 * @example
 * ```ts
 * import { BatchQueue } from "ethin/utils";
 *
 * const queue = new BatchQueue({
 *   maxBatchSize: 100,
 *   maxWaitTime: 10,
 *   processBatch: async (ids: number[]) => ids.map((id) => `item ${id}`),
 * });
 * await Promise.all([queue.add(1), queue.add(2)]); // one call of processBatch
 * ```
 */
export class BatchQueue<Item, Result> {
  readonly #options: BatchQueueOptions<Item, Result>;
  readonly #maxWaitTime: number;
  readonly #maxWeight: number;
  readonly #concurrency: number;
  readonly #maxQueueSize: number;
  readonly #waiting = new List<Batch<Item, Result>>();
  readonly #inFlight = new List<Batch<Item, Result>>();
  /** The last batch, while it is still waiting for more items. */
  #young: Batch<Item, Result> | undefined;
  #cancelTimer: (() => void) | undefined;
  #tickPending = false;
  #size = 0;

  /**
   * @param options - When a batch leaves, and the function that handles it.
   * @throws `InvalidOptionError` for a bad option.
   */
  constructor(options: BatchQueueOptions<Item, Result>) {
    this.#options = { ...options };
    checkFunction("processBatch", options.processBatch);
    checkCount("maxBatchSize", options.maxBatchSize);
    this.#maxWaitTime = toMilliseconds(options.maxWaitTime, "maxWaitTime");
    this.#maxWeight = checkPositive("maxBatchWeight", options.maxBatchWeight ?? Infinity);
    this.#concurrency = checkCount("concurrency", options.concurrency ?? Infinity);
    this.#maxQueueSize = checkCount("maxQueueSize", options.maxQueueSize ?? Infinity);
    if (this.#maxWeight < Infinity) checkFunction("weigh", options.weigh);
  }

  /**
   * Adds an item to the batch that is filling.
   *
   * @param item - What `processBatch` gets, among the others.
   * @param options - A `signal` that rejects this call alone. If the batch has not left yet, the item
   * is taken out of it.
   * @returns The item's result.
   * @throws The error of the item or its batch, `QueueFullError`, `QueueClearedError`, or the signal's
   * reason.
   */
  add(item: Item, options?: { signal?: AbortSignal | undefined }): Promise<Result> {
    try {
      const signal = options?.signal;
      const { weigh } = this.#options;
      throwIfAborted(signal);
      if (this.#size >= this.#maxQueueSize) throw new QueueFullError(this.#maxQueueSize);
      const weight = weigh ? checkAmount("weight", weigh(item)) : 0;
      let batch = this.#waiting.last;
      if (!batch || this.#isFull(batch) || batch.weight + weight > this.#maxWeight) {
        batch = this.#open();
      }
      const result = signal ? this.#addAbortable(batch, item, weight, signal) : batch.add(item);
      this.#count(batch, 1, weight);
      if (this.#isFull(batch)) this.#setYoung();
      this.#dispatch();
      return result;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Sends what waits without more delay. Resolves once every item added so far has settled. */
  async flush(): Promise<void> {
    const finished = [];
    for (const list of [this.#inFlight, this.#waiting]) {
      for (let batch = list.first; batch; batch = batch.next) finished.push(batch.finished());
    }
    this.#expire();
    await Promise.all(finished);
  }

  /** How many items wait. Those in flight are not counted. */
  size(): number {
    return this.#size;
  }

  /** Rejects the waiting items with a `QueueClearedError`. Batches in flight go on. */
  clear(): void {
    const error = new QueueClearedError();
    while (this.#waiting.first) this.#discard(this.#waiting.first, error);
  }

  /** Flushes until nothing waits and nothing is in flight. Never rejects. */
  async drain(): Promise<void> {
    while (this.#waiting.size + this.#inFlight.size) await this.flush();
  }

  #isFull({ size, weight }: Batch<Item, Result>): boolean {
    return size >= this.#options.maxBatchSize || weight >= this.#maxWeight;
  }

  #count(batch: Batch<Item, Result>, items: number, weight: number): void {
    this.#size += items;
    batch.size += items;
    batch.weight += weight;
  }

  #setYoung(batch?: Batch<Item, Result>): void {
    this.#young = batch;
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  readonly #expire = (): void => {
    this.#tickPending = false;
    this.#setYoung();
    this.#dispatch();
  };

  #open(): Batch<Item, Result> {
    // The timer is set first. If the clock throws, no batch is left waiting without one.
    const cancel = this.#tickPending ? undefined : this.#schedule();
    const batch = new Batch<Item, Result>();
    this.#waiting.push(batch);
    this.#setYoung(batch);
    this.#cancelTimer = cancel;
    return batch;
  }

  #schedule(): (() => void) | undefined {
    // With a wait of 0, the batch leaves once the current code and its promise callbacks have run.
    // On Node that needs no timer, which would add a millisecond.
    if (this.#maxWaitTime || !globalThis.process?.nextTick) {
      const { clock = systemClock } = this.#options;
      return clock.setTimer(this.#expire, this.#maxWaitTime);
    }
    this.#tickPending = true;
    Promise.resolve().then(() => globalThis.process.nextTick(this.#expire));
    return undefined;
  }

  #addAbortable(
    batch: Batch<Item, Result>,
    item: Item,
    weight: number,
    signal: AbortSignal,
  ): Promise<Result> {
    let unwatch: () => void;
    return new Promise<Result>((resolve, reject) => {
      const key = batch.addEntry(item, { resolve, reject });
      unwatch = this.#watch(batch, key, weight, signal);
    }).finally(() => unwatch());
  }

  #watch(batch: Batch<Item, Result>, key: number, weight: number, signal: AbortSignal): () => void {
    return onAbort(signal, () => {
      batch.withdraw(key)?.reject(abortReason(signal));
      if (batch.gone) return;
      this.#count(batch, -1, -weight);
      if (!batch.size) this.#discard(batch, abortReason(signal));
    });
  }

  #remove(batch: Batch<Item, Result>): void {
    if (batch === this.#young) this.#setYoung();
    this.#waiting.remove(batch);
    this.#size -= batch.size;
    batch.gone = true;
  }

  #discard(batch: Batch<Item, Result>, error: unknown): void {
    this.#remove(batch);
    batch.reject(error);
    batch.finish?.();
  }

  #dispatch(): void {
    const waiting = this.#waiting;
    while (
      waiting.first &&
      waiting.first !== this.#young &&
      this.#inFlight.size < this.#concurrency
    ) {
      this.#send(waiting.first);
    }
  }

  async #send(batch: Batch<Item, Result>): Promise<void> {
    const { processBatch, onError } = this.#options;
    this.#remove(batch);
    this.#inFlight.push(batch);
    // The items are kept only for `onError`, since a stalled batch would hold them for long.
    let kept: Item[] = [];
    const start = () => {
      const items = batch.takeItems();
      if (onError) kept = items.slice();
      return processBatch(items);
    };
    try {
      const settled = batch.deliver(await start());
      if (settled) await settled;
    } catch (cause) {
      batch.reject(cause);
      const error = cause instanceof Error ? cause : new Error("Batch failed", { cause });
      notify(onError, error, kept);
      // After a synchronous throw, this keeps the next dispatch from nesting inside this one.
      await undefined;
    }
    this.#inFlight.remove(batch);
    batch.finish?.();
    this.#dispatch();
  }
}
