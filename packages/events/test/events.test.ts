import { AbiDecodingError } from "@ethin/abi";
import { erc20Abi } from "@ethin/abi/Standards";
import { getEvents } from "@ethin/events";
import * as Address from "@ethin/primitives/Address";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { range } from "@ethin/testkit/values";
import * as viem from "viem";
import { describe, expect, it, vi } from "vitest";
import { isLogs, spanOf, useEventChain } from "./eventChain.js";

describeOn(NODES, "getEvents", async (name) => {
  const chain = await useEventChain(name);
  const { node, proxy, connect, address, abi, mineCalls } = chain;
  const [signer] = node.accounts;
  const provider = connect();
  const read = (query) => getEvents(provider, { address, abi, ...query });
  const other = await chain.deployAnother();

  // Ten blocks of three events each, with empty blocks and another contract's events among them.
  for (const block of range(10)) {
    const store = (tag) => ({ functionName: "store", args: [tag, 3n * block + tag] });
    await mineCalls([...range(3).map(store), { ...store(0n), to: other }]);
    await chain.mineEmpty(4);
  }
  await mineCalls([{ functionName: "pay", value: 1n }]);

  const values = async (query) =>
    (await read({ eventName: "Stored", ...query })).map(({ args }) => args.value);

  it("decodes the events of this contract, in order", async () => {
    const events = await read();
    expect(events.map(({ eventName }) => eventName)).toEqual([...range(30).fill("Stored"), "Paid"]);
    expect(events[4]).toMatchObject({
      args: { by: Address.from(signer), tag: 1n, value: 4n },
      blockNumber: 9n,
      logIndex: 1n,
    });
    expect(proxy.calls().filter(isLogs)).toHaveLength(1);
  });

  it("filters on the node by the ABI's events, or by a list of them", async () => {
    const [stored, paid] = abi.filter(({ type }) => type === "event").toReversed();
    const received = vi.fn();
    proxy.use({ request: () => ({ rewrite: (replies) => void received(...replies) }) });
    expect(await read({ abi: [paid] })).toMatchObject([{ eventName: "Paid" }]);
    const replies = received.mock.calls.flat().filter(({ result }) => result?.[0]?.topics);
    expect(replies.flatMap(({ result }) => result)).toHaveLength(1);
    expect(await read({ eventName: [stored.name, paid.name] })).toEqual(await read());
  });

  it("gives viem's values as hex", async () => {
    const client = viem.createPublicClient({ transport: viem.http(node.url) });
    const theirs = await client.getContractEvents({ address, abi, fromBlock: 0n });
    const fields = ({ args, topics, data, blockHash, transactionHash }) => [
      args,
      topics,
      data,
      blockHash,
      transactionHash,
    ];
    const ours = await read({ output: "hex", include: ["sender"] });
    expect(ours.map(fields)).toEqual(theirs.map(fields));
    expect([ours[0].address, ours[0].sender]).toEqual(
      [address, signer].map((it) => viem.getAddress(it)),
    );
  });

  describe("adds time and sender", () => {
    const include = ["timestamp", "sender"];
    const count = (method) => proxy.calls(`eth_get${method}ByHash`).length;
    const withoutTime = {
      node: async (calls, ask) =>
        JSON.parse(JSON.stringify(await ask(calls)), (key, value) =>
          key === "blockTimestamp" ? undefined : value,
        ),
    };

    async function expectDetails() {
      const events = await read({ include });
      expect(events).toHaveLength(31);
      for (const { blockHash, timestamp, sender } of events) {
        const block = await node.rpc("eth_getBlockByHash", `${blockHash}`, false);
        expect([timestamp, `${sender}`]).toEqual([BigInt(block.timestamp), signer]);
      }
    }

    it("from the log, and from a block or a transaction, whichever takes fewer calls", async () => {
      await read({ include: ["timestamp"] });
      expect([count("Block"), count("Transaction")]).toEqual([0, 0]);
      await expectDetails();
      expect([count("Block"), count("Transaction")]).toEqual([10, 1]);
    });

    it("from the block, where logs have no time", async () => {
      proxy.use(withoutTime);
      await expectDetails();
      expect([count("Block"), count("Transaction")]).toEqual([11, 0]);
    });

    it("from the block, where the transaction has left the index", async () => {
      proxy.use({
        item: ({ method }) => (/Transaction/.test(method) ? { result: null } : undefined),
      });
      await expectDetails();
    });
  });

  it("filters by indexed values and by block", async () => {
    expect(
      await values({ args: { tag: [0n, 2n] }, fromBlock: 4n, toBlock: { blockNumber: 9n } }),
    ).toEqual([0n, 2n, 3n, 5n]);
    expect(await values({ args: { by: node.accounts[1] } })).toEqual([]);
    expect(await values({ fromBlock: 1000n })).toEqual([]);
  });

  it("takes ether for a token only under Amsterdam, and only if no address is named", async () => {
    const query = { abi: erc20Abi, eventName: "Transfer" };
    const emitter = Address.from("0xfffffffffffffffffffffffffffffffffffffffe");
    const args = { from: Address.from(signer), to: Address.from(address), value: 1n };
    const payments = name === "amsterdam" ? [{ address: emitter, args }] : [];
    expect(await getEvents(connect(), query)).toMatchObject(payments);
    expect(await getEvents(connect(), { ...query, address })).toEqual([]);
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
    expect(await values({ maxLag: 0 })).toEqual(range(30));
    expect(proxy.calls().filter(isLogs).length).toBeLessThan(20);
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
    const spans = () => proxy.calls().filter(isLogs).map(spanOf);
    failWith(-32602, "query returned more than 10000 results");
    await expect(values()).rejects.toThrow("more than 10000 results (55)");
    expect(spans()).toEqual([55, 27, 13, 6, 3, 1]);
    failWith(-32602, "invalid topic");
    await expect(values()).rejects.toThrow("invalid topic (55)");
    expect(spans()).toEqual([55, 1, 1]);
    failWith(-32601, "no such method");
    await expect(values()).rejects.toThrow("no such method");
    expect(spans()).toEqual([55]);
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
    proxy.use({
      item: (call) => (isLogs(call) ? { result: [{ ...log, data: "0x" }] } : undefined),
    });
    await expect(getEvents(connect(), { address, abi })).rejects.toThrow(AbiDecodingError);
  });

  it("refuses a query that makes no sense", async () => {
    await expect(values({ fromBlock: 5n, toBlock: 4n })).rejects.toThrow("at most toBlock");
    await expect(values({ toBlock: `0x${"ab".repeat(32)}` })).rejects.toThrow("a number or a tag");
    await expect(values({ eventName: "Absent" })).rejects.toThrow("event Absent");
    await expect(values({ args: { value: 1n } })).rejects.toThrow("value");
    await expect(read({ args: { tag: 1n } })).rejects.toThrow("eventName");
  });
});
