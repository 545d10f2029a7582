import { erc20Abi as abi } from "@ethin/abi/Standards";
import * as Eth from "@ethin/effect";
import { filter, gt, map, range, read } from "@ethin/query";
import { deployToken } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { Effect, Fiber, Stream } from "effect";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { failure, live, outage, run } from "./helpers.js";

const node = await startAnvil();
const proxy = await startProxy(node.url);
const layer = live(proxy.url, { retry: false, timeout: "1 hour" });
const holders = node.accounts.slice(0, 3);
const address = await deployToken(node, { symbol: "T", holders, amounts: [5n, 0n, 7n] });
afterAll(() => Promise.all([node.stop(), proxy.stop()]));
beforeEach(() => proxy.use());

const balanceOf = (holder, at = address) =>
  read({ address: at, abi, functionName: "balanceOf", args: [holder] });
const balances = filter(
  map(holders, (holder) => balanceOf(holder)),
  (balance) => gt(balance, 0n),
);

it("runs a query and a stream in one request each", async () => {
  expect(await run(Eth.query({ balances }), layer)).toEqual({ balances: [5n, 7n] });
  expect(await run(Stream.runCollect(Eth.queryStream(balances)), layer)).toEqual([5n, 7n]);
  expect(proxy.traffic).toHaveLength(2);
});

it("tags each kind of failure", async () => {
  const broken = map([address, holders[0]], (token) => balanceOf(holders[0], token));
  for (const effect of [Eth.query(broken), Stream.runDrain(Eth.queryStream(broken))]) {
    expect(await failure(effect, layer)).toMatchObject({
      _tag: "ContractCallError",
      functionName: "balanceOf",
      cause: { row: [1] },
    });
  }
  expect(await failure(Eth.query(range(2n ** 40n)), layer)).toMatchObject({ _tag: "QueryError" });
  proxy.use(outage);
  expect(await failure(Eth.query(balances), layer)).toMatchObject({ _tag: "TransportError" });
});

it("hangs up when it is interrupted", async () => {
  proxy.use({ request: () => ({ connection: "hang", forward: false }) });
  const fiber = Effect.runFork(Effect.provide(Stream.runDrain(Eth.queryStream(balances)), layer));
  await vi.waitUntil(() => proxy.traffic.length > 0, { timeout: 60_000 });
  await Effect.runPromise(Fiber.interrupt(fiber));
  await expect(proxy.traffic[0].closed).resolves.toBeUndefined();
});
