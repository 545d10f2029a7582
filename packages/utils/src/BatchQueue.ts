import { type Clock, systemClock } from "./clock.js";
import { type Duration, toMilliseconds } from "./duration.js";
import { QueueClearedError, QueueFullError } from "./errors.js";
import { onAbort } from "./internal/abort.js";
import { type Batch, deliver, type Entry, startTimer } from "./internal/batch.js";
import { checkAmount, checkCount, checkFunction, checkPositive } from "./internal/check.js";
import { List } from "./internal/List.js";

/** One result for each item, in order. An `Error` or a promise that rejects fails that item alone. */
export type BatchResults<Result> = readonly (Result | Error | PromiseLike<Result>)[];

/** Options of a `BatchQueue`. */
export interface BatchQueueOptions<Item, Result> {
  /** A batch leaves as soon as it has this many items. */
  maxBatchSize: number;
  /** Or this long after its first item. With 0, items added together leave together. */
  maxWaitTime: Duration;
  /** Handles one batch. If it throws, every item of that batch is rejected. */
  processBatch: (items: Item[]) => BatchResults<Result> | PromiseLike<BatchResults<Result>>;
  /** Told when a whole batch fails. What it throws is ignored. */
  onError?: ((error: Error, items: Item[]) => unknown) | undefined;
  /** The most that a batch may weigh. An item that is heavier by itself leaves alone. */
  maxBatchWeight?: number | undefined;
  /** The weight of an item, such as its bytes. Required with `maxBatchWeight`. */
  weigh?: ((item: Item) => number) | undefined;
  /** How many batches may be in flight. A batch that waits for its turn keeps filling. */
  concurrency?: number | undefined;
  /** How many items may wait. One more is rejected with a `QueueFullError`. */
  maxQueueSize?: number | undefined;
  /** By default, `setTimeout`. */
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
  /** A promise for each batch that waits or is in flight. */
  readonly #unfinished = new Set<Promise<void>>();
  #size = 0;
  #active = 0;

  constructor(options: BatchQueueOptions<Item, Result>) {
    this.#options = { ...options };
    checkFunction("processBatch", options.processBatch);
    checkCount("maxBatchSize", options.maxBatchSize);
    this.#maxWaitTime = toMilliseconds("maxWaitTime", options.maxWaitTime);
    this.#maxWeight = checkPositive("maxBatchWeight", options.maxBatchWeight ?? Infinity);
    this.#concurrency = checkCount("concurrency", options.concurrency ?? Infinity);
    this.#maxQueueSize = checkCount("maxQueueSize", options.maxQueueSize ?? Infinity);
    if (this.#maxWeight < Infinity) checkFunction("weigh", options.weigh);
  }

  /**
   * Resolves with the item's result. The signal rejects this call alone, at once; an item that has
   * not left yet is taken out of its batch.
   */
  add(item: Item, options?: { signal?: AbortSignal | undefined }): Promise<Result> {
    return new Promise((resolve, reject) => {
      const signal = options?.signal;
      signal?.throwIfAborted();
      if (this.#size >= this.#maxQueueSize) throw new QueueFullError(this.#maxQueueSize);
      const { weigh } = this.#options;
      const weight = weigh ? checkAmount("weight", weigh(item)) : 0;
      let batch = this.#waiting.last;
      if (!batch || this.#isFull(batch) || batch.weight + weight > this.#maxWeight) {
        batch = this.#open();
      }
      const entry: Entry<Item, Result> = { item, resolve, reject, signal, unwatch: undefined };
      batch.entries.push(entry);
      this.#count(batch, 1, weight);
      if (signal) this.#watch(batch, entry, weight, signal);
      if (this.#isFull(batch)) batch.due = true;
      this.#dispatch();
    });
  }

  /** Sends what waits without more delay. Resolves once every item added so far has settled. */
  async flush(): Promise<void> {
    const unfinished = Promise.all(this.#unfinished);
    this.#hurry();
    this.#dispatch();
    await unfinished;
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
    while (this.#unfinished.size) await this.flush();
  }

  #isFull({ size, weight }: Batch<Item, Result>): boolean {
    return size >= this.#options.maxBatchSize || weight >= this.#maxWeight;
  }

  #count(batch: Batch<Item, Result>, items: number, weight: number): void {
    this.#size += items;
    batch.size += items;
    batch.weight += weight;
  }

  /** Every batch but the last is due already. */
  #hurry(): void {
    if (this.#waiting.last) this.#waiting.last.due = true;
  }

  #open(): Batch<Item, Result> {
    const expire = () => {
      batch.due = true;
      this.#dispatch();
    };
    let resolve: () => void;
    const finished = new Promise<void>((done) => {
      resolve = done;
    });
    const batch: Batch<Item, Result> = {
      entries: [],
      size: 0,
      weight: 0,
      due: false,
      cancelTimer: startTimer(this.#options.clock ?? systemClock, expire, this.#maxWaitTime),
      finish: () => {
        for (const entry of batch.entries) entry.unwatch?.();
        this.#unfinished.delete(finished);
        resolve();
      },
      previous: undefined,
      next: undefined,
    };
    this.#hurry();
    this.#waiting.push(batch);
    this.#unfinished.add(finished);
    return batch;
  }

  #watch(
    batch: Batch<Item, Result>,
    entry: Entry<Item, Result>,
    weight: number,
    signal: AbortSignal,
  ): void {
    entry.unwatch = onAbort(signal, () => {
      entry.unwatch?.();
      entry.reject(signal.reason);
      if (!batch.cancelTimer) return;
      this.#count(batch, -1, -weight);
      if (!batch.size) this.#discard(batch, signal.reason);
    });
  }

  #remove(batch: Batch<Item, Result>): void {
    this.#waiting.remove(batch);
    this.#size -= batch.size;
    batch.cancelTimer?.();
    batch.cancelTimer = undefined;
  }

  #discard(batch: Batch<Item, Result>, error: unknown): void {
    this.#remove(batch);
    for (const entry of batch.entries) entry.reject(error);
    batch.finish();
  }

  #dispatch(): void {
    while (this.#waiting.first?.due && this.#active < this.#concurrency) {
      this.#send(this.#waiting.first);
    }
  }

  async #send(batch: Batch<Item, Result>): Promise<void> {
    const { processBatch, onError } = this.#options;
    const entries = batch.entries.filter(({ signal }) => !signal?.aborted);
    const items = () => entries.map(({ item }) => item);
    // Async, so that a synchronous throw cannot nest one batch's dispatch inside another's.
    const run = async () => (entries.length ? processBatch(items()) : []);
    this.#remove(batch);
    this.#active++;
    try {
      await Promise.all(deliver(entries, await run()));
    } catch (error) {
      for (const entry of entries) entry.reject(error);
      const reported = error instanceof Error ? error : new Error("Batch failed", { cause: error });
      (async () => onError?.(reported, items()))().catch(() => {});
    }
    this.#active--;
    batch.finish();
    this.#dispatch();
  }
}
