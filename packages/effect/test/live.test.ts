import * as Eth from "@ethin/effect";
import * as Q from "@ethin/query";
import { deployLedger } from "@ethin/testkit/changingState";
import { startProxy } from "@ethin/testkit/proxy";
import { useChain } from "@ethin/testkit/suite";
import { Effect, Fiber, Result, Stream } from "effect";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { failure, faultOn, live, run } from "./helpers.js";

const chain = await useChain("anvil");
const ledger = await deployLedger(chain);
const proxy = await startProxy(chain.url);
const layer = live(proxy.url, { retry: false });
const contracts = [ledger.call("values", 0), ledger.call("fragile", 1)];
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });
beforeEach(() => proxy.use());
afterAll(() => proxy.stop());

it("watches through an outage, keeps results, and shares one request among fibers", async () => {
  const seen = [[], []];
  const watchers = seen.map((updates) =>
    Stream.runForEach(Eth.watchMulticall({ contracts, interval: "5 millis" }), (update) =>
      Effect.sync(() => updates.push(update)),
    ),
  );
  const fiber = Effect.runFork(Effect.provide(Effect.all(watchers, { concurrency: 2 }), layer));
  await until(() => expect(seen.flat()).toHaveLength(2));
  proxy.use();
  await ledger.set([[1, 1n]]);
  await until(() => expect(seen.flat()).toHaveLength(4));
  const reads = proxy.traffic.filter(({ calls }) => calls[0].method === "eth_call");
  expect(reads.map(({ calls }) => calls.length)).toEqual([2]);
  proxy.use(faultOn("eth_call", { status: 502 }, 8));
  await ledger.set([[0, 7n]]);
  await until(() => expect(seen.flat()).toHaveLength(6));
  await Effect.runPromise(Fiber.interrupt(fiber));

  const [first, second, third] = seen[0];
  expect(first.value).toEqual([Result.succeed(0n), Result.succeed(0n)]);
  expect(second.changed).toEqual([1]);
  expect(second.value[0]).toBe(first.value[0]);
  expect(second.value[1].failure._tag).toBe("ContractCallError");
  expect(third.value[0]).toEqual(Result.succeed(7n));
  expect(third.value[1]).toBe(second.value[1]);
});

it("streams history as often as it is run, and tags its failures", async () => {
  const blocks = [];
  for (const value of [5n, 6n, 1n]) {
    await ledger.set([[1, value]]);
    blocks.push(BigInt(await chain.rpc("eth_blockNumber")));
  }
  const read = (blocks) =>
    Eth.multicallHistory({ contracts, blocks, allowFailure: false }).pipe(
      Stream.map(({ value }) => value[1]),
      Stream.runCollect,
    );
  const two = read(blocks.slice(0, 2));
  expect(await run(Effect.all([two, two]), layer)).toEqual(Array(2).fill([5n, 6n]));
  expect(await failure(read(blocks), layer)).toMatchObject({ _tag: "ContractCallError" });
  proxy.use({ request: () => ({ status: 502 }) });
  expect(await failure(read(blocks), layer)).toMatchObject({ _tag: "TransportError" });
});

it("streams a query, live and from history", async () => {
  await ledger.set([[5, 4n]]);
  const block = BigInt(await chain.rpc("eth_blockNumber"));
  const share = Q.div(12, Q.read(ledger.call("values", 5)));
  const updates = Eth.watchQuery(share, { interval: "5 millis" }).pipe(
    Stream.tap(() => Effect.promise(() => ledger.set([[5, 6n]]))),
    Stream.take(2),
    Stream.runCollect,
  );
  expect((await run(updates, layer)).map(({ value }) => value)).toEqual([3n, 2n]);
  const at = (...blocks) => Stream.runCollect(Eth.queryHistory(share, { blocks }));
  expect(await run(at(block), layer)).toEqual([{ blockNumber: block, value: 3n }]);
  expect(await failure(at(block - 1n), layer)).toMatchObject({ _tag: "QueryError" });
});

it("streams the head's number, and tags a refusal", async () => {
  const first = BigInt(await chain.rpc("eth_blockNumber"));
  const numbers = Eth.watchBlockNumber({ interval: "5 millis" }).pipe(
    Stream.tap(() => Effect.promise(() => chain.mine())),
    Stream.take(3),
    Stream.runCollect,
  );
  expect(await run(numbers, layer)).toEqual([first, first + 1n, first + 2n]);
  proxy.use({ request: () => ({ status: 401 }) });
  expect(await failure(numbers, layer)).toMatchObject({ _tag: "TransportError", status: 401 });
});
