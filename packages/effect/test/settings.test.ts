import {
  DefaultRateLimiter,
  getBlockNumber,
  getChainId,
  HttpTransport,
  isRetryable,
  request,
  TransportError,
  TransportService,
  withRetrySchedule,
  withTimeout,
  withTracing,
} from "@ethin/effect";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { Clock, Duration, Effect, Fiber, Schedule, Tracer } from "effect";
import { TestClock } from "effect/testing";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { bridged } from "../src/provider/bridge.js";
import { canned, failure, faultOn, live, onTestClock, outage, run } from "./helpers.js";

let node: TestNode;
let proxy: FaultyProxy;

beforeAll(async () => {
  node = await startAnvil();
  proxy = await startProxy(node.url);
});
afterAll(() => Promise.all([node?.stop(), proxy?.stop()]));

const quick = (retry?) => live(proxy.url, { retry: { initialDelay: 1, ...retry } });
const retries = (count) => withRetrySchedule(Schedule.recurs(count));
const hourly = (limit) =>
  DefaultRateLimiter({ global: { limit, interval: "1 hour" }, behavior: "fail" });

describe("a request that can shrink", () => {
  const call = { method: "eth_call", params: [{}, "latest"] };
  const ask = (options) =>
    bridged(
      ({ provider }) => provider.request(call, options),
      (thrown) => thrown,
    );

  it.each([
    ["the transport's retries", (effect) => effect],
    ["a schedule", retries(3)],
  ])("is not sent again after a timeout, by %s", async (_, setting) => {
    for (const [canShrink, attempts] of [
      [true, 1],
      [false, 4],
    ]) {
      proxy.use({ request: () => ({ status: 504 }) });
      expect((await failure(setting(ask({ canShrink })), quick())).status).toBe(504);
      expect(proxy.traffic).toHaveLength(attempts);
    }
  });
});

describe("withRetrySchedule", () => {
  it.each([
    [(effect) => effect, 4],
    [retries(0), 1],
    [retries(5), 6],
    [(effect) => effect.pipe(retries(1), retries(5)), 2],
  ])("replaces the transport's retries (%#)", async (setting, attempts) => {
    proxy.use(outage);
    expect((await failure(setting(getChainId()), quick()))._tag).toBe("TransportError");
    expect(proxy.traffic).toHaveLength(attempts);
  });

  it("does not retry an answer", async () => {
    proxy.use({ item: () => ({ error: { code: 3, message: "execution reverted" } }) });
    await failure(request("eth_call", [{}]).pipe(retries(3)), quick());
    expect(proxy.traffic).toHaveLength(1);
  });

  it("resends a write only when it was turned away", async () => {
    const [from, to] = node.accounts;
    const write = request("eth_sendTransaction", [{ from, to }]).pipe(retries(3));
    proxy.use(faultOn("eth_sendTransaction", { connection: "cut" }));
    const error = await failure(write, quick());
    expect([error._tag, isRetryable(error), proxy.traffic.length]).toEqual([
      "TransportError",
      false,
      1,
    ]);
    proxy.use(faultOn("eth_sendTransaction", { status: 429 }, 2));
    await run(write, quick());
    expect(proxy.traffic).toHaveLength(3);
  });

  it("does not let a refusal hide that a signed transaction may have run", async () => {
    proxy.use({ request: ({ index }) => ({ status: index === 0 ? 504 : 429 }) });
    const error = await failure(
      request("eth_sendRawTransaction", ["0x01"]).pipe(retries(2)),
      quick(),
    );
    expect([error._tag, proxy.traffic.length]).toEqual(["TransportError", 3]);
  });

  it("follows the test clock, over a transport's own tagged errors", async () => {
    const seen = [];
    const eth_chainId = Effect.map(Clock.currentTimeMillis, (now) =>
      seen.push(now) < 3 ? new TransportError({ message: "down" }) : 1n,
    );
    const result = await onTestClock(function* () {
      const fiber = yield* Effect.forkChild(
        withRetrySchedule(getChainId(), Schedule.exponential("1 second")),
      );
      yield* TestClock.adjust("1 minute");
      return yield* Fiber.join(fiber);
    }, canned({ eth_chainId }));
    expect([result, seen]).toEqual([1n, [0, 1000, 3000]]);
  });
});

