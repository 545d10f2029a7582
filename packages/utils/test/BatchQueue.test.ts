import { BatchQueue, BatchResultError, createBatchedFunction, sleep } from "@ethin/utils";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { finish, listeners, now, outcome, pass, useFakeTime } from "./support/fakeTime.js";

useFakeTime();

function create({ takes = 0, answer = (items) => items.map((n) => -n), ...options } = {}) {
  const sent = [];
  const processBatch = (items) => {
    sent.push([now(), ...items]);
    return takes ? sleep(takes).then(() => answer(items)) : answer(items);
  };
  const queue = new BatchQueue({ maxBatchSize: 3, maxWaitTime: 10, processBatch, ...options });
  const add = (...items) => Promise.all(items.map((item) => outcome(queue.add(item))));
  return { queue, sent, add };
}

test("a batch leaves when full, or maxWaitTime after its first item", async () => {
  const { add, sent, queue } = create();
  const first = add(1, 2, 3, 4);
  expect([sent, queue.size()]).toEqual([[[0, 1, 2, 3]], 1]);
  await pass(9);
  add(5);
  await finish();
  expect(sent[1]).toEqual([10, 4, 5]);
  expect(await first).toEqual([-1, -2, -3, -4]);
});

test.each(["nextTick", "a timer"])("a wait of 0 gathers calls made together, by %s", async (by) => {
  const { add, sent } = create({ maxWaitTime: 0, maxBatchSize: 9 });
  const addLater = async (hops) => {
    for (let hop = 0; hop < hops; hop++) await null;
    return add(hops);
  };
  if (by === "a timer") vi.stubGlobal("process", undefined);
  const results = [1, 2, 40].map((hops) => (hops === 1 ? add(1) : addLater(hops)));
  vi.unstubAllGlobals();
  expect(vi.getTimerCount()).toBe(by === "a timer" ? 1 : 0);
  await finish();
  await Promise.all(results);
  expect(sent).toEqual([[0, 1, 2, 40]]);
});

test.each([
  ["too few results", () => [Promise.reject(new Error("lost"))], /3 results, got 1/],
  ["too many results", () => [1, 2, 3, 4], /3 results, got 4/],
  ["no array", () => "abc", /3 results, got no array/],
  ["a synchronous throw", () => JSON.parse("{"), /JSON/],
  ["a rejection", (items) => Promise.reject(new Error(`lost ${items.splice(0)}`)), /lost 1,2,3/],
])("%s rejects that batch alone", async (_, fault, message) => {
  const reports = [];
  const onError = async (...args) => {
    reports.push(args);
    throw new Error("from the hook");
  };
  const { add } = create({ answer: (items) => (items[0] === 1 ? fault(items) : items), onError });
  const [error, ...rest] = await add(1, 2, 3, 4, 5, 6);
  expect(error.message).toMatch(message);
  expect(error instanceof BatchResultError).toBe(message.source.includes("results"));
  expect(rest).toEqual([error, error, 4, 5, 6]);
  expect(reports).toEqual([[error, [1, 2, 3]]]);
});

test("a long backlog of synchronous throws does not overflow the stack", async () => {
  const answer = ([n]) => {
    if (n) throw "no";
    return [n];
  };
  const { add } = create({ maxBatchSize: 1, concurrency: 1, answer });
  const results = await add(...Array(20_000).keys());
  expect(new Set(results)).toEqual(new Set([0, "no"]));
});

test("one item fails alone, as an Error or as a rejected promise", async () => {
  const error = new Error("no");
  const { add } = create({ answer: () => [error, Promise.reject("never"), undefined] });
  expect(await add(1, 2, 3)).toEqual([error, "never", undefined]);
});

test("weight closes a batch, and an overweight item leaves alone", async () => {
  const { add, sent } = create({ maxBatchWeight: 10, weigh: (n) => n });
  await add(4, 5, 2, 50, 3, 7);
  expect(sent.map((batch) => batch.slice(1))).toEqual([[4, 5], [2], [50], [3, 7]]);
  expect(await add(Number.NaN)).toMatchObject([{ name: "InvalidOptionError", option: "weight" }]);
});

test("a batch that waits for a free slot keeps filling", async () => {
  const { add, sent } = create({ concurrency: 1, takes: 100 });
  add(1, 2, 3, 4);
  await pass(50);
  add(5);
  await finish();
  expect(sent[1]).toEqual([100, 4, 5]);
});

