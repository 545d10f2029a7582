import { http } from "@ethin/jsonrpc";
import * as Q from "@ethin/query";
import { besu, erigon, laggingBalancer, nethermind } from "@ethin/testkit/profiles";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { describe, expect, it, onTestFinished } from "vitest";
import { call, limited, NOBODY, ROUTES, useWorlds } from "./support.js";

const { eq, filter, flatMap, gt, map, orElse, query, queryStream, range } = Q;

const upTo = (length, value = (i) => BigInt(i)) => Array.from({ length }, (_, i) => value(i));

describeOn(NODES, "pages of a query", async (nodeName) => {
  const { node, calm, wild } = await useWorlds(nodeName);
  const echo = (value) => call(calm, "atMost", value, 2n ** 255n);

  describe.each([
    ["a low gas cap", { gas: 1_500_000 }],
    ["a low reply limit", { replyLimit: 3000 }],
    ["creation code under a low gas cap", { overrides: false, gas: 7_000_000 }],
    ["levels", ROUTES.levels],
  ])("with %s", (name, limits) => {
    async function expectRows(value, expected, most) {
      const provider = limited(node.url, limits);
      expect(await query(provider, value)).toEqual(expected);
      expect(provider.calls.length).toBeGreaterThan(1);
      if (name !== "levels") expect(provider.calls.length, "requests").toBeLessThanOrEqual(most);
    }

    it("pages a long list", async () => {
      await expectRows(map(range(echo(5000n)), echo), upTo(5000), 32);
    });

    it("ranks rows that come in turn by their share of a total", async () => {
      const total = Q.sum(map(range(3), echo));
      const lists = [
        Q.walk(0n, { next: (x) => Q.add(x, 1), until: (x) => Q.gte(x, 900) }),
        Q.take(
          filter(range(1000), (i) => Q.gte(echo(i), 0)),
          900,
        ),
      ];
      for (const list of lists) {
        const best = Q.top(list, 3, (x) => Q.div(echo(x), total));
        expect(await query(limited(node.url, limits), best)).toEqual([897n, 898n, 899n]);
      }
    });

    it("pages inside nested lists of very different lengths", async () => {
      const lengths = [3, 2500, 0, 1, 1800, 40, 2];
      const rows = map(lengths, (length) => ({
        before: map(range(2), echo),
        inner: map(range(echo(length)), (i) => [echo(i)]),
        length: echo(length),
      }));
      await expectRows(
        { rows, after: map(range(700), echo) },
        {
          rows: lengths.map((n) => ({
            before: upTo(2),
            inner: upTo(n, (i) => [BigInt(i)]),
            length: BigInt(n),
          })),
          after: upTo(700),
        },
        40,
      );
    });

    it("pages two lists that come from one", async () => {
      const rows = map(range(1500), echo);
      const high = filter(rows, (n) => gt(n, 1497n));
      await expectRows([rows, high], [upTo(1500), [1498n, 1499n]], 25);
    });

    it("pages an array that a contract returned, and arrays inside a JavaScript array", async () => {
      const arrays = upTo(60, (i) => upTo(i === 7 ? 1500 : i, (j) => BigInt(i * j)));
      const lists = [
        map(call(calm, "sequence", 900n), echo),
        map(arrays, (array) => map(array, echo)),
      ];
      await expectRows(lists, [upTo(900), arrays], 45);
    });

    it.skipIf(limits.replyLimit)("pages sums, counts and the top rows", async () => {
      const numbers = map(range(3000), echo);
      const key = (n) => Q.mod(Q.mul(n, 7919), 1000);
      const total = Q.sum(numbers);
      await expectRows(
        {
          total,
          count: Q.length(filter(numbers, (n) => gt(n, 99n))),
          best: Q.top(numbers, 4, key),
          nested: Q.sum(flatMap([1200n, 3n], (n) => map(range(n), echo))),
          last: filter(numbers, (n) => gt(Q.mul(n, 1501), total)),
        },
        {
          total: 4_498_500n,
          count: 2900n,
          best: [321n, 1321n, 2321n, 642n],
          nested: 719_403n,
          last: [2998n, 2999n],
        },
        60,
      );
    });

    it("pages folds and takes in turn", async () => {
      const numbers = map(range(2500), echo);
      const mix = (state, n) => Q.mod(Q.add(Q.mul(state, 31), n), 1_000_003);
      const rows = flatMap([1500n, 1500n], (n) => map(range(n), echo));
      await expectRows(
        [
          Q.reduce(numbers, mix, 1n),
          Q.take(
            filter(rows, (n) => gt(n, 9n)),
            2000,
          ),
        ],
        [
          upTo(2500).reduce((state, n) => (state * 31n + n) % 1_000_003n, 1n),
          [...upTo(1500).slice(10), ...upTo(520).slice(10)],
        ],
        45,
      );
    });

    it.skipIf(name === "levels")("pages a walk", async () => {
      const next = (at) => Q.add(echo(at), 1);
      await expectRows(Q.walk(0n, { next, until: (at) => eq(at, 4000) }), upTo(4000), 32);
    });

    it("reads every page at one block while the chain moves on", async () => {
      const before = () => node.mine();
      const heights = map(range(9000), (i) => call(calm, "heightFor", i));
      const provider = limited(node.url, { ...limits, before });
      expect(new Set(await query(provider, heights)).size).toBe(1);
      expect(provider.calls.length).toBeGreaterThan(2);
    });
  });

  it("holds back gas only for the top rows that a page has", async () => {
    const provider = limited(node.url, { gas: 1_000_000 });
    const best = Q.top(map(range(700), echo), 500, (n) => n);
    expect(await query(provider, Q.sum(best))).toBe(224_750n);
    expect(provider.calls.length).toBeLessThan(40);
  });

  it("keeps the first page when no block came before the pin", async () => {
    const provider = limited(node.url, { gas: 3_000_000 });
    await query(provider, map(range(2000), echo));
    // The second call asks whether the node gives more gas.
    expect(provider.methods).toEqual(["eth_call", "eth_call", "eth_getBlockByNumber", "eth_call"]);
  });

  it("gives heavy calls their gas on the node, and settles those that burn it in a few requests", async () => {
    const provider = limited(node.url);
    const heavy = map(range(60), (i) =>
      call(calm, "spend", orElse(call(NOBODY, "small", i), 1_000_000n)),
    );
    expect(await query(provider, heavy)).toEqual(Array(60).fill(1_000_000n));
    expect(provider.calls.length).toBeLessThanOrEqual(4);

    const proxy = await startProxy(node.url);
    onTestFinished(proxy.stop);
    const rows = await query(
      http(proxy.url),
      map(range(1000), (i) => orElse(call(wild, "small", i), null)),
    );
    expect(rows.filter((row) => row === null).length).toBeGreaterThan(150);
    expect(proxy.traffic.length).toBeLessThanOrEqual(10);
  });

  it("reads a value that no reply of the program can hold", async () => {
    const sizes = [10n, 30_000n, 20n, 300_000n];
    for (const limits of [{}, { overrides: false }]) {
      const values = await query(
        limited(node.url, limits),
        map(sizes, (size) => call(calm, "filler", size)),
      );
      expect(values.map(({ length }) => BigInt(length))).toEqual(sizes);
    }
  });

  it("sends each element of a long JavaScript array about once", async () => {
    const random = seeded("holders");
    const holders = upTo(40_000, random.address);
    holders[31_234] = calm;
    const provider = limited(node.url);
    const progress = [];
    const found = await query(provider, filter(holders, Q.hasCode), {
      onProgress: (step) => progress.push(step),
    });
    expect(found).toEqual([calm]);
    expect(provider.calls.length).toBeLessThanOrEqual(6);
    expect(provider.total("sent")).toBeLessThan(1.25 * 40 * holders.length);
    expect(provider.total("received")).toBeLessThan(400);
    expect(progress.at(-1)).toEqual({ completed: 40_000, total: 40_000 });
    expect(progress.length).toBeGreaterThan(1);
  });

  it("fits a long JavaScript array to the node's limit on requests, also as an inner list", async () => {
    const keys = upTo(3000, (i) => 2n ** 200n + BigInt(i));
    const pairs = flatMap([1n, 2n], (outer) => map(keys, (key) => [echo(outer), echo(key)]));
    expect(await query(limited(node.url, { inputLimit: 20_000 }), pairs)).toEqual(
      [1n, 2n].flatMap((outer) => keys.map((key) => [outer, key])),
    );
  });

  it("takes one multicall for each level of up to 1,000 reads", async () => {
    const provider = limited(node.url, ROUTES.levels);
    const rows = map(range(echo(1000n)), (i) => call(calm, "small", call(calm, "wide", i)));
    await query(provider, rows);
    // Two more find out that the node works, and that it honours a block.
    expect(provider.calls).toHaveLength(5);
  });

  it("falls back on multicalls when a node finds every program too much", async () => {
    const before = (_, [, , overrides]) => {
      if (overrides) throw { code: -32000, message: "execution aborted (timeout = 5s)" };
    };
    const provider = limited(node.url, { before, creation: false });
    const rows = map(range(300), (i) => call(calm, "atMost", i, 300n));
    expect(await query(provider, rows)).toHaveLength(300);
    expect(provider.methods.length).toBeLessThan(20);
  });

  describe("queryStream", () => {
    it("streams 100,000 rows in order, reading only a bounded way ahead", async () => {
      const provider = limited(node.url);
      let next = 0n;
      let callsAtStart = 0;
      for await (const row of queryStream(provider, map(range(100_000), echo), {
        concurrency: 2,
      })) {
        if (row !== next++) expect.unreachable(`row ${next} is ${row}`);
        callsAtStart ||= provider.calls.length;
      }
      expect(next).toBe(100_000n);
      expect(callsAtStart).toBeLessThanOrEqual(3);
      expect(provider.calls.length).toBeLessThan(12);
    });

    it.each(Object.entries(ROUTES))(
      "stops early in a list of lists without end, by %s",
      async (_, limits) => {
        const provider = limited(node.url, { ...limits, gas: 8_000_000 });
        const endless = flatMap(range(1e9), () => map(range(1e9), echo));
        for await (const row of queryStream(provider, endless, { concurrency: 2 }))
          if (row === 5n) break;
        expect(provider.calls.length).toBeLessThan(30);
      },
    );

    it("yields the rows before a failure", async () => {
      const rows = [];
      const stream = queryStream(
        limited(node.url),
        map(range(9), (i) => call(calm, "atMost", i, 2n)),
      );
      await expect(async () => {
        for await (const row of stream) rows.push(row);
      }).rejects.toMatchObject({ row: [3] });
      expect(rows).toEqual(upTo(3));
    });

    it("has as many pages in flight as concurrency allows, and no more", async () => {
      const inner = limited(node.url, { gas: 1_500_000 });
      let [inFlight, most] = [0, 0];
      const request = (args) => {
        most = Math.max(most, ++inFlight);
        return inner.request(args).finally(() => inFlight--);
      };
      await query(
        { request },
        filter(range(6000), (i) => eq(echo(i), 7)),
        { concurrency: 3 },
      );
      expect(most).toBe(3);
    });
  });
});

