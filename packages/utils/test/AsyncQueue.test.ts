import { AsyncQueue, sleep } from "@ethin/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { finish, listeners, now, outcome, pass, useFakeTime } from "./support/fakeTime.js";

useFakeTime();

const work = (ms) => sleep(ms).then(now);

test("each item takes the first free slot, in order", async () => {
  const tasks = fc.array(fc.record({ gap: fc.nat(5), ms: fc.integer({ min: 1, max: 20 }) }));
  const property = async (items, concurrency) => {
    const queue = new AsyncQueue(work, { concurrency });
    const freeAt = Array(concurrency).fill(0);
    const [expected, actual] = [[], []];
    for (const { gap, ms } of items) {
      await pass(gap);
      actual.push(queue.add(ms));
      freeAt.sort((a, b) => a - b);
      freeAt[0] = Math.max(freeAt[0], now()) + ms;
      expected.push(freeAt[0]);
    }
    const [drained, end] = [queue.drain().then(now), Math.max(now(), ...expected)];
    await finish();
    expect([await Promise.all(actual), await drained]).toEqual([expected, end]);
  };
  const concurrency = fc.integer({ min: 1, max: 4 });
  await fc.assert(fc.asyncProperty(tasks, concurrency, property), { seed: 5 });
});

test("a throw fails its own item, however long the backlog", async () => {
  const queue = new AsyncQueue((n) => {
    if (n % 2) throw -n;
    return n;
  });
  const results = Array.from({ length: 50_000 }, (_, n) => outcome(queue.add(n)));
  expect((await Promise.all(results)).slice(-2)).toEqual([49_998, -49_999]);
});

test("clear and maxQueueSize reject only what waits", async () => {
  const queue = new AsyncQueue(work, { concurrency: 2, maxQueueSize: 1 });
  const results = [1, 2, 3, 4].map((ms) => outcome(queue.add(ms)));
  expect([queue.activeCount(), queue.size()]).toEqual([2, 1]);
  queue.clear();
  await finish();
  const errors = [{ name: "QueueClearedError" }, { name: "QueueFullError", maxQueueSize: 1 }];
  expect(await Promise.all(results)).toMatchObject([1, 2, ...errors]);
  expect([queue.activeCount(), queue.size()]).toEqual([0, 0]);
});

test("abort withdraws waiting items and leaves a running one", async () => {
  const queue = new AsyncQueue(work);
  const controller = new AbortController();
  const results = [10, 10, 10].map((ms) => outcome(queue.add(ms, controller)));
  results.push(queue.add(1));
  await pass(10);
  controller.abort("stop");
  results.push(outcome(queue.add(1, controller)));
  await finish();
  expect(await Promise.all(results)).toEqual([10, 20, "stop", 21, "stop"]);
  expect(listeners(controller.signal)).toBe(0);
});
