import { localSigner } from "@ethin/contract/signer";
import * as Eth from "@ethin/effect";
import * as Hex from "@ethin/primitives/Hex";
import { deployToken } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { Effect, Fiber, Layer, Redacted, Schedule } from "effect";
import { TestClock } from "effect/testing";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { canned, erc20, failure, faultOn, live, run } from "./helpers.js";

const key = `0x${"11".repeat(32)}`;
const account = Hex.fromBytes(localSigner(key).address);
const local = Eth.LocalSigner(Redacted.make(key));
const unknownHash = `0x${"ab".repeat(32)}`;
let node: TestNode;
let proxy: FaultyProxy;
let layer: ReturnType<typeof live>;
let token: Eth.Contract;
let to: string;

beforeAll(async () => {
  node = await startAnvil();
  proxy = await startProxy(node.url);
  to = node.accounts[2];
  await node.rpc("anvil_setBalance", account, `0x${"f".repeat(20)}`);
  const holders = [account, node.accounts[0]];
  const address = await deployToken(node, { symbol: "T", holders, amounts: [100n, 100n] });
  layer = live(proxy.url, { retry: false });
  token = await run(Eth.Contract(address, erc20), layer);
});
afterAll(() => Promise.all([node?.stop(), proxy?.stop()]));
beforeEach(() => proxy.use());

const nonce = async () => BigInt(await node.rpc("eth_getTransactionCount", account, "pending"));
const mined = (send) => Effect.flatMap(send, (hash) => Eth.waitForTransactionReceipt(hash));

describe.each([
  ["LocalSigner", local],
  ["Signer()", Eth.Signer()],
  ["Signer(localSigner(key))", Eth.Signer(localSigner(key))],
])("%s", (_, signer) => {
  it("sends, and writes", async () => {
    const sends = [Eth.sendTransaction({ to, value: 1n }), token.write.transfer(to, 1n)];
    const receipts = await run(Effect.all(sends.map(mined)), signer, layer);
    const address = await run(
      Eth.SignerService.use((service) => service.getAddress()),
      signer,
      layer,
    );
    expect(receipts).toMatchObject([
      { status: 1n, from: address },
      { status: 1n, from: address },
    ]);
    expect(receipts[1].logs).toHaveLength(1);
  });

  it("does not send a write that would revert", async () => {
    expect(await failure(token.write.transfer(to, 1000n), signer)).toMatchObject({
      _tag: "ContractWriteError",
      revert: { errorName: "ERC20InsufficientBalance" },
    });
    expect(proxy.calls().filter(({ method }) => method.startsWith("eth_send"))).toEqual([]);
  });

  it("fails bad input with a tag", async () => {
    const tagOf = async (effect) => (await failure(effect, signer, layer))._tag;
    const mistyped = "0xd8Da6BF26964aF9D7eEd9e03E53415D37aA96045";
    expect(await tagOf(Eth.sendTransaction({ to: mistyped }))).toBe("SignerError");
    expect(await tagOf(Eth.sendTransaction({ to, value: -1n }))).toBe("SignerError");
    expect(await tagOf(Eth.sendTransaction(undefined))).toBe("SignerError");
    expect(await tagOf(token.write.transfer(mistyped, 1n))).toBe("ContractWriteError");
    expect(await tagOf(Eth.sendTransaction({ to, value: 2n ** 200n }))).toBe(
      "ProviderResponseError",
    );
  });
});

