import { describe, expect, it, vi } from "vitest";
import { Eth } from "../src/index.js";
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

describe("batching", () => {
  it("sends calls made together as one batch, with ids from 1, and a lone call bare", async () => {
    const provider = stage.connect();
    expect(await echoAll(provider, 3)).toEqual(echoes(3));
    await provider.request(echo(0));
    expect(stage.proxy.traffic.map(({ isBatch }) => isBatch)).toEqual([true, false]);
    expect(stage.proxy.calls().map(({ id }) => id)).toEqual([1, 2, 3, 4]);
  });

  it("bounds a batch by count", async () => {
    expect(await echoAll(stage.connect(), 250)).toEqual(echoes(250));
    expect(sizes(stage.proxy).sort()).toEqual([100, 100, 50]);
  });

  it("bounds a batch by bytes, and sends a larger call alone", async () => {
    const provider = stage.connect({ batch: { maxBatchBytes: 1000 } });
    const large = { method: "web3_sha3", params: [`0x${"00".repeat(1000)}`] };
    await Promise.all([echoAll(provider, 20), provider.request(large)]);
    const over = stage.proxy.traffic.filter(({ bytes }) => bytes > 1000);
    expect(over.map(({ calls }) => calls.length)).toEqual([1]);
    expect(stage.proxy.traffic.length).toBeLessThan(7);
  });

  it("can be turned off, for the provider or for one call", async () => {
    await echoAll(stage.connect({ batch: false }), 2);
    const provider = stage.connect();
    await Promise.all([echoAll(provider, 3), provider.request(echo(9), { batch: false })]);
    expect(sizes(stage.proxy).sort()).toEqual([1, 1, 1, 3]);
  });

  it("fails a call that cannot be serialized alone", async () => {
    const provider = stage.connect();
    const bad = failure(provider.request({ method: "eth_getBalance", params: [1n] }));
    expect(await echoAll(provider, 2)).toEqual(echoes(2));
    expect((await bad).name).toBe("InvalidParamsError");
    expect((await failure(provider.request("eth_chainId"))).name).toBe("InvalidRequestError");
  });
});

describe("a server that muddles a batch's reply", () => {
  it.each([
    ["answers in another order", (replies) => replies.reverse()],
    ["echoes ids as text", (replies) => replies.map((reply) => ({ ...reply, id: `${reply.id}` }))],
    ["adds unknown ids and junk", (replies) => [{ id: 99, result: "0x" }, null, 5, ...replies]],
    ["repeats an answer", (replies) => [...replies, replies[0]]],
    ["sends error: null", (replies) => replies.map((reply) => ({ ...reply, error: null }))],
  ])("%s: one request is enough", async (_, rewrite) => {
    stage.proxy.use(once({ rewrite }));
    expect(await echoAll(stage.connect(), 3)).toEqual(echoes(3));
    expect(sizes(stage.proxy)).toEqual([3]);
  });

  it.each([
    ["leaves an item out", (replies) => replies.slice(1), 1],
    ["sends an item with no result", ([a, ...rest]) => [{ id: a.id }, ...rest], 1],
    ["gives two answers one id", ([a, b, c]) => [{ ...b, id: a.id }, a, c], 2],
    ["sends an empty array", () => [], 3],
  ])("%s: only the calls in doubt go again", async (_, rewrite, again) => {
    stage.proxy.use(once({ rewrite }));
    expect(await echoAll(stage.connect(), 3)).toEqual(echoes(3));
    expect(stage.proxy.calls()).toHaveLength(3 + again);
  });

  it("always leaves an item out: that call fails", async () => {
    stage.proxy.use({ item: ({ method }) => (method === "eth_chainId" ? "omit" : undefined) });
    const provider = stage.connect();
    const lost = failure(provider.request(Eth.ChainIdRequest()));
    expect(await echoAll(provider, 2)).toEqual(echoes(2));
    expect(await lost).toMatchObject({ name: "HttpError", status: 200 });
  });

  it.each([{ result: "0xbad0" }, { error: { code: 3, message: "execution reverted" } }])(
    "answers a lone call under another id: not believed",
    async (reply) => {
      stage.proxy.use(once({ body: { id: 77, ...reply } }));
      expect(await stage.connect().request(echo(1))).toBe(word(1));
    },
  );

  it.each([null, 1])("sends one revert, under id %s: it is not every call's", async (id) => {
    stage.proxy.use(once({ status: 502, body: { id, error: { code: 3, message: "reverted" } } }));
    const provider = stage.connect();
    const settled = await Promise.allSettled(range(3).map((n) => provider.request(echo(n))));
    expect(settled.slice(1).map(({ value }) => value)).toEqual([word(1), word(2)]);
  });

  it("sends result: null: success", async () => {
    stage.proxy.use({ item: () => ({ result: null }) });
    expect(await stage.connect().request(Eth.GetBlockByNumberRequest(99n))).toBeNull();
  });
});

