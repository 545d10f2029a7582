/** True in Cloudflare Workers, and in other hosts that run on workerd. */
export const inWorkers = () => "WebSocketPair" in globalThis;

/** Calls share a value if they are at most this many promise callbacks apart. */
const TURN_DEPTH = 100;

/**
 * Keeps a queue from being shared between the requests of a Cloudflare Worker. There, a timer or a
 * `fetch` belongs to the request that started it, and a request that waits for another's is cancelled.
 *
 * @example
 * ```ts
 * import { BatchQueue, perRequest } from "ethin/utils";
 *
 * const queue = perRequest(
 *   () =>
 *     new BatchQueue({
 *       maxBatchSize: 100,
 *       maxWaitTime: 0,
 *       processBatch: (ids: number[]) => ids.map(String),
 *     }),
 * );
 * await Promise.all([queue().add(1), queue().add(2)]); // one batch
 * ```
 *
 * @param create - Makes the value. It is called when the value is first needed.
 * @returns A function that gives the value. In Workers, calls that are made together get the same
 * one, and later calls get a new one. Everywhere else there is only one.
 */
export function perRequest<Value extends object>(create: () => Value): () => Value {
  let value: Value | undefined;
  // Promise callbacks all run before another request can, so this ends within the request.
  async function forget(): Promise<void> {
    for (let depth = 0; depth < TURN_DEPTH; depth++) await undefined;
    value = undefined;
  }
  return () => {
    if (!value && inWorkers()) forget();
    value ??= create();
    return value;
  };
}
