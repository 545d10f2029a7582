import { BlockNotFoundError, multicall, NoContractError } from "@ethin/contract";
import * as Hex from "@ethin/primitives/Hex";
import { startNode } from "@ethin/testkit/chain";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { describe, expect, it } from "vitest";
import { HALTED, NOBODY, range, summarize, useChain } from "./chain.js";

const doubled = (count) => range(count).map((n) => 2n * n);
const SILENT = "no reason given";

describeOn(NODES, "multicall", async (name) => {
  const chain = await useChain({ start: () => startNode(name, { gasCap: 30_000_000 }) });
  const { node, proxy, connect, call } = chain;
  const beforeMulticall3 = await chain.beforeMulticall3();
  const doubles = (count) => range(count).map((n) => call("double", n));

  describe.each([true, false])("with compress: %s", (compress) => {
    const run = async (contracts, options) =>
      summarize(await multicall(connect(), { contracts, compress, ...options }));

    it("blames only the call that burns all the gas", async () => {
      expect(await run([call("burn"), ...doubles(300)])).toEqual([HALTED, ...doubled(300)]);
      expect(await run([call("burn"), call("spend", 1_000_000n)])).toEqual([HALTED, 1_000_000n]);
      expect(await run([call("burn"), call("burn"), call("burn"), call("pair")])).toEqual([
        HALTED,
        HALTED,
        HALTED,
        [7, "seven"],
      ]);
    });

    it("finds burners in any position and number", async () => {
      const random = seeded("burners");
      const kinds = [
        [call("burn"), HALTED],
        [call("wrappedBurn"), "wrapped"],
        [call("silent"), SILENT],
        [call("refuse"), "no entry"],
        [call("spend", 600_000n), 600_000n],
      ];
      for (const odds of [5, 10, 20, 40, 80]) {
        const picks = range(24).map((n) => kinds[random.int(odds)] ?? [call("double", n), 2n * n]);
        expect(await run(picks.map(([each]) => each))).toEqual(picks.map(([, answer]) => answer));
      }
    });

    it("does not believe a starved neighbour that hides it", async () => {
      expect(await run([call("burn"), call("trySpend", 1_000_000n)])).toEqual([HALTED, true]);
    });

    it("believes bare reverts at once", async () => {
      const contracts = range(200).map((n) => (n % 2n ? call("silent") : call("double", n)));
      expect(await run(contracts)).toEqual(range(200).map((n) => (n % 2n ? SILENT : 2n * n)));
      expect(proxy.calls()).toHaveLength(1);
    });

    it("splits a chunk that is over the gas cap", async () => {
      const amounts = range(12).map((n) => 4_000_000n + n);
      expect(await run(amounts.map((amount) => call("spend", amount)))).toEqual(amounts);
    });

    it("injects the program at a block before Multicall3", async () => {
      const contracts = [...doubles(200), call("refuse"), call("burn")];
      expect(await run(contracts, beforeMulticall3)).toEqual([...doubled(200), "no entry", HALTED]);
      const targets = proxy.calls("eth_call").map(({ params }) => params[0].to);
      expect(targets.filter((to) => to === call("pair").address)).toHaveLength(1);
    });

    it.each([
      [
        "refuses overrides",
        () => ({ error: { code: -32602, message: "too many arguments, want at most 2" } }),
      ],
      ["ignores overrides", () => ({ result: "0x" })],
    ])("batches plain calls on a node without Multicall3 that %s", async (_, answer) => {
      proxy.use({ item: ({ params }) => (params.length > 2 ? answer() : undefined) });
      const contracts = [...doubles(150), call("refuse"), call("burn"), call("sender")];
      expect(await run(contracts, beforeMulticall3)).toEqual([
        ...doubled(150),
        "no entry",
        HALTED,
        Hex.toBytes(beforeMulticall3.multicallAddress),
      ]);
      expect(proxy.traffic.length).toBeLessThan(10);
    });

    it("reads every chunk, and every part of a split one, at one block", async () => {
      proxy.use({ request: async () => void (await node.mine()) });
      const heights = range(30).map(() => call("height"));
      expect(new Set(await run(heights, { maxCalls: 5, concurrency: 2 })).size).toBe(1);
      expect(new Set(await run(heights.toSpliced(15, 0, call("burn")))).size).toBe(2);
    });

    it("fails a call to an address without code, whether or not it returns something", async () => {
      const contracts = [call("double", 1n), call("nothing")].map((each) => ({
        ...each,
        address: NOBODY,
      }));
      const [withOutput, without, real] = await multicall(connect(), {
        contracts: [...contracts, call("nothing")],
        compress,
      });
      expect(withOutput.error.message).toMatch(`double on ${NOBODY} failed`);
      expect(withOutput.error.message).toMatch("no contract at that address");
      expect(without.error.cause).toBeInstanceOf(NoContractError);
      expect(real.status).toBe("success");
    });
  });

  describe("the cost of splitting", () => {
    const run = async (contracts, options) =>
      summarize(await multicall(connect(), { contracts, ...options }));

    it("is a few requests for a token that always burns its gas", async () => {
      const burners = range(100).map(() => call("burn"));
      expect(await run([...doubles(100), ...burners])).toEqual([
        ...doubled(100),
        ...burners.map(() => HALTED),
      ]);
      expect(proxy.traffic.length).toBeLessThan(15);
    });

    it.each([
      ["a burner that gives a reason", call("wrappedBurn"), "wrapped"],
      ["a reply too large to aggregate", call("flood", 3_000_000n), 0n],
    ])("does not grow for later chunks after %s", async (_, odd, answer) => {
      const results = await run([odd, odd, ...doubles(598)], { maxCalls: 200, concurrency: 1 });
      expect(results).toEqual([answer, answer, ...doubled(598)]);
      expect(proxy.traffic.length).toBeLessThan(40);
    });

    it("falls again after a part that needed single calls", async () => {
      const limit = { error: { code: -32000, message: "out of gas" } };
      proxy.use({ item: ({ params }) => (params[0]?.data?.length > 600 ? limit : undefined) });
      const requests = [];
      const onProgress = () => {
        requests.push(proxy.traffic.length);
        proxy.use();
      };
      await run(doubles(128), { maxCalls: 64, concurrency: 1, compress: false, onProgress });
      expect(requests[0]).toBeGreaterThan(10);
      expect(requests[1]).toBeLessThan(15);
    });

    it("holds no plain upload once compression is known to work", async () => {
      await run([...doubles(599), call("burn")], { maxCalls: 300, concurrency: 1 });
      expect(Math.max(...proxy.traffic.map(({ bytes }) => bytes))).toBeLessThan(20_000);
    });
  });

  it("never uploads a plain chunk to a missing Multicall3", async () => {
    const results = await multicall(connect(), { contracts: doubles(1000), ...beforeMulticall3 });
    expect(summarize(results)).toEqual(doubled(1000));
    expect(proxy.calls("eth_call")).toHaveLength(1);
    expect(proxy.traffic[0].bytes).toBeLessThan(20_000);
  });

  it("uses the Multicall3 address that is set", async () => {
    const { multicallAddress } = beforeMulticall3;
    const results = await multicall(connect(), { contracts: [call("sender")], multicallAddress });
    expect(summarize(results)).toEqual([Hex.toBytes(multicallAddress)]);
    expect(proxy.calls()).toHaveLength(1);
  });

  it("resolves finalized once, and says so when there is no such block", async () => {
    await node.mine(70);
    const { number, hash } = await node.rpc("eth_getBlockByNumber", "finalized", false);
    const options = {
      contracts: [call("height"), call("height")],
      maxCalls: 1,
      block: "finalized",
    };
    expect(summarize(await multicall(connect(), options))).toEqual([
      BigInt(number),
      BigInt(number),
    ]);
    expect(proxy.calls("eth_call").map(({ params }) => params[1].blockHash)).toEqual([hash, hash]);
    proxy.use({ item: () => ({ result: null }) });
    await expect(multicall(connect(), options)).rejects.toThrow(BlockNotFoundError);
  });
});

