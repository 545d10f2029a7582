import * as Q from "@ethin/query";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { describe, expect, it } from "vitest";
import { abi, call, limited, NOBODY, plain, ROUTES, useWorlds } from "./support.js";

const { after, map, orElse, query, range, simulate } = Q;

describeOn(NODES, "simulations", async (name) => {
  const { node, calm } = await useWorlds(name);
  const [, from] = node.accounts;
  const write = (functionName, ...args) => ({ address: calm, abi, functionName, args });
  const raise = (amount) => write("raise", amount);
  const counter = () => call(calm, "counter");

  describe.concurrent.each(Object.entries(ROUTES))("by %s", (route, limits) => {
    const run = (value, options?) => query(limited(node.url, limits), value, options);
    async function runAtOnce(value, options?) {
      const provider = limited(node.url, limits);
      const result = await query(provider, value, options);
      if (route === "state override") expect(provider.calls).toHaveLength(1);
      if (route === "state override") expect(provider.methods).not.toContain("eth_simulateV1");
      return result;
    }

    it("rolls each simulation back", async () => {
      const rows = map([1, 2, 13, 3], (amount) => orElse(simulate(raise(amount)), null));
      expect(
        await runAtOnce([rows, counter(), simulate(raise(1)), simulate(write("reset"))]),
      ).toEqual([[1n, 2n, null, 3n], 0n, 1n, undefined]);
    });

    it("lets the reads of the callback see the calls, and those from outside not", async () => {
      const before = call(calm, "counterPlus", 100n);
      const inside = after([raise(2), raise(before)], ([first, second]) => ({
        first,
        second,
        change: Q.sub(call(calm, "counterPlus", 100n), before),
        rows: map(range(3), (i) => call(calm, "counterPlus", i)),
        label: orElse(call(NOBODY, "label", 1n), call(calm, "filler", counter())),
        deeper: map([1, 2], (amount) => after([raise(amount)], () => [counter(), second])),
        again: counter(),
      }));
      expect(plain(await runAtOnce([inside, counter(), Q.add(inside.again, before)]))).toEqual(
        plain([
          {
            first: 2n,
            second: 102n,
            change: 102n,
            rows: [102n, 103n, 104n],
            label: `0x${"00".repeat(102)}`,
            deeper: [
              [103n, 102n],
              [104n, 102n],
            ],
            again: 102n,
          },
          0n,
          202n,
        ]),
      );
    });

    it("gives each read its own world when lists from inside and outside meet", async () => {
      const plus = (i) => call(calm, "counterPlus", i);
      const outside = map(range(2), plus);
      const inside = after([raise(10)], () => map(outside, (value) => [value, plus(value)]));
      const later = map(inside, (row) => plus(Q.get(row, 1)));
      expect(await run([inside, later])).toEqual([
        [
          [0n, 10n],
          [1n, 11n],
        ],
        [10n, 11n],
      ]);
    });

    it("works on a list from inside without a request more", async () => {
      const inside = (amount) =>
        after([raise(amount)], () => map(range(3), (i) => call(calm, "counterPlus", i)));
      const rows = map([10, 20], (amount) => [
        Q.sum(inside(amount)),
        Q.length(Q.filter(inside(amount), (n) => Q.gt(n, 11))),
        Q.take(
          Q.top(inside(amount), 2, (n) => n),
          1,
        ),
        Q.reduce(inside(amount), ({ last }, n) => ({ last: Q.max(last, n) }), { last: 0 }),
      ]);
      expect(await runAtOnce(rows)).toEqual([
        [33n, 1n, [12n], { last: 12n }],
        [63n, 3n, [22n], { last: 22n }],
      ]);
    });

    it("fails with the first call that does", async () => {
      const value = map([1, 13], (amount) => after([raise(1), raise(amount), raise(13)], () => 1));
      await expect(run(value)).rejects.toMatchObject({
        name: "QueryCallError",
        reason: "unlucky",
        row: [0],
      });
      await expect(run(simulate({ ...write("reset"), address: NOBODY }))).rejects.toThrow(
        "no contract",
      );
    });

    it("fails a value that has left its callback, too", async () => {
      const leaked = [];
      after([raise(13)], () => leaked.push(counter()));
      await expect(run(leaked)).rejects.toMatchObject({ reason: "unlucky" });
    });

    it("sends from the query's sender, with ether", async () => {
      const value = after([write("sender"), { ...raise(1), value: 5n }], ([sender]) => [
        sender,
        Q.nativeBalance(calm),
        counter(),
      ]);
      expect(plain(await runAtOnce(value, { from }))).toEqual([from.toLowerCase(), "5n", "1n"]);
      const spent = Q.sub(
        Q.nativeBalance(from),
        after([{ ...raise(1), value: 5n }], () => Q.nativeBalance(from)),
      );
      const tooDear = orElse(simulate({ ...raise(1), value: 2n ** 200n }), null);
      expect(await run([spent, tooDear], { from })).toEqual([5n, null]);
      const unsent = orElse(simulate({ ...raise(1), value: 5n }), null);
      await expect(run(unsent)).rejects.toThrow("the option from");
    });

    it("fails a call that would succeed only in the next block", async () => {
      const now = await run(Q.blockTimestamp());
      const claims = (more) =>
        map([now - 1n, now], (time) =>
          orElse(simulate({ ...write("claimAfter", time), ...more }), null),
        );
      expect(await run([claims(), claims({ value: 1n })], { from })).toEqual([
        [now, null],
        [now, null],
      ]);
    });

    it("shows a contract a sender without code", async () => {
      const alone = write("raiseWithoutCode");
      const value = [simulate(alone), after([raise(1), alone], counter)];
      expect(await run(value, { from })).toEqual([1n, 2n]);
    });

    it("says that a read which writes can be simulated", async () => {
      const error = await run(call(calm, "bump", 1n)).catch((error) => error);
      expect(route === "levels" ? error : error.message).toEqual(
        route === "levels" ? 1n : expect.stringContaining("simulate"),
      );
    });
  });

  it("agrees with eth_simulateV1", async () => {
    const calls = [raise(3), write("bump", 0n), write("sender")];
    const value = after(calls, (results) => [results, counter()]);
    const bare = limited(node.url, ROUTES.levels);
    const expected = await query(bare, value, { from });
    expect(bare.methods).toContain("eth_simulateV1");
    expect(await query(limited(node.url), value, { from })).toEqual(expected);
  });

  it("fails a later call that would succeed only in the next block", async () => {
    const now = await query(limited(node.url), Q.blockTimestamp());
    const value = after([raise(1), write("claimAfter", now)], counter);
    await expect(query(limited(node.url), value, { from })).rejects.toMatchObject({
      reason: "too early",
    });
  });

  it("asks once more for each of a sender's calls that fail", async () => {
    const provider = limited(node.url);
    const rows = map(range(20), (i) =>
      orElse(simulate(write("claimAfter", Q.add(i, 2n ** 64n))), null),
    );
    expect(await query(provider, rows, { from })).toEqual(Array(20).fill(null));
    expect(provider.calls.length).toBeLessThan(25);
    expect(provider.methods).not.toContain("eth_simulateV1");
  });

  it("says so when the node can simulate in no way", async () => {
    function before(method) {
      if (method === "eth_simulateV1") throw { code: -32601, message: "Method not found" };
    }
    const value = orElse(after([raise(1)], counter), null);
    const provider = limited(node.url, { ...ROUTES.levels, before });
    await expect(query(provider, value, { from })).rejects.toThrow(Q.QueryRouteError);
  });

  it.each([
    ["gas", { gas: 2_000_000 }],
    ["replies", { replyLimit: 600 }],
  ])("pages simulations, and the lists inside one, under a limit on %s", async (_, limits) => {
    const provider = limited(node.url, limits);
    const each = map(range(150), (i) => after([raise(7)], () => call(calm, "counterPlus", i)));
    const one = after([raise(7)], () => map(range(900), (i) => call(calm, "counterPlus", i)));
    const expected = (length) => Array.from({ length }, (_, i) => BigInt(i + 7));
    expect(await query(provider, [each, one])).toEqual([expected(150), expected(900)]);
    expect(provider.methods.length).toBeLessThan(60);
  });
});
