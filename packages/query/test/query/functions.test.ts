import { from } from "@ethin/abi";
import * as Address from "@ethin/primitives/Address";
import * as Q from "@ethin/query";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { encodeFunctionData, getAddress } from "viem";
import { describe, expect, it } from "vitest";
import { abi, call, limited, NOBODY, plain, ROUTES, useWorlds } from "./support.js";

const { and, eq, filter, flatMap, get, gt, lt, map, or, orElse, query, range, read } = Q;

describeOn(NODES, "queries", async (name) => {
  const { node, calm } = await useWorlds(name);

  /** A value that comes from the chain, and one that fails there. */
  const echo = (value) => call(calm, "atMost", value, 2n ** 256n - 1n);
  const broken = call(calm, "atMost", 2n, 1n);

  // Concurrent, because finding that a node has no route for programs takes a pause or two.
  describe.concurrent.each(Object.entries(ROUTES))("by %s", (route, limits) => {
    const run = (value, options?) => query(limited(node.url, limits), value, options);
    const failure = (value, options?) =>
      run(value, options).then(expect.unreachable, (error) => error);

    it("gives results the shape of the query, with bytes that print as hex", async () => {
      const own = { label: "mine", at: new Date(0) };
      const result = await run({ own, list: [echo(1n), 2, { peer: call(calm, "peer", 0n) }] });
      expect(result.own).toBe(own);
      expect(result.list.slice(0, 2)).toEqual([1n, 2]);
      expect(Address.is(result.list[2].peer)).toBe(true);
      expect(`${result.list[2].peer}`).toBe(calm);
    });

    it("gives each row objects of its own", async () => {
      const [first, second] = await run(map(range(2), () => orElse({ same: echo(1n) }, null)));
      expect(first).toEqual(second);
      expect(first).not.toBe(second);
    });

    it("picks by index and by name", async () => {
      const pair = call(calm, "pair", 3n);
      const entry = get(call(calm, "entries", 1n), 0);
      const picked = await run({
        whole: [pair, entry],
        byName: [get(pair, "amount"), get(pair, "flag"), get(entry, "size")],
        byIndex: [get(pair, 0), get(pair, 1), get(entry, 0)],
        fallback: get(orElse(call(NOBODY, "pair", 3n), [9n, true, "0x"]), 0),
      });
      const [[amount, flag], { size }] = picked.whole;
      expect(picked).toMatchObject({ byName: [amount, flag, size], byIndex: [amount, flag, size] });
      expect(picked.fallback).toBe(9n);
    });

    it("loops over objects, tuples and arrays of arrays from JavaScript", async () => {
      const wallets = [
        { name: "a", limit: 5, ids: [1, 9] },
        { name: "b", limit: 5, ids: [] },
        { name: "c", limit: 300, ids: [7, 299, 301] },
      ];
      const rows = flatMap(wallets, ({ name, limit, ids }) =>
        map(ids, (id) => [name, orElse(call(calm, "atMost", id, limit), null)]),
      );
      expect(await run(rows)).toEqual([
        ["a", 1n],
        ["a", null],
        ["c", 7n],
        ["c", 299n],
        ["c", null],
      ]);
      expect((await run(filter(wallets, ({ limit }) => gt(echo(limit), 5))))[0]).toBe(wallets[2]);
      expect(
        await run(
          map(
            [
              [1, 2],
              [3, 4],
            ],
            (both) => echo(get(both, 1)),
          ),
        ),
      ).toEqual([2n, 4n]);
      expect(await run(filter([{ n: 1 }, { n: null }], ({ n }) => eq(n, null)))).toEqual([
        { n: null },
      ]);
    });

    it("nests a list in itself", async () => {
      const numbers = map(range(echo(3n)), echo);
      const pairs = flatMap(numbers, (a) =>
        map(
          filter(numbers, (b) => lt(b, a)),
          (b) => [a, b],
        ),
      );
      expect(await run(pairs)).toEqual([
        [1n, 0n],
        [2n, 0n],
        [2n, 1n],
      ]);
    });

    it("counts from negative and from huge bounds", async () => {
      const top = 2n ** 256n - 1n;
      const lists = [
        range(-2, echo(1n)),
        range(top - 2n, echo(top)),
        range(echo(3n), 1),
        range(-1),
      ];
      expect(await run(lists)).toEqual([[-2n, -1n, 0n], [top - 2n, top - 1n], [], []]);
      for (const endless of [range(echo(top)), range(-5, echo(top))]) {
        expect(await failure(endless)).toMatchObject({ name: "QueryRangeError", row: [] });
      }
    });

    it("compares signed and unsigned integers by value", async () => {
      const signed = from(["function atMost(uint256, uint256) view returns (int256)"]);
      const asSigned = (value) =>
        read({
          address: calm,
          abi: signed,
          functionName: "atMost",
          args: [BigInt.asUintN(256, value), 2n ** 256n - 1n],
        });
      const values = [-(2n ** 255n), -1n, 0n, 2n ** 255n - 1n, 2n ** 255n, 2n ** 256n - 1n];
      const table = (left, right, compare) => left.map((a) => right.map((b) => compare(a, b)));
      const [negatives, naturals] = [values.slice(0, 4), values.slice(2)];
      const sides = [
        [negatives, map(negatives, (v) => v)],
        [naturals, map(naturals, echo)],
        [[-1n], [asSigned(-1n)]],
      ];
      for (const [leftValues, left] of sides) {
        const all = sides.map(([, right]) =>
          map(left, (a) => map(right, (b) => [lt(a, b), eq(a, b), gt(a, b)])),
        );
        expect(await run(all)).toEqual(
          sides.map(([right]) => table(leftValues, right, (a, b) => [a < b, a === b, a > b])),
        );
      }
    });

    it("compares addresses, bytes and text", async () => {
      const peer = call(calm, "peer", 0n);
      const filler = call(calm, "filler", 2n);
      const same = [eq(peer, getAddress(calm)), eq(filler, "0x0000"), gt(peer, NOBODY)];
      const different = [
        eq(peer, NOBODY),
        eq(filler, "0x00"),
        eq(filler, call(calm, "filler", 3n)),
      ];
      expect(await run([and(...same), or(...different)])).toEqual([true, false]);
      expect(await run(filter(["0xAB", "0xac"], (hex) => eq(hex, "0xab")))).toEqual(["0xAB"]);
    });

    it("places pending arguments inside tuples and arrays, beside dynamic ones", async () => {
      const [pair, peer] = [call(calm, "pair", 3n), call(calm, "peer", 0n)];
      const point = { flags: [true, get(pair, "flag")], x: call(calm, "signed", 1) };
      const args = ["text", point, [NOBODY, peer], get(pair, "tag")];
      const [data, values] = await run([call(calm, "arguments", ...args), args]);
      expect(`${data}`).toBe(
        encodeFunctionData({ abi, functionName: "arguments", args: plain(values) }),
      );
    });

    it("covers a failure of anything that a value depends on", async () => {
      const list = map(range(3), (i) => call(calm, "atMost", i, 1n));
      const covered = [
        echo(broken),
        { broken },
        list,
        range(broken),
        call(calm, "signed", echo(2n ** 15n)),
      ];
      expect(await run(covered.map((value) => orElse(value, "covered")))).toEqual(
        covered.map(() => "covered"),
      );
      expect(await run([orElse(broken, echo(4n)), orElse(echo(5n), broken)])).toEqual([4n, 5n]);
      expect(await run([and(false, gt(broken, 0)), or(gt(echo(1n), 0), gt(broken, 0))])).toEqual([
        false,
        true,
      ]);
    });

    it("names the call, its real address and arguments, the row and the reason", async () => {
      const rows = map([10n, 1n], (limit) =>
        map(range(5), (i) => call(call(calm, "peer", 0n), "atMost", echo(i), limit)),
      );
      const error = await failure(rows);
      expect(error).toBeInstanceOf(Q.ContractCallError);
      expect(error).toMatchObject({
        name: "QueryCallError",
        message: `In row 1, 2: atMost(2, 1) on ${getAddress(calm)} reverted: too high`,
        address: getAddress(calm),
        functionName: "atMost",
        args: [2n, 1n],
        row: [1, 2],
        reason: "too high",
      });
      expect(JSON.parse(JSON.stringify(error)).row).toEqual([1, 2]);
    });

    it("fails a read where there is no contract, and an index past the end", async () => {
      expect((await failure(call(NOBODY, "small", 1n))).message).toMatch(/may be no contract/);
      expect((await failure(call(NOBODY, "ping", 1n))).message).toMatch(/is no contract/);
      expect(await run(call(calm, "ping", 1n))).toBeUndefined();
      expect(await failure(map(range(3), (i) => get(call(calm, "sequence", 2n), i)))).toMatchObject(
        {
          name: "QueryRangeError",
          message: "In row 2: An array of 2 has no index 2.",
        },
      );
    });

    it("reads accounts, and Multicall3 itself", async () => {
      const [account] = node.accounts;
      const wei = BigInt(await node.rpc("eth_getBalance", account, "latest"));
      const helper = from(["function getEthBalance(address) view returns (uint256)"]);
      expect(
        await run({
          balances: map([account, NOBODY, Address.ZERO], (one) => gt(Q.nativeBalance(one), 0n)),
          code: map([calm, account, MULTICALL3], Q.hasCode),
          wei: [
            Q.nativeBalance(account),
            read({
              address: MULTICALL3,
              abi: helper,
              functionName: "getEthBalance",
              args: [account],
            }),
          ],
        }),
      ).toEqual({
        balances: [
          true,
          false,
          BigInt(await node.rpc("eth_getBalance", Address.toHex(Address.ZERO), "latest")) > 0n,
        ],
        code: [true, false, true],
        wei: [wei, wei],
      });
    });

    it("reads many balances in a few requests", async () => {
      const provider = limited(node.url, limits);
      const accounts = [...node.accounts, ...node.accounts, NOBODY];
      const expected = accounts.map(async (one) =>
        BigInt(await node.rpc("eth_getBalance", one, "latest")),
      );
      expect(await query(provider, map(accounts, Q.nativeBalance))).toEqual(
        await Promise.all(expected),
      );
      expect(provider.methods).not.toContain("eth_getBalance");
    });

    it("gives a call the gas that it would have alone, or at most maxGasPerCall", async () => {
      const heavy = map([1000n, 5_000_000n], (gas) => [
        call(calm, "cautious", gas),
        call(calm, "spend", gas),
      ]);
      expect(await run(heavy)).toEqual([
        [true, 1000n],
        [true, 5_000_000n],
      ]);

      const provider = limited(node.url, limits);
      const spent = map([1000n, 150_000n, 5_000_000n], (gas) =>
        orElse(call(calm, "spend", gas), null),
      );
      expect(await query(provider, spent, { maxGasPerCall: 100_000 })).toEqual([1000n, null, null]);
      if (route !== "levels") expect(provider.calls).toHaveLength(1);
      const error = await failure(call(calm, "spend", 150_000n), { maxGasPerCall: 100_000 });
      expect(error.message).toMatch(/maxGasPerCall/);
    });

    it.runIf(route !== "levels")(
      "fails a function that writes, whatever its ABI says",
      async () => {
        const provider = limited(node.url, limits);
        const rows = map(range(100), (i) => orElse(call(calm, "bump", i), null));
        expect(await query(provider, [rows, call(calm, "counter")])).toEqual([
          Array(100).fill(null),
          0n,
        ]);
        expect(provider.calls.length).toBeLessThan(20);

        const abi = from(["function bump(uint256) view returns (uint256)"]);
        const disguised = Q.read({ address: calm, abi, functionName: "bump", args: [1n] });
        for (const value of [disguised, call(calm, "spendAndBump", 2_000_000n)]) {
          const error = await failure(value);
          expect(error.cause).toBeInstanceOf(Q.StateChangeError);
          expect(error.message).toMatch(/changes state.*static calls/);
        }
      },
    );

    it.runIf(route === "levels")("lets no read see what another wrote", async () => {
      const rows = map(range(3), (i) => call(calm, "bump", i));
      expect(await run([rows, call(calm, "counter")])).toEqual([[1n, 1n, 1n], 0n]);
    });

    it("gives several lists that come from one", async () => {
      const rows = map(range(echo(4n)), (i) => ({ i, n: orElse(call(calm, "atMost", i, 2n), 9n) }));
      const views = {
        rows,
        high: filter(rows, ({ n }) => gt(n, 1n)),
        flat: flatMap(rows, ({ i }) => range(echo(i))),
        again: rows,
      };
      const all = [0n, 1n, 2n, 9n].map((n, i) => ({ i: BigInt(i), n }));
      const flat = [0n, 0n, 1n, 0n, 1n, 2n];
      expect(await run(views)).toEqual({ rows: all, high: all.slice(2), flat, again: all });

      const failing = map(rows, ({ i }) => call(calm, "atMost", i, 2n));
      expect(await run([orElse([rows, failing], null), rows])).toEqual([null, all]);
      expect((await failure({ rows, failing })).row).toEqual([3]);
    });

    it("holds 200 different reads", async () => {
      const values = Array.from({ length: 200 }, (_, i) => BigInt(i));
      expect(await run(values.map((value) => orElse(echo(value), null)))).toEqual(values);
    });

    it("reads an earlier block", async () => {
      expect(await failure(echo(1n), { block: 0n })).toBeInstanceOf(Q.QueryCallError);
      expect(await run(call(calm, "heightFor", 0n), { blockNumber: 3n })).toBe(3n);
    });
  });

  describe("on the node", () => {
    it("a read that is used twice, written twice or the same in every row is made once", async () => {
      // The gas that is left would differ between two calls.
      const fuel = () => call(calm, "fuel");
      const provider = limited(node.url);
      const [first, ...others] = (
        await query(provider, [fuel(), fuel(), map(range(3), fuel)])
      ).flat();
      expect(others).toEqual(Array(4).fill(first));
      expect(provider.methods).toEqual(["eth_call"]);
    });

    it("lists that come from one share its reads", async () => {
      const provider = limited(node.url);
      // The gas that is left would differ between two calls.
      const fuel = map(range(3), (i) => call(calm, "fuelAt", i));
      const [all, kept] = await query(provider, [fuel, filter(fuel, (gas) => gt(gas, 0n))]);
      expect(kept).toEqual(all);
      expect(new Set(all).size).toBe(3);
      expect(provider.methods).toEqual(["eth_call"]);
    });

    it("level by level, rows that make the same call share it", async () => {
      const provider = limited(node.url, ROUTES.levels);
      const rows = map(Array(500).fill(7n), echo);
      expect(await query(provider, rows)).toEqual(Array(500).fill(7n));
      expect(provider.calls.at(-1).sent).toBeLessThan(3000);
    });

    it("dropped rows cost no bytes, and the reads that only they need are not made", async () => {
      const provider = limited(node.url);
      const rows = map(range(2000), (i) => ({ i: echo(i), dear: call(calm, "spend", echo(i)) }));
      const kept = await query(
        provider,
        filter(rows, ({ i }) => eq(i, 1234)),
      );
      expect(kept).toEqual([{ i: 1234n, dear: 1234n }]);
      expect(provider.calls).toHaveLength(1);
      expect(provider.total("received")).toBeLessThan(100);
    });

    it("a query without reads sends nothing", async () => {
      const provider = limited(node.url);
      expect(await query(provider, [range(2), map([], echo)])).toEqual([[0n, 1n], []]);
      expect(provider.methods).toEqual([]);
    });
  });
});
