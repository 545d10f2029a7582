import { http, watchBlockNumber } from "@ethin/jsonrpc";
import { deployLedger } from "@ethin/testkit/changingState";
import { startProxy } from "@ethin/testkit/proxy";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { multicallHistory } from "../src/index.js";

const START = 1_900_000_000;

describeOn(["anvil", "geth"], "multicallHistory", async (node) => {
  const chain = await useChain(node, { automine: false });
  const ledger = await deployLedger(chain);
  const first = Number(await chain.rpc("eth_blockNumber")) + 1;
  // Block `first + i` has the time `START + 100 * i`, and sets the first value to `10 + i`.
  for (let i = 0; i < 20; i++) {
    const transactions = [await chain.sign(ledger.toSet([[0, BigInt(10 + i)]]))];
    await chain.mineBlock({ transactions, timestamp: START + 100 * i });
  }
  const proxy = await startProxy(chain.url);
  beforeEach(() => proxy.use());
  afterAll(() => proxy.stop());

  const contracts = [ledger.call("values", 0), ledger.call("entry", 1)];
  const open = (blocks, options?) =>
    multicallHistory(http(proxy.url), { contracts, blocks, allowFailure: false, ...options });

  async function collect(history, rows = []) {
    for await (const row of history) rows.push(row);
    return rows;
  }

  it("yields numbers and dates in their order, and shares what has not changed", async () => {
    const date = new Date((START + 750) * 1000);
    const rows = await collect(open([first + 9, date, BigInt(first), first, first + 19]));
    expect(rows.map(({ blockNumber, value }) => [Number(blockNumber) - first, value[0]])).toEqual(
      [9, 7, 0, 0, 19].map((i) => [i, BigInt(10 + i)]),
    );
    expect(new Set(rows.map(({ value }) => value[1])).size).toBe(1);
  });

  it("takes a date that a generator moves on", async () => {
    function* dates(date = new Date(START * 1000)) {
      for (let i = 0; i < 12; i++, date.setSeconds(date.getSeconds() + 100)) yield date;
    }
    const values = (await collect(open(dates()))).map(({ value }) => Number(value[0]));
    expect(values).toEqual(Array.from({ length: 12 }, (_, i) => 10 + i));
  });

  it("keeps as many blocks in flight as concurrency allows, and draws no further", async () => {
    let drawn = 0;
    const closed = vi.fn();
    function* endless() {
      try {
        for (;;) yield first + (drawn++ % 20);
      } finally {
        closed();
      }
    }
    proxy.use({ request: ({ index }) => (index > 0 ? { connection: "hang" } : undefined) });
    const history = open(endless(), { concurrency: 3 });
    await history.next();
    await vi.waitFor(() => expect(proxy.traffic).toHaveLength(4), { timeout: 30_000 });
    expect(drawn).toBe(4);
    await history.return();
    await Promise.all(proxy.traffic.map((exchange) => exchange.closed));
    expect(closed).toHaveBeenCalled();
  });

  it("does not wait for a stalled source, neither with a value nor with an abort", async () => {
    async function* stalling() {
      yield* [first, first + 1];
      await new Promise(() => {});
    }
    const stop = new AbortController();
    const history = open(stalling(), { signal: stop.signal });
    await history.next();
    expect((await history.next()).value.value[0]).toBe(11n);
    const pending = history.next();
    stop.abort("enough");
    await expect(pending).rejects.toBe("enough");
  });

  it("closes a source that waits for the next block as soon as the loop is left", async () => {
    const heads = watchBlockNumber(http(chain.url));
    const history = open(heads);
    expect((await history.next()).value.value[0]).toBe(29n);
    await history.return();
    expect(await heads.next()).toEqual({ done: true, value: undefined });
  });

  it("throws a failure after the blocks before it", async () => {
    const rows = [];
    const history = open([first, first + 1, 1, first + 2]);
    await expect(collect(history, rows)).rejects.toMatchObject({ name: "ContractCallError" });
    expect(rows).toHaveLength(2);
  });

  it("yields nothing for no blocks", async () => {
    expect(await collect(open([]))).toEqual([]);
  });

  it.each([
    [[1, -1], {}, "blocks[1]"],
    [[1.5], {}, "blocks[0]"],
    [["latest"], {}, "blocks[0]"],
    [new Set([new Date("soon")]), {}, "blocks[0]"],
    [undefined, {}, "blocks"],
    [[1], { block: "latest" }, "block"],
    [[1], { blockNumber: 1n }, "blockNumber"],
  ])("refuses %o with %o", async (blocks, options, option) => {
    await expect(collect(open(blocks, options))).rejects.toMatchObject({ option });
    expect(proxy.traffic).toEqual([]);
  });
});
