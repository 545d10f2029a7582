// Heavy calls, burners, large replies and writes: each call keeps the answer that it has alone.
import { GasLimitError, MULTICALL3_ADDRESS, multicall } from "@ethin/contract";
import * as Hex from "@ethin/primitives/Hex";
import { startNode } from "@ethin/testkit/chain";
import { deploy } from "@ethin/testkit/deploy";
import { erigon } from "@ethin/testkit/profiles";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { parseAbi } from "viem";
import { describe, expect, it } from "vitest";
import { HALTED, NO_OVERRIDES, range, summarize, useChain } from "./chain.js";

describeOn(NODES, "multicall", async (name) => {
  const { node, proxy, connect, call: probe } = await useChain({ start: () => startNode(name) });
  const source = new URL("../../engine/test/Targets.sol", import.meta.url);
  const artifact = compile(source, "Targets", "paris");
  const address = await deploy(node, artifact);
  const call = (functionName, ...args) => ({ address, abi: artifact.abi, functionName, args });
  const words = (count) => range(count).map((n) => call("word", n));
  const run = async (contracts, options, provider = connect()) =>
    summarize(await multicall(provider, { contracts, ...options }));

  describe.each([
    ["by state override", {}, {}],
    ["by creation code", NO_OVERRIDES, { deployless: true }],
    ["through Multicall3", NO_OVERRIDES, {}],
  ])("%s", (_, script, options) => {
    it("gives a call that needs 49.5 of 50 million its answer", async () => {
      proxy.use(script);
      const contracts = [...words(20), call("spend", 49_100_000n), call("spend", 60_000_000n)];
      expect(await run(contracts, options)).toEqual([...range(20), 49_100_000n, HALTED]);
    });

    it("does not believe a target that hides its lack of gas", async () => {
      proxy.use(script);
      const catchers = [30_000_000n, 30_000_000n, 60_000_000n].map((gas) => call("trySpend", gas));
      expect(await run([...catchers, ...words(9)], options)).toEqual([
        true,
        true,
        false,
        ...range(9),
      ]);
    });

    it("runs writes in order, also around heavy calls and burners", async () => {
      proxy.use(script);
      const heavy = call("heavyBump", 7_000_000n);
      expect(await run([call("bump"), call("bump"), call("count")], options)).toEqual([1n, 2n, 2n]);
      expect(await run([call("bump"), call("burn"), call("count")], options)).toEqual([
        1n,
        HALTED,
        1n,
      ]);
      expect(await run([heavy, heavy, heavy, heavy, heavy, call("count")], options)).toEqual([
        ...[1n, 2n, 3n, 4n, 5n, 5n],
      ]);
    });

    it("fails a call that needs more than maxGasPerCall, and says why", async () => {
      proxy.use(script);
      const contracts = [
        call("spend", 900_000n),
        call("spend", 1_100_000n),
        call("burn"),
        ...words(1),
      ];
      const results = await multicall(connect(), {
        contracts,
        maxGasPerCall: 1_000_000n,
        ...options,
      });
      const reason = "The call needs more gas than maxGasPerCall, 1000000.";
      expect(summarize(results)).toEqual([900_000n, reason, reason, 0n]);
      expect(results[1].error.cause).toBeInstanceOf(GasLimitError);
    });

    it("answers Multicall3's own functions, asked directly or by a target", async () => {
      proxy.use(script);
      const abi = parseAbi(["function getEthBalance(address) view returns (uint256)"]);
      const [, account] = node.accounts;
      const own = {
        address: MULTICALL3_ADDRESS,
        abi,
        functionName: "getEthBalance",
        args: [account],
      };
      const balance = BigInt(await node.rpc("eth_getBalance", account, "latest"));
      const chainId = [true, Hex.toBytes(Hex.pad("0x7a69", 32))];
      const forward = call("forward", MULTICALL3_ADDRESS, "0x3408e470");
      expect(await run([forward, call("word", 1n)], options)).toEqual([chainId, 1n]);
      proxy.use(script);
      const limited = { ...options, maxGasPerCall: 1_000_000 };
      expect(await run([own, call("word", 1n)], limited)).toEqual([balance, 1n]);
      proxy.use(script);
      const many = range(300).flatMap((n) => [own, call("word", n)]);
      expect(await run(many, options)).toEqual(range(300).flatMap((n) => [balance, n]));
      expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(4);
    });
  });

  it("spends no further request on a call over maxGasPerCall", async () => {
    const contracts = range(100).map((n) => (n % 10n ? call("word", n) : call("burn")));
    await run([...contracts, call("trySpend", 5_000_000n)], { maxGasPerCall: 200_000 });
    expect(proxy.calls()).toHaveLength(1);
  });

  it("does not believe a catcher among a few calls either", async () => {
    const catcher = call("trySpend", 30_000_000n);
    expect(await run([catcher, catcher])).toEqual([true, true]);
  });

  it("does not believe a catcher that hands on half of its gas, as creation code", async () => {
    proxy.use(NO_OVERRIDES);
    expect(await run([call("tryWithHalf", 23_000_000n)], { deployless: true })).toEqual([true]);
  });

  describe("a passing fault", () => {
    const timedOut = { error: { code: -32000, message: "execution aborted (timeout = 5s)" } };

    it.each([
      ["in unknown words", { error: { code: -32000, message: "oops" } }, 1],
      ["that looks like a limit", timedOut, 50],
    ])("%s does not keep later pages small", async (_, fault, most) => {
      const provider = connect();
      proxy.use({ item: (_, { index }) => (index === 0 ? fault : undefined) });
      expect(await run(words(200), {}, provider)).toEqual(range(200));
      proxy.use();
      expect(await run(words(10_000), {}, provider)).toEqual(range(10_000));
      expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(most);
    });

    it.each([[[100]], [[0, 1]]])("of the slow calls at %j costs few requests", async (places) => {
      const slow = 0xfeedfacecafen;
      proxy.use({
        item: ({ params }) => (params[0]?.data?.includes("feedfacecafe") ? timedOut : undefined),
      });
      const values = range(3000).map((n) => (places.includes(Number(n)) ? slow : n));
      expect(await run(values.map((value) => call("word", value)))).toEqual(
        values.map((value) => (value === slow ? timedOut.error.message : value)),
      );
      expect(proxy.calls().length).toBeLessThan(80);
    });

    it("in unknown words is waited out by a route that has worked", async () => {
      let faults = 4;
      const lagging = { error: { code: -32602, message: "no such height" } };
      proxy.use({
        item: ({ params }) => (/^0x/.test(params[1]) && faults-- > 0 ? lagging : undefined),
      });
      const heavy = range(60).map(() => call("spend", 1_000_000n));
      expect(await run(heavy)).toEqual(heavy.map(() => 1_000_000n));
      expect(proxy.calls("eth_call").every(({ params }) => params.length === 3)).toBe(true);
    });

    it("of the whole node is not blamed on a call in doubt", async () => {
      const away = { error: { code: -32000, message: "no such height" } };
      proxy.use({
        item: ({ method, params }) =>
          method === "eth_call" && params.length < 3 ? away : undefined,
      });
      await expect(run([...words(9), call("spend", 40_000_000n)])).rejects.toThrow(
        "no such height",
      );
    });
  });

  it("asks twice more, at most, about a burner among a few calls", async () => {
    expect(await run([call("word", 1n), call("burn"), probe("silent")])).toEqual([
      1n,
      HALTED,
      "no reason given",
    ]);
    expect(proxy.calls("eth_call")).toHaveLength(3);
  });

  it("keeps a return bomb from its neighbours", async () => {
    const bombs = [300_000n, 3_000_000n, 100_000_000n].map((size) => probe("flood", size));
    const results = await run([...words(10), ...bombs, ...words(10)]);
    expect(results).toEqual([
      ...range(10),
      0n,
      0n,
      expect.stringMatching(/gas|OOG/i),
      ...range(10),
    ]);
    // The page, at most two calls for each bomb, and two to prove the block.
    expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(7);
  });

  it("uses creation code only when it is allowed, since the sender changes", async () => {
    const sender = Hex.toBytes(MULTICALL3_ADDRESS);
    proxy.use(NO_OVERRIDES);
    expect(await run([call("sender")])).toEqual([sender]);
    expect(await run([call("sender")], { deployless: true })).not.toEqual([sender]);
    expect(proxy.calls("eth_call").at(-1).params[0].to).toBeUndefined();
  });

  describe("a limit of the node", () => {
    const random = seeded("limits");
    const values = range(3000).map(() => random.bigint(256));
    const contracts = values.map((value) => call("word", value));
    const refusals = [];
    const refusing = (isOver, error) => ({
      async item({ method, params }) {
        if (method !== "eth_call" || !(await isOver(params))) return undefined;
        refusals.push(error);
        return { error };
      },
    });
    const replyOver = (size) => async (params) =>
      (await node.rpc("eth_call", ...params)).length > 2 * size;

    it.each([
      ["on the reply, in unknown words", replyOver(30_000), { code: -32099, message: "nope" }],
      [
        "on the body",
        ([{ data }]) => data.length > 40_000,
        { code: -32600, message: "body too large" },
      ],
    ])("%s is learned once for the provider", async (_, isOver, error) => {
      proxy.use(refusing(isOver, error));
      const provider = connect();
      refusals.length = 0;
      expect(await run(contracts, {}, provider)).toEqual(values);
      expect(refusals.length).toBeGreaterThan(0);
      refusals.length = 0;
      expect(await run(contracts, {}, provider)).toEqual(values);
      expect(refusals).toEqual([]);
    });

    it("on time is learned as gas, and is no rate limit", async () => {
      async function isSlow([transaction, block, stateOverrides]) {
        const tracing = {
          tracer: "callTracer",
          tracerConfig: { onlyTopCall: true },
          stateOverrides,
        };
        return (
          (await node.rpc("debug_traceCall", transaction, block, tracing)).gasUsed > 10_000_000
        );
      }
      const message = "eth_call request was canceled due to enabled timeout.";
      proxy.use(refusing(isSlow, { code: -32016, message }));
      const provider = connect();
      const heavy = range(100).map(() => call("spend", 300_000n));
      expect(await run(heavy, {}, provider)).toEqual(heavy.map(() => 300_000n));
      refusals.length = 0;
      expect(await run(heavy, {}, provider)).toEqual(heavy.map(() => 300_000n));
      expect(refusals).toEqual([]);
    });

    it("never leads to an uncompressed resend", async () => {
      proxy.use(erigon({ returnBytes: 30_000 }));
      expect(await run(contracts)).toEqual(values);
      expect(proxy.calls("eth_call").every(({ params }) => params.length === 3)).toBe(true);
    });

    it("that nothing gets under is the caller's error, after a few requests", async () => {
      proxy.use(
        refusing(() => true, { code: -32000, message: "execution aborted (timeout = 5s)" }),
      );
      await expect(run(contracts)).rejects.toThrow("execution aborted");
      expect(proxy.calls().length).toBeLessThan(15);
    });
  });

  it("gives up on a gateway that lets only the smallest request through", async () => {
    proxy.use({
      request: ({ calls }) => (calls[0].params[0]?.data?.length > 2 ? { status: 401 } : undefined),
    });
    await expect(run(words(1200), { deployless: true })).rejects.toMatchObject({ status: 401 });
    // How many batches leave before the first refusal is back depends on the machine.
    expect(proxy.traffic.length).toBeLessThan(100);
  });

  it("has several pages in flight once the first has stopped short", async () => {
    let open = 0;
    let most = 0;
    async function request({ method, params }) {
      most = Math.max(most, ++open);
      return node.rpc(method, ...params).finally(() => open--);
    }
    await run(
      range(300).map(() => call("spend", 1_000_000n)),
      {},
      { request },
    );
    expect(most).toBeGreaterThan(4);
  });
});
