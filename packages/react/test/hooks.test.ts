import { http } from "@ethin/jsonrpc";
import * as Q from "@ethin/query";
import { useLiveMulticall, useLiveQuery } from "@ethin/react";
import { liveMulticall, liveQuery } from "@ethin/react/store";
import { deployLedger } from "@ethin/testkit/changingState";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { Window } from "happy-dom";
import { createElement as h, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import * as viem from "viem";
import { afterAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";

const window = new Window();
vi.stubGlobal("window", window);
afterAll(() => window.happyDOM.close());

const interval = 20;
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });
const pause = () => new Promise((resolve) => setTimeout(resolve, 10 * interval));

/** Calls a hook, and notes what each render got. */
function Probe({ use, states }) {
  const state = use();
  states.push(state);
  return state.isLoading ? "loading" : String(state.data);
}

function mount() {
  const container = window.document.createElement("div");
  const root = createRoot(container);
  onTestFinished(() => root.unmount());
  return { container, render: (element) => flushSync(() => root.render(element)) };
}

function renderHook(use) {
  const states = [];
  mount().render(h(Probe, { use, states }));
  return states;
}

describeOn(["anvil", "geth"], "live hooks", async (node) => {
  const chain = await useChain(node);
  const other = await useChain("anvil", { state: { [chain.accounts[5]]: { balance: 5n } } });
  const ledger = await deployLedger(chain);
  let proxy: FaultyProxy;
  beforeEach(async () => {
    const own = await startProxy(chain.url);
    proxy = own;
    return () => own.stop();
  });
  const connect = () => http(proxy.url, { retry: false });
  const valueAt = (key) => Q.read(ledger.call("values", key));
  const reads = () => proxy.calls("eth_call").length;

  /** Mines a block, and waits until it has been read. */
  async function mineAndRead() {
    const before = reads();
    await chain.mine();
    await until(() => reads() > before);
    await pause();
  }

  it("gives plain data, and renders only when it changes", async () => {
    const client = connect();
    const account = chain.accounts[3];
    const states = renderHook(() =>
      useLiveQuery(
        client,
        { code: Q.codeHash(account), rows: Q.map([1n, 2n], (key) => ({ value: valueAt(key) })) },
        { interval },
      ),
    );
    await until(() => states.at(-1).data);
    await mineAndRead();
    expect(states.map(({ isLoading }) => isLoading)).toEqual([true, false]);
    expect(states[1].data.code).toBe(viem.keccak256("0x"));

    await ledger.set([[2, 7n]]);
    await until(() => states.length > 2);
    expect(states[2].data.rows).toEqual([{ value: 0n }, { value: 7n }]);
    expect(states[2].data.rows[0]).toBe(states[1].data.rows[0]);
    expect(states[2].blockNumber).toBeGreaterThan(states[1].blockNumber);
  });

  it("shares one watcher among copies of a viem client, under StrictMode, until the last leaves", async () => {
    await ledger.set([[10, 4n]]);
    const client = viem.createClient({ transport: viem.http(proxy.url) });
    const use = () =>
      useLiveMulticall(client.extend(viem.publicActions), {
        contracts: [ledger.call("values", 10n)],
        allowFailure: false,
        interval,
      });
    const probes = (count) =>
      h(StrictMode, null, ...Array.from({ length: count }, () => h(Probe, { use, states: [] })));
    const { container, render } = mount();
    render(probes(2));
    await until(() => container.textContent === "44");
    await pause();
    const before = reads();
    render(probes(3));
    expect(container.textContent).toBe("444");
    render(probes(1));
    await mineAndRead();
    expect(reads()).toBe(before + 1);

    render(probes(0));
    await pause();
    proxy.use();
    await pause();
    expect(proxy.traffic).toEqual([]);
  });

  it("leaves the batches of a viem client whole", async () => {
    const client = viem.createClient({ transport: viem.http(proxy.url, { batch: { wait: 100 } }) });
    const all = [1n, 2n, 3n].map((key) => renderHook(() => useLiveQuery(client, valueAt(key))));
    await until(() => all.every((states) => !states.at(-1).isLoading));
    const counts = proxy.traffic.map(({ calls }) => calls.filter((c) => c.method === "eth_call"));
    expect(Math.max(...counts.map(({ length }) => length))).toBeGreaterThanOrEqual(3);
  });

  it("never shows the data of the query before", async () => {
    await ledger.set([
      [20, 5n],
      [21, 6n],
    ]);
    const client = connect();
    const { container, render } = mount();
    const show = (key) =>
      render(h(Probe, { use: () => useLiveQuery(client, valueAt(key)), states: [] }));
    show(20n);
    await until(() => container.textContent === "5");
    show(21n);
    expect(container.textContent).toBe("loading");
    await until(() => container.textContent === "6");
  });

  it("sends nothing on a server, and hydrates while a watcher has data", async () => {
    const client = connect();
    const use = () => useLiveQuery(client, valueAt(30n));
    const html = renderToString(h(Probe, { use, states: [] }));
    liveQuery(client, valueAt(30n)).subscribe(() => {})();
    await pause();
    expect([html, proxy.traffic]).toEqual(["loading", []]);

    const states = renderHook(use);
    await until(() => !states.at(-1).isLoading);
    const container = window.document.createElement("div");
    container.innerHTML = html;
    const onRecoverableError = vi.fn();
    const root = hydrateRoot(container, h(Probe, { use, states: [] }), { onRecoverableError });
    onTestFinished(() => root.unmount());
    await until(() => container.textContent === "0");
    expect(onRecoverableError).not.toHaveBeenCalled();
  });

  it("is off without a client or a query, and when it is not enabled", async () => {
    const all = [
      renderHook(() => useLiveQuery(undefined, valueAt(1n))),
      renderHook(() => useLiveQuery(connect(), undefined)),
      renderHook(() => useLiveMulticall(connect(), { contracts: [], enabled: false })),
    ];
    await pause();
    expect(all).toEqual(Array(3).fill([{ isLoading: false }]));
    expect(proxy.traffic).toEqual([]);
  });

  it("keeps its data through an outage, and clears the error without a new block", async () => {
    const client = connect();
    const states = renderHook(() => useLiveQuery(client, [valueAt(40n)], { interval }));
    const { data } = await until(() => states.at(-1).data && states.at(-1));
    proxy.use({ request: () => ({ status: 503 }) });
    await until(() => proxy.traffic.length > 4);
    proxy.use();
    await until(() => states.length > 3);
    expect(states.slice(2).map(({ error }) => error?.status)).toEqual([503, undefined]);
    expect(states.at(-1).data).toBe(data);
    expect(states.at(-2).data).toBe(data);
  });

  it("drops its data when a call reverts, and recovers at a later block", async () => {
    const client = connect();
    const states = renderHook(() =>
      useLiveQuery(client, Q.read(ledger.call("fragile", 50n)), { interval }),
    );
    await until(() => states.at(-1).data === 0n);
    await ledger.set([[50, 1n]]);
    await until(() => states.at(-1).error);
    expect(states.at(-1)).toMatchObject({ data: undefined, error: { name: "QueryCallError" } });
    await mineAndRead();
    const before = reads();
    await pause();
    expect(reads()).toBe(before);
    await ledger.set([[50, 9n]]);
    await until(() => states.at(-1).data === 9n);
    expect(states.at(-1).error).toBeUndefined();
  });

  it("recovers when the finalized block moves past a revert, though the head stands still", async () => {
    await ledger.set([[73, 1n]]);
    let finalized = await chain.rpc("eth_blockNumber");
    await ledger.set([[73, 50n]]);
    const pin = (param) => (param === "finalized" ? finalized : param);
    proxy.use({
      node: (calls, ask) => ask(calls.map((call) => ({ ...call, params: call.params?.map(pin) }))),
    });
    const value = Q.read(ledger.call("fragile", 73n));
    const store = liveQuery(connect(), value, { interval, block: "finalized" });
    onTestFinished(store.subscribe(() => {}));
    await until(() => store.getState().error);
    await pause();
    finalized = await chain.rpc("eth_blockNumber");
    await until(() => store.getState().data);
    expect(store.getState()).toMatchObject({ error: undefined, blockNumber: BigInt(finalized) });
  });

  it("recovers from an outage that comes while its call reverts", async () => {
    await ledger.set([[51, 1n]]);
    const client = connect();
    const states = renderHook(() =>
      useLiveQuery(client, Q.read(ledger.call("fragile", 51n)), { interval }),
    );
    await until(() => states.at(-1).error);
    await pause();
    proxy.use({ request: () => ({ status: 503 }) });
    await until(() => proxy.traffic.length > 4);
    proxy.use();
    await ledger.set([[51, 9n]]);
    await until(() => states.at(-1).data === 9n);
    expect(states.at(-1).error).toBeUndefined();
  });

  it("does not restart for a field of its rows that it does not use", async () => {
    const client = connect();
    const states = renderHook(() => {
      const rows = [60n, 61n].map((key) => ({ key, onClick: () => key }));
      return useLiveQuery(
        client,
        Q.map(rows, (row) => valueAt(row.key)),
        { interval },
      );
    });
    await until(() => states.length > 1);
    await pause();
    expect(states.map(({ data }) => data)).toEqual([undefined, [0n, 0n]]);
  });

  it("backs off from a key that is refused, and recovers", async () => {
    proxy.use({ request: () => ({ status: 401 }) });
    const client = connect();
    const states = renderHook(() => useLiveQuery(client, valueAt(1n), { interval }));
    await until(() => states.at(-1).error);
    await pause();
    expect(states.at(-1)).toMatchObject({ isLoading: false, error: { status: 401 } });
    // The pauses double, so a whole one without a request comes soon.
    await until(async () => {
      const before = proxy.traffic.length;
      await pause();
      return proxy.traffic.length === before;
    });
    expect(states).toHaveLength(2);
    proxy.use();
    await until(() => states.at(-1).data !== undefined);
    expect(states.at(-1).error).toBeUndefined();
  });

  it("starts again when a wallet switches its chain", async () => {
    const listeners = new Set();
    let current = connect();
    const wallet = {
      request: (args) => current.request(args),
      on: (_, listener) => listeners.add(listener),
      removeListener: (_, listener) => listeners.delete(listener),
    };
    const seen = [];
    const store = liveQuery(wallet, Q.nativeBalance(chain.accounts[5]), { interval });
    const unsubscribe = store.subscribe(({ data }) => seen.push(data));
    await until(() => seen.length === 2);
    current = http(other.url);
    for (const listener of listeners) listener("0x1");
    await until(() => seen.length === 4);
    expect(seen).toEqual([undefined, viem.parseEther("10000"), undefined, 5n]);
    unsubscribe();
    await until(() => listeners.size === 0);
  });

  it("reads what a store was made of, though its arrays are changed before it starts", async () => {
    const client = connect();
    await ledger.set([
      [71, 1n],
      [72, 2n],
    ]);
    const contracts = [ledger.call("values", 71n)];
    const values = [valueAt(71n)];
    const stores = [
      liveMulticall(client, { contracts, allowFailure: false, interval }),
      liveQuery(client, values, { interval }),
    ];
    contracts[0].args[0] = 72n;
    contracts.push(ledger.call("values", 72n));
    values.push(valueAt(72n));
    for (const store of stores) {
      onTestFinished(store.subscribe(() => {}));
      expect(await until(() => store.getState().data)).toEqual([1n]);
    }
  });

  it("refuses an option that it cannot honour", async () => {
    const client = connect();
    for (const options of [{ onError() {} }, { signal: {} }, { output: "bytes" }, { enabled: 1 }]) {
      expect(() => liveQuery(client, 1, options)).toThrow(Object.keys(options)[0]);
    }
    expect(() => liveMulticall(client, { contracts: new Set() })).toThrow("an array");
    const states = renderHook(() => useLiveQuery(client, valueAt(1n), { block: 1n }));
    await until(() => states.at(-1).error?.name === "InvalidOptionError");
  });

  it("gives no value for a call that names a chain, as wagmi's may", async () => {
    const client = connect();
    const contracts = [{ ...ledger.call("values", 1n), chainId: 10 }];
    const states = renderHook(() => useLiveMulticall(client, { contracts, interval }));
    await until(() => !states.at(-1).isLoading);
    expect(states.at(-1).data[0].error.message).toContain("chainId");
  });
});
