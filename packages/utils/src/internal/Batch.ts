import { BatchResultError } from "../errors.js";
import type { Link } from "./List.js";

const isPromise = (result: unknown) =>
  typeof result === "object" && (result as PromiseLike<unknown> | null)?.then;

/**
 * The items of a batch share one promise, which costs far less than one each. Its callbacks run in
 * the order they were attached, so each just takes the next result.
 */
export class Batch<Item, Result> implements Link<Batch<Item, Result>> {
  previous: Batch<Item, Result> | undefined;
  next: Batch<Item, Result> | undefined;
  /** Of the items that have not been withdrawn. */
  size = 0;
  weight = 0;
  /** The batch has left the queue, so its items can no longer be withdrawn. */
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
  readonly #items: Item[] = [];
  #withdrawn: Set<number> | undefined;
  #taken = 0;
  readonly #take = (results: readonly unknown[]) => {
    const result = results[this.#taken++];
    if (result instanceof Error) throw result;
    return result as Result;
  };

  add(item: Item): Promise<Result> {
    this.#items.push(item);
    return this.#results.then(this.#take);
  }

  /** Also returns a function that withdraws the item, whose result then means nothing. */
  addWithdrawable(item: Item): [result: Promise<Result>, withdraw: () => void] {
    const index = this.#items.push(item) - 1;
    const withdrawn = this.#withdrawn ?? new Set();
    this.#withdrawn = withdrawn;
    return [
      this.#results.then((results) => (withdrawn.has(index) || this.#take(results)) as Result),
      () => withdrawn.add(index),
    ];
  }

  finished(): Promise<void> {
    this.#finished ??= new Promise((resolve) => {
      this.finish = resolve;
    });
    return this.#finished;
  }

  /** A copy, which its receiver may change. */
  items(): Item[] {
    const withdrawn = this.#withdrawn;
    return withdrawn
      ? this.#items.filter((_, index) => !withdrawn.has(index))
      : this.#items.slice();
  }

  /** Hands out the results. Where some are promises, returns one that awaits them all. */
  deliver(results: unknown): Promise<unknown> | undefined {
    if (!Array.isArray(results)) throw new BatchResultError(this.size, undefined);
    const settled = results.some(isPromise) ? Promise.allSettled(results) : undefined;
    if (results.length !== this.size) throw new BatchResultError(this.size, results.length);
    this.#resolve(results);
    return settled;
  }
}