describe("a server that refuses a large batch", () => {
  const error = (message, code = -32600) => ({ code, message });
  const over = (limit, refuse) => ({
    request: ({ calls }) => (calls.length > limit ? refuse(calls) : undefined),
  });

  it.each([
    [
      "a bare error",
      () => ({ body: { id: null, error: error("batch limit 10 exceeded", -32000) } }),
    ],
    [
      "a bare error that gives no reason",
      () => ({ body: { id: null, error: error("Invalid request") } }),
    ],
    [
      "an error under the first id",
      ([{ id }]) => ({ body: [{ id, error: error("batch too large") }] }),
    ],
    [
      "an error on each item",
      (calls) => ({
        status: 500,
        body: calls.map(({ id }) => ({
          id,
          error: error("Batch of more than 10 is not allowed", 31),
        })),
      }),
    ],
    [
      "the code of a rate limit",
      () => ({ body: { id: null, error: error("batch size limit exceeded", -32005) } }),
    ],
    ["HTTP 400 and text", () => ({ status: 400, body: "too many batch requests, max is 10" })],
    ["HTTP 500", () => ({ status: 500 })],
    ["HTTP 413", () => ({ status: 413 })],
  ])("with %s: split, resend, remember", async (_, refuse) => {
    const provider = stage.connect({ retry: false });
    stage.proxy.use(over(10, refuse));
    expect(await echoAll(provider, 40)).toEqual(echoes(40));
    stage.proxy.use(over(10, refuse));
    expect(await echoAll(provider, 40)).toEqual(echoes(40));
    expect(sizes(stage.proxy)).toEqual([10, 10, 10, 10]);
  });

  it("because it takes no arrays: falls back to bare calls", async () => {
    const body = { id: null, error: error("Batch requests are not supported") };
    stage.proxy.use({ request: ({ isBatch }) => (isBatch ? { body } : undefined) });
    expect(await echoAll(stage.connect({ retry: false }), 5)).toEqual(echoes(5));
  });

  it("for one call's sake: only that call fails, at once and with the status", async () => {
    const guilty = ({ params }) => params[0].data === word(2);
    const body = { id: null, error: error("too big") };
    stage.proxy.use({
      request: ({ calls }) => (calls.some(guilty) ? { status: 413, body } : undefined),
    });
    const provider = stage.connect();
    const settled = await Promise.allSettled(range(4).map((n) => provider.request(echo(n))));
    expect(settled.map(({ value, reason }) => value ?? reason.status)).toEqual([
      word(0),
      word(1),
      413,
      word(3),
    ]);
    expect(stage.proxy.traffic.filter(({ calls }) => calls.every(guilty))).toHaveLength(1);
  });

  it("once, at a size that it has taken before: no limit is learned", async () => {
    const provider = stage.connect();
    await echoAll(provider, 8);
    stage.proxy.use(once({ status: 500 }));
    await echoAll(provider, 8);
    await echoAll(provider, 8);
    expect(sizes(stage.proxy).sort()).toEqual([1, 3, 4, 8, 8]);
  });

  it("in an outage: the limit is forgotten after a minute", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    const provider = stage.connect();
    stage.proxy.use(once({ status: 500 }));
    await echoAll(provider, 8);
    vi.advanceTimersByTime(60_000);
    await echoAll(provider, 8);
    expect(sizes(stage.proxy).sort()).toEqual([1, 3, 4, 8, 8]);
  });

  it("in so many words: a later outage does not make it forget", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    const provider = stage.connect({ retry: false });
    const stated = { body: { id: null, error: error("batch too large") } };
    stage.proxy.use(over(2, ({ length }) => (length > 4 ? stated : { status: 500 })));
    await echoAll(provider, 8);
    vi.advanceTimersByTime(60_000);
    stage.proxy.use();
    await echoAll(provider, 8);
    expect(sizes(stage.proxy)).toEqual([4, 4]);
  });

  it("for a bad key: fails every call without splitting", async () => {
    stage.proxy.use({
      request: () => ({ status: 401, body: { id: 1, error: error("Must be authenticated") } }),
    });
    expect(await failure(echoAll(stage.connect(), 4))).toMatchObject({ status: 401, code: -32600 });
    expect(sizes(stage.proxy)).toEqual([4]);
  });
});

describe("aborting", () => {
  it("takes a call out of a batch that has not left", async () => {
    const provider = stage.connect();
    const controller = new AbortController();
    const aborted = failure(provider.request(echo(9), controller));
    const rest = echoAll(provider, 2);
    controller.abort();
    expect(await aborted).toBe(controller.signal.reason);
    expect(await rest).toEqual(echoes(2));
    expect(sizes(stage.proxy)).toEqual([2]);
  });

  it("spares the rest of a batch in flight", async () => {
    const provider = stage.connect();
    const controller = new AbortController();
    stage.proxy.use({ request: () => controller.abort("enough") });
    const aborted = failure(provider.request(echo(9), controller));
    expect(await echoAll(provider, 2)).toEqual(echoes(2));
    expect(await aborted).toBe("enough");
    expect(sizes(stage.proxy)).toEqual([3]);
  });

  it("hangs up when no call is left", async () => {
    const provider = stage.connect({ timeout: Infinity });
    const controller = new AbortController();
    stage.proxy.use({ request: () => ({ connection: "hang" }) });
    const calls = range(20).map((n) => failure(provider.request(echo(n), controller)));
    await until(() => stage.proxy.traffic.length === 1);
    controller.abort("enough");
    expect(new Set(await Promise.all(calls))).toEqual(new Set(["enough"]));
    await stage.proxy.traffic[0].closed;
  });

  it("leaves no timer behind", async () => {
    freezeTime();
    const controller = new AbortController();
    const aborted = failure(
      stage.connect({ batch: { maxWaitTime: 500 } }).request(echo(1), controller),
    );
    expect(vi.getTimerCount()).toBe(1);
    controller.abort();
    await aborted;
    await new Promise(setImmediate);
    expect(vi.getTimerCount()).toBe(0);
  });
});
