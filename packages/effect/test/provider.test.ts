import * as Eth from "@ethin/effect";
import { fallback, http } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import { deployToken } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { ConfigProvider, Effect, Layer, Redacted } from "effect";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { canned, failure, live, outage, run } from "./helpers.js";

let node: TestNode;
let proxy: FaultyProxy;
let token: string;
let layer: ReturnType<typeof live>;

beforeAll(async () => {
  node = await startAnvil();
  proxy = await startProxy(node.url);
  token = await deployToken(node, { symbol: "T", holders: [node.accounts[0]], amounts: [7n] });
  layer = live(proxy.url, { retry: false });
});
afterAll(() => Promise.all([node?.stop(), proxy?.stop()]));
beforeEach(() => proxy.use());

describe("reads", () => {
  it("give what the node says, in one batch", async () => {
    const [owner] = node.accounts;
    const reads = [
      [Eth.getBlockNumber(), "eth_blockNumber"],
      [Eth.getChainId(), "eth_chainId"],
      [Eth.getGasPrice(), "eth_gasPrice"],
      [Eth.getMaxPriorityFeePerGas(), "eth_maxPriorityFeePerGas"],
      [Eth.getBalance(owner), "eth_getBalance", owner, "latest"],
      [Eth.getBalance(owner, 0n), "eth_getBalance", owner, "0x0"],
      [Eth.getTransactionCount(owner), "eth_getTransactionCount", owner, "latest"],
      [Eth.getCode(token), "eth_getCode", token, "latest"],
      [Eth.getCode(owner), "eth_getCode", owner, "latest"],
      [Eth.getStorageAt(token, 2), "eth_getStorageAt", token, "0x2", "latest"],
      [Eth.call({ to: token, data: "0x18160ddd" }), "eth_call", { to: token, data: "0x18160ddd" }],
      [Eth.estimateGas({ from: owner, to: owner }), "eth_estimateGas", { from: owner, to: owner }],
      [Eth.request("web3_sha3", ["0x"]), "web3_sha3", "0x"],
      [Eth.request({ method: "net_version" }), "net_version"],
    ];
    const results = await run(
      Effect.all(
        reads.map(([read]) => read),
        { concurrency: "unbounded" },
      ),
      layer,
    );
    const wire = (value) =>
      typeof value === "bigint"
        ? `0x${value.toString(16)}`
        : value.buffer
          ? Hex.fromBytes(value)
          : value;
    expect(results.map(wire)).toEqual(
      await Promise.all(reads.map(([, ...rpc]) => node.rpc(...rpc))),
    );
    expect(proxy.traffic).toHaveLength(1);
  });

  it("find a block by any of its names", async () => {
    const block = await run(Eth.getBlock(), layer);
    const hex = Hex.fromBytes(block.hash);
    const names = [
      1,
      1n,
      "0x1",
      "latest",
      block.hash,
      hex,
      {},
      { blockNumber: 1n },
      { blockHash: hex },
      { blockTag: "latest" },
    ];
    for (const name of names) expect(await run(Eth.getBlock(name), layer)).toEqual(block);
    expect((await run(Eth.getBlock(0n), layer)).number).toBe(0n);
    for (const full of [Eth.getBlock(1n, true), Eth.getBlock({ includeTransactions: true })]) {
      expect((await run(full, layer)).transactions[0].hash).toEqual(block.transactions[0]);
    }
    expect(await failure(Eth.getBlock(99n), layer)).toMatchObject({
      code: -32001,
      message: "The node has no block 0x63.",
    });
  });

  it("find transactions, receipts and logs", async () => {
    const [log] = await run(Eth.getLogs({ address: token, fromBlock: 0n }), layer);
    expect((await run(Eth.getTransaction(log.transactionHash), layer)).nonce).toBe(0n);
    expect((await run(Eth.getTransactionReceipt(log.transactionHash), layer)).logs).toEqual([log]);
    expect(await run(Eth.getTransactionReceipt(`0x${"00".repeat(32)}`), layer)).toBeNull();
  });
});

