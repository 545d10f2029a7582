import * as Abi from "@ethin/abi";
import { sourcify } from "@ethin/contract";
import * as Eth from "@ethin/effect";
import * as Address from "@ethin/primitives/Address";
import { deployMulticall3, deployToken } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { Effect, Fiber, Layer, Result, Schedule, Tracer } from "effect";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { canned, erc20, failure, faultOn, live, outage, run } from "./helpers.js";

const abi = Abi.from(erc20);
let node: TestNode;
let proxy: FaultyProxy;
let address: string;
let layer: ReturnType<typeof live>;
let token: Eth.Contract;
let owner: string;
let other: string;

beforeAll(async () => {
  node = await startAnvil();
  proxy = await startProxy(node.url);
  [owner, other] = node.accounts;
  await deployMulticall3(node);
  address = await deployToken(node, { symbol: "T", holders: [owner], amounts: [100n] });
  layer = live(proxy.url, { retry: false, timeout: "1 hour" });
  token = await run(Eth.Contract(address, erc20, { name: "token" }), layer);
});
afterAll(() => Promise.all([node?.stop(), proxy?.stop()]));
beforeEach(() => proxy.use());

const balanceOf = (holder, at = address) => ({
  address: at,
  abi,
  functionName: "balanceOf",
  args: [holder],
});

it("reads and simulates a call without a Contract", async () => {
  expect(await run(Eth.readContract(balanceOf(owner)), layer)).toBe(100n);
  const transfer = (amount) =>
    Eth.simulateContract({
      address,
      abi,
      functionName: "transfer",
      args: [other, amount],
      from: owner,
    });
  const { result, request } = await run(transfer(1n), layer);
  expect(result).toBe(true);
  expect(request).toMatchObject({ functionName: "transfer", args: [other, 1n] });
  expect(request).not.toHaveProperty("signer");
  for (const failing of [transfer(101n), Eth.readContract(balanceOf(owner, other))]) {
    expect(await failure(failing, layer)).toMatchObject({ _tag: "ContractCallError" });
  }
});

describe("Contract", () => {
  it("reads by name or signature, with options, and batches", async () => {
    const { read } = token;
    const reads = [
      read.symbol(),
      read["balanceOf(address)"](owner),
      read.balanceOf(other, { block: "latest" }),
    ];
    expect(await run(Effect.all(reads, { concurrency: "unbounded" }))).toEqual(["T", 100n, 0n]);
    expect(proxy.traffic).toHaveLength(1);
  });

  it("runs the same effect twice alike, and keeps its provider", async () => {
    const read = token.read.balanceOf(owner, { block: "latest" });
    expect(await run(Effect.all([read, read]), canned({}))).toEqual([100n, 100n]);
  });

  it("simulates as the signer or as from, and decodes a revert", async () => {
    const call = { address, abi, contractName: "token", functionName: "transfer" };
    const simulation = {
      result: true,
      request: {
        ...call,
        address: token.address,
        args: [other, 1n],
        chainId: 31337n,
        from: expect.stringMatching(new RegExp(owner, "i")),
      },
    };
    expect(await run(token.simulate.transfer(other, 1n), Eth.Signer())).toEqual(simulation);
    expect(await run(token.simulate.transfer(other, 1n, { from: owner }))).toEqual(simulation);
    expect(await failure(token.simulate.transfer(owner, 1n), Eth.Signer(other))).toMatchObject({
      _tag: "ContractCallError",
      functionName: "transfer",
      revert: { errorName: "ERC20InsufficientBalance" },
      message: expect.stringContaining("transfer on token"),
    });
  });

  it("writes the request of a simulation, only as the account that it names", async () => {
    const simulated = token.simulate.transfer(owner, 1n, { gasPrice: 10n ** 10n });
    const { request } = await run(simulated, Eth.Signer());
    expect(await failure(Eth.writeContract(request), Eth.Signer(other), layer)).toMatchObject({
      _tag: "ContractWriteError",
      reason: expect.stringContaining("names another account"),
    });
    const eth_sendTransaction = vi.fn(() => `0x${"11".repeat(32)}`);
    const wallet = canned({
      eth_chainId: 31337n,
      eth_getCode: "0x01",
      eth_estimateGas: 1n,
      eth_sendTransaction,
    });
    await run(Eth.writeContract(request), Eth.Signer(owner), wallet);
    expect(eth_sendTransaction.mock.calls[0][0][0]).toMatchObject({
      to: address.toLowerCase(),
      data: expect.stringMatching(/^0xa9059cbb.*01$/),
      gasPrice: "0x2540be400",
    });
  });

  it("takes an address with spaces around it for events too", async () => {
    const padded = await run(Eth.Contract(` ${address}\n`, abi), layer);
    expect(await run(padded.getEvents())).toEqual(await run(token.getEvents()));
  });

  it("gets events", async () => {
    const events = await run(token.getEvents({ eventName: "Transfer", args: { to: owner } }));
    expect(events.map(({ args }) => args.value)).toEqual([100n]);
  });

  it.each([
    () => Eth.Contract("0x12", erc20),
    () => Eth.Contract(address, ["function ("]),
    () => Eth.Contract(address, undefined),
    () => token.read.balanceOf("0x12"),
    () => token.read.balanceOf(),
    () => token.read.symbol({ block: 0n }),
    () => token.getEvents({ eventName: "Missing" }),
    () => token.getEvents({ fromBlock: 2n, toBlock: 1n }),
    () => Eth.multicall({ contracts: [balanceOf("0x12")], allowFailure: false }),
  ])("fails bad input as a ContractCallError (%#)", async (make) => {
    expect((await failure(make(), layer))._tag).toBe("ContractCallError");
  });
});

