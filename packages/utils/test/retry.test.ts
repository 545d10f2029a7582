import { RateLimiter, retryWithBackoff } from "@ethin/utils";
import { expect, test, vi } from "vitest";
import { finish, listeners, now, outcome, pass, useFakeTime } from "./support/fakeTime.js";

useFakeTime();

async function failAlways(options, fields) {
  const tries = [];
  const fn = (attempt) => {
    tries.push(now());
    throw { attempt, ...fields };
  };
  const error = outcome(retryWithBackoff(fn, { initialDelay: 100, jitter: false, ...options }));
  await finish();
  return { tries, error: await error };
}

test("delays grow up to the cap, and the last error is thrown", async () => {
  const onRetry = vi.fn();
  const run = await failAlways({ maxRetries: 4, factor: 3, maxDelay: "0.5 seconds", onRetry });
  expect(run).toEqual({ tries: [0, 100, 400, 900, 1400], error: { attempt: 5 } });
  expect(onRetry.mock.calls[1]).toEqual([{ attempt: 2 }, 2, 300]);
  expect(onRetry).toHaveBeenCalledTimes(4);
});

test.each([
  [true, 75],
  [0.2, 90],
  [1, 50],
])("jitter %s shortens a delay", async (jitter, expected) => {
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  expect((await failAlways({ maxRetries: 1, jitter })).tries).toEqual([0, expected]);
});

test("shouldRetry ends the retries, also asynchronously", async () => {
  const run = await failAlways({ shouldRetry: async (_, attempt) => attempt < 2 });
  expect(run).toEqual({ tries: [0, 100], error: { attempt: 2 } });
});

test.each([
  [700, [0, 700]],
  [0, [0, 0]],
  [9999, [0, 1000]],
  [Infinity, [0]],
  [Number.NaN, [0, 100]],
  ["soon", [0, 100]],
])("an error that asks for %s ms", async (retryAfter, tries) => {
  expect((await failAlways({ maxRetries: 1, maxDelay: 1000 }, { retryAfter })).tries).toEqual(
    tries,
  );
});

test("a delay read from the error is not jittered", async () => {
  const options = { maxRetries: 1, jitter: 1, retryAfter: (error) => error.seconds * 1000 };
  expect((await failAlways(options, { seconds: 2 })).tries).toEqual([0, 2000]);
});

test("waits out a RateLimitError", async () => {
  const limiter = new RateLimiter({ maxRequests: 1, interval: 5000, behavior: "fail" });
  await limiter.consume();
  const start = retryWithBackoff(() => limiter.execute(now), { maxRetries: 1 });
  await finish();
  expect(await start).toBe(5000);
});

test.each([
  ["a delay", () => Promise.reject(null)],
  ["a try", () => new Promise(() => {})],
])("abort ends %s at once", async (_, attempt) => {
  const controller = new AbortController();
  const fn = vi.fn(attempt);
  const result = outcome(retryWithBackoff(fn, { signal: controller.signal }));
  await pass(1);
  controller.abort("stop");
  expect([await result, fn.mock.calls.length, listeners(controller.signal)]).toEqual([
    "stop",
    1,
    0,
  ]);
});
