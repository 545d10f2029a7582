import {
  DefaultRateLimiter,
  getBlockNumber,
  getChainId,
  getLogs,
  InvalidOptionError,
  isRetryable,
  NoopRateLimiter,
  Provider,
  RateLimiter,
  RateLimiterService,
  TestTransport,
} from "@ethin/effect";
import { Clock, Duration, Effect, Fiber, Layer } from "effect";
import { TestClock } from "effect/testing";
import { describe, expect, it } from "vitest";
import { canned, failure, onTestClock, run } from "./helpers.js";

const answers = { eth_blockNumber: 1n, eth_chainId: 1n, eth_getLogs: [] };
const node = canned(answers);
const now = Clock.currentTimeMillis;
const perSecond = (limit, more?) => ({ limit, interval: "1 second", ...more });

/** When each effect ended, if all start together. */
function* times(effects) {
  const timed = effects.map((effect) => Effect.andThen(effect, now));
  const fiber = yield* Effect.forkChild(Effect.all(timed, { concurrency: "unbounded" }));
  yield* TestClock.adjust("1 minute");
  return yield* Fiber.join(fiber);
}

const repeat = (count, effect) => new Array(count).fill(effect);

/** How many more requests a limiter that fails lets through. */
const room = Effect.map(
  Effect.all(repeat(20, Effect.isSuccess(getBlockNumber()))),
  (outcomes) => outcomes.filter(Boolean).length,
);

describe("RateLimiter.make", () => {
  it.each([
    ["token-bucket", [0, 0, 500, 1000, 1500]],
    [undefined, [0, 0, 500, 1000, 1500]],
    ["fixed-window", [0, 0, 1000, 1000, 2000]],
    ["sliding-window", [0, 0, 1000, 1000, 2000]],
  ])("paces on the test clock, with the algorithm %s", async (algorithm, expected) => {
    const seen = await onTestClock(function* () {
      const limiter = yield* RateLimiter.make(perSecond(2, { algorithm }));
      return yield* times(repeat(5, limiter(Effect.void)));
    });
    expect(seen).toEqual(expected);
  });

  it("composes, and spends a cost in each limiter", async () => {
    const seen = await onTestClock(function* () {
      const fast = yield* RateLimiter.make(perSecond(4));
      const slow = yield* RateLimiter.make({
        limit: 6,
        window: Duration.seconds(10),
        algorithm: "fixed-window",
      });
      return yield* times(repeat(4, slow(fast(Effect.void)).pipe(RateLimiter.withCost(2))));
    });
    expect(seen).toEqual([0, 0, 500, 10_000]);
  });

  it("frees the place of an interrupted fiber", async () => {
    const seen = await onTestClock(function* () {
      const limiter = yield* RateLimiter.make(perSecond(1));
      yield* limiter(Effect.void);
      const waiting = yield* Effect.forkChild(limiter(Effect.die("ran")), {
        startImmediately: true,
      });
      yield* Fiber.interrupt(waiting);
      return yield* times([limiter(Effect.void)]);
    });
    expect(seen).toEqual([1000]);
  });

  it("paces a long sequence in one fiber", async () => {
    const seen = await onTestClock(function* () {
      const limiter = yield* RateLimiter.make(perSecond(1000, { algorithm: "fixed-window" }));
      yield* RateLimiter.withCost(limiter(Effect.void), 1000);
      return yield* times([Effect.all(repeat(9000, limiter(Effect.void)))]);
    });
    expect(seen).toEqual([9000]);
  });

  it("waits on the real clock too", async () => {
    const limiter = await run(RateLimiter.make({ limit: 1, interval: 5 }));
    const all = Effect.forEach([1, 2, 3], (n) => limiter(Effect.succeed(n)));
    expect(await run(all)).toEqual([1, 2, 3]);
  });

  it.each([3, -1, Number.NaN])("refuses a cost of %d for good", async (cost) => {
    const limiter = await run(RateLimiter.make(perSecond(2)));
    const error = await failure(RateLimiter.withCost(limiter(Effect.void), cost));
    expect(error).toMatchObject({ _tag: "RateLimitError", method: "*", retryAfter: Infinity });
    expect(isRetryable(error)).toBe(false);
  });

  it.each([
    [perSecond(0), "limit"],
    [{ limit: 1 }, "interval"],
    [{ limit: 1, interval: "soon" }, "interval"],
    [{ limit: 1, interval: -5 }, "interval"],
    [perSecond(1, { algorithm: "leaky" }), "algorithm"],
    [perSecond(1, { onExceeded: "drop" }), "behavior"],
  ])("names the bad option in %o", async (options, name) => {
    const error = await failure(RateLimiter.make(options));
    expect(error._tag).toBe("InvalidOptionError");
    expect(error.message).toMatch(new RegExp(`^${name} must be`));
    expect(() => DefaultRateLimiter({ methods: { eth_call: options } })).toThrow(
      InvalidOptionError,
    );
  });
});

