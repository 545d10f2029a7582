import {
  AsyncQueue,
  BatchQueue,
  createBatchedFunction,
  debounce,
  type Limiter,
  limitByMethod,
  poll,
  pollForReceipt,
  RateLimiter,
  withTimeout,
} from "@ethin/utils";
import { RedisRateLimiter } from "@ethin/utils/redis";
import type { Cluster, Redis } from "ioredis";
import type { createClient, createCluster } from "redis";
import { expectTypeOf } from "vitest";

const limit = { maxRequests: 1, interval: "1 second" };
const sizes = { maxBatchSize: 1, maxWaitTime: 0 };

const mixed = new BatchQueue({
  ...sizes,
  processBatch: async (ns: number[]) => ns.map((n) => (n ? `${n}` : new Error("zero"))),
});
expectTypeOf(mixed.add(1)).toEqualTypeOf<Promise<string>>();
// @ts-expect-error The items are numbers.
mixed.add("1");

const promised = createBatchedFunction((ns: number[]) => ns.map(async (n) => `${n}`), 1, 0);
expectTypeOf(promised).toEqualTypeOf<(item: number) => Promise<string>>();
expectTypeOf(new AsyncQueue(async (n: number) => `${n}`).add(1)).toEqualTypeOf<Promise<string>>();

const wrapped = new RateLimiter(limit).wrap(async (a: number, b: string) => a + b);
expectTypeOf(wrapped(1, "2")).toEqualTypeOf<Promise<string>>();
expectTypeOf(debounce(async (n: number) => n, 1)(1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(withTimeout(async () => 1, { ms: 1 })).toEqualTypeOf<Promise<number>>();

declare const find: () => Promise<{ id: number } | null>;
expectTypeOf(poll(find)).toEqualTypeOf<Promise<{ id: number }>>();
expectTypeOf(poll(find, { validate: (found) => !found })).toEqualTypeOf<ReturnType<typeof find>>();
expectTypeOf(pollForReceipt("0x", find)).toEqualTypeOf<Promise<{ id: number }>>();

declare const client:
  | Redis
  | Cluster
  | ReturnType<typeof createClient>
  | ReturnType<typeof createCluster>;
const shared = new RedisRateLimiter({ ...limit, client, key: "k" });
expectTypeOf(shared).toExtend<RateLimiter>();
expectTypeOf(limitByMethod({ global: [shared, limit] })).toExtend<Limiter>();