describe("failures", () => {
  it.each([
    ["TransportError", outage, { status: 502 }],
    ["TransportError", { request: () => ({ connection: "reset" }) }, {}],
    ["RateLimitError", { request: () => ({ status: 429 }) }, { status: 429 }],
    ["RateLimitError", { item: () => ({ error: { code: -32005, message: "slow" } }) }, {}],
    [
      "ProviderResponseError",
      { item: () => ({ error: { code: -5, message: "no", data: 1 } }) },
      { code: -5, data: 1 },
    ],
    ["ProviderResponseError", { item: () => ({ result: "soon" }) }, { code: -32603 }],
    ["ProviderResponseError", { item: () => ({ result: null }) }, { code: -32603 }],
  ])("are a %s (%#)", async (_tag, script, fields) => {
    proxy.use(script);
    const error = await failure(Eth.getBlockNumber(), layer);
    expect(error).toMatchObject({ _tag, name: _tag, method: "eth_blockNumber", ...fields });
  });

  it("carry the data of a revert", async () => {
    const error = await failure(
      Eth.call({ to: token, data: `0xa9059cbb${"00".repeat(64)}` }),
      layer,
    );
    expect(error).toMatchObject({ _tag: "ProviderResponseError", code: 3 });
    expect(error.data).toMatch(/^0x96c6fd1e/);
  });

  it.each([
    () => Eth.getBalance("0x12"),
    () => Eth.getBalance(token, "newest"),
    () => Eth.getBlock(-1),
    () => Eth.getBlock(null),
    () => Eth.getBlock({ number: 1 }),
    () => Eth.getBlock({ blockNumber: 1, blockTag: "safe" }),
    () => Eth.getLogs({ topics: ["0x12"] }),
    () => Eth.getTransaction(undefined),
    () => Eth.call(undefined),
    () => Eth.request(undefined),
    () => Eth.request("eth_getBalance", [1n]),
    () => Eth.getChainId().pipe(Eth.withTimeout("5 secs")),
    () => Eth.getChainId().pipe(Eth.withTimeout(0)),
  ])("of bad input have code -32602, and send nothing (%#)", async (make) => {
    const error = await failure(make(), layer);
    expect(error).toMatchObject({ _tag: "ProviderResponseError", code: -32602 });
    expect(Eth.isRetryable(error)).toBe(false);
    expect(proxy.traffic).toEqual([]);
  });

  it("never show the URL's key", async () => {
    proxy.use({ request: ({ path }) => ({ status: 401, body: `no ${path}` }) });
    const error = await failure(
      Eth.getChainId(),
      live(Redacted.make(`${proxy.url}/v2/hunter22key`)),
    );
    expect(error.status).toBe(401);
    expect(`${error.stack}${JSON.stringify(error)}`).not.toContain("hunter22key");
  });
});

describe("layers", () => {
  it("let an inner provider replace an outer one", async () => {
    const inner = Effect.provide(Eth.getChainId(), canned({ eth_chainId: 5n }));
    expect(await run(Effect.all([inner, Eth.getChainId()]), layer)).toEqual([5n, 31337n]);
  });

  it("take any EIP-1193 provider, such as a fallback that times its endpoints", async () => {
    proxy.use({ request: () => ({ connection: "hang" }) });
    const local = { request: async () => "0x5" };
    const transport = Eth.Eip1193Transport(fallback([http(proxy.url, { timeout: 50 }), local]));
    expect(await run(Eth.getChainId(), Eth.Provider, transport)).toBe(5n);
  });

  it("read the mainnet URL from Config", async () => {
    const config = (env) => ConfigProvider.layer(ConfigProvider.fromEnv({ env }));
    const read = Effect.provide(Eth.getChainId(), Eth.MainnetProvider);
    expect(await run(read, config({ ETH_RPC_URL: node.url }))).toBe(31337n);
    for (const env of [{}, { ETH_RPC_URL: "hunter22key" }]) {
      const error = await failure(read, config(env));
      expect(error._tag).toBe("ConfigError");
      expect(error.message).toContain("ETH_RPC_URL");
      expect(error.message).not.toContain("hunter22key");
    }
  });

  it("refuse a bad URL or option at once", () => {
    expect(() => Eth.HttpTransport("nowhere")).toThrow(Eth.InvalidOptionError);
    expect(() => Eth.HttpTransport(node.url, { timeout: "soon" })).toThrow(/timeout must be/);
  });

  it("keep the defect of a transport a defect", async () => {
    const broken = Layer.succeed(Eth.TransportService, { request: () => Effect.die("broken") });
    await expect(failure(Eth.getChainId(), Eth.Provider, broken)).rejects.toBe("broken");
  });
});

describe("TestTransport", () => {
  it.each([
    "0x5",
    5n,
    Uint8Array.of(5),
    Effect.succeed(5n),
    (params) => BigInt(params.length + 5),
    async () => "0x5",
  ])("answers with %o", async (response) => {
    expect(await run(Eth.getChainId(), canned(new Map([["eth_chainId", response]])))).toBe(5n);
  });

  it.each([
    [{}, { _tag: "ProviderResponseError", code: -32601 }],
    [{ eth_chainId: new Eth.TransportError({ message: "down" }) }, { _tag: "TransportError" }],
    [{ eth_chainId: () => Promise.reject({ code: 4001, message: "no" }) }, { code: 4001 }],
  ])("fails with a tagged error (%#)", async (responses, expected) => {
    expect(await failure(Eth.getChainId(), canned(responses))).toMatchObject(expected);
  });
});

it.each([[Promise.resolve(1n)], [new Date(0)], [{ blockNumber: null }], [null]])(
  "getBlock does not take %o for the latest block",
  async (block) => {
    const error = await failure(Eth.getBlock(block), canned({ eth_getBlockByNumber: null }));
    expect(error).toMatchObject({ _tag: "ProviderResponseError", code: -32602 });
  },
);
