import { deployToken } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { Clock, Deferred, Duration, Effect, Fiber, Logger } from "effect";
import { TestClock } from "effect/testing";
import { Signer } from "ethin/effect";
import { afterAll, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { hundredBlocksFrom } from "../src/effect/blocks.js";
import { requireBalance } from "../src/effect/errorChannel.js";
import { heightWithFallback } from "../src/effect/fallback.js";
import { describeHolder, Live, Test } from "../src/effect/layers.js";
import { watchHeightDuring } from "../src/effect/polling.js";
import { patientHeight } from "../src/effect/retryAfter.js";
import { balanceDespiteOutages } from "../src/effect/retrySome.js";
import { transfer } from "../src/effect/transfer.js";

const HEIGHT = 120n;
const FUNDS = 10n ** 22n;
let node: TestNode;
let proxy: FaultyProxy;
let holder: string;

beforeAll(async () => {
  node = await startAnvil();
  proxy = await startProxy(node.url);
  holder = node.accounts[2];
  await node.rpc("anvil_mine", Number(HEIGHT));
});
afterAll(() => Promise.all([node?.stop(), proxy?.stop()]));
beforeEach(() => proxy.use());

const run = (effect) => Effect.runPromise(Effect.provide(effect, Live(proxy.url)));
const height = async () => BigInt(await node.rpc("eth_blockNumber"));
const until = (check) => Effect.promise(() => vi.waitUntil(check, { timeout: 60_000 }));
const refusal = { item: () => ({ error: { code: -32000, message: "missing trie node" } }) };

it("falls back after three attempts time out", async () => {
  proxy.use({ request: () => ({ connection: "hang", forward: false }) });
  const sent = vi.spyOn(globalThis, "fetch");
  const result = await run(heightWithFallback(proxy.url, node.url, "50 millis"));
  const origins = sent.mock.calls.map(([url]) => new URL(url).origin);
  sent.mockRestore();
  expect(origins).toEqual([proxy.url, proxy.url, proxy.url, node.url]);
  expect(result).toBe(await height());
});

it("retries only broken connections", async () => {
  proxy.use({ request: ({ index }) => (index < 2 ? { connection: "reset" } : undefined) });
  expect(await run(balanceDespiteOutages(holder))).toBe(FUNDS);
  expect(proxy.traffic).toHaveLength(3);
  for (const script of [{ request: () => ({ status: 429 }) }, refusal]) {
    proxy.use(script);
    await run(Effect.flip(balanceDespiteOutages(holder)));
    expect(proxy.traffic).toHaveLength(1);
  }
});

it("waits out a Retry-After", async () => {
  const busy = { status: 429, headers: { "retry-after": "2" } };
  proxy.use({ request: ({ index }) => (index === 0 ? busy : undefined) });
  const clock = Effect.runSync(Clock.Clock);
  const sleep = vi.fn((duration) => clock.sleep(duration));
  const watched = Object.assign(Object.create(clock), { sleep });
  expect(await run(Effect.provideService(patientHeight, Clock.Clock, watched))).toBe(
    await height(),
  );
  expect(sleep.mock.calls.map(([duration]) => Duration.toMillis(duration))).toEqual([2000]);
  expect(proxy.traffic).toHaveLength(2);
});

it("polls, past a failure, until the task ends", async () => {
  proxy.use({ item: (_, { index }) => (index === 0 ? refusal.item() : undefined) });
  const seen = [];
  const done = Deferred.makeUnsafe();
  const report = (at) =>
    Effect.suspend(() => (seen.push(at) === 2 ? Deferred.succeed(done, "done") : Effect.void));
  expect(await run(watchHeightDuring(Deferred.await(done), report))).toBe("done");
  expect(seen).toEqual([await height(), await height()]);
  expect(proxy.traffic).toHaveLength(3);
  expect(await run(Effect.flip(watchHeightDuring(Effect.fail("failed"), report)))).toBe("failed");
});

it("taps, maps and filters the error channel", async () => {
  const logged = [];
  const logger = Logger.layer([Logger.make(({ message }) => logged.push(...message))]);
  const failure = (least) =>
    run(Effect.provide(Effect.flip(requireBalance(holder, least)), logger));
  expect(await run(requireBalance(holder, FUNDS))).toBe(FUNDS);
  expect(await failure(FUNDS + 1n)).toMatchObject({ _tag: "TooPoor", balance: FUNDS });
  proxy.use(refusal);
  expect(await failure(1n)).toMatchObject({ _tag: "Unavailable", cause: { code: -32000 } });
  expect(logged).toEqual(["ProviderResponseError: missing trie node"]);
});

it("reads 100 blocks, 25 in each second", async () => {
  const asked = () => proxy.calls("eth_getBlockByNumber").length;
  const counts = [];
  const program = Effect.gen(function* () {
    const fiber = yield* Effect.forkChild(hundredBlocksFrom(1n));
    for (const count of [25, 50, 75, 100]) {
      yield* until(() => asked() >= count);
      yield* TestClock.adjust("999 millis");
      counts.push(asked());
      yield* TestClock.adjust("1 millis");
    }
    return yield* Fiber.join(fiber);
  });
  const blocks = await run(Effect.provide(program, TestClock.layer()));
  expect(blocks.map(({ number }) => Number(number))).toEqual(
    Array.from({ length: 100 }, (_, i) => i + 1),
  );
  expect(counts).toEqual([25, 50, 75, 100]);
});

it("transfers an ERC-20, and names the reason when it cannot", async () => {
  const token = await deployToken(node, {
    symbol: "T",
    holders: [node.accounts[0]],
    amounts: [100n],
  });
  const send = (amount) => Effect.provide(transfer(token, node.accounts[1], amount), Signer());
  expect(await run(send(60n))).toBe(60n);
  expect((await run(Effect.flip(send(60n)))).reason).toContain("ERC20InsufficientBalance");
  expect(proxy.calls("eth_sendTransaction")).toHaveLength(1);
});

it("runs one program on the live layer and on the test layer", async () => {
  const program = describeHolder(holder);
  expect(await Effect.runPromise(Effect.provide(program, Test))).toBe("1.5 ETH at block 7");
  expect(await run(program)).toBe(`10000 ETH at block ${await height()}`);
});
