import { expect, it } from "vitest";
import {
  BatchResultError,
  InvalidOptionError,
  QueueClearedError,
  QueueFullError,
  RateLimitError,
  TimeoutError,
} from "../src/index.js";
import { RedisUnavailableError } from "../src/redis.js";

const cycle = { big: 1n, self: {} };
cycle.self = cycle;

it.each([
  new InvalidOptionError("timeout", 1n, "a number"),
  new InvalidOptionError("timeout", cycle, "a number"),
  new BatchResultError(2, undefined),
  new QueueClearedError(),
  new QueueFullError(1),
  new RateLimitError({ maxRequests: 1, interval: 1 }, 2, Infinity),
  new TimeoutError(1),
  new RedisUnavailableError(cycle),
])("JSON.stringify takes a $name", (error) => {
  expect(JSON.parse(JSON.stringify(error)).name).toBe(error.name);
});