describe("multicall", () => {
  it("gives a Result for each call", async () => {
    const contracts = [balanceOf(owner), balanceOf(owner, other), balanceOf("0x12")];
    const [held, ...failed] = await run(Eth.multicall({ contracts }), layer);
    expect(held).toEqual(Result.succeed(100n));
    expect(failed.map((result) => result.failure._tag)).toEqual([
      "ContractCallError",
      "ContractCallError",
    ]);
  });

  it("gives bare values without allowFailure", async () => {
    const contracts = [balanceOf(owner), balanceOf(other)];
    expect(await run(Eth.multicall({ contracts, allowFailure: false }), layer)).toEqual([100n, 0n]);
  });

  it("sends each chunk by itself", async () => {
    await run(
      Eth.multicall({ contracts: new Array(3).fill(balanceOf(owner)), maxCalls: 1 }),
      layer,
    );
    expect(proxy.traffic.map(({ calls }) => calls.length)).toEqual([1, 1, 1, 1]);
  });

  it("remembers between runs that the node takes no overrides", async () => {
    const hasOverride = ({ params }) => params.length > 2;
    proxy.use({
      item: (call) =>
        hasOverride(call) ? { error: { code: -32602, message: "too many arguments" } } : undefined,
    });
    const once = Eth.multicall({ contracts: new Array(200).fill(balanceOf(owner)) });
    const tried = Effect.map(once, () => proxy.calls().filter(hasOverride).length);
    const [first, second] = await run(Effect.all([tried, tried]), live(proxy.url));
    expect(first).toBeGreaterThan(0);
    expect(second).toBe(first);
  });

  it.each([{ contracts: [], maxCalls: 0 }, { contracts: 5 }, { contracts: [], block: "newest" }])(
    "fails the bad options %o with code -32602",
    async (options) => expect((await failure(Eth.multicall(options), layer)).code).toBe(-32602),
  );
});

