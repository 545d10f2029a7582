// What the provider makes of load balancers, of nodes other than geth, and of servers that are down.
import * as Address from "@ethin/primitives/Address";
import { encodeErrorResult, parseAbi } from "viem";
import { describe, expect, it, vi } from "vitest";
import { classifyFailure, fallback, RevertError, request } from "../src/index.js";
import {
  echo,
  echoAll,
  echoes,
  failure,
  range,
  signedTransfer,
  sizes,
  useProxy,
  word,
} from "./setup.js";

const stage = useProxy();
const settleAll = async (provider, count) =>
  (await Promise.allSettled(range(count).map((n) => provider.request(echo(n))))).map(
    ({ value, reason }) => value ?? reason,
  );

describe("a limit on a batch's reply", () => {
  it.each([
    ["Nethermind", ({ method }) => ({ code: -32005, message: method })],
    ["geth", () => ({ code: -32003, message: "response too large" })],
  ])("of %s makes the batches smaller, and uses no retry", async (_, error) => {
    const script = {
      item: (call, { calls }) => (calls.indexOf(call) < 10 ? undefined : { error: error(call) }),
    };
    const provider = stage.connect({ retry: false });
    stage.proxy.use(script);
    expect(await echoAll(provider, 40)).toEqual(echoes(40));
    stage.proxy.use(script);
    expect(await echoAll(provider, 40)).toEqual(echoes(40));
    expect(sizes(stage.proxy)).toEqual([10, 10, 10, 10]);
  });
});

describe("a call's own error that speaks of a batch", () => {
  it.each([
    "batch 900 exceeds the latest batch 800",
    "batch size of the rollup is too large",
    "too many blocks in batch 900",
  ])("%j fails that call, and batching goes on", async (message) => {
    const isGuilty = ({ params }) => params[0].data === word(7);
    stage.proxy.use({
      item: (call) => (isGuilty(call) ? { error: { code: -32000, message } } : undefined),
    });
    const provider = stage.connect();
    const outcomes = await settleAll(provider, 8);
    expect(outcomes.pop()).toMatchObject({ code: -32000, message });
    expect(outcomes).toEqual(echoes(7));
    expect(stage.proxy.traffic.length).toBeLessThanOrEqual(2);
    stage.proxy.use();
    await echoAll(provider, 100);
    expect(sizes(stage.proxy)).toEqual([100]);
  });
});

describe("a server that refuses everything", () => {
  const bare = (code, message) => ({ id: null, error: { code, message } });
  const outages = [
    ["HTTP 500", { status: 500, body: "Oops" }],
    ["HTTP 500 and an error", { status: 500, body: bare(-32603, "Internal error") }],
    ["a bare internal error", { body: bare(-32603, "Internal error") }],
    ["a bare error in unknown words", { body: bare(-32000, "project disabled") }],
    ["a bare error about batches", { body: bare(-32600, "batch too large") }],
  ];

  describe.each([
    [{ initialDelay: 5 }, 40],
    [false, 10],
  ])("under retry: %j", (retry, most) => {
    it.each(outages)(`with %s gets at most ${most} requests for 100 calls`, async (_, fault) => {
      stage.proxy.use({ request: () => fault });
      const provider = stage.connect({ retry });
      const errors = await settleAll(provider, 100);
      const message = expect.stringContaining(fault.body.error?.message ?? fault.body);
      expect(errors).toEqual(Array(100).fill(expect.objectContaining({ message })));
      expect(stage.proxy.traffic.length).toBeLessThanOrEqual(most);
      stage.proxy.use();
      await echoAll(provider, 100);
      expect(sizes(stage.proxy)).toEqual([100]);
    });
  });

  it("but one cached call gets no storm either", async () => {
    const isCached = ({ calls }) => calls.length === 1 && calls[0].params[0].data === word(0);
    stage.proxy.use({ request: (exchange) => (isCached(exchange) ? undefined : { status: 500 }) });
    await settleAll(stage.connect({ retry: false }), 100);
    expect(stage.proxy.traffic.length).toBeLessThanOrEqual(10);
  });
});

it.each([0, 5, 15])("a server that crashes on call %i of 16 answers the others", async (n) => {
  const crashes = ({ calls }) => calls.some(({ params }) => params[0].data === word(n));
  stage.proxy.use({ request: (exchange) => (crashes(exchange) ? { status: 500 } : undefined) });
  const outcomes = await settleAll(stage.connect({ retry: false }), 16);
  expect(outcomes).toEqual(echoes(16).with(n, expect.objectContaining({ status: 500 })));
});

it("a limit on credits is retried as a rate limit", async () => {
  const error = { code: -32012, message: "credits limited to 10000/sec" };
  stage.proxy.use({ item: (_, { index }) => (index ? undefined : { error }) });
  const errors = [];
  const provider = stage.connect({ onEvent: ({ error }) => error && errors.push(error.name) });
  expect(await echoAll(provider, 2)).toEqual(echoes(2));
  expect(errors).toEqual(["RateLimitError", "RateLimitError"]);
});

