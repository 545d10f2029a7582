import { BatchQueue, type BatchQueueOptions } from "./BatchQueue.js";
import type { Duration } from "./duration.js";

/**
 * Turns a function of many items into a function of one, whose calls are batched.
 *
 * @example
 * ```ts
 * import { createBatchedFunction } from "ethin/utils";
 *
 * const squareAll = async (ns: number[]) => ns.map((n) => n * n);
 * const square = createBatchedFunction(squareAll, 100, 10);
 * await Promise.all([1, 2, 3].map(square)); // [1, 4, 9], from one call
 * ```
 *
 * @param fn - Takes the items of a batch, and gives one result for each, in order.
 * @param maxBatchSize - A batch leaves as soon as it has this many items.
 * @param maxWaitTime - A batch that is not full leaves this long after its first item.
 * @returns A function that takes one item, and gives its result.
 * @throws `InvalidOptionError` for a bad option.
 */
export function createBatchedFunction<Item, Result>(
  fn: BatchQueueOptions<Item, Result>["processBatch"],
  maxBatchSize: number,
  maxWaitTime: Duration,
): (item: Item) => Promise<Result> {
  const queue = new BatchQueue({ maxBatchSize, maxWaitTime, processBatch: fn });
  return (item) => queue.add(item);
}