describe("under a rate limiter", () => {
  it.each([
    ["the transport's", (effect) => effect],
    ["a schedule's", withRetrySchedule(Schedule.forever)],
  ])("each of %s retries is charged", async (_, setting) => {
    proxy.use(outage);
    expect((await failure(setting(getChainId()), quick(), hourly(2)))._tag).toBe("RateLimitError");
    expect(proxy.traffic).toHaveLength(2);
  });

  it.each([
    [{ retry: { initialDelay: 1 } }],
    [{ retry: { initialDelay: 1, maxRetries: 5, jitter: true } }],
    [
      {
        retry: {
          initialDelay: 1,
          shouldRetry: (error, attempt) => error.status === 502 && attempt < 2,
        },
      },
    ],
    [{ retry: 1 }],
    [{ retry: null }],
    [{ retry: false }],
  ])("the transport retries as often as without one: %o", async (options) => {
    const attempts = async (...limiter) => {
      proxy.use(outage);
      await failure(getChainId(), live(proxy.url, options), ...limiter);
      return proxy.traffic.length;
    };
    expect(await attempts(hourly(100))).toBe(await attempts());
  });

  it("the transport's delays are those of its options, or what the server asks", async () => {
    const retry = { maxRetries: 5, initialDelay: "2 seconds", factor: 3, maxDelay: "1 minute" };
    const { retrySchedule } = await run(TransportService, HttpTransport(proxy.url, { retry }));
    const step = await run(Schedule.toStep(retrySchedule));
    const delays = [];
    for (const retryAfter of [undefined, undefined, 1000, 3_600_000, undefined]) {
      const [, delay] = await run(step(0, new TransportError({ message: "down", retryAfter })));
      delays.push(Duration.toMillis(delay));
    }
    expect(delays).toEqual([2000, 6000, 1000, 60_000, 60_000]);
  });
});

describe("withTimeout", () => {
  it("replaces the transport's limit, and counts the retries too", async () => {
    const fetch = vi.fn(() => new Promise(() => {}));
    const layer = live(proxy.url, { fetch, timeout: "1 hour" });
    const error = await failure(getChainId().pipe(withTimeout("20 millis"), retries(2)), layer);
    expect(error).toMatchObject({ _tag: "TransportError", method: "eth_chainId" });
    expect(error.message).toContain("20 ms");
    await vi.waitFor(() =>
      expect(fetch.mock.calls.filter(([, init]) => !init.signal.aborted)).toEqual([]),
    );

    proxy.use({ request: () => ({ status: 502 }) });
    const patient = live(proxy.url, { retry: { initialDelay: "20 seconds", maxRetries: 100 } });
    const late = await failure(getChainId().pipe(withTimeout("200 millis")), patient);
    expect(late.message).toContain("200 ms");
  });

  it("can also lengthen it", async () => {
    proxy.use({ request: () => new Promise((resolve) => setTimeout(resolve, 30)) });
    const layer = live(proxy.url, { timeout: 1, retry: false });
    expect(await run(getChainId().pipe(withTimeout("1 minute")), layer)).toBe(31337n);
  });

  it("times any other transport, leaving out the wait for the limiter", async () => {
    const layers = [
      canned({ eth_chainId: 1n, eth_blockNumber: Effect.never }),
      DefaultRateLimiter({ global: { limit: 1, interval: "10 seconds" } }),
    ];
    const [error, at] = await onTestClock(
      function* () {
        yield* getChainId();
        const timed = Effect.flip(getBlockNumber().pipe(withTimeout("5 seconds")));
        const fiber = yield* Effect.forkChild(Effect.all([timed, Clock.currentTimeMillis]));
        yield* TestClock.adjust("1 minute");
        return yield* Fiber.join(fiber);
      },
      ...layers,
    );
    expect([error._tag, at]).toEqual(["TransportError", 15_000]);
  });
});

it("withTracing gives each request a span under the caller's", async () => {
  const spans = [];
  const tracer = Tracer.make({
    span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1],
  });
  const program = Effect.all([
    getChainId().pipe(withTracing(false)),
    Effect.ignore(getBlockNumber()),
  ]).pipe(
    withTracing(true),
    Effect.andThen(getChainId()),
    Effect.withSpan("outer"),
    Effect.withTracer(tracer),
  );
  await run(program, canned({ eth_chainId: 1n }));
  expect(spans.map(({ name }) => name)).toEqual(["outer", "eth_blockNumber"]);
  expect(spans[1].parent.value).toBe(spans[0]);
  expect(spans[1].attributes.get("rpc.method")).toBe("eth_blockNumber");
  expect(spans[1].status.exit._tag).toBe("Failure");
});

it("interruption closes the connection", async () => {
  proxy.use({ request: () => ({ connection: "hang" }) });
  const fiber = Effect.runFork(
    Effect.provide(getChainId(), live(proxy.url, { timeout: "1 hour" })),
  );
  await vi.waitUntil(() => proxy.traffic.length, { timeout: 60_000 });
  await run(Fiber.interrupt(fiber));
  await expect(proxy.traffic[0].closed).resolves.toBeUndefined();
});
