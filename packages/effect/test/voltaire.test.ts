import * as Eth from "@ethin/effect";
import { startAnvil } from "@ethin/testkit/node";
import { ConfigProvider, Effect, Layer, Schedule } from "effect";
import { afterAll, expect, test } from "vitest";

const node = await startAnvil();
afterAll(() => node.stop());

const run = (effect, layer) => Effect.runPromise(Effect.provide(effect, layer));

const byName = Effect.gen(function* () {
  const transport = yield* Eth.TransportService;
  const block = yield* transport.request("eth_getBlockByNumber", ["0x0", false]);
  return [block.number, yield* transport.request({ method: "eth_chainId" })];
});

test("a transport takes a method and its params", async () => {
  expect(await run(byName, Eth.HttpTransport(node.url))).toEqual(["0x0", "0x7a69"]);
});

test("so does a transport that only knows { method, params }", async () => {
  const echo = Layer.succeed(Eth.TransportService, { request: (args) => Effect.succeed(args) });
  const sent = Eth.TransportService.use((transport) => transport.request("eth_chainId"));
  expect(await run(sent, echo)).toEqual({ method: "eth_chainId", params: [] });
});

test("HttpTransport takes its URL among its options", async () => {
  const { url } = node;
  expect(await run(byName, Eth.HttpTransport({ url, timeout: "1 minute" }))).toContain("0x0");
  expect(() => Eth.HttpTransport({ url, timeout: 0 })).toThrow("timeout");
  expect(() => Eth.HttpTransport({ url, retrySchedule: Schedule.recurs(1) })).toThrow(
    "withRetrySchedule",
  );
});

test("MainnetLayer reads its URL from the configuration, and a block tag may be hex", async () => {
  const config = ConfigProvider.layer(ConfigProvider.fromUnknown({ ETH_RPC_URL: node.url }));
  const block = await run(
    Eth.getBlock({ blockTag: "0x0" }),
    Layer.provide(Eth.MainnetLayer, config),
  );
  expect(block.number).toBe(0n);
});

test("withTracing() turns tracing on", async () => {
  const spanName = Effect.map(Effect.currentSpan, ({ name }) => name);
  const transport = Eth.TestTransport({ web3_clientVersion: spanName });
  const traced = Eth.request("web3_clientVersion").pipe(Eth.withTracing());
  expect(await run(traced, Layer.provide(Eth.Provider, transport))).toBe("web3_clientVersion");
});
