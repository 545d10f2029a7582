import { RateLimiter } from "@ethin/utils";
import { describe, expect, it, vi } from "vitest";
import { Eth, isLogRangeError, RateLimitError } from "../src/index.js";
import {
  echo,
  echoAll,
  echoes,
  failure,
  freezeTime,
  once,
  range,
  sizes,
  until,
  useProxy,
  word,
} from "./setup.js";

const stage = useProxy();

function watched(options) {
  const events = [];
  const provider = stage.connect({ onEvent: (event) => events.push(event), ...options });
  const seen = (type) => events.filter((event) => event.type === type);
  return { provider, seen, sent: () => seen("request").flatMap(({ methods }) => methods).length };
}

describe("HTTP 429", () => {
  it.each([
    ["in seconds", () => "7", 7000],
    ["as a date", () => new Date(Date.now() + 9000).toUTCString(), 9000],
    ["beyond the cap", () => "86400", 30_000],
  ])("with Retry-After %s pauses the whole provider", async (_, header, wait) => {
    freezeTime().setSystemTime(1_800_000_000_000);
    stage.proxy.use(once({ status: 429, headers: { "retry-after": header() } }));
    const { provider, seen, sent } = watched({ batch: false });
    const refused = provider.request(echo(0));
    await until(() => seen("retry").length === 1);
    const later = provider.request(echo(1));
    await vi.advanceTimersByTimeAsync(wait - 1);
    expect(sent()).toBe(1);
    await vi.advanceTimersByTimeAsync(1);
    expect(await Promise.all([refused, later])).toEqual(echoes(2));
    expect(seen("retry")).toMatchObject([{ delay: wait, error: { name: "RateLimitError" } }]);
  });

  it("without a usable Retry-After backs off, then fails with the status", async () => {
    stage.proxy.use({ request: () => ({ status: 429, headers: { "retry-after": "soon" } }) });
    const { provider, seen } = watched({ retry: { initialDelay: 1 } });
    expect(await failure(provider.request(echo(0)))).toMatchObject({
      name: "RateLimitError",
      status: 429,
    });
    expect(seen("retry").map(({ delay }) => delay)).toEqual([1, 2, 4]);
  });
});

describe("a limit inside HTTP 200", () => {
  it.each([-32005, -32007, -32016, 429])("with code %i retries those items", async (code) => {
    const error = { code, message: "limit exceeded" };
    stage.proxy.use({ item: ({ id }) => (id === 2 || id === 4 ? { error } : undefined) });
    expect(await echoAll(stage.connect(), 4)).toEqual(echoes(4));
    expect(
      stage.proxy
        .calls()
        .slice(4)
        .map(({ params }) => params[0].data)
        .sort(),
    ).toEqual([word(1), word(3)]);
  });

  it("for the whole batch retries it without learning a size", async () => {
    stage.proxy.use(once({ body: { id: null, error: { code: -32005, message: "rate limited" } } }));
    const provider = stage.connect();
    await echoAll(provider, 6);
    await echoAll(provider, 6);
    expect(sizes(stage.proxy).at(-1)).toBe(6);
  });
});

describe("a refused log range", () => {
  const refusal = (code, message) => ({ body: { id: 1, error: { code, message } } });
  it.each([
    refusal(-32005, "query returned more than 10000 results"),
    refusal(-32602, "Log response size exceeded. This block range should work: [0x0, 0x9]"),
    refusal(-32603, "block range is too wide"),
    refusal(-32614, "upgrade your plan"),
    { status: 413 },
  ])("is not retried, and asks to be split: case %#", async (fault) => {
    stage.proxy.use({ request: () => fault });
    const error = await failure(
      stage.connect().request(Eth.GetLogsRequest({ fromBlock: 0n, toBlock: 9n })),
    );
    expect(isLogRangeError(error)).toBe(true);
    expect(error).not.toBeInstanceOf(RateLimitError);
    expect(sizes(stage.proxy)).toEqual([1]);
  });
});

describe("rateLimit", () => {
  const hourly = (maxRequests) => ({ maxRequests, interval: "1 hour" });

  it("charges each item of a batch, and holds the rest back without timing them out", async () => {
    freezeTime();
    const { provider, seen, sent } = watched({ rateLimit: { global: hourly(4) } });
    const all = echoAll(provider, 6);
    await vi.advanceTimersByTimeAsync(1);
    await until(() => seen("response").length === 1);
    await vi.advanceTimersByTimeAsync(3_599_998);
    expect(sent()).toBe(4);
    await vi.advanceTimersByTimeAsync(10);
    expect(await all).toEqual(echoes(6));
    expect(sizes(stage.proxy)).toEqual([4, 2]);
  });

  it("charges retries, and does not retry its own refusal", async () => {
    stage.proxy.use({ request: () => ({ status: 502 }) });
    const { provider, seen } = watched({ rateLimit: { global: hourly(2), behavior: "fail" } });
    const error = await failure(provider.request(echo(0)));
    expect(error).toBeInstanceOf(RateLimitError);
    expect(error.retryAfter).toBeGreaterThan(0);
    expect([stage.proxy.traffic.length, seen("retry").length]).toEqual([2, 2]);
  });

  it("charges the calls of a split batch again", async () => {
    stage.proxy.use(once({ status: 413 }));
    const provider = stage.connect({ rateLimit: { global: hourly(8), behavior: "fail" } });
    await echoAll(provider, 4);
    expect(await failure(provider.request(echo(0)))).toBeInstanceOf(RateLimitError);
  });

  it("applies costs and limits by method, and shares a limiter between providers", async () => {
    const rateLimit = {
      global: new RateLimiter(hourly(60)),
      methods: { eth_chainId: hourly(1) },
      costs: { eth_call: 26 },
      behavior: "fail",
    };
    const [a, b] = range(2).map(() => stage.connect({ rateLimit }));
    const outcomes = await Promise.allSettled([
      a.request(echo(0)),
      b.request(echo(1)),
      b.request(echo(2)),
      a.request(Eth.ChainIdRequest()),
      a.request(Eth.ChainIdRequest()),
      a.request(Eth.BlockNumberRequest()),
    ]);
    expect(outcomes.map(({ status }) => status === "fulfilled")).toEqual([
      true,
      true,
      false,
      true,
      false,
      true,
    ]);
  });

  it("frees the place of an aborted call", async () => {
    const global = new RateLimiter(hourly(1));
    const provider = stage.connect({ rateLimit: { global } });
    await provider.request(echo(0));
    const controller = new AbortController();
    const waiting = failure(provider.request(echo(1), controller));
    expect(global.size()).toBe(1);
    controller.abort("enough");
    expect([await waiting, global.size()]).toEqual(["enough", 0]);
  });
});
