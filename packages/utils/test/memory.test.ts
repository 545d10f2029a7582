import { countHeld, heapInUse } from "@ethin/testkit/load";
import { AsyncQueue, BatchQueue, composeLimiters, RateLimiter, sleep } from "@ethin/utils";
import { RedisRateLimiter } from "@ethin/utils/redis";
import { describe, expect, test } from "vitest";
import { manualClock, outcome } from "./support/fakeTime.js";

const stalled = new Promise(() => {});
const limit = () => ({ maxRequests: 1, interval: "1 hour", clock: manualClock() });
const batches = (options) =>
  new BatchQueue({ maxBatchSize: 100, maxWaitTime: 0, processBatch: () => stalled, ...options });
const asQueue = (limiter) => ({
  add: (item, options) => limiter.execute(() => item, options),
  size: () => limiter.size(),
});

/** Adds an item, and gives the function that aborts it. Only the queue can hold what it watches. */
function addAbortable(queue, watched) {
  let controller = new AbortController();
  const item = {};
  watched.push(new WeakRef(item));
  outcome(queue.add(item, controller));
  return () => {
    const reason = {};
    watched.push(new WeakRef(reason));
    controller.abort(reason);
    controller = undefined;
  };
}

describe.each([
  ["a BatchQueue", () => batches({ concurrency: 1 })],
  ["an AsyncQueue", () => new AsyncQueue(() => stalled)],
  ["a RateLimiter", () => asQueue(new RateLimiter(limit()))],
  ["composed limiters", () => asQueue(composeLimiters(limit(), limit()))],
  [
    "a RedisRateLimiter",
    () => asQueue(new RedisRateLimiter({ ...limit(), key: "k", client: { eval: () => stalled } })),
  ],
])("%s that is stalled", (_, create) => {
  async function stall() {
    const queue = create();
    queue.add("running");
    await sleep(1);
    queue.add("waiting");
    return queue;
  }

  test("frees the items that are aborted, and their reasons", async () => {
    const queue = await stall();
    const watched = [];
    for (let i = 0; i < 500; i++) addAbortable(queue, watched)();
    const aborts = Array.from({ length: 500 }, () => addAbortable(queue, watched));
    queue.add("last");
    for (const abort of aborts.splice(0)) abort();
    expect(await countHeld(watched)).toBe(0);
    expect(queue.size()).toBeLessThanOrEqual(3);
  });

  test("keeps no trace of 100,000 aborted items", async () => {
    const queue = await stall();
    const before = await heapInUse();
    for (let thousand = 0; thousand < 100; thousand++) {
      const controller = new AbortController();
      const calls = Array.from({ length: 1000 }, (_, i) => outcome(queue.add(i, controller)));
      controller.abort("enough");
      await Promise.all(calls);
    }
    expect((await heapInUse()) - before).toBeLessThan(500_000);
    expect(queue.size()).toBeLessThanOrEqual(2);
  });
});

test.each([
  ["as a whole", () => stalled],
  ["item by item", (items) => items.map(() => stalled)],
])("a batch in flight that stalls %s frees what is aborted", async (_, processBatch) => {
  const queue = batches({ processBatch });
  const watched = [];
  const aborts = Array.from({ length: 50 }, () => addAbortable(queue, watched));
  queue.add("patient");
  await sleep(1);
  for (const abort of aborts.splice(0)) abort();
  expect(await countHeld(watched)).toBe(0);
  expect(queue.size()).toBe(0);
});
