import { BatchResultError } from "./errors.js";
import type { Link } from "./List.js";

const isPromise = (result: unknown) =>
  typeof result === "object" && (result as PromiseLike<unknown> | null)?.then;

/** Settles the promise of one item. */
interface Caller<Result> {
  resolve(result: Result): void;
  reject(error: unknown): void;
}

interface Entry<Item, Result> extends Caller<Result> {
  /** Until the batch leaves. */
  item: Item | undefined;
  /** Its place among the results, once the batch has left. */
  index: number;
}

/**
 * The items of a batch share one promise, which costs far less than one each. Its callbacks run in
 * the order they were attached, so each just takes the next result.
 *
 * A callback cannot be taken off a promise. So an item that may be withdrawn is an entry with a
 * promise of its own, and so are the items after it, to keep the order.
 */
export class Batch<Item, Result> implements Link<Batch<Item, Result>> {
  previous: Batch<Item, Result> | undefined;
  next: Batch<Item, Result> | undefined;
  /** Of the items that were not withdrawn before the batch left. */
  size = 0;
  weight = 0;
  /** The batch has left the queue, so its size no longer changes. */
  gone = false;
  /** Resolves `finished`, if anyone has asked for that. */
  finish: (() => void) | undefined;
  #finished: Promise<void> | undefined;
  reject!: (error: unknown) => void;
  #resolve!: (results: readonly unknown[]) => void;
  readonly #results = new Promise<readonly unknown[]>((resolve, reject) => {
    this.#resolve = resolve;
    this.reject = reject;
  });
  #items: Item[] = [];
  #entries: Map<number, Entry<Item, Result>> | undefined;
  #lastKey = 0;
  #taken = 0;
  readonly #take = (results: readonly unknown[]) => this.#unwrap(results[this.#taken++]);

  add(item: Item): Promise<Result> {
    if (this.#entries) return this.#addLast(item);
    this.#items.push(item);
    return this.#results.then(this.#take);
  }

  /** Gives the key by which the item can be withdrawn. */
  addEntry(item: Item, { resolve, reject }: Caller<Result>): number {
    this.#entries ??= this.#createEntries();
    this.#entries.set(++this.#lastKey, { item, index: 0, resolve, reject });
    return this.#lastKey;
  }

  /** Forgets an entry. It gives its caller, unless that has been settled or withdrawn before. */
  withdraw(key: number): Caller<Result> | undefined {
    const entry = this.#entries?.get(key);
    this.#entries?.delete(key);
    return entry;
  }

  finished(): Promise<void> {
    this.#finished ??= new Promise((resolve) => {
      this.finish = resolve;
    });
    return this.#finished;
  }

  /** Gives the items away, and keeps none of them. */
  takeItems(): Item[] {
    const items = this.#items;
    this.#items = [];
    for (const entry of this.#entries?.values() ?? []) {
      entry.index = items.push(entry.item as Item) - 1;
      entry.item = undefined;
    }
    return items;
  }

  /** Hands out the results. Where some are promises, returns one that awaits them all. */
  deliver(results: unknown): Promise<unknown> | undefined {
    if (!Array.isArray(results)) throw new BatchResultError(this.size, undefined);
    const settled = results.some(isPromise) ? Promise.allSettled(results) : undefined;
    if (results.length !== this.size) throw new BatchResultError(this.size, results.length);
    this.#resolve(results);
    return settled;
  }

  #unwrap(result: unknown): Result {
    if (result instanceof Error) throw result;
    return result as Result;
  }

  #addLast(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => this.addEntry(item, { resolve, reject }));
  }

  #createEntries(): Map<number, Entry<Item, Result>> {
    const entries = new Map<number, Entry<Item, Result>>();
    // The callbacks hold only an entry's key, since its result may be a promise that never settles.
    const settleAll = () => {
      for (const [key, { index }] of entries) {
        this.#results
          .then((results) => this.#unwrap(results[index]))
          .then(
            (result) => this.withdraw(key)?.resolve(result),
            (error) => this.withdraw(key)?.reject(error),
          );
      }
    };
    this.#results.then(settleAll, settleAll);
    return entries;
  }
}