describe("DefaultRateLimiter", () => {
  const strict = (config) => DefaultRateLimiter({ behavior: "fail", ...config });
  const limits = DefaultRateLimiter({ global: perSecond(1) });

  it.each([
    ["outside the provider", [node, limits, TestClock.layer()]],
    ["inside it", [limits, node, TestClock.layer()]],
    ["merged with it and the clock", [Layer.mergeAll(node, limits, TestClock.layer())]],
    ["outside the clock", [TestClock.layer(), node, limits]],
    ["to it", [Provider.pipe(Layer.provide([TestTransport(answers), limits])), TestClock.layer()]],
  ])("paces requests when provided %s", async (_, layers) => {
    const program = Effect.gen(() => times(repeat(3, getBlockNumber())));
    expect(await run(program, ...layers)).toEqual([0, 1000, 2000]);
  });

  it("stacks a method's limit on the global one", async () => {
    const layer = DefaultRateLimiter({
      algorithm: "sliding-window",
      global: perSecond(3),
      methods: { eth_getLogs: { limit: 1, window: "5 seconds" } },
    });
    const calls = [getLogs(), getLogs(), ...repeat(3, getChainId())];
    expect(await onTestClock(() => times(calls), node, layer)).toEqual([0, 5000, 0, 0, 1000]);
  });

  it.each([
    { global: perSecond(1), behavior: "fail" },
    { global: perSecond(1), onExceeded: "fail" },
    { global: perSecond(1, { onExceeded: "fail" }), behavior: "delay" },
  ])("fails with the method under %o", async (config) => {
    const twice = Effect.andThen(getChainId(), getBlockNumber());
    const error = await failure(twice, node, DefaultRateLimiter(config), TestClock.layer());
    expect(error).toMatchObject({
      _tag: "RateLimitError",
      method: "eth_blockNumber",
      retryAfter: 1000,
    });
    expect(error.message).toContain("1 per 1000 ms");
  });

  it.each([
    ["a wrapped call once", 1, (s) => s.withRateLimit("eth_blockNumber", getBlockNumber())],
    ["it once under another label", 1, (s) => s.withRateLimit("height", getBlockNumber())],
    ["it once under getLimiter", 1, (s) => s.getLimiter("eth_getLogs")(getLogs())],
    ["it once under getGlobalLimiter", 1, (s) => s.getGlobalLimiter()(getChainId())],
    [
      "each of several wrapped calls",
      3,
      (s) => s.withRateLimit("eth_chainId", Effect.all(repeat(3, getChainId()))),
    ],
    [
      "a cost set outside",
      4,
      (s) => s.withRateLimit("eth_chainId", getChainId()).pipe(RateLimiter.withCost(4)),
    ],
    [
      "a cost set inside",
      4,
      (s) => s.withRateLimit("eth_chainId", getChainId().pipe(RateLimiter.withCost(4))),
    ],
    ["what is consumed", 3, (s) => Effect.andThen(s.consume("eth_call", 2), s.consume("eth_call"))],
    ["a method's cost", 5, (s) => s.consume("debug_traceCall")],
    ["nothing under NoopRateLimiter", 0, () => Effect.provide(room, NoopRateLimiter)],
  ])("charges %s", async (_, spent, use) => {
    const layer = strict({
      global: perSecond(10),
      methods: { eth_getLogs: perSecond(1) },
      costs: { debug_traceCall: 5 },
    });
    const program = Effect.andThen(RateLimiterService.use(use), room);
    expect(await run(program, node, layer, TestClock.layer())).toBe(10 - spent);
  });

  it("does not let another method's wrapper pay a method's own limit", async () => {
    const wrapped = RateLimiterService.use((s) => s.withRateLimit("eth_call", getLogs()));
    const layer = strict({ methods: { eth_getLogs: perSecond(1) } });
    const error = await failure(Effect.andThen(wrapped, wrapped), node, layer, TestClock.layer());
    expect(error.method).toBe("eth_getLogs");
  });

  it("shows its config, and refuses one that would limit nothing", async () => {
    const config = { global: perSecond(1) };
    expect((await run(RateLimiterService, DefaultRateLimiter(config))).config).toBe(config);
    for (const stray of [perSecond(1), { eth_call: perSecond(1) }, { method: {} }]) {
      expect(() => DefaultRateLimiter(stray)).toThrow(/global, methods/);
    }
  });
});
