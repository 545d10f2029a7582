import { InvalidOptionError, QueueClearedError, RateLimitError, RateLimiter } from "@ethin/utils";
import { describe, expect, test, vi } from "vitest";
import { finish, listeners, now, outcome, pass, useFakeTime } from "./support/fakeTime.js";

useFakeTime();

const algorithms = ["sliding-window", "token-bucket", "fixed-window"];
const create = (options) => new RateLimiter({ maxRequests: 3, interval: 900, ...options });
const burst = (limiter, count) => Array.from({ length: count }, () => limiter.execute(now));

test.each([
  [undefined, [0, 800, 800, 900, 1700, 1700]],
  ["token-bucket", [0, 800, 800, 800, 1100, 1400]],
  ["fixed-window", [0, 800, 800, 900, 900, 900]],
])("algorithm %s at the edge of a window", async (algorithm, expected) => {
  const limiter = create({ algorithm });
  const first = limiter.execute(now);
  await pass(800);
  const rest = burst(limiter, 5);
  await finish();
  expect(await Promise.all([first, ...rest])).toEqual(expected);
});

describe.each(algorithms)("%s", (algorithm) => {
  test("a light call does not overtake a heavy one", async () => {
    const limiter = create({ algorithm });
    const order = [];
    for (const cost of [2, 3, 1]) limiter.execute(() => order.push(cost), { cost });
    await finish();
    expect(order).toEqual([2, 3, 1]);
  });

  test("fail says exactly how long to wait, and spends nothing", async () => {
    const limiter = create({ algorithm, behavior: "fail" });
    await limiter.consume(3);
    await pass(100);
    const error = await outcome(limiter.consume(2));
    expect(error).toBeInstanceOf(RateLimitError);
    expect(error).toMatchObject({ name: "RateLimitError", maxRequests: 3, interval: 900, cost: 2 });
    expect(error.message).toContain(`retry in ${error.retryAfter} ms`);
    await pass(error.retryAfter - 1);
    await expect(limiter.consume(2)).rejects.toMatchObject({ retryAfter: 1 });
    await pass(1);
    await limiter.consume(2);
  });

  test("fractional costs fill the limit exactly", async () => {
    const limiter = create({ algorithm, maxRequests: 0.3, behavior: "fail" });
    for (let i = 0; i < 3; i++) await limiter.consume(0.1);
    await expect(limiter.consume(0.1)).rejects.toThrow(RateLimitError);
    await limiter.consume(0);
  });

  test("waits longer than setTimeout can", async () => {
    const [, second] = burst(create({ algorithm, maxRequests: 1, interval: "60 days" }), 2);
    await finish();
    expect(await second).toBe(60 * 864e5);
  });
});

test("a cost that can never fit fails at once, even behind a queue", async () => {
  const limiter = create();
  burst(limiter, 4);
  await expect(limiter.consume(4)).rejects.toMatchObject({
    retryAfter: Infinity,
    message: expect.stringContaining("can never fit"),
  });
  await finish();
});

test("aborting the first in line lets the next start at once", async () => {
  const limiter = create();
  const controller = new AbortController();
  await limiter.consume(2);
  const heavy = outcome(limiter.consume(3, controller));
  const light = limiter.execute(now);
  controller.abort("stop");
  expect(await Promise.all([heavy, light])).toEqual(["stop", 0]);
  expect(listeners(controller.signal)).toBe(0);
});

test("calls that share a signal share a listener, and none starts once it aborts", async () => {
  const limiter = create();
  const controller = new AbortController();
  const { signal } = controller;
  const fn = vi.fn();
  await limiter.consume(2);
  const calls = [3, ...Array(50).fill(1)].map((cost) => limiter.execute(fn, { cost, signal }));
  expect(listeners(signal)).toBe(1);
  controller.abort("stop");
  calls.push(limiter.execute(fn, { signal }));
  expect(new Set(await Promise.all(calls.map(outcome)))).toEqual(new Set(["stop"]));
  expect([fn.mock.calls.length, listeners(signal), await limiter.execute(now)]).toEqual([0, 0, 0]);
});

test("clear rejects what waits and spends nothing", async () => {
  const limiter = create();
  const calls = burst(limiter, 5).map(outcome);
  expect(limiter.size()).toBe(2);
  limiter.clear();
  expect([limiter.size(), vi.getTimerCount()]).toEqual([0, 0]);
  expect(await calls[4]).toBeInstanceOf(QueueClearedError);
  await pass(900);
  expect(await Promise.all(burst(limiter, 3))).toEqual([900, 900, 900]);
});

test("maxQueueSize bounds only the calls that wait", async () => {
  const calls = burst(create({ maxQueueSize: 1 }), 5).map(outcome);
  await finish();
  expect(await Promise.all(calls)).toMatchObject([0, 0, 0, 900, { name: "QueueFullError" }]);
});

test("a function that throws rejects its own call, and has spent its cost", async () => {
  const limiter = create({ maxRequests: 1 });
  await expect(limiter.execute(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
  const next = limiter.execute(now);
  await finish();
  expect(await next).toBe(900);
});

test("calls made inside a starting function are counted, and do not nest", async () => {
  const limiter = create({ maxRequests: 20_000 });
  const starts = [];
  const again = () => {
    if (starts.push(now()) <= 20_000) limiter.execute(again);
  };
  limiter.execute(again);
  await finish();
  expect(starts.slice(-2)).toEqual([0, 900]);
});

test("wrap passes on this, the arguments and the cost", async () => {
  const object = {
    base: 10,
    add: create().wrap(
      function (a, b) {
        return [this.base + a + b, now()];
      },
      { cost: 3 },
    ),
  };
  const calls = [object.add(1, 2), object.add(3, 4)];
  await finish();
  expect((await Promise.all(calls)).flat()).toEqual([13, 0, 17, 900]);
});

test("setting the date frees nothing", async () => {
  const limiter = create({ behavior: "fail" });
  await limiter.consume(3);
  vi.setSystemTime(Date.now() + 864e5);
  await expect(limiter.consume()).rejects.toMatchObject({ retryAfter: 900 });
});

test.each([-1, Number.NaN, Infinity, "1"])("refuses a cost of %s", async (cost) => {
  await expect(create().consume(cost)).rejects.toThrow(InvalidOptionError);
});
