import { followHead } from "@ethin/jsonrpc/internal/head";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { http, watchBlockNumber } from "../src/index.js";
import { endpointsOf, withEndpoints } from "../src/internal/endpoints.js";

const hex = (number) => `0x${number.toString(16)}`;
const hashOf = (number, branch) => `0x${branch}${(number + 1).toString(16).padStart(63, "0")}`;
const header = (number, branch = "a", timestamp = 12 * number) => ({
  number: hex(number),
  hash: hashOf(number, branch),
  parentHash: hashOf(number - 1, "a"),
  timestamp: hex(timestamp),
});

/** An HTTP provider whose node has the head that `node.head` gives. */
function nodeWith(head, { hasHeaders = true } = {}) {
  const node = { head, posts: [], isDown: false };
  const answer = ({ id, method, params }) => {
    if (method === "eth_getHeaderByNumber" && !hasHeaders) {
      return { id, error: { code: -32601, message: "no such method" } };
    }
    if (params?.[0]?.startsWith("0x"))
      return { id, result: node.older?.(Number(params[0])) ?? null };
    return { id, result: method === "eth_blockNumber" ? node.head().number : node.head() };
  };
  async function fetch(_, { body }) {
    const calls = JSON.parse(body);
    node.posts.push([calls].flat().map(({ method }) => method));
    if (node.isDown) throw new TypeError("fetch failed");
    return Response.json(Array.isArray(calls) ? calls.map(answer) : answer(calls));
  }
  return Object.assign(node, { provider: http("http://127.0.0.1:1", { fetch, retry: false }) });
}

