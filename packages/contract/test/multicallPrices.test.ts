// No answer, and no number of requests, may rest on one fork's prices for state, calldata or code.
import { erc20Abi } from "@ethin/abi/Standards";
import { multicall } from "@ethin/contract";
import { map, query, read, range as upTo } from "@ethin/query";
import { startChain } from "@ethin/testkit/chain";
import { deploy, deployToken, MULTICALL3 } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { describeOn, GETHS, NODES } from "@ethin/testkit/suite";
import { expect, it } from "vitest";
import { HALTED, NO_OVERRIDES, NOBODY, range, summarize, useChain } from "./chain.js";

const targets = compile(
  new URL("../../engine/test/Targets.sol", import.meta.url),
  "Targets",
  "paris",
);

describeOn(NODES, "multicall", async (name) => {
  const chain = await useChain({ start: () => startChain(name) });
  const { node, proxy, connect, call: probe } = chain;
  const target = { address: await deploy(node, targets), abi: targets.abi };
  const call = (functionName, ...args) => ({ ...target, functionName, args });
  const words = (count) => range(count).map((n) => call("word", n));
  const run = async (contracts, options) =>
    summarize(await multicall(connect(), { contracts, ...options }));

  const minted = { symbol: "A", holders: [MULTICALL3, NOBODY], amounts: [100n, 1n] };
  const erc20 = { address: await deployToken(node, minted), abi: erc20Abi };
  const token = (functionName, ...args) => ({ ...erc20, functionName, args });
  // The transfer clears the allowance's new slot, for which Amsterdam hands gas back.
  const spendAllowance = [
    token("approve", MULTICALL3, 5n),
    token("transferFrom", MULTICALL3, NOBODY, 5n),
    token("balanceOf", NOBODY),
    ...words(9),
  ];

  it("runs a call that clears a slot which the page made", async () => {
    // Too many calls for Multicall3 to run them all again in order.
    const [approved, transferred, balance] = await run([...spendAllowance, ...words(1000)]);
    expect([approved, balance]).toEqual([true, 6n]);
    expect(transferred).toBe(true);
  });

  it("does not take such a call to be over maxGasPerCall", async () => {
    const [, transferred] = await run(spendAllowance, { maxGasPerCall: 1_000_000 });
    expect(transferred).toBe(true);
  });

  it("does not believe a revert that lacked gas, and looks cheap for its refunds", async () => {
    // With one of these numbers of slots, the helper starts just short of its gas.
    const counts = [6n, 7n, 8n, 9n, 10n];
    const results = [];
    for (const slots of counts) {
      const contracts = [call("burn"), call("fillThenSpend", slots, 500_000n), ...words(9)];
      const [burnt, filled] = await run(contracts);
      expect(burnt).toEqual(HALTED);
      results.push(filled);
    }
    expect([...new Set(results.filter((each) => typeof each === "string"))], "reverts").toEqual([]);
    expect(results).toEqual(counts);
  });

  it("does not count a plain call's calldata against maxGasPerCall", async () => {
    proxy.use(NO_OVERRIDES);
    const data = seeded("calldata").bytes(5000);
    const [echoed] = await run([probe("echo", data)], { maxGasPerCall: 50_000 });
    expect(echoed).toEqual(data);
  });
});

describeOn(GETHS, "multicall under a gas cap of 10M", async (name) => {
  const start = () => startChain(name, { gasCap: 10_000_000 });
  const { proxy, connect, call } = await useChain({ start });

  // Under Amsterdam these replies cost 150M gas as code, and each page pays 2.6M more to deploy the
  // program. That is 25 pages at best, and a few calls find their size.
  it("sizes pages of creation code for what their replies cost", async () => {
    proxy.use(NO_OVERRIDES);
    const random = seeded("replies");
    const values = range(3000).map(() => random.bigint(255));
    const contracts = values.map((value) => call("double", value));
    const results = await multicall(connect(), { contracts, deployless: true });
    expect(summarize(results)).toEqual(values.map((value) => 2n * value));
    expect(proxy.calls("eth_call").length, "requests").toBeLessThanOrEqual(45);
  });
});

describeOn(GETHS, "a query under a gas cap of 1M", async (name) => {
  const { proxy, connect, call } = await useChain({
    start: () => startChain(name, { gasCap: 1_000_000 }),
  });

  it("leaves creation code when that hardly advances", async () => {
    const controller = new AbortController();
    proxy.use({
      ...NO_OVERRIDES,
      request({ index }) {
        if (index === 200) controller.abort(new Error("It takes over 200 requests."));
      },
    });
    const lists = range(5).map((list) =>
      map(upTo(1000n * list, 1000n * (list + 1n)), (n) => read(call("double", n))),
    );
    const rows = await query(connect(), lists, { signal: controller.signal });
    expect(rows.flat()).toEqual(range(5000).map((n) => 2n * n));
  });
});

describeOn(GETHS, "pages through Multicall3 under a gas cap of 2M", async (name) => {
  const { proxy, connect, call } = await useChain({
    start: () => startChain(name, { gasCap: 2_000_000 }),
  });

  it("keep to the calldata that the cap pays for, once they have met it", async () => {
    let refused = 0;
    proxy.use({
      async node(calls, ask) {
        const replies = await ask(calls);
        if (replies.some(({ error }) => error)) refused++;
        return replies;
      },
    });
    const data = seeded("calldata").bytes(2000);
    const contracts = range(1000).map(() => call("echo", data));
    const results = await multicall(connect(), { contracts, compress: false });
    expect(summarize(results)).toEqual(range(1000).map(() => data));
    expect(refused, "refusals").toBeLessThan(20);
    // Under Amsterdam the cap pays for 13 of these calls, and halving finds room for half as many.
    expect(proxy.traffic.length, "requests").toBeLessThan(200);
  });
});

describeOn(["geth"], "the Multicall3 route", async (name) => {
  const { node, proxy, connect, call } = await useChain({ start: () => startChain(name) });

  it("soon has long pages again after a call that burns its gas", async () => {
    const contracts = range(6000).map((n) => (n === 5n ? call("burn") : call("double", n)));
    const results = await multicall(connect(), { contracts, compress: false });
    expect(summarize(results)).toEqual(range(6000).map((n) => (n === 5n ? HALTED : 2n * n)));
    expect(proxy.traffic.length, "requests").toBeLessThan(60);
  });

  it("checks for a lack of gas without making the node work", async () => {
    const contracts = range(9).map((n) => call("double", n));
    const results = await multicall(connect(), { contracts, compress: false });
    expect(summarize(results)).toEqual(range(9).map((n) => 2n * n));
    const [{ params }] = proxy.calls("eth_call");
    const { calls } = await node.rpc("debug_traceCall", ...params, { tracer: "callTracer" });
    // A call that fails can take gas and no time. One that succeeds has done what it paid for.
    const worked = calls.filter(({ error }) => !error).map(({ gasUsed }) => Number(gasUsed));
    expect(Math.max(...worked), "gas worked off").toBeLessThan(100_000);
  });
});
