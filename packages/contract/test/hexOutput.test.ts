import { decodeRevert } from "@ethin/abi";
import * as C from "@ethin/contract";
import { checksumDigits } from "@ethin/primitives/internal/checksum";
import * as Q from "@ethin/query";
import { startChain } from "@ethin/testkit/chain";
import { describeOn, NODES } from "@ethin/testkit/suite";
import fc from "fast-check";
import * as viem from "viem";
import { describe, expect, it, vi } from "vitest";
import { mixedCases } from "../../abi/test/randomParameters.js";
import { NO_OVERRIDES, useChain } from "./chain.js";

vi.mock("@ethin/primitives/internal/checksum", { spy: true });

const HEX = { output: "hex" };
const ALICE = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const lower = ALICE.toLowerCase();

/** One returns its arguments, and the other reverts with its calldata. */
const MIRROR = viem.getAddress(`0x${"ec".repeat(20)}`);
const REVERTER = viem.getAddress(`0x${"ed".repeat(20)}`);
const state = {
  // CALLDATACOPY(0, 4, CALLDATASIZE - 4) RETURN(0, CALLDATASIZE - 4)
  [MIRROR]: { code: "0x600436036004600037600436036000f3" },
  // CALLDATACOPY(0, 0, CALLDATASIZE) REVERT(0, CALLDATASIZE)
  [REVERTER]: { code: "0x366000600037366000fd" },
};

function mirror(params, args, address = MIRROR) {
  const inputs = typeof params === "string" ? viem.parseAbiParameters(params) : params;
  const item = { type: "function", name: "f", stateMutability: "view", inputs, outputs: inputs };
  return { address, abi: [item, { type: "error", name: "f", inputs }], functionName: "f", args };
}

const NO_PROGRAMS = {
  item: (call) =>
    call.method === "eth_call" && !call.params[0].to
      ? { error: { code: -32602, message: "missing value for required field to" } }
      : NO_OVERRIDES.item(call),
};

/** The route, and the options and the proxy's script that leave it as the best. */
const ROUTES = [
  ["override", {}, {}],
  ["creation", { deployless: true }, NO_OVERRIDES],
  ["multicall3", {}, NO_PROGRAMS],
  ["plain", { multicallAddress: `0x${"33".repeat(20)}` }, NO_PROGRAMS],
];

async function collect(stream) {
  const all = [];
  for await (const value of stream) all.push(value);
  return all;
}