describe("signers", () => {
  it("keep nonces in order across builds of one layer", async () => {
    const before = await nonce();
    await Promise.all(
      [1n, 2n, 3n, 4n].map((value) => run(mined(Eth.sendTransaction({ to, value })), local, layer)),
    );
    expect(await nonce()).toBe(before + 4n);
  });

  it("fail a bad key or account without showing it", async () => {
    for (const signer of [Eth.LocalSigner(key.slice(0, -1)), Eth.Signer(key)]) {
      const error = await failure(Effect.provide(Effect.void, signer));
      expect(error._tag).toBe("SignerError");
      expect(`${error.stack}${JSON.stringify(error)}`).not.toContain("1111");
    }
  });

  it("fail without an account, also inside a contract", async () => {
    proxy.use({ item: ({ method }) => (method === "eth_accounts" ? { result: [] } : undefined) });
    for (const kind of ["write", "simulate"]) {
      expect((await failure(token[kind].transfer(to, 1n), Eth.Signer()))._tag).toBe("SignerError");
    }
  });

  it("can be replaced", async () => {
    const sendTransaction = vi.fn(() => Effect.succeed(Hex.toBytes(unknownHash)));
    const hash = await run(
      token.write.transfer(to, 1n),
      Layer.succeed(Eth.SignerService, { sendTransaction }),
    );
    expect(Hex.fromBytes(hash)).toBe(unknownHash);
    expect(sendTransaction.mock.calls[0][0].to).toEqual(token.address);
  });

  it("pay once when the answer is lost and a schedule resends", async () => {
    const before = await nonce();
    proxy.use(faultOn("eth_sendRawTransaction", { connection: "cut" }, 1));
    await run(
      mined(token.write.transfer(to, 1n)).pipe(Eth.withRetrySchedule(Schedule.recurs(3))),
      local,
      layer,
    );
    expect(await nonce()).toBe(before + 1n);
  });

  it("give the hash of a transaction that may have been sent", async () => {
    proxy.use(faultOn("eth_sendRawTransaction", { status: 504 }));
    const error = await failure(token.write.transfer(to, 1n), local);
    expect([error._tag, error.hash.length, Eth.isRetryable(error)]).toEqual([
      "SignerError",
      32,
      false,
    ]);
    // The next write sends it again.
    proxy.use();
    await run(mined(Eth.sendTransaction({ to })), local, layer);
    expect(await run(Eth.waitForTransactionReceipt(error.hash), layer)).toMatchObject({
      status: 1n,
    });
  });

  it("never send a write that was interrupted in the limiter's queue", async () => {
    const method = "eth_sendRawTransaction";
    const limits = Eth.DefaultRateLimiter({
      methods: { [method]: { limit: 1, interval: "1 second" } },
    });
    const before = await nonce();
    const program = Effect.gen(function* () {
      const limiter = yield* Eth.RateLimiterService;
      const queued = vi.spyOn(limiter, "withRateLimit");
      yield* limiter.consume(method);
      const fiber = yield* Effect.forkChild(token.write.transfer(to, 1n));
      yield* Effect.promise(() =>
        vi.waitUntil(() => queued.mock.lastCall?.[0] === method, { timeout: 60_000 }),
      );
      yield* Fiber.interrupt(fiber);
      yield* TestClock.adjust("1 second");
      yield* mined(Eth.sendTransaction({ to }));
    });
    await run(program, local, layer, limits, TestClock.layer());
    expect(proxy.calls(method)).toHaveLength(1);
    expect(await nonce()).toBe(before + 1n);
  });
});

describe("waitForTransactionReceipt", () => {
  const _tag = "WaitForTransactionReceiptError";

  it("fails with the receipt of a revert", async () => {
    const error = await failure(
      mined(token.write.transfer(to, 1000n, { gas: 100_000n })),
      local,
      layer,
    );
    expect(error).toMatchObject({ _tag, reason: "reverted", receipt: { status: 0n } });
  });

  it.each([
    [
      unknownHash,
      { timeout: "30 millis", interval: 5 },
      { _tag, reason: "timeout", hash: unknownHash },
    ],
    ["0x12", {}, { _tag, reason: "invalid" }],
    [unknownHash, { confirmations: 0 }, { _tag, reason: "invalid" }],
  ])("fails for %s with %o", async (hash, options, expected) => {
    const wait = Eth.waitForTransactionReceipt(hash, options);
    expect(await failure(wait, canned({ eth_getTransactionReceipt: null }))).toMatchObject(
      expected,
    );
  });

  it("fails if the node refuses the first request", async () => {
    expect(await failure(Eth.waitForTransactionReceipt(unknownHash), canned({}))).toMatchObject({
      _tag: "ProviderResponseError",
      method: "eth_getTransactionReceipt",
    });
  });
});