describe("behind a faulty proxy", async () => {
  const { node, calm } = await useWorlds("anvil");
  const echo = (value) => call(calm, "atMost", value, 2n ** 255n);
  const list = filter(range(40_000), (i) => gt(echo(i), 39_998));
  async function behind(script) {
    const proxy = await startProxy(node.url, script);
    onTestFinished(proxy.stop);
    return { proxy, provider: http(proxy.url) };
  }

  it("outlives a failed request and a backend that lags", async () => {
    const lagging = { error: { code: -32000, message: "header not found" } };
    const { provider } = await behind({
      request: ({ index }) => (index === 0 ? { status: 502, body: "<html>" } : undefined),
      item: (_, { index }) => (index === 3 ? lagging : undefined),
    });
    expect(await query(provider, list)).toEqual([39_999n]);
  });

  it.each([
    ["Erigon with a small body limit", () => erigon({ bodyBytes: 50_000 })],
    ["Erigon", erigon],
    ["Besu", besu],
    ["Nethermind", nethermind],
    ["a lagging load balancer", laggingBalancer],
  ])("gives the same rows behind %s", async (_, profile) => {
    await node.mine();
    const { provider, proxy } = await behind(profile());
    const keys = upTo(9000, (i) => 2n ** 200n + BigInt(i));
    expect(await query(provider, map(keys, echo))).toEqual(keys);
    expect(proxy.traffic.length).toBeLessThan(60);
  });

  it("takes shorter pages for a node's time limit", async () => {
    const inner = limited(node.url);
    async function request(args) {
      const reply = await inner.request(args);
      // Each row of this query has taken about the same time, and is a few bytes of the reply.
      if (!(reply.length > 40_000)) return reply;
      throw Object.assign(new Error("execution aborted (timeout = 5s)"), { code: -32000 });
    }
    expect(await query({ request }, map(range(9000), echo))).toEqual(upTo(9000));
    expect(inner.calls.length).toBeLessThan(15);
  });

  it("lets no orElse hide a node that is down", async () => {
    const { provider } = await behind({ request: () => ({ status: 401, body: "no" }) });
    await expect(query(provider, orElse(echo(1n), null))).rejects.toMatchObject({ status: 401 });
  });

  it("hangs up on an abort", async () => {
    const controller = new AbortController();
    const { provider, proxy } = await behind({
      request({ index }) {
        if (index < 2) return undefined;
        controller.abort("enough");
        return { connection: "hang", forward: false };
      },
    });
    await expect(query(provider, list, { signal: controller.signal })).rejects.toBe("enough");
    await Promise.all(proxy.traffic.map(({ closed }) => closed));
  });
});