test("abort takes out a waiting item, and spares the rest of a batch in flight", async () => {
  const { queue, add, sent } = create({ takes: 100 });
  const [early, late] = [new AbortController(), new AbortController()];
  const aborted = [outcome(queue.add(1, early)), outcome(queue.add(2, late))];
  early.abort("early");
  const rest = add(3, 4);
  late.abort("late");
  aborted.push(outcome(queue.add(5, late)));
  expect(await Promise.all(aborted)).toEqual(["early", "late", "late"]);
  await finish();
  expect([sent, await rest]).toEqual([[[0, 2, 3, 4]], [-3, -4]]);
});

test("flush waits for what was added before it, and drain for everything", async () => {
  const { queue, add } = create({ takes: 100, answer: (items) => items.map(() => sleep(20)) });
  add(1);
  const ends = [queue.flush().then(now), queue.drain().then(now)];
  await pass(50);
  add(2);
  await finish();
  expect(await Promise.all(ends)).toEqual([120, 180]);
});

test("clear and maxQueueSize reject only what waits", async () => {
  const { queue, add } = create({ maxBatchSize: 2, maxQueueSize: 2, concurrency: 1 });
  const results = add(1, 2, 3, 4, 5);
  queue.clear();
  const cleared = { name: "QueueClearedError" };
  expect(await results).toMatchObject([-1, -2, cleared, cleared, { name: "QueueFullError" }]);
});

test("createBatchedFunction can be passed to map", async () => {
  const fn = vi.fn((items) => items.map(String));
  expect(await Promise.all([1, 2].map(createBatchedFunction(fn, 2, 10)))).toEqual(["1", "2"]);
  expect(fn.mock.calls).toEqual([[[1, 2]]]);
});

test("in any run, items leave once, in order, within the bounds, for their own result", async () => {
  const step = fc.record({
    gap: fc.constantFrom(0, 0, 0, 3, 12),
    weight: fc.nat(6),
    action: fc.constantFrom(
      ...Array(6).fill("none"),
      "signal",
      "signal",
      "abort",
      "flush",
      "clear",
    ),
  });
  const property = async (steps, concurrency) => {
    let active = 0;
    const batches = [];
    const processBatch = async (ids) => {
      batches.push({ ids, active: ++active });
      await sleep(7);
      active--;
      return ids;
    };
    const weigh = (id) => steps[id].weight;
    const { queue } = create({ processBatch, concurrency, weigh, maxBatchWeight: 9 });
    let controller = new AbortController();
    const [results, dropped] = [[], new Set()];
    const sent = () => batches.flatMap(({ ids }) => ids);
    const waiting = () => [...results.keys()].filter((i) => !sent().includes(i) && !dropped.has(i));
    for (const [id, { gap, action }] of steps.entries()) {
      await pass(gap);
      results.push(outcome(queue.add(id, action === "signal" ? controller : {})));
      if (action === "flush") queue.flush();
      if (action === "clear") {
        for (const i of waiting()) dropped.add(i);
        queue.clear();
      }
      if (action === "abort") {
        for (const i of waiting()) if (steps[i].action === "signal") dropped.add(i);
        controller.abort();
        controller = new AbortController();
      }
      expect(queue.size()).toBe(waiting().length);
    }
    await finish();
    expect(sent()).toEqual([...steps.keys()].filter((id) => !dropped.has(id)));
    for (const { ids, active } of batches) {
      expect(active).toBeLessThanOrEqual(concurrency);
      expect([1, 2, 3]).toContain(ids.length);
      expect(ids.reduce((sum, id) => sum + weigh(id), 0)).toBeLessThanOrEqual(9);
    }
    for (const [id, result] of (await Promise.all(results)).entries()) {
      if (dropped.has(id)) expect(result.name).toMatch(/AbortError|QueueClearedError/);
      else if (steps[id].action !== "signal" || result.name !== "AbortError")
        expect(result).toBe(id);
    }
    expect(listeners(controller.signal)).toBe(0);
  };
  const steps = fc.array(step, { maxLength: 40, size: "max" });
  const concurrency = fc.constantFrom(1, 2, Infinity);
  await fc.assert(fc.asyncProperty(steps, concurrency, property), { seed: 5, numRuns: 200 });
});

test("leaves no batch stranded when its clock throws", async () => {
  let isBroken = true;
  const setTimer = (callback, ms) => {
    if (isBroken) throw new Error("No timers here.");
    const timer = setTimeout(callback, ms);
    return () => clearTimeout(timer);
  };
  const clock = { now: () => 0, setTimer };
  const queue = new BatchQueue({ maxBatchSize: 9, maxWaitTime: 1, clock, processBatch: (x) => x });
  await expect(queue.add(1)).rejects.toThrow("No timers here.");
  isBroken = false;
  const later = queue.add(2);
  await vi.advanceTimersByTimeAsync(1);
  expect(await later).toBe(2);
});
