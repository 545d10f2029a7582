import { http, webSocket } from "@ethin/jsonrpc";
import { deployLedger } from "@ethin/testkit/changingState";
import { startProxy } from "@ethin/testkit/proxy";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { afterAll, afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { mergeReads, multicall, watchMulticall } from "../src/index.js";
import { NO_OVERRIDES } from "./chain.js";

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });
const isCall = ({ method }) => method === "eth_call";

describeOn(["anvil", "geth"], "watchMulticall", async (node) => {
  const chain = await useChain(node);
  const ledger = await deployLedger(chain);
  const proxy = await startProxy(chain.url);
  const keys = Array.from({ length: 200 }, (_, key) => key);
  await ledger.set(keys.map((key) => [key, 2n ** 200n + BigInt(key)]));
  const contracts = keys.map((key) => ledger.call("values", key));
  beforeEach(() => proxy.use());
  afterEach(() => void vi.unstubAllGlobals());
  afterAll(() => proxy.stop());

  let last = 100n;
  const change = (...places) => ledger.set(places.map((key) => [key, ++last]));
  const height = async () => BigInt(await chain.rpc("eth_blockNumber"));
  const connect = () => http(proxy.url, { retry: false });

  function watch(options = {}, provider = connect()) {
    const updates = watchMulticall(provider, { contracts, interval: 5, ...options });
    onTestFinished(() => updates.return());
    return Object.assign(async () => (await updates.next()).value, { updates });
  }

  it("yields at once, and then only what differs, keeping the rest", async () => {
    const next = watch({ contracts: [...contracts, ledger.call("entry", 3)] });
    const first = await next();
    expect(first.blockNumber).toBe(await height());
    expect(first.changed).toEqual([...keys, 200]);
    const pending = next();
    await chain.mine();
    await until(() => expect(proxy.calls("eth_call")).toHaveLength(2));
    // While it mines, anvil can answer a call at its head from the next block's state.
    await Promise.all(proxy.traffic.map(({ closed }) => closed));
    await change(3, 150);
    const { blockNumber, value, changed } = await pending;
    expect([blockNumber, changed]).toEqual([await height(), [3, 150, 200]]);
    expect(value.filter((entry, i) => entry === first.value[i])).toHaveLength(198);
    expect(value[200].result[0]).toBe(first.value[200].result[0]);
    expect(value[150].result).toBe(last);
  });

  it("skips to the newest block behind a slow loop, which may sort its list", async () => {
    const next = watch({ allowFailure: false });
    (await next()).value.reverse();
    for (const key of [1, 2, 3]) await change(key);
    expect(await next()).toMatchObject({ blockNumber: await height(), changed: [1, 2, 3] });
    expect(proxy.calls("eth_call")).toHaveLength(2);
  });

  it("follows a reorganization that keeps the height", async () => {
    await change(7);
    const next = watch({ allowFailure: false });
    const { blockNumber } = await next();
    await chain.reorganize(1);
    await chain.emptyPool();
    const value = await multicall(connect(), { contracts, allowFailure: false });
    expect(await next()).toEqual({ blockNumber, value, changed: [7] });
  });

  it("waits out an outage, and then reads the newest block", async () => {
    const onError = vi.fn();
    const next = watch({ onError });
    await next();
    await change(1);
    proxy.use({ request: ({ calls }) => (calls.some(isCall) ? { status: 503 } : undefined) });
    const pending = next();
    await until(() => expect(onError).toHaveBeenCalled());
    await change(2);
    const failures = onError.mock.calls.length;
    await until(() => expect(onError.mock.calls.length).toBeGreaterThan(failures + 1));
    proxy.use();
    expect(await pending).toMatchObject({ blockNumber: await height(), changed: [1, 2] });
  });

  it("reads in full when a reply does not prove what it leaves out", async () => {
    const next = watch({ allowFailure: false });
    await next();
    await change(9);
    // The reply leaves out the changed bucket, as it would if its digest agreed by chance.
    proxy.use({
      async node(calls, ask) {
        const replies = await ask(calls);
        if (calls[0].method !== "eth_call" || proxy.calls("eth_call").length > 1) return replies;
        const { result } = replies[0];
        const report = result.slice(0, 2 + 2 * 50);
        // The last bucket starts with its number, and is followed by the check and the gas.
        const lastBucket = result.slice(0, -2 * (33 + 6)).lastIndexOf("0200");
        return [{ ...replies[0], result: report + result.slice(lastBucket) }];
      },
    });
    const { value, changed } = await next();
    expect([value[9], changed]).toEqual([last, [9]]);
    expect(proxy.calls("eth_call")).toHaveLength(2);
  });

  it("reads the same block for five watchers, in one HTTP request", async () => {
    const provider = connect();
    const watchers = [provider, provider, provider, mergeReads(provider), mergeReads(provider)].map(
      (own, i) => watch({ contracts: contracts.slice(i) }, own),
    );
    await Promise.all(watchers.map((next) => next()));
    const pending = Promise.all(watchers.map((next) => next()));
    proxy.use();
    await change(10);
    const numbers = (await pending).map(({ blockNumber }) => blockNumber);
    expect(numbers).toEqual(Array(5).fill(await height()));
    const reads = proxy.traffic.filter(({ calls }) => calls[0].method === "eth_call");
    expect(reads.map(({ calls }) => calls.length)).toEqual([5]);
  });

  it("is woken by a subscription", async () => {
    const provider = webSocket(chain.wsUrl, { WebSocket });
    onTestFinished(() => provider.close());
    const next = watch({ interval: 3_600_000 }, provider);
    await next();
    const pending = next();
    await change(4);
    expect((await pending).changed).toEqual([4]);
  });

  it("asks nothing in a hidden tab", async () => {
    const page = Object.assign(new EventTarget(), { visibilityState: "hidden" });
    vi.stubGlobal("document", page);
    const next = watch();
    await next();
    proxy.use();
    const pending = next();
    await change(5);
    await change(6);
    expect(proxy.traffic).toEqual([]);
    page.visibilityState = "visible";
    page.dispatchEvent(new Event("visibilitychange"));
    expect((await pending).changed).toEqual([5, 6]);
  });

  it("does not retry in a hidden tab", async () => {
    const page = Object.assign(new EventTarget(), { visibilityState: "visible" });
    vi.stubGlobal("document", page);
    const onError = vi.fn(() => {
      page.visibilityState = "hidden";
      proxy.use();
    });
    const next = watch({ onError });
    await next();
    await change(5);
    proxy.use({ request: ({ calls }) => (calls.some(isCall) ? { status: 503 } : undefined) });
    const pending = next();
    await until(() => expect(onError).toHaveBeenCalled());
    for (const key of [6, 7, 8]) await change(key);
    expect(proxy.traffic).toEqual([]);
    page.visibilityState = "visible";
    page.dispatchEvent(new Event("visibilitychange"));
    expect((await pending).changed).toEqual([5, 6, 7, 8]);
  });

  it("starts again when its block's state expires, unless it always does", async () => {
    const error = {
      code: -32000,
      message: "missing trie node 0x12 (path ) state is not available",
    };
    let expiring = 0;
    let hasAnswered = false;
    const onError = vi.fn(() => {
      expiring--;
      hasAnswered = false;
    });
    const next = watch({ onError, maxCalls: 100, concurrency: 1 });
    await next();
    proxy.use({
      item(call) {
        if (!isCall(call) || expiring === 0) return undefined;
        if (hasAnswered) return { error };
        hasAnswered = true;
      },
    });
    expiring = 1;
    await change(1);
    expect((await next()).changed).toEqual([1]);
    expect(onError.mock.calls).toMatchObject([[{ name: "StateExpiredError" }]]);
    expiring = Infinity;
    await change(2);
    await expect(next()).rejects.toMatchObject({ name: "StateExpiredError" });
  });

  it("reads a node that ignores the block at its latest, under the right number", async () => {
    const next = watch({ allowFailure: false });
    await next();
    await change(1);
    let hasMovedOn = false;
    proxy.use({
      async node(calls, ask) {
        if (calls[0].method !== "eth_call") return ask(calls);
        if (!hasMovedOn) for (const key of [2, 3]) await change(key);
        hasMovedOn = true;
        return ask(calls.map((call) => ({ ...call, params: call.params.with(1, "latest") })));
      },
    });
    expect(await next()).toMatchObject({ blockNumber: await height(), changed: [1, 2, 3] });
  });

  it("follows the finalized block", async () => {
    await change(8);
    await chain.mine(64);
    const next = watch({ block: "finalized", allowFailure: false });
    expect((await next()).value[8]).toBe(last);
    await change(8);
    const pending = next();
    await chain.mine(64);
    expect(await pending).toMatchObject({ blockNumber: (await height()) - 64n, changed: [8] });
  });

  it("sees the finalized block move while the head stands still", async () => {
    await change(8);
    let finalized = await height();
    await change(8);
    const pin = (param) => (param === "finalized" ? `0x${finalized.toString(16)}` : param);
    proxy.use({
      node: (calls, ask) => ask(calls.map((call) => ({ ...call, params: call.params?.map(pin) }))),
    });
    const next = watch({ block: "finalized" });
    expect((await next()).blockNumber).toBe(finalized);
    finalized++;
    expect(await next()).toMatchObject({ blockNumber: finalized, changed: [8] });
  });

  it("names its route once", async () => {
    proxy.use(NO_OVERRIDES);
    const onRoute = vi.fn();
    const next = watch({ onRoute });
    await next();
    await change(1);
    await next();
    expect(onRoute.mock.calls.map(([{ route }]) => route)).toEqual(["multicall3"]);
  });

  it("throws a failed call under allowFailure: false", async () => {
    const next = watch({ contracts: [ledger.call("fragile", 500)], allowFailure: false });
    await next();
    await ledger.set([[500, 1n]]);
    await expect(next()).rejects.toMatchObject({ name: "ContractCallError" });
  });

  it("ends without an error on its signal, and when the loop is left during a wait", async () => {
    const stop = new AbortController();
    const [aborted, left] = [watch({ signal: stop.signal }), watch()];
    await Promise.all([aborted(), left()]);
    const pending = Promise.all([aborted(), left()]);
    stop.abort();
    await left.updates.return();
    expect(await pending).toEqual([undefined, undefined]);
  });

  it.each([
    [{ block: 5n }, "block"],
    [{ block: "pending" }, "block"],
    [{ blocks: [1] }, "blocks"],
    [{ interval: 0 }, "interval"],
    [{ pollingInterval: 5 }, "pollingInterval"],
    [{ contracts: 5 }, "contracts"],
  ])("refuses %o", async (options, option) => {
    await expect(watch(options)()).rejects.toMatchObject({ name: "InvalidOptionError", option });
    expect(proxy.traffic).toEqual([]);
  });
});
