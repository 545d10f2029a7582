import * as Abi from "@ethin/abi";
import * as Core from "@ethin/contract";
import * as Eth from "@ethin/effect";
import { read, StateChangeError } from "@ethin/query";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { Effect, Result, Stream } from "effect";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { toWholeReadError } from "../src/contract/failures.js";
import { failure, live, run } from "./helpers.js";

const node = await startAnvil();
const proxy = await startProxy(node.url);
afterAll(() => Promise.all([node.stop(), proxy.stop()]));
beforeEach(() => proxy.use());
const layer = () => live(proxy.url, { retry: false });

const address = `0x${"77".repeat(20)}`;
const from = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const abi = Abi.from(["function look() view returns (address sender, uint256 time)"]);
const call = { address, abi, functionName: "look" };
// MSTORE(0, CALLER) MSTORE(32, TIMESTAMP) RETURN(0, 64)
const stateOverrides = { [address]: { code: "0x336000524260205260406000f3" } };
const TIME = 4_000_000_000n;

const withContract = (use) => Effect.flatMap(Eth.Contract(address, abi), use);
const first = Effect.map((all) => all[0]);
const methods = [
  (options) => withContract((contract) => contract.read.look(options)),
  (options) =>
    Effect.map(
      withContract((contract) => contract.simulate.look(options)),
      ({ result }) => result,
    ),
];
const wholeReads = [
  (options) => first(Eth.multicall({ contracts: [call], allowFailure: false, ...options })),
  (options) =>
    Effect.map(first(Eth.multicall({ contracts: [call], ...options })), Result.getOrThrow),
  (options) => Eth.query(read(call), options),
  (options) => first(Stream.runCollect(Eth.queryStream([read(call)], options))),
];

it("passes every option of a read on", async () => {
  const options = { from, stateOverrides, blockOverrides: { time: TIME }, output: "hex" };
  for (const way of [...methods, ...wholeReads]) {
    const onRoute = vi.fn();
    expect(await run(way({ ...options, onRoute }), layer())).toEqual([from, TIME]);
    expect(onRoute).toHaveBeenCalledOnce();
  }
});

it("fails by name for a wrong output", async () => {
  for (const way of [...methods, ...wholeReads]) {
    const { message } = await failure(way({ output: "text" }), layer());
    expect(message).toContain('output must be "bytes" or "hex"');
  }
  const events = withContract((contract) => contract.getEvents({ output: "text" }));
  expect((await failure(events, layer())).message).toContain('output must be "bytes" or "hex"');
});

it("names the overrides that a node refuses, and not the request that failed", async () => {
  const error = { code: -32602, message: "too many arguments, want at most 2" };
  proxy.use({
    item: ({ method, params }) =>
      method === "eth_call" && params.length > 2 ? { error } : undefined,
  });
  for (const way of wholeReads) {
    const failed = await failure(way({ stateOverrides }), layer());
    expect(failed._tag).toBe("ProviderResponseError");
    expect(failed.message).toBe("The node does not apply stateOverrides.");
    expect(failed.cause).toBeInstanceOf(Core.OverridesIgnoredError);
    expect(Eth.isRetryable(failed)).toBe(false);
  }
});

it.each([
  new Core.BlockIgnoredError(5n),
  new Core.BlockNotFoundError("safe"),
  new Core.BlockReplacedError(5n),
  new Core.GasLimitError(5),
  new Core.OverridesIgnoredError("blockOverrides.time"),
  new Core.PendingBlockError(),
  new Core.StateExpiredError(5n),
  new Core.WriteOrderError(5),
  new StateChangeError(),
])("keeps the message of a $name, and has it as the cause", (thrown) => {
  const failedRequest = new Eth.ProviderResponseError({ message: "no", code: -32000 });
  const failed = toWholeReadError(thrown, failedRequest);
  expect(failed).toMatchObject({ _tag: "ProviderResponseError", message: thrown.message });
  expect(failed.cause).toBe(thrown);
  expect(Eth.isRetryable(failed)).toBe(false);
});
