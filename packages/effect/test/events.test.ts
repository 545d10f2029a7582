import { erc20Abi } from "@ethin/abi/Standards";
import { InvalidCursorError } from "@ethin/contract";
import * as Eth from "@ethin/effect";
import { deployToken } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { Effect, Fiber, Stream } from "effect";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { failure, faultOn, live, outage, run } from "./helpers.js";

const node = await startAnvil();
const holders = node.accounts.slice(0, 3);
const address = await deployToken(node, { symbol: "T", holders, amounts: [1n, 2n, 3n] });
const proxy = await startProxy(node.url);
const layer = live(proxy.url, { retry: false });
const query = { address, abi: erc20Abi, eventName: "Transfer", fromBlock: 0n };
const valuesOf = (stream) => Stream.runCollect(Stream.map(stream, ({ args }) => args.value));
beforeEach(() => proxy.use());
afterAll(() => Promise.all([proxy.stop(), node.stop()]));

it("streams history, as often as it is run", async () => {
  const values = valuesOf(Eth.streamEvents(query));
  expect(await run(Effect.all([values, values]), layer)).toEqual(Array(2).fill([1n, 2n, 3n]));
});

it("gives hex and details", async () => {
  const events = Eth.streamEvents({ ...query, output: "hex", include: ["sender"] });
  const [{ sender, args }] = await run(Stream.runCollect(events), layer);
  expect([sender, args.to].map((it) => it.toLowerCase())).toEqual([holders[0], holders[0]]);
});

it("sends a range that was retried alone once more, with its witness", async () => {
  let ranges = 0;
  proxy.use({
    item({ method }, { calls }) {
      if (method !== "eth_getLogs") return undefined;
      if (ranges++ === 0) return { error: { code: 429, message: "rate limited" } };
      return calls.length === 1 ? { result: [] } : undefined;
    },
  });
  const values = valuesOf(Eth.streamEvents({ ...query, maxLag: 0 }));
  expect(await run(values, live(proxy.url))).toEqual([1n, 2n, 3n]);
});

it("keeps the tag of a request's failure, and tags the others", async () => {
  proxy.use(outage);
  expect(await failure(valuesOf(Eth.streamEvents(query)), layer)).toMatchObject({
    _tag: "TransportError",
    status: 502,
  });
  const error = await failure(Stream.runDrain(Eth.watchBlocks({ cursor: { version: 9 } })), layer);
  expect(error).toMatchObject({ _tag: "EventStreamError", cause: expect.any(InvalidCursorError) });
  expect(JSON.stringify(error)).toContain("version 9");
  expect(
    await failure(Stream.runDrain(Eth.watchBlocks({ interval: "soon" })), layer),
  ).toMatchObject({
    _tag: "EventStreamError",
  });
});

it("watches through an outage, and goes on from a cursor", async () => {
  proxy.use(faultOn("eth_getLogs", { status: 502 }, 2));
  const watch = (options, count) =>
    Stream.take(Eth.watchEvents({ ...query, interval: "5 millis", ...options }), count);
  const [{ cursor }] = await run(Stream.runCollect(watch({}, 1)), layer);
  expect(await run(valuesOf(watch({ cursor }, 2)), layer)).toEqual([2n, 3n]);
});

it("reports progress only after the consumer has handled what it covers", async () => {
  const log = [];
  const onProgress = ({ blockNumber }) => log.push(`passed ${blockNumber}`);
  const handle = ({ args }) =>
    Effect.andThen(
      Effect.sleep(5),
      Effect.sync(() => log.push(args.value)),
    );
  await run(Stream.runForEach(Eth.streamEvents({ ...query, onProgress }), handle), layer);
  expect(log).toEqual([1n, 2n, 3n, "passed 1"]);
});

it.each([Eth.streamEvents, Eth.watchEvents])("runs an effect from onProgress", async (open) => {
  const onProgress = ({ blockNumber }) => Effect.fail(new Error(`no room for ${blockNumber}`));
  expect(await failure(Stream.runDrain(open({ ...query, onProgress })), layer)).toMatchObject({
    _tag: "EventStreamError",
    cause: { message: "no room for 1" },
  });
});

it("takes blocks back, and cancels its request when interrupted", async () => {
  const seen = [];
  const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });
  await node.rpc("evm_mine");
  const fiber = Eth.watchBlocks({ fromBlock: 2n, interval: 5 }).pipe(
    Stream.runForEach(({ number, removed }) => Effect.sync(() => seen.push([number, removed]))),
    Effect.provide(layer),
    Effect.runFork,
  );
  await until(() => expect(seen).toHaveLength(1));
  await node.rpc("anvil_rollback", 1);
  await node.rpc("evm_mine", 4_000_000_000);
  await until(() => expect(seen).toEqual([false, true, false].map((removed) => [2n, removed])));
  proxy.use({ request: () => ({ connection: "hang" }) });
  await until(() => expect(proxy.traffic).toHaveLength(1));
  await Effect.runPromise(Fiber.interrupt(fiber));
  await proxy.traffic[0].closed;
});