let stop = new AbortController();
function collect(provider, options = {}, onHead = (_) => {}) {
  const heads = [];
  void (async () => {
    for await (const head of followHead(provider, { signal: stop.signal, ...options })) {
      heads.push(head);
      await onHead(head);
    }
  })().catch((error) => heads.push(error));
  return heads;
}
const numbers = (heads) => heads.map(({ number }) => number);
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance", "Date"] });
  stop = new AbortController();
});
afterEach(async () => {
  stop.abort();
  await pass(10);
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("the follower of the head", () => {
  it.each([
    ["on time", () => 0],
    ["up to 3 s late", (number) => (number * 7919) % 3000],
    ["stamped as they come", (number) => (number * 7919) % 1300, true],
    ["of which one comes soon after another", (number) => (number === 1 ? 11_000 : 0), true],
  ])(
    "serves five watchers in 15 requests a minute, with blocks %s",
    async (_, delay, isStamped) => {
      const start = performance.now() - 700;
      const arrival = (number) => start + 12_000 * number + delay(number);
      const node = nodeWith(() => {
        const slot = Math.floor((performance.now() - start) / 12_000);
        const number = arrival(slot) <= performance.now() ? slot : slot - 1;
        const late = isStamped ? Math.floor(delay(number) / 1000) : 0;
        return header(number, "a", 12 * number + late);
      });
      const lateness = [];
      for (let i = 0; i < 5; i++) {
        const wrapper = { request: (args) => node.provider.request(args) };
        collect(withEndpoints(wrapper, endpointsOf(node.provider)), {}, ({ number }) => {
          lateness.push(performance.now() - arrival(number));
          return wrapper.request({ method: "eth_call", params: [] });
        });
      }
      await pass(600_000);
      const reads = node.posts.filter((post) => post.includes("eth_call"));
      expect(reads.map((post) => post.length)).toEqual(Array(reads.length).fill(5));
      expect(reads.length).toBeGreaterThanOrEqual(50);
      expect(node.posts.length).toBeLessThanOrEqual(150);
      expect(lateness.reduce((a, b) => a + b) / lateness.length).toBeLessThan(2000);
    },
  );

  it.each([true, false])(
    "learns the rhythm at the first new block, from one older header (headers: %s)",
    async (hasHeaders) => {
      const start = performance.now() - 700;
      const slot = () => Math.floor((performance.now() - start) / 12_000);
      const node = nodeWith(() => header(100 + slot()), { hasHeaders });
      node.older = vi.fn(header);
      const heads = collect(node.provider);
      await pass(13_000);
      node.posts.length = 0;
      await pass(60_000);
      expect(numbers(heads)).toEqual([100, 101, 102, 103, 104, 105, 106]);
      expect(node.older.mock.calls).toEqual([[99]]);
      expect(node.posts.length).toBeLessThanOrEqual(8);
    },
  );

  it("finds no rhythm in blocks that come at odd times", async () => {
    const times = [0, 9, 29, 33, 48, 73, 80, 92, 95, 113];
    const start = performance.now();
    const elapsed = () => (performance.now() - start) / 1000;
    const node = nodeWith(() => {
      const number = times.findLastIndex((time) => time <= elapsed());
      return header(number, "a", times[number]);
    });
    const lateness = [];
    collect(node.provider, {}, ({ number }) => void lateness.push(elapsed() - times[number]));
    await pass(120_000);
    expect(lateness).toHaveLength(times.length);
    expect(Math.max(...lateness)).toBeLessThan(2.1);
  });

  it("asks a node without headers for a large block only when there may be a new one", async () => {
    const node = nodeWith(() => ({ ...header(1), transactions: Array(200).fill("0x") }), {
      hasHeaders: false,
    });
    collect(node.provider);
    await pass(20_000);
    expect(node.posts.flat().filter((method) => method !== "eth_blockNumber")).toEqual([
      "eth_getHeaderByNumber",
      "eth_getBlockByNumber",
      "eth_getBlockByNumber",
    ]);
  });

  it("never steps back for a backend that lags", async () => {
    let polls = 0;
    const node = nodeWith(() => header(100 + Math.floor(polls / 8) - (polls++ % 4) * 3));
    const heads = collect(node.provider, { interval: 500 });
    await pass(19_000);
    expect(numbers(heads)).toEqual([100, 101, 102, 103, 104]);
  });

  it("follows a reorganization to the same or a lower height, and no stale branch", async () => {
    const node = nodeWith(() => header(10));
    const heads = collect(node.provider, { interval: 100 });
    for (const head of [header(10), header(10, "b"), header(10), header(7, "c", 200)]) {
      node.head = () => head;
      await pass(300);
    }
    expect(heads.map(({ hash }) => hash)).toEqual([
      hashOf(10, "a"),
      hashOf(10, "b"),
      hashOf(7, "c"),
    ]);
    node.head = () => header(5);
    await pass(1500);
    expect(heads).toHaveLength(3);
    await pass(1000);
    expect(heads[3].number).toBe(5);
  });

  it("does not step back to a block that it skipped, though it knew another at that height", async () => {
    const node = nodeWith(() => header(10));
    const heads = collect(node.provider, { interval: 100 });
    const onBranch = (number) => ({ ...header(number, "b"), parentHash: hashOf(number - 1, "b") });
    for (const head of [header(10), onBranch(12), header(10, "b"), onBranch(12)]) {
      node.head = () => head;
      await pass(300);
    }
    expect(heads.map(({ hash }) => hash)).toEqual([hashOf(10, "a"), hashOf(12, "b")]);
  });

  it("holds no timer behind a slow loop, and then skips to the newest head", async () => {
    const node = nodeWith(() => header(1));
    const loop = watchBlockNumber(node.provider);
    const first = loop.next();
    await pass(10);
    expect((await first).value).toBe(1n);
    expect(vi.getTimerCount()).toBe(0);
    node.head = () => header(9);
    await pass(60_000);
    const second = loop.next();
    await pass(10);
    expect([(await second).value, node.posts.length]).toEqual([9n, 2]);
    const third = loop.next();
    await loop.return();
    expect((await third).done).toBe(true);
  });

  it("waits out an outage, and ends only the loop whose onError throws", async () => {
    const node = Object.assign(
      nodeWith(() => header(1)),
      { isDown: true },
    );
    const onError = vi.fn();
    const patient = collect(node.provider, { onError });
    const impatient = collect(node.provider, {
      onError() {
        throw new Error("enough");
      },
    });
    await pass(30_000);
    node.isDown = false;
    await pass(2100);
    expect([numbers(patient), impatient[0].message]).toEqual([[1], "enough"]);
    expect(onError.mock.calls.length).toBeGreaterThan(10);
  });

  it("takes heads from a subscription, no more often than it would poll", async () => {
    const node = nodeWith(() => header(0));
    let announce = (_) => {};
    const subscribe = async (_, listener) => (announce = listener);
    const heads = collect({ ...node.provider, subscribe });
    await pass(100);
    for (let number = 1; number <= 240; number++) {
      announce(header(number, "a", number >> 2));
      await pass(250);
      if (number === 1) expect(numbers(heads)).toEqual([0, 1]);
    }
    await pass(2000);
    expect(heads.at(-1).number).toBe(240);
    expect(heads.length).toBeLessThanOrEqual(35);
    expect(node.posts).toHaveLength(2);
  });

  it("pauses in a hidden tab only where that is asked for", async () => {
    const page = Object.assign(new EventTarget(), { visibilityState: "visible" });
    const show = (visibilityState) =>
      Object.assign(page, { visibilityState }).dispatchEvent(new Event("visibilitychange"));
    vi.stubGlobal("document", page);
    const [node, other] = [nodeWith(() => header(1)), nodeWith(() => node.head())];
    const paused = collect(node.provider, { pausesWhenHidden: true });
    const going = collect(other.provider);
    await pass(100);
    show("hidden");
    node.head = () => header(2);
    await pass(60_000);
    expect([numbers(paused), numbers(going), node.posts.length]).toEqual([[1], [1, 2], 1]);
    show("visible");
    await pass(10);
    expect(numbers(paused)).toEqual([1, 2]);
    show("hidden");
  });

  it.each([
    { interval: 0 },
    { onError: 1 },
    { pollingInterval: 5 },
    { signal: new AbortController() },
  ])("refuses %o", (options) => {
    const loop = watchBlockNumber(nodeWith(() => header(1)).provider, options);
    return expect(loop.next()).rejects.toThrow(Object.keys(options)[0]);
  });
});
