// One of several processes that share limits. Prints when each of its calls started.
import { setTimeout } from "node:timers/promises";
import { seeded } from "@ethin/testkit/random";
import { composeLimiters } from "../../src/index.js";
import { RedisRateLimiter } from "../../src/redis.js";
import { connect, machineTime } from "./redis.js";

const { port, limits, calls, index } = JSON.parse(process.argv[2]);
const random = seeded(index);
const redis = connect(port);
// Each machine has a slower link than the last, and its replies come unevenly late.
const client = {
  eval: (...args) => redis.eval(...args).then((reply) => setTimeout(random.int(index * 15), reply)),
};
const limiters = limits.map((limit) => new RedisRateLimiter({ ...limit, client, timeout: 20_000 }));
const limiter = composeLimiters(index % 2 ? limiters : limiters.toReversed());

await redis.incr("ready");
while ((await redis.get("ready")) < 4) await setTimeout(5);

const starts = [];
while (starts.length < calls) {
  const cost = 1 + random.int(3);
  starts.push(limiter.execute(() => ({ at: machineTime(), cost }), { cost }));
  if (random.int(4) === 0) await setTimeout(random.int(60));
}
console.log(JSON.stringify(await Promise.all(starts)));
await redis.quit();
