import * as Utils from "@ethin/utils";
import { RedisRateLimiter } from "@ethin/utils/redis";
import { expect, test } from "vitest";

const fn = () => [];
const limit = { maxRequests: 1, interval: 1 };
const batch = { maxBatchSize: 1, maxWaitTime: 1, processBatch: fn };
const negative = [-1, Number.NaN, "soon"];
const notPositive = [0, ...negative];
const notCount = [...notPositive, 1.5, "2"];
const notPeriod = [...notPositive, Infinity, "0 seconds", "1 month", "5 micros", "10", "-1s"];

const subjects = {
  RateLimiter: [
    (options) => new Utils.RateLimiter({ ...limit, ...options }),
    {
      maxRequests: [...notPositive, Infinity, undefined],
      interval: [...notPeriod, undefined],
      maxQueueSize: notCount,
      algorithm: ["leaky-bucket", "toString"],
      behavior: ["drop"],
    },
  ],
  RedisRateLimiter: [
    (options) => new RedisRateLimiter({ ...limit, client: { eval: fn }, key: "k", ...options }),
    { client: [undefined, null], key: ["", undefined], timeout: notPeriod },
  ],
  BatchQueue: [
    (options) => new Utils.BatchQueue({ ...batch, maxBatchWeight: 1, weigh: fn, ...options }),
    {
      maxBatchSize: [...notCount, undefined],
      maxWaitTime: [...negative, undefined],
      maxBatchWeight: notPositive,
      concurrency: notCount,
      maxQueueSize: notCount,
      processBatch: [undefined],
      weigh: [undefined],
    },
  ],
  AsyncQueue: [
    (options) => new Utils.AsyncQueue(fn, options),
    { concurrency: notCount, maxQueueSize: notCount },
  ],
  limitByMethod: [Utils.limitByMethod, { behavior: ["drop"] }],
  retryWithBackoff: [
    (options) => Utils.retryWithBackoff(fn, options),
    {
      maxRetries: negative,
      initialDelay: negative,
      maxDelay: negative,
      factor: notPositive,
      jitter: [...negative, 2],
    },
  ],
  poll: [
    (options) => Utils.poll(fn, options),
    { interval: notPeriod, timeout: notPositive, maxInterval: notPositive, factor: notPositive },
  ],
  withTimeout: [(options) => Utils.withTimeout(Promise.reject(), options), { ms: notPositive }],
  sleep: [({ duration }) => Utils.sleep(duration), { duration: negative }],
  debounce: [({ wait }) => Utils.debounce(fn, wait), { wait: notPeriod }],
  throttle: [({ wait }) => Utils.throttle(fn, wait), { wait: notPeriod }],
};

test.each(Object.keys(subjects))("%s names the option that it refuses", async (name) => {
  const [create, refused] = subjects[name];
  for (const [option, values] of Object.entries(refused)) {
    for (const value of values) {
      const attempt = async () => create({ [option]: value });
      await expect(attempt()).rejects.toMatchObject({ name: "InvalidOptionError", option, value });
    }
  }
});

test("the message gives the value and what was expected", () => {
  expect(() => new Utils.RateLimiter({ maxRequests: 1, interval: "1 fortnight" })).toThrow(
    'interval must be milliseconds or text such as "1 second", got "1 fortnight"',
  );
  expect(() => Utils.limitByMethod({ costs: { eth_call: -1 } })).toThrow(/^costs.eth_call must/);
});

test("toBackoff prefers the options, then the base, then the defaults", () => {
  const base = { initialDelay: "2 seconds", maxRetries: 9, jitter: false };
  expect(Utils.toBackoff({ maxRetries: 0, initialDelay: undefined }, base)).toEqual({
    maxRetries: 0,
    initialDelay: 2000,
    maxDelay: 30_000,
    factor: 2,
    jitter: 0,
  });
});