describe("a node that demands the block of eth_call", () => {
  const error = { code: -32602, message: "Invalid block param (block not found)" };
  const call = { to: Address.toHex(Address.from(4n)), data: word(1) };

  it.each([[[call]], [[call, undefined]], [[call, null, {}]]])(
    "is asked again at latest: case %#",
    async (params) => {
      stage.proxy.use({ item: ({ params }) => (params[1] ? undefined : { error }) });
      const provider = stage.connect({ retry: false });
      expect(await provider.request({ method: "eth_call", params })).toBe(word(1));
      expect(stage.proxy.calls()[1].params).toEqual([call, "latest", ...params.slice(2)]);
    },
  );

  it("is never asked at another block than the caller named", async () => {
    stage.proxy.use({ item: () => ({ error }) });
    const refused = stage.connect().request({ method: "eth_call", params: [call, "0x10"] });
    expect(await failure(refused)).toMatchObject(error);
    expect(stage.proxy.calls()).toHaveLength(1);
  });
});

describe("the result of eth_call", () => {
  const abi = parseAbi(["error Error(string)", "error Panic(uint256)"]);
  const encode = (errorName, value) => encodeErrorResult({ abi, errorName, args: [value] });
  const both = (result) => {
    stage.proxy.use({ item: () => ({ result }) });
    const wallet = { request: async () => result };
    return [stage.connect().request(echo(0)), request(wallet, echo(0))];
  };

  it("is asked for again while it is null", async () => {
    stage.proxy.use({ item: (_, { index }) => (index < 2 ? { result: null } : undefined) });
    expect(await stage.connect().request(echo(1))).toBe(word(1));
    for (const error of await Promise.all(both(null).map(failure))) {
      expect(classifyFailure(error, "eth_call")).toBe("block-not-ready");
    }
  });

  it.each([encode("Error", "no"), encode("Error", ""), encode("Panic", 0x11n)])(
    "is a revert when it is revert data: case %#",
    async (data) => {
      for (const error of await Promise.all(both(data).map(failure))) {
        expect(error).toBeInstanceOf(RevertError);
        expect(error.data).toBe(data);
      }
      expect(stage.proxy.traffic).toHaveLength(1);
    },
  );

  it.each([
    ["a bytes4 that is the selector", "0x08c379a0".padEnd(66, "0")],
    ["words that start like an error", encode("Error", "no").padEnd(2 + 64 * 4, "0")],
    ["words that start like a panic", encode("Panic", 1n).padEnd(2 + 64 * 2, "0")],
    ["the selector alone", "0x08c379a0"],
    ["raw bytes after the selector", `0x08c379a0${"ab".repeat(64)}`],
    ["a panic's selector and a hash", `0x4e487b71${"ab".repeat(32)}`],
  ])("stays a result when it is %s", async (_, result) => {
    expect(await Promise.all(both(result))).toEqual([result, result]);
  });
});

describe("bytes in hand-written params", () => {
  const to = Address.from(4n);
  const params = [{ to, data: Buffer.from([1, 2]), accessList: [{ address: to }] }, "latest"];
  const address = Address.toHex(to);
  const wire = [{ to: address, data: "0x0102", accessList: [{ address }] }, "latest"];

  it("are sent as hex, and the caller's objects stay as they were", async () => {
    stage.proxy.use({ item: () => ({ result: "0x" }) });
    await stage.connect().request({ method: "eth_call", params });
    expect(stage.proxy.calls()[0].params).toEqual(wire);
    expect(params[0].to).toBe(to);
  });

  it("reach another library's provider as hex, beside values that are left alone", async () => {
    const wallet = { request: vi.fn(async () => "0x") };
    const others = [1n, new Map()];
    await request(wallet, { method: "eth_call", params: [...params, ...others] });
    await fallback([wallet]).request({ method: "eth_call", params });
    expect(wallet.request.mock.calls.map(([args]) => args.params)).toEqual([
      [...wire, ...others],
      wire,
    ]);
  });

  it("give a raw transaction that is already known its hash", async () => {
    const { raw } = await signedTransfer(stage.node);
    const send = { method: "eth_sendRawTransaction", params: [Buffer.from(raw.slice(2), "hex")] };
    const hash = await stage.connect().request(send);
    stage.proxy.use({ item: () => ({ error: { code: -32000, message: "already known" } }) });
    expect(await stage.connect().request(send)).toBe(hash);
  });

  it("with a cycle are refused", async () => {
    const cycle = [to];
    cycle.push(cycle);
    const refused = stage.connect().request({ method: "eth_call", params: cycle });
    expect((await failure(refused)).name).toBe("InvalidParamsError");
  });
});