describeOn(NODES, 'output: "hex"', async (name) => {
  const { node, proxy, connect } = await useChain({ start: () => startChain(name, { state }) });
  const client = viem.createPublicClient({ transport: viem.http(node.url) });
  const calls = fc.sample(mixedCases, { seed: 27, numRuns: 24 }).map((each) => mirror(...each));
  const expected = await Promise.all(
    calls.map((call) => client.readContract({ ...call, abi: call.abi.slice(0, 1) })),
  );

  const bind = ({ address, abi }) => C.Contract(connect(), address, abi);
  const single = [
    (call, options) => C.readContract(connect(), { ...call, ...options }),
    async (call, options) => (await C.simulateContract(connect(), { ...call, ...options })).result,
    (call, options) => bind(call).read.f(...call.args, options),
    async (call, options) => (await bind(call).simulate.f(...call.args, options)).result,
  ];
  const bare = (contracts, options) => ({ contracts, allowFailure: false, ...options });
  const many = [
    (provider, all, options) => C.multicall(provider, bare(all, options)),
    (provider, all, options) => collect(C.multicallStream(provider, bare(all.values(), options))),
    (provider, all, options) => Q.query(provider, all.map(Q.read), options),
    (provider, all, options) => collect(Q.queryStream(provider, all.map(Q.read), options)),
  ];
  const everyWay = [
    ...single,
    ...many.map((way) => async (call, options) => (await way(connect(), [call], options))[0]),
  ];

  it("gives viem's values in single reads", async () => {
    for (const way of single) {
      expect(await Promise.all(calls.map((call) => way(call, HEX)))).toStrictEqual(expected);
    }
  });

  describe.each(ROUTES)("on the route %s", (route, routeOptions, script) => {
    const options = { ...HEX, ...routeOptions };

    it("gives viem's values in multicalls and queries", async () => {
      proxy.use(script);
      const provider = connect();
      for (const way of many) {
        // A query of them all would be too large for creation code.
        for (let at = 0; at < calls.length; at += 4) {
          const onRoute = vi.fn();
          const values = await way(provider, calls.slice(at, at + 4), { ...options, onRoute });
          expect(values).toStrictEqual(expected.slice(at, at + 4));
          expect(onRoute.mock.lastCall[0].route).toBe(route);
        }
      }
    });

    it("passes values from one read into another, and compares them", async () => {
      proxy.use(script);
      const echo = (type, value, at?) => Q.read(mirror(type, [value], at));
      const targets = echo("address[]", [MIRROR, lower, MIRROR]);
      const tag = echo("bytes20", lower);
      const rows = Q.map(
        Q.filter(targets, (target) => Q.and(Q.hasCode(target), Q.gt(target, lower))),
        (target) => ({
          pair: Q.read(mirror("address, bytes20", [target, tag], target)),
          isSame: [Q.eq(target, MIRROR.toLowerCase()), Q.eq(echo("bytes", "0xab"), "0xAB")],
        }),
      );
      const row = { pair: [MIRROR, lower], isSame: [true, true] };
      expect(await Q.query(connect(), rows, options)).toStrictEqual([row, row]);
    });

    it("gives the arguments of a custom error as hex", async () => {
      proxy.use(script);
      const provider = connect();
      const call = mirror("address, bytes", [lower, "0xab"], REVERTER);
      for (const way of many) {
        await expect(way(provider, [call, call], options)).rejects.toHaveProperty("revert.args", [
          ALICE,
          "0xab",
        ]);
      }
    });
  });

  it("gives a failure the same reason", async () => {
    const call = mirror("address", [lower], REVERTER);
    for (const way of everyWay) {
      const { revert, data } = await way(call, HEX).catch((error) => error);
      expect(revert).toEqual({ ...decodeRevert(call.abi, data), args: [ALICE] });
    }
  });

  it("changes the bytes that a query was given, and nothing else of them", async () => {
    const bytes = viem.toBytes(ALICE);
    const plain = { text: lower, when: new Date(0) };
    const value = {
      kept: Q.filter([bytes, viem.toBytes(MIRROR)], Q.hasCode),
      fallback: Q.orElse(Q.read(mirror("address", [lower], REVERTER)), bytes),
      nested: [{ salt: bytes.slice(0, 2), plain }],
    };
    const result = await Q.query(connect(), value, HEX);
    expect(result).toStrictEqual({
      kept: [MIRROR],
      fallback: ALICE,
      nested: [{ salt: "0xd8da", plain }],
    });
    expect(result.nested[0].plain).toBe(plain);
    expect(value.nested[0].salt).toBeInstanceOf(Uint8Array);
    expect((await Q.query(connect(), value)).fallback).toBe(bytes);
  });

  it("checksums an address once in a read of several requests", async () => {
    const target = MIRROR.toLowerCase();
    const contracts = Array.from({ length: 60 }, (_, i) =>
      mirror("address, uint8", [lower, i], target),
    );
    for (const way of many) {
      checksumDigits.mockClear();
      expect((await way(connect(), contracts, { ...HEX, maxCalls: 20 }))[59]).toEqual([ALICE, 59]);
      expect(checksumDigits).toHaveBeenCalledTimes(1);
    }
  });

  it("is not the default, and any other output is refused before a request", async () => {
    const call = mirror("address", [lower]);
    for (const way of everyWay) {
      await expect(way(call, { output: "text" })).rejects.toThrow(
        'output must be "bytes" or "hex", got "text"',
      );
    }
    expect(proxy.traffic).toEqual([]);
    for (const way of everyWay) {
      for (const options of [{}, { output: "bytes" }]) {
        expect(await way(call, options)).toBeInstanceOf(Uint8Array);
      }
    }
  });

  it("stays out of a simulation's request", async () => {
    const call = mirror("address", [lower]);
    expect((await C.simulateContract(connect(), { ...call, ...HEX })).request).toEqual({
      ...call,
      chainId: 31337n,
    });
  });

  it("is refused by name where it is not supported", async () => {
    const provider = connect();
    const signer = lower;
    const call = { ...mirror("address", [lower]), ...HEX };
    const attempts = [
      () => C.watchBlocks(provider, HEX).next(),
      () => C.writeContract(provider, { ...call, signer }),
      () => bind(call).write.f(lower, { ...HEX, signer }),
      () => C.sendTransaction(provider, { to: lower, signer, ...HEX }),
      () => C.deployContract(provider, { abi: [], bytecode: "0x00", signer, ...HEX }),
      () => C.mergeReads(provider, HEX),
      () => C.multicall(provider, bare([call], HEX)),
      () => Q.read(call),
    ];
    for (const attempt of attempts) {
      await expect(async () => attempt(), `${attempt}`).rejects.toThrow("output must be left out");
    }
  });
});
