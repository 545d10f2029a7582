import { AbiDecodingError } from "@ethin/abi";
import { Contract, getEvents } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { expect, it } from "vitest";
import { range, useChain } from "./chain.js";

const { node, proxy, connect, address, abi, deployProbe } = await useChain({ multicall3: false });
const [signer] = node.accounts;
const probe = Contract(connect(), address, abi, { signer });
const other = Contract(connect(), await deployProbe(), abi, { signer });

// Ten blocks of three events each, with empty blocks and another contract's events among them.
await node.rpc("evm_setAutomine", false);
for (const n of range(30)) {
  await probe.write.store(n % 3n, n, { gas: 100_000n });
  if (n % 3n < 2n) continue;
  await other.write.store(0n, 999n, { gas: 100_000n });
  await node.rpc("anvil_mine", "0x5");
}
await probe.write.pay({ value: 1n });
await node.rpc("evm_mine");

const values = async (query) =>
  (await probe.getEvents({ eventName: "Stored", ...query })).map(({ args }) => args.value);
const spanOf = ({ params: [filter] }) => Number(filter.toBlock) - Number(filter.fromBlock) + 1;
const isLogs = (call) => call.method === "eth_getLogs";

it("decodes the events of this contract, in order", async () => {
  const events = await probe.getEvents();
  expect(events.map(({ eventName }) => eventName)).toEqual([...range(30).fill("Stored"), "Paid"]);
  expect(events[4]).toMatchObject({
    args: { by: Address.from(signer), tag: 1n, value: 4n },
    blockNumber: 8n,
    logIndex: 1n,
  });
  expect(proxy.calls("eth_getLogs")).toHaveLength(1);
});

it("filters by indexed values and by block", async () => {
  expect(
    await values({ args: { tag: [0n, 2n] }, fromBlock: 3n, toBlock: { blockNumber: 8n } }),
  ).toEqual([0n, 2n, 3n, 5n]);
  expect(await values({ args: { by: node.accounts[1] } })).toEqual([]);
  expect(await values({ fromBlock: 1000n })).toEqual([]);
});

it.each([
  [-32005, "query returned more than 10000 results"],
  [-32602, "Log response size exceeded. This block range should work: [0x0, 0xffff]"],
  [-32603, "exceed maximum block range: 7"],
  [-32614, "eth_getLogs is limited to a 7 range"],
])("splits a range refused with %i: %s", async (code, message) => {
  proxy.use({
    item: (call) => (isLogs(call) && spanOf(call) > 7 ? { error: { code, message } } : undefined),
  });
  expect(await values()).toEqual(range(30));
  expect(proxy.calls("eth_getLogs").length).toBeLessThan(20);
});

it("splits a range refused with HTTP 413, down to single blocks", async () => {
  proxy.use({
    request: ({ calls }) =>
      calls.some((call) => isLogs(call) && spanOf(call) > 1) ? { status: 413 } : undefined,
  });
  expect(await values()).toEqual(range(30));
});

it("gives the first error when even one block fails", async () => {
  const failWith = (code, message) =>
    proxy.use({
      item: (call) =>
        isLogs(call) ? { error: { code, message: `${message} (${spanOf(call)})` } } : undefined,
    });
  const spans = () => proxy.calls("eth_getLogs").map(spanOf);
  failWith(-32602, "query returned more than 10000 results");
  await expect(values()).rejects.toThrow("more than 10000 results (54)");
  expect(spans()).toEqual([54, 27, 13, 6, 3, 1]);
  failWith(-32602, "invalid topic");
  await expect(values()).rejects.toThrow("invalid topic (54)");
  expect(spans()).toEqual([54, 1, 1]);
  failWith(-32601, "no such method");
  await expect(values()).rejects.toThrow("no such method");
  expect(spans()).toEqual([54]);
});

it("returns each log once when the node repeats, reorders and overshoots", async () => {
  const all = await node.rpc("eth_getLogs", { address, fromBlock: "0x0" });
  const result = [...all, { ...all[0], logIndex: "0x9", removed: true }, ...all].reverse();
  const error = { code: -32614, message: "range too wide" };
  proxy.use({
    item: (call) => (isLogs(call) ? (spanOf(call) > 20 ? { error } : { result }) : undefined),
  });
  expect(await values()).toEqual(range(30));
});

it("reports a log that does not decode, and does not drop it", async () => {
  const [log] = await node.rpc("eth_getLogs", { address, fromBlock: "0x0" });
  proxy.use({ item: (call) => (isLogs(call) ? { result: [{ ...log, data: "0x" }] } : undefined) });
  await expect(getEvents(connect(), { address, abi })).rejects.toThrow(AbiDecodingError);
});

it("refuses a query that makes no sense", async () => {
  await expect(values({ fromBlock: 5n, toBlock: 4n })).rejects.toThrow("at most toBlock");
  await expect(values({ toBlock: `0x${"ab".repeat(32)}` })).rejects.toThrow("a number or a tag");
  await expect(values({ eventName: "Absent" })).rejects.toThrow("event Absent");
  await expect(values({ args: { value: 1n } })).rejects.toThrow("value");
  await expect(probe.getEvents({ args: { tag: 1n } })).rejects.toThrow("eventName");
});