describe.each([
  ["a read", "eth_call", () => token.read.symbol()],
  ["a simulation", "eth_call", () => token.simulate.transfer(other, 0n)],
  ["a write", "eth_estimateGas", () => token.write.transfer(other, 0n)],
  ["getEvents", "eth_getLogs", () => token.getEvents()],
  [
    "multicall",
    "eth_call",
    () => Eth.multicall({ contracts: [balanceOf(owner), balanceOf(other)], maxCalls: 1 }),
  ],
  ["sendTransaction", "eth_estimateGas", () => Eth.sendTransaction({ to: other })],
])("%s", (_, method, make) => {
  const work = () => make().pipe(Effect.provide(Eth.Signer(owner)), Effect.provide(layer));

  it("keeps the tag of a transport's failure", async () => {
    proxy.use(outage);
    expect(await failure(work())).toMatchObject({ _tag: "TransportError", status: 502 });
  });

  it("obeys the limiter", async () => {
    const limits = Eth.DefaultRateLimiter({
      methods: { [method]: { limit: 1, interval: "1 hour" } },
      behavior: "fail",
    });
    const spent = Eth.RateLimiterService.use((limiter) => limiter.consume(method));
    expect(await failure(Effect.andThen(spent, work()), limits)).toMatchObject({
      _tag: "RateLimitError",
      method,
    });
    expect(proxy.calls(method)).toEqual([]);
  });

  it("obeys the timeout", async () => {
    proxy.use({ request: () => ({ connection: "hang" }) });
    expect((await failure(Eth.withTimeout(work(), 30))).message).toContain("30 ms");
    proxy.use();
  });

  it("obeys the schedule, and is traced", async () => {
    proxy.use(faultOn(method, { status: 502 }, 2));
    const span = vi.fn((options) => new Tracer.NativeSpan(options));
    await run(
      work().pipe(
        Eth.withRetrySchedule(Schedule.recurs(2)),
        Eth.withTracing(true),
        Effect.withTracer(Tracer.make({ span })),
      ),
    );
    expect(proxy.calls(method).length).toBeGreaterThan(2);
    expect(span.mock.calls.map(([{ name }]) => name)).toContain(method);
  });

  it("is aborted by interruption", async () => {
    proxy.use(faultOn(method, { connection: "hang" }));
    const fiber = Effect.runFork(work());
    await vi.waitUntil(() => proxy.calls(method).length, { timeout: 60_000 });
    await run(Fiber.interrupt(fiber));
    await Promise.all(proxy.traffic.map(({ closed }) => closed));
    expect(proxy.calls("eth_sendTransaction")).toEqual([]);
  });

  it("keeps a defect a defect", async () => {
    const transport = Layer.succeed(Eth.TransportService, { request: () => Effect.die("broken") });
    const original = token;
    token = await run(Eth.Contract(address, erc20), Eth.Provider, transport);
    const broken = make();
    token = original;
    await expect(failure(broken, Eth.Signer(owner), Eth.Provider, transport)).rejects.toBe(
      "broken",
    );
  });
});

describe("ContractRegistry", () => {
  it("binds contracts by name", async () => {
    const Contracts = Eth.ContractRegistry({ token: { address, abi: erc20 } });
    const symbol = Effect.flatMap(Contracts.get("token"), ({ read }) => read.symbol());
    expect(await run(symbol, Contracts, layer)).toBe("T");
    const registry = await run(Eth.ContractRegistryService, Contracts, layer);
    expect([registry.names, registry.has("token"), registry.has("toString")]).toEqual([
      ["token"],
      true,
      false,
    ]);
    expect(await failure(registry.get("dai"))).toMatchObject({
      _tag: "ContractNotFoundError",
      contractName: "dai",
    });
  });

  it("refuses a bad definition at once, by its name", () => {
    expect(() => Eth.ContractRegistry({ dai: { address: "0x12", abi } })).toThrow(/dai.*0x12/);
  });
});

describe("ExplorerContracts", () => {
  const lookUp = async (at, reply) => {
    const fetch = vi.fn(async () => reply);
    const explorers = sourcify({ url: "http://127.0.0.1", fetch, maxRetries: 0 });
    const found = Eth.ExplorerContracts.use((contracts) => contracts.getContract(at));
    const symbol = Effect.flatMap(found, ({ read }) => read.symbol());
    const result = await run(
      Effect.result(symbol),
      Eth.ExplorerContracts.layer({ explorers }),
      layer,
    );
    return { ...result, url: fetch.mock.calls[0]?.[0] };
  };

  it("binds the ABI that an explorer has for the provider's chain", async () => {
    const { success, url } = await lookUp(address, Response.json({ abi }));
    expect(success).toBe("T");
    expect(url).toContain(`/31337/${Address.toChecksummed(Address.from(address))}`);
  });

  it("tells an unverified contract from a failed look-up", async () => {
    const tagOf = async (at, status) =>
      (await lookUp(at, Response.json({ match: null }, { status }))).failure._tag;
    expect(await tagOf(address, 404)).toBe("ContractNotVerifiedError");
    expect(await tagOf(address, 500)).toBe("ExplorerError");
    expect(await tagOf("0x12", 200)).toBe("ExplorerError");
  });
});
