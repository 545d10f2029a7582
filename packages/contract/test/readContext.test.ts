// A call inside a read sees the sender, the origin, the state and the gas that it sees alone.
import {
  MULTICALL3_ADDRESS,
  mergeReads,
  multicall,
  multicallStream,
  OverridesIgnoredError,
  readContract,
  WriteOrderError,
} from "@ethin/contract";
import { fallback } from "@ethin/jsonrpc";
import { hasCode, nativeBalance, orElse, query, queryStream, read } from "@ethin/query";
import { startHardhat } from "@ethin/testkit/node";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { multicall3Abi, parseAbi, zeroAddress } from "viem";
import { describe, expect, it } from "vitest";
import { HALTED, NO_OVERRIDES, range, summarize, useChain } from "./chain.js";
import {
  ask,
  changingCalls,
  NO_MULTICALL3,
  OTHER_WITNESS,
  ROUTES,
  useWitness,
  WITNESS,
} from "./witness.js";

const rows = (count) => range(count).map((n) => ask("row", n));
const plain = (value) => JSON.parse(JSON.stringify(value));
const ALICE = `0x${"a1".repeat(20)}`;

describeOn(NODES, "a read", async (name) => {
  const { proxy, connect } = await useWitness(name);
  const run = async (contracts, options) =>
    summarize(await multicall(connect(), { contracts, ...options }));
  const ethCalls = () => proxy.calls("eth_call").length;

  /** Each way to make one read, with these options. */
  const everyWay = (call) => [
    (options) => readContract(connect(), { ...call, ...options }),
    async (options) => (await run([call], options))[0],
    async (options) => (await run([...rows(20), call], options))[20],
    async (options) => {
      const stream = multicallStream(connect(), { ...options, contracts: [call] });
      return (await stream.next()).value.result;
    },
    (options) => query(connect(), read(call), options),
    async (options) => (await queryStream(connect(), [read(call)], options).next()).value,
  ];

  describe("with from", () => {
    it("has that sender and origin, also under viem's name", async () => {
      for (const way of everyWay(ask("callers"))) {
        expect(plain(await way({ from: ALICE }))).toEqual([ALICE, ALICE]);
        expect(plain(await way({ account: { address: ALICE } }))).toEqual([ALICE, ALICE]);
      }
    });

    it("leaves a precompile in place when that is the sender", async () => {
      const expected = await readContract(connect(), ask("hashOf", 1n));
      const from = `0x${"2".padStart(40, "0")}`;
      for (const way of everyWay(ask("hashOf", 1n))) expect(await way({ from })).toBe(expected);
    });

    it("takes one eth_call for 40 calls", async () => {
      const results = await run(Array(40).fill(ask("callers")), { from: ALICE });
      expect(plain(results)).toEqual(Array(40).fill([ALICE, ALICE]));
      expect(ethCalls()).toBe(1);
    });

    it("has it on a node without overrides too, by plain calls", async () => {
      proxy.use(NO_OVERRIDES);
      for (const way of everyWay(ask("callers"))) {
        expect(plain(await way({ from: ALICE, deployless: true }))).toEqual([ALICE, ALICE]);
      }
    });

    it("takes a payment and a call back as an empty account does", async () => {
      const contracts = [ask("refund"), ask("askSender"), ...rows(20)];
      expect((await run(contracts, { from: ALICE })).slice(0, 2)).toEqual([true, 404n]);
      expect(ethCalls()).toBe(1);
    });

    it("lets a call back reach the sender's real code", async () => {
      for (const way of everyWay(ask("askSender"))) {
        expect(await way({ from: OTHER_WITNESS })).toBe(9n);
      }
    });

    it("confirms a failure alone, since the sender seems to have code", async () => {
      for (const way of everyWay(ask("onlyPlainAccounts"))) {
        expect(await way({ from: ALICE })).toBe(true);
      }
      const covered = orElse(read(ask("onlyPlainAccounts")), false);
      expect(await query(connect(), covered, { from: ALICE })).toBe(true);
      expect(await query(connect(), hasCode(ALICE), { from: ALICE })).toBe(false);
    });
  });

  describe("with overrides", () => {
    const stateOverrides = { [WITNESS]: { stateDiff: [[0n, 42n]] }, [ALICE]: { balance: 7n } };
    const blockOverrides = { time: 4_000_000_000n, number: 5000n };

    it("sees them", async () => {
      for (const way of everyWay(ask("value"))) {
        expect(await way({ stateOverrides })).toBe(42n);
        expect(await way({ stateOverrides, compress: false })).toBe(42n);
      }
      for (const way of everyWay(ask("time"))) {
        expect(await way({ blockOverrides })).toBe(4_000_000_000n);
      }
      const options = { stateOverrides, from: ALICE };
      expect(await query(connect(), nativeBalance(ALICE), options)).toBe(7n);
    });

    it("sees them on every page, and in a call that is asked alone", async () => {
      const contracts = [...range(3).map((n) => ask("heavyRow", n, 30_000_000n)), ask("height")];
      expect(await run(contracts, { stateOverrides, blockOverrides })).toEqual([
        ...range(3).map((n) => 42_000_000n + n),
        5000n,
      ]);
    });

    it.each([
      [
        "ignores state overrides",
        changingCalls((params) => params.slice(0, 2)),
        { stateOverrides },
      ],
      ["refuses state overrides", NO_OVERRIDES, { stateOverrides }],
      [
        "ignores block overrides",
        changingCalls((params) => params.slice(0, 3)),
        { blockOverrides },
      ],
      [
        "ignores one field",
        changingCalls((params) => params.map((each, i) => (i === 3 ? { time: each.time } : each))),
        { blockOverrides },
      ],
    ])("is an error on a node that %s", async (_, script, options) => {
      proxy.use(script);
      for (const way of [...everyWay(ask("value")), ...everyWay(ask("refuse"))]) {
        const error = await way({ ...options, deployless: true }).catch((thrown) => thrown);
        expect([error, error?.cause]).toContainEqual(expect.any(OverridesIgnoredError));
      }
    });

    it("is an error on a node that has applied them before", async () => {
      const provider = connect();
      const options = { contracts: [ask("value")], stateOverrides };
      await readContract(provider, { ...ask("value"), stateOverrides });
      proxy.use(changingCalls((params) => params.slice(0, 2)));
      for (const _ of range(2)) {
        await expect(multicall(provider, options)).rejects.toThrow(OverridesIgnoredError);
      }
    });

    it("is an error when fallback moves on to an endpoint that ignores them", async () => {
      const dropping = {
        request: ({ method, params }) => connect().request({ method, params: params?.slice(0, 2) }),
      };
      const provider = fallback([connect({ retry: false }), dropping]);
      const call = { ...ask("value"), stateOverrides };
      await readContract(provider, call);
      const lacksState = { error: { code: -32000, message: "missing trie node" } };
      proxy.use({ item: ({ params }) => (params?.[2] ? lacksState : undefined) });
      const error = await readContract(provider, call).catch((thrown) => thrown);
      expect([error, error?.cause]).toContainEqual(expect.any(OverridesIgnoredError));
    });

    it.each([
      [{ blockOverrides: { timestamp: 1n } }, "timestamp must be replaced by one of number, time"],
      [{ stateOverrides: { [ALICE]: { storage: {} } } }, "storage must be replaced"],
    ])("refuses a field that a node would pass over: %o", async (options, words) => {
      for (const way of everyWay(ask("value"))) await expect(way(options)).rejects.toThrow(words);
    });
  });

  it.each(["block", "blockNumber", "from", "stateOverrides", "blockOverrides", "value", "gas"])(
    "refuses %s on one call among many",
    async (option) => {
      const call = { ...ask("row", 1n), [option]: 1n };
      const refusal = `${option} must be left out`;
      expect(await run([call, ask("row", 2n)])).toEqual([expect.stringContaining(refusal), 2n]);
      expect(() => read(call)).toThrow(refusal);
      expect(() => mergeReads(connect(), { [option]: 1n })).toThrow(option);
    },
  );

  it("refuses maxGasPerCall on a single call", async () => {
    const call = { ...ask("row", 1n), maxGasPerCall: 1 };
    expect(await run([call])).toEqual([expect.stringContaining("maxGasPerCall must be left out")]);
    await expect(readContract(connect(), call)).rejects.toThrow("replaced by gas");
  });

  it("under mergeReads is sent as it came when the default sender keeps changing", async () => {
    let turn = 0;
    const senders = [ALICE, WITNESS];
    proxy.use(
      changingCalls(([call, ...rest]) => [{ ...call, from: senders[turn++ % 2] }, ...rest]),
    );
    const merged = mergeReads(connect());
    expect(await Promise.all(rows(2).map((call) => readContract(merged, call)))).toEqual([0n, 1n]);
    expect(ethCalls()).toBe(4);
  });

  it("of a stream that has stalled gives the results that it has, and can be left", async () => {
    async function* calls() {
      yield* rows(2);
      await new Promise(() => {});
    }
    const stream = multicallStream(connect(), { contracts: calls(), maxCalls: 1 });
    expect((await stream.next()).value.result).toBe(0n);
    expect((await stream.return()).done).toBe(true);
  });

  describe("keeps the zero origin for a call that is asked alone", () => {
    const heavy = [ask("offChain", 30_000_000n), ask("burn"), ask("offChain", 0n), ...rows(20)];

    it.each([
      ["through Multicall3", {}, {}],
      ["through a program, where there is no Multicall3", NO_MULTICALL3, {}],
      ["on a node without overrides", {}, NO_OVERRIDES],
      ["under maxGasPerCall", { maxGasPerCall: 40_000_000 }, NO_OVERRIDES],
    ])("%s", async (_, options, script) => {
      proxy.use(script);
      const sender = options.multicallAddress ?? MULTICALL3_ADDRESS;
      const [first, , third] = await run(heavy, options);
      expect(plain([first, third])).toEqual([sender, sender]);
    });

    it("in a query", async () => {
      const sender = await query(connect(), read(ask("offChain", 30_000_000n)));
      expect(`${sender}`).toBe(MULTICALL3_ADDRESS);
    });
  });

  it.each(ROUTES.slice(0, 3))(
    "gives a contract that wants 3M gas left its answer at any place, by %s",
    async (_, options, script) => {
      proxy.use(script);
      const unit = [ask("heavyRow", 0n, 150_000n), ask("cautious", 3_000_000n)];
      const contracts = range(700).flatMap((n) => (n === 100n ? [ask("burn"), unit[1]] : unit));
      const results = await run(contracts, options);
      expect(results.filter((_, i) => i % 2 === 1)).toEqual(Array(700).fill(1n));
    },
  );

  describe("after a write", () => {
    const write = ask("set", 5n);

    it.each(ROUTES.slice(0, 3))("sees it on every page, by %s", async (route, options, script) => {
      proxy.use(script);
      const count = route === "override" ? 30_000 : 3000;
      const [, ...results] = await run([write, ...rows(count)], options);
      expect(results).toEqual(range(count).map((n) => 5_000_000n + n));
    });

    it("sees it in a stream's later chunks, and past a call that halts", async () => {
      const contracts = [write, ...rows(12), ask("burn"), ask("refuse"), ...rows(12)].values();
      const results = [];
      for await (const result of multicallStream(connect(), { contracts, maxCalls: 10 })) {
        results.push(result);
      }
      const seen = range(12).map((n) => 5_000_000n + n);
      expect(summarize(results)).toEqual([undefined, ...seen, HALTED, "no entry", ...seen]);
    });

    it("sees it from a sender too", async () => {
      const results = await run([write, ask("refuse"), ask("value")], { from: ALICE });
      expect(results).toEqual([undefined, "no entry", 5n]);
    });

    it("is an error where only plain calls are left", async () => {
      proxy.use(NO_OVERRIDES);
      await expect(run([write, ask("value")], NO_MULTICALL3)).rejects.toThrow(WriteOrderError);
      expect(await run([ask("value"), write], NO_MULTICALL3)).toEqual([0n, undefined]);
    });
  });

  it.each([{}, NO_MULTICALL3])(
    "answers Multicall3's getters in the same call: %o",
    async (options) => {
      const address = options.multicallAddress ?? MULTICALL3_ADDRESS;
      const abi = parseAbi(["function getEthBalance(address) view returns (uint256)"]);
      const balance = { address, abi, functionName: "getEthBalance", args: [WITNESS] };
      for (const count of [1, 100]) {
        proxy.use();
        expect(await run([balance, ...rows(count)], options)).toEqual([1000n, ...range(count)]);
        expect(ethCalls()).toBe(1);
      }
    },
  );

  it("answers each of those getters as Multicall3 does", async () => {
    const contracts = [
      "getBasefee()",
      "getBlockHash(uint256)",
      "getBlockNumber()",
      "getChainId()",
      "getCurrentBlockCoinbase()",
      "getCurrentBlockDifficulty()",
      "getCurrentBlockGasLimit()",
      "getCurrentBlockTimestamp()",
      "getLastBlockHash()",
    ].map((signature) => ({
      address: MULTICALL3_ADDRESS,
      abi: parseAbi([`function ${signature} view returns (uint256)`]),
      functionName: signature,
      args: signature.endsWith("()") ? [] : [1n],
    }));
    contracts.push({ ...contracts[0], abi: multicall3Abi, functionName: "aggregate3", args: [[]] });
    expect(await run(contracts)).toEqual(await run(contracts, { compress: false }));
  });

  it.each([
    ["with overrides", {}, 1],
    ["without them", NO_OVERRIDES, 3],
  ])("under mergeReads has the sender that it has alone, %s", async (_, script, calls) => {
    proxy.use(script);
    const merged = mergeReads(connect());
    const reads = [ask("callers"), ask("row", 1n)].map((call) => readContract(merged, call));
    expect(plain((await Promise.all(reads))[0])).toEqual([zeroAddress, zeroAddress]);
    expect(ethCalls()).toBe(calls);
    const checks = [ask("onlyPlainAccounts"), ask("askSender")];
    expect(await Promise.all(checks.map((call) => readContract(merged, call)))).toEqual([
      true,
      404n,
    ]);
  });

  describe("tells onRoute", () => {
    const refused = { route: "override", reason: expect.stringContaining("too many arguments") };
    const notAllowed = { route: "creation", reason: "deployless is not set" };
    const absent = { route: "multicall3", reason: expect.stringContaining("no Multicall3") };
    const SKIPPED = [[], [refused], [refused, notAllowed], [refused, notAllowed, absent]];

    it.each(ROUTES)("of %s, and of why the better ones failed", async (route, options, script) => {
      proxy.use(script);
      const reports = [];
      const provider = connect();
      // The second time, the reasons are remembered.
      for (const _ of range(2)) {
        const onRoute = (report) => reports.push(report);
        await multicall(provider, { contracts: rows(40), maxCalls: 20, onRoute, ...options });
      }
      const skipped = SKIPPED[ROUTES.findIndex(([each]) => each === route)];
      expect(reports).toEqual(Array(2).fill({ route, skipped }));
    });

    it("when most calls had to be asked alone", async () => {
      const reports = [];
      const contracts = Array(20).fill(ask("refuse"));
      await run(contracts, { from: ALICE, onRoute: (report) => reports.push(report) });
      expect(reports.map(({ route, skipped }) => [route, skipped[0].reason])).toEqual([
        ["plain", "most calls had to be asked alone"],
      ]);
    });

    it("of a query, a single read and merged reads", async () => {
      proxy.use(NO_OVERRIDES);
      const routes = [];
      const onRoute = ({ route }) => routes.push(route);
      await query(connect(), read(ask("value")), { onRoute });
      await readContract(connect(), { ...ask("value"), onRoute });
      proxy.use();
      const merged = mergeReads(connect(), { onRoute });
      await Promise.all(rows(2).map((call) => readContract(merged, call)));
      expect(routes).toEqual(["creation", "plain", "override"]);
    });
  });
});

describe("on Hardhat, whose default sender is its first account", async () => {
  const { node, proxy, connect, call } = await useChain({ start: startHardhat });

  it("a merged read has that sender", async () => {
    const merged = mergeReads(connect());
    const readAll = () => Promise.all(range(5).map(() => readContract(merged, call("sender"))));
    expect(plain(await readAll())).toEqual(Array(5).fill(node.accounts[0].toLowerCase()));
    proxy.use();
    await readAll();
    expect(proxy.calls()).toHaveLength(1);
  });
});
