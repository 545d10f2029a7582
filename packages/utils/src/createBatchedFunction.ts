import { BatchQueue, type BatchQueueOptions } from "./BatchQueue.js";
import type { Duration } from "./duration.js";

/**
 * Turns a function of many items into a function of one, whose calls are batched.
 *
 * @example
 * ```ts
 * import { createBatchedFunction } from "ethin/utils";
 *
 * const square = createBatchedFunction(async (ns: number[]) => ns.map((n) => n * n), 100, 10);
 * await Promise.all([1, 2, 3].map(square)); // [1, 4, 9], from one call
 * ```
 */
export function createBatchedFunction<Item, Result>(
  fn: BatchQueueOptions<Item, Result>["processBatch"],
  maxBatchSize: number,
  maxWaitTime: Duration,
): (item: Item) => Promise<Result> {
  const queue = new BatchQueue({ maxBatchSize, maxWaitTime, processBatch: fn });
  return (item) => queue.add(item);
}
