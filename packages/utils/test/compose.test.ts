import { composeLimiters, limitByMethod, RateLimiter } from "@ethin/utils";
import { expect, test } from "vitest";
import { finish, manualClock, now, outcome, pass, useFakeTime } from "./support/fakeTime.js";

useFakeTime();

const per = (maxRequests, interval, behavior) => ({ maxRequests, interval, behavior });
const call = (limiter, method, cost) => outcome(limiter.execute(now, { method, cost }));
async function starts(calls) {
  await finish();
  return Promise.all(calls);
}

test("every limit holds at the moment a call starts", async () => {
  const limiter = composeLimiters(per(2, "1 second"), per(3, "1 minute"));
  const calls = Array.from({ length: 7 }, () => call(limiter));
  expect(await starts(calls)).toEqual([0, 0, 1000, 60_000, 60_000, 61_000, 120_000]);
});

test("a call refused by one limit spends nothing in the others", async () => {
  const wide = new RateLimiter(per(2, 1000, "fail"));
  const limiter = composeLimiters(wide, per(1, "1 day", "fail"));
  await limiter.consume();
  await expect(limiter.consume()).rejects.toMatchObject({ maxRequests: 1, retryAfter: 864e5 });
  await wide.consume();
});

test("each limit keeps its behavior", async () => {
  const limiter = composeLimiters([per(1, 1000), per(2, "1 day", "fail")]);
  const calls = [call(limiter), call(limiter), call(limiter)];
  expect(await starts(calls)).toMatchObject([0, 1000, { retryAfter: 864e5 - 1000 }]);
});

test("a limiter that is named twice is charged once", async () => {
  const one = new RateLimiter(per(2, 1000));
  const limiter = composeLimiters(one, composeLimiters(one));
  expect(await starts([call(limiter), call(limiter), call(one)])).toEqual([0, 0, 1000]);
});

test("a slow method does not hold up the rest", async () => {
  const limiter = limitByMethod({ global: per(2, 100), methods: { slow: per(1, 5000) } });
  const calls = ["slow", "slow", "slow", "a", "b", "c"].map((method) => call(limiter, method));
  expect(await starts(calls)).toEqual([0, 5000, 10_000, 0, 100, 100]);
});

test("methods take turns at the global limit in order of arrival", async () => {
  const limiter = limitByMethod({ global: per(1, 10), methods: { a: per(9, 1), b: per(9, 1) } });
  const calls = [..."aabcba"].map((method) => call(limiter, method));
  expect(await starts(calls)).toEqual([0, 10, 20, 30, 40, 50]);
});

test("a heavy call gets through two limits that light calls keep busy", async () => {
  const [a, b] = [new RateLimiter(per(4, 100)), new RateLimiter(per(4, 170))];
  const heavy = [];
  for (let step = 0; step < 100; step++) {
    a.consume();
    b.consume();
    if (step === 5) heavy.push(call(composeLimiters(a, b), undefined, 4));
    await pass(25);
  }
  expect((await starts(heavy))[0]).toBeLessThan(700);
});

test("compositions in opposite orders form one line", async () => {
  const [a, b] = [new RateLimiter(per(1, 10)), new RateLimiter(per(1, 30))];
  const calls = [0, 1, 2, 3].map((i) =>
    call(i % 2 ? composeLimiters(a, b) : composeLimiters(b, a)),
  );
  expect(await starts(calls)).toEqual([0, 30, 60, 90]);
});

test("costs go by method unless the call names one", async () => {
  const limiter = limitByMethod({ global: per(100, 1000), costs: { logs: 75 } });
  const calls = [["logs"], ["logs", 24], ["constructor"], ["logs"]];
  expect(await starts(calls.map((args) => call(limiter, ...args)))).toEqual([0, 0, 0, 1000]);
});

test("the shared behavior applies where a limit sets none", async () => {
  const limiter = limitByMethod({
    methods: { a: per(1, 10), b: new RateLimiter(per(1, 10)), c: per(1, 10, "delay") },
    behavior: "fail",
  });
  const refused = { name: "RateLimitError" };
  const calls = [..."aabbccdd"].map((method) => call(limiter, method));
  expect(await starts(calls)).toMatchObject([0, refused, 0, refused, 0, 10, 0, 0]);
});

test("clearing one method spares the others, and clearing the global limit reaches all", async () => {
  const limiter = limitByMethod({ global: per(1, 10), methods: { a: per(1, 10), b: per(1, 10) } });
  const calls = [..."caabc"].map((method) => call(limiter, method));
  limiter.forMethod("a").clear();
  expect(limiter.forMethod().size()).toBe(2);
  limiter.forMethod().clear();
  const cleared = Array(4).fill({ name: "QueueClearedError" });
  expect(await Promise.all(calls)).toMatchObject([0, ...cleared]);
});

test("a full queue does not refuse a call that can start", async () => {
  const global = { ...per(9, 10), maxQueueSize: 1 };
  const limiter = limitByMethod({ global, methods: { a: per(1, 10) } });
  const calls = [..."aaab"].map((method) => call(limiter, method));
  expect(await starts(calls)).toMatchObject([0, 10, { name: "QueueFullError" }, 0]);
});

test("limits given as options follow the shared clock", async () => {
  const clock = manualClock();
  const limiter = limitByMethod({ global: { ...per(1, 10), clock: undefined }, clock });
  const calls = [limiter.execute(clock.now), limiter.execute(clock.now)];
  clock.pass();
  expect(clock.time).toBe(10);
  expect(await Promise.all(calls)).toEqual([0, 10]);
});