describe("multicall behind a gateway", async () => {
  const { proxy, connect, call } = await useChain();
  const doubles = (count) => range(count).map((n) => call("double", n));

  describe.each([true, false])("with compress: %s", (compress) => {
    it.each([
      ["HTTP 413", { status: 413, body: "Request Entity Too Large" }],
      [
        "a JSON-RPC error",
        { body: { id: null, error: { code: -32600, message: "request body too large" } } },
      ],
    ])("splits a chunk whose body is refused with %s, and remembers", async (_, refusal) => {
      const random = seeded("bodies");
      const payloads = range(320).map(() => random.bytes(200));
      let refused = 0;
      proxy.use({ request: ({ bytes }) => (bytes > 12_000 && ++refused ? refusal : undefined) });
      const contracts = payloads.map((payload) => call("echo", payload));
      const options = { contracts, compress, maxCalls: 32, concurrency: 1 };
      expect(summarize(await multicall(connect(), options))).toEqual(payloads);
      expect(refused).toBeGreaterThan(0);
      expect(refused).toBeLessThan(10);
    });
  });

  describe("a refusal in words of the node's own", () => {
    const options = { contracts: doubles(64), compress: false };
    const refusal = (message) => ({ body: { id: null, error: { code: -32000, message } } });

    it.each([
      refusal("call returned result on length 116000 exceeding --rpc.returndata.limit 100000"),
      refusal("not enough keccak counters to continue the execution"),
      { status: 400, body: "<html>Bad Request</html>" },
      { status: 500, body: "upstream sent an oversized payload" },
    ])("splits the chunk when smaller requests are answered: %j", async (fault) => {
      proxy.use({ request: ({ bytes }) => (bytes > 10_000 ? fault : undefined) });
      expect(summarize(await multicall(connect(), options))).toEqual(doubled(64));
    });

    it("is thrown, after two small requests, when none are", async () => {
      proxy.use({ item: () => ({ error: { code: -32000, message: "no can do" } }) });
      await expect(multicall(connect(), options)).rejects.toThrow("no can do");
      // Unknown words are asked again once, for the page, the empty page and the empty call.
      expect(proxy.calls()).toHaveLength(6);
    });
  });

  it.each([
    ["refuses", { error: { code: -32602, message: "invalid params" } }],
    ["ignores", { result: "0x" }],
  ])("resends plainly to a node that %s overrides, and remembers it", async (_, answer) => {
    proxy.use({ item: ({ params }) => (params.length > 2 ? answer : undefined) });
    const provider = connect();
    for (const _ of range(2)) {
      expect(summarize(await multicall(provider, { contracts: doubles(100) }))).toEqual(
        doubled(100),
      );
    }
    expect(proxy.calls("eth_call").map(({ params }) => params.length)).toEqual([3, 2, 2]);
  });
});
