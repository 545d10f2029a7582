import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { inspect, promisify } from "node:util";
import { missing } from "@ethin/testkit/requirements";
import { startTcpProxy } from "@ethin/testkit/tcp";
import { composeLimiters, limitByMethod, RateLimiter, sleep } from "@ethin/utils";
import { RedisRateLimiter } from "@ethin/utils/redis";
import { createClient } from "redis";
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { busiestWindow, manualClock, outcome } from "./support/fakeTime.js";
import { connect, machineTime, startRedis } from "./support/redis.js";

describe.skipIf(missing("redis"))("RedisRateLimiter", () => {
  let server: Awaited<ReturnType<typeof startRedis>>;
  let client: ReturnType<typeof connect>;
  beforeAll(async () => {
    server = await startRedis();
    client = connect(server.port);
  });
  beforeEach(() => client.flushall());
  afterAll(() => {
    client.disconnect();
    return server.stop();
  });

  const defaults = { key: "k", maxRequests: 3, interval: "1 hour", timeout: "1 minute" };
  const create = (options) => new RedisRateLimiter({ ...defaults, client, ...options });
  const failing = (options) => create({ behavior: "fail", ...options });
  const refused = { name: "RateLimitError" };
  const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });
  const state = async () => JSON.parse(await client.hget("k:sliding-window:3600000", "state"));

  test("four processes never start more than two shared limits allow", async () => {
    const limits = [
      { key: "api", maxRequests: 12, interval: 100 },
      { key: "api", maxRequests: 40, interval: 500 },
    ];
    const machine = fileURLToPath(new URL("./support/machine.ts", import.meta.url));
    const run = async (index) => {
      const options = JSON.stringify({ port: server.port, limits, calls: 30, index });
      const args = ["--import", "tsx", machine, options];
      return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
    };
    const machines = await Promise.all([0, 1, 2, 3].map(run));
    const starts = machines.flat();
    expect(starts).toHaveLength(120);
    for (const own of machines) expect(own).toEqual(own.toSorted((a, b) => a.at - b.at));
    for (const { maxRequests, interval } of limits) {
      expect(busiestWindow(starts, interval)).toBeLessThanOrEqual(maxRequests);
    }
  });

  describe.each([
    ["sliding-window", 60],
    ["token-bucket", 20],
    ["fixed-window", 60],
  ])("%s", (algorithm, minutes) => {
    test("is shared, is used in full, and says how long to wait", async () => {
      const machines = [failing({ algorithm }), failing({ algorithm })];
      const calls = [0, 1, 0, 1, 0, 1].map((index) => outcome(machines[index].consume()));
      const errors = (await Promise.all(calls)).filter(Boolean);
      expect(errors).toMatchObject([refused, refused, refused]);
      for (const { retryAfter } of errors) expect(Math.ceil(retryAfter / 6e5) * 10).toBe(minutes);
    });

    test("delays calls until there is room", async () => {
      const limiter = create({ algorithm, maxRequests: 2, interval: 50 });
      const calls = [2, 2, 2].map((cost) => limiter.execute(machineTime, { cost }));
      const [first, second, third] = await Promise.all(calls);
      expect(Math.min(second - first, third - second)).toBeGreaterThanOrEqual(50);
    });

    test("adds up fractional costs", async () => {
      const limiter = failing({ algorithm, maxRequests: 0.3 });
      for (const cost of [0.1, 0.1, 0.1, 0]) await limiter.consume(cost);
      await expect(limiter.consume(0.1)).rejects.toMatchObject(refused);
    });
  });

  test("a start is counted from when it happens, however late its grant arrives", async () => {
    const slow = { eval: (...args) => client.eval(...args).finally(() => sleep(120)) };
    const machines = [slow, client].map((client) => create({ client, interval: 100 }));
    const starts = machines.map((limiter) => limiter.execute(machineTime, { cost: 3 }));
    const [first, second] = await Promise.all(starts);
    expect(second - first).toBeGreaterThanOrEqual(100);
  });

  test("a grant that is too old to trust is given back and asked for again", async () => {
    const clock = manualClock();
    const spy = { eval: vi.fn((...args) => client.eval(...args)) };
    const call = failing({ client: spy, clock }).consume(3);
    clock.time += 120_000;
    await call;
    const spent = spy.eval.mock.calls.map((args) => JSON.parse(args[3]).spent);
    expect(spent).toEqual([undefined, 0, undefined, 3]);
    expect(clock.timers.size).toBe(0);
  });

  test("a machine that dies with a lease blocks nobody for good", async () => {
    const dying = { eval: vi.fn(() => new Promise(() => {})) };
    dying.eval.mockImplementationOnce((...args) => client.eval(...args));
    const dead = create({ client: dying, timeout: 20, interval: 200, clock: manualClock() });
    const before = machineTime();
    await dead.consume(3);
    const next = await create({ interval: 200 }).execute(machineTime);
    expect(next - before).toBeGreaterThanOrEqual(200);
  });

  test("calls made together share round trips, and the key expires", async () => {
    const spy = { eval: vi.fn((...args) => client.eval(...args)) };
    const limiter = create({ client: spy, maxRequests: 1000 });
    await Promise.all(Array.from({ length: 1000 }, () => limiter.consume()));
    expect(spy.eval.mock.calls.length).toBeLessThanOrEqual(4);
    expect(await client.pttl("k:sliding-window:3600000")).toBeGreaterThan(36e5);
  });

  test("a heavy call keeps its place before another machine, until it is aborted", async () => {
    const controller = new AbortController();
    await create().consume(1);
    const heavy = outcome(create().consume(3, controller));
    await eventually(async () => expect((await state()).claims).toHaveLength(1));
    await expect(failing().consume()).rejects.toMatchObject(refused);
    controller.abort("stop");
    expect(await heavy).toBe("stop");
    await eventually(() => failing().consume(2));
  });

  test("a call aborted while Redis is asked spends nothing", async () => {
    const controller = new AbortController();
    const call = outcome(create().consume(3, controller));
    controller.abort("stop");
    expect(await call).toBe("stop");
    await failing().consume(3);
  });

  test("a call refused by one limit spends nothing in the others, local or shared", async () => {
    const local = new RateLimiter({ maxRequests: 3, interval: "1 hour", behavior: "fail" });
    const limiter = composeLimiters(local, failing(), failing({ key: "z", maxRequests: 1 }));
    await limiter.consume();
    await expect(limiter.consume()).rejects.toMatchObject({ maxRequests: 1 });
    await local.consume(2);
    await failing().consume(2);
  });

  test("a slow shared method does not hold up the rest", async () => {
    const slow = create({ key: "slow", maxRequests: 1 });
    const limiter = limitByMethod({ global: create(), methods: { slow } });
    const methods = ["slow", "slow", "a", "b"];
    const calls = methods.map((method) => outcome(limiter.execute(() => method, { method })));
    expect(await Promise.all([calls[0], calls[2], calls[3]])).toEqual(["slow", "a", "b"]);
    slow.clear();
    expect(await calls[1]).toMatchObject({ name: "QueueClearedError" });
  });

  test("refuses a composition that holds one key twice", async () => {
    await expect(composeLimiters(create(), create()).consume()).rejects.toThrow(/^key must be/);
  });

  test("shares a limit between ioredis and node-redis", async () => {
    const other = await createClient({ url: `redis://127.0.0.1:${server.port}` }).connect();
    await failing({ client: other }).consume(2);
    await expect(failing().consume(2)).rejects.toMatchObject(refused);
    await other.close();
  });

  test("an error of the server is reported, and spends nothing in the other limits", async () => {
    await client.set("z:sliding-window:3600000", "text");
    await expect(composeLimiters(create(), create({ key: "z" })).consume()).rejects.toMatchObject({
      name: "RedisUnavailableError",
      cause: { message: expect.stringContaining("WRONGTYPE") },
    });
    expect(await state()).toMatchObject({ used: 0 });
    expect((await state()).leases).toEqual({});
  });

  describe("when a reply is lost", () => {
    /** A real ioredis, whose connection is cut in place of the reply to the script of that number. */
    async function loseReply(number, options = {}) {
      const tcp = await startTcpProxy(`http://127.0.0.1:${server.port}`);
      const redis = connect(Number(new URL(tcp.url).port), options);
      onTestFinished(() => {
        redis.disconnect();
        return tcp.stop();
      });
      await redis.ping();
      await client.config("RESETSTAT");
      let sent = 0;
      return {
        eval(...args) {
          if (++sent === number) redis.stream.removeAllListeners("data").once("data", tcp.cut);
          return redis.eval(...args);
        },
      };
    }
    const ran = (count) =>
      eventually(async () =>
        expect(await client.info("commandstats")).toContain(`cmdstat_eval:calls=${count},`),
      );

    test.each(
      ["sliding-window", "token-bucket", "fixed-window"].flatMap((algorithm) => [
        ["reservation", algorithm, 1],
        ["report", algorithm, 2],
      ]),
    )("a %s that ioredis sends again counts once in a %s", async (_, algorithm, number) => {
      const lossy = await loseReply(number);
      const options = { algorithm, timeout: "10 seconds" };
      await failing({ ...options, client: lossy }).consume(2);
      await ran(3);
      await failing(options).consume(1);
      await expect(failing(options).consume(1)).rejects.toMatchObject(refused);
    });

    test("a reservation that the client gives up is handed back", async () => {
      const lossy = await loseReply(1, { maxRetriesPerRequest: 0 });
      const error = await outcome(failing({ client: lossy }).consume(3));
      expect(error.name).toBe("RedisUnavailableError");
      await failing({ timeout: "10 seconds" }).consume(3, { signal: AbortSignal.timeout(30_000) });
    });
  });

  test("a report that comes after its lease has been counted adds nothing", async () => {
    const reports = [];
    const late = {
      eval: async (...args) =>
        "spent" in JSON.parse(args[3]) ? reports.push(args) : client.eval(...args),
    };
    await failing({ client: late, timeout: 20, clock: manualClock() }).consume(2);
    await failing().consume(1);
    await eventually(async () => {
      await outcome(failing().consume(1));
      expect((await state()).used).toBe(3);
    });
    await client.eval(...reports[0]);
    expect((await state()).used).toBe(3);
  });

  test("no error shows a password", async () => {
    for (const given of [
      "redis://:SECRET@127.0.0.1",
      { password: "SECRET" },
      Object.create(null),
    ]) {
      const error = await outcome(Promise.resolve().then(() => create({ client: given })));
      expect(error.option).toBe("client");
      expect(inspect(error)).not.toContain("SECRET");
    }
    const stranger = connect(server.port, { username: "me", password: "SECRET" });
    onTestFinished(() => stranger.disconnect());
    const error = await outcome(create({ client: stranger }).consume());
    expect(error.message).toContain("WRONGPASS");
    expect(inspect(error, { depth: null }) + JSON.stringify(error)).not.toContain("SECRET");
  });

  describe("when Redis goes down", () => {
    async function restart() {
      server = await startRedis(server.port);
      await eventually(() => client.ping());
    }

    test("waiting calls fail clearly, spend nothing, and later ones succeed", async () => {
      const clock = manualClock();
      const limiter = failing({ clock });
      await server.stop();
      const calls = [limiter.consume(3), limiter.consume()].map(outcome);
      clock.pass();
      const error = { name: "RedisUnavailableError", cause: { name: "TimeoutError" } };
      expect(await Promise.all(calls)).toMatchObject([error, error]);
      expect(clock.timers.size).toBe(0);
      await restart();
      await limiter.consume(3);
    });

    test("the local limit applies, until Redis is found to be back", async () => {
      const clock = manualClock();
      const onError = vi.fn();
      const limiter = create({ clock, onError, fallback: { maxRequests: 1 } });
      await server.stop();
      const calls = [limiter.consume(2), limiter.consume(), limiter.consume()].map(outcome);
      clock.pass(60_001);
      const [tooHeavy, started] = await Promise.all(calls.slice(0, 2));
      expect([tooHeavy.name, started]).toEqual(["RedisUnavailableError", undefined]);
      expect([limiter.size(), onError.mock.calls.length]).toEqual([1, 1]);
      await restart();
      clock.pass(60_000);
      expect(await calls[2]).toBeUndefined();
      expect([(await state()).used, clock.timers.size]).toEqual([1, 0]);
    });
  });
});
