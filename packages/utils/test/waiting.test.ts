import { debounce, poll, pollForReceipt, sleep, throttle, withTimeout } from "@ethin/utils";
import { describe, expect, test, vi } from "vitest";
import { finish, listeners, now, outcome, pass, useFakeTime } from "./support/fakeTime.js";

useFakeTime();

const never = () => new Promise(() => {});
async function settle(promise) {
  const result = outcome(promise).then((value) => [now(), value]);
  await finish();
  return result;
}

test.each([
  [25, 25],
  ["500 millis", 500],
  ["5ms", 5],
  ["1 millisecond", 1],
  ["1 second", 1000],
  ["1.5s", 1500],
  ["2 mins", 120_000],
  ["2m", 120_000],
  ["1 hour", 36e5],
  ["30 days", 30 * 864e5],
  ["10 weeks", 70 * 864e5],
])("sleep(%j) takes %d ms", async (duration, ms) => {
  expect(await settle(sleep(duration))).toEqual([ms, undefined]);
});

describe.each([
  ["sleep", (signal) => sleep("90 days", { signal })],
  ["sleep, given the bare signal", (signal) => sleep("90 days", signal)],
  ["withTimeout", (signal) => withTimeout(never(), { ms: "90 days", signal })],
  ["poll", (signal) => poll(() => null, { interval: "50 days", timeout: Infinity, signal })],
])("%s", (_, wait) => {
  test("ends on abort, leaving no timer or listener", async () => {
    const controller = new AbortController();
    const result = outcome(wait(controller.signal));
    await pass(2 ** 31 + 5);
    controller.abort("stop");
    expect([await result, listeners(controller.signal)]).toEqual(["stop", 0]);
  });

  test("rejects when aborted already", async () => {
    await expect(wait(AbortSignal.abort("stop"))).rejects.toBe("stop");
  });
});

describe("withTimeout", () => {
  test("passes on a result or an error in time", async () => {
    const { signal } = new AbortController();
    expect(await withTimeout(Promise.resolve(1), { ms: 10, signal })).toBe(1);
    await expect(withTimeout(() => JSON.parse("{"), { ms: 10 })).rejects.toThrow(SyntaxError);
    expect(listeners(signal)).toBe(0);
  });

  test("times out, and absorbs a later rejection", async () => {
    const late = sleep(20).then(() => Promise.reject(new Error("late")));
    const error = { name: "TimeoutError", ms: 10, message: "Too slow" };
    const result = await settle(withTimeout(late, { ms: 10, message: "Too slow" }));
    expect(result).toMatchObject([10, error]);
  });

  test("aborts the signal that it gives to a function", async () => {
    await settle(withTimeout((signal) => sleep(5000, { signal }), { ms: 10 }));
    expect(now()).toBe(10);
  });
});

describe("poll", () => {
  test("takes 0 as a result, and backs off up to a cap", async () => {
    const answers = [null, undefined, false, 0];
    const result = poll(() => answers.shift(), { interval: 10, factor: 3, maxInterval: 50 });
    expect(await settle(result)).toEqual([90, 0]);
  });

  test("pauses after each answer, until one is valid", async () => {
    const result = poll(() => sleep(30).then(now), { interval: 10, validate: (at) => at > 100 });
    expect(await settle(result)).toEqual([110, 110]);
  });

  test("times out during a call", async () => {
    expect(await settle(poll(never))).toMatchObject([60_000, { name: "TimeoutError" }]);
  });

  test("ends at an error that shouldRetry does not accept", async () => {
    const result = poll(() => Promise.reject(now()), { shouldRetry: (at) => at < 2000 });
    expect(await settle(result)).toEqual([2000, 2000]);
  });
});

describe("pollForReceipt", () => {
  const receipt = { status: "0x0" };
  const node = () =>
    vi
      .fn()
      .mockRejectedValueOnce({ code: -32000, message: "transaction indexing is in progress" })
      .mockResolvedValueOnce(null)
      .mockResolvedValue(receipt);

  test("waits out a server's error in any words, and throws one that lasts", async () => {
    const error = { code: -32000, message: "words that no table has" };
    expect(await settle(pollForReceipt("0xab", () => Promise.reject(error)))).toEqual([
      60_000,
      error,
    ]);
  });

  test("asks a function", async () => {
    const getReceipt = node();
    expect(await settle(pollForReceipt("0xab", getReceipt))).toEqual([2000, receipt]);
    expect(getReceipt).toHaveBeenLastCalledWith("0xab");
  });

  test.each(["0x0aff", Buffer.from([1, 10, 255]).subarray(1)])("asks a provider", async (hash) => {
    const request = node();
    expect(await settle(pollForReceipt({ request }, hash, { interval: 5 }))).toEqual([10, receipt]);
    const expected = { method: "eth_getTransactionReceipt", params: ["0x0aff"] };
    expect(request).toHaveBeenLastCalledWith(expected);
  });

  test("passes on other errors", async () => {
    await expect(pollForReceipt("0xab", () => Promise.reject("down"))).rejects.toBe("down");
  });
});

test.each([
  ["debounce", debounce, ["c@180", "c@180", "c@180", "d@290"]],
  ["throttle", throttle, ["a@0", "c@100", "c@100", "d@200"]],
])("%s merges calls into a run with the latest arguments", async (_, limit, expected) => {
  const fn = limit((name) => `${name}@${now()}`, 100);
  const results = [];
  for (const [name, gap] of Object.entries({ a: 40, b: 40, c: 110, d: 500 })) {
    results.push(fn(name));
    await pass(gap);
  }
  expect(await Promise.all(results)).toEqual(expected);
});

test.each([debounce, throttle])("%o can be flushed and cancelled", async (limit) => {
  const fn = limit(JSON.parse, 100);
  fn("0");
  const flushed = fn("{");
  fn.flush();
  await expect(flushed).rejects.toThrow(SyntaxError);
  const cancelled = fn("1");
  fn.cancel();
  await pass(1);
  await expect(cancelled).rejects.toMatchObject({ name: "QueueClearedError" });
});
