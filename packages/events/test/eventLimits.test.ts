// Events on a geth that refuses what is too large, and on one that goes down.
import { getEvents, ReorganizationError, streamEvents, watchEvents } from "@ethin/events";
import { http, webSocket } from "@ethin/jsonrpc";
import { seeded } from "@ethin/testkit/random";
import { describeOn, TIGHT_LIMITS } from "@ethin/testkit/suite";
import { range } from "@ethin/testkit/values";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { apply, tagsOf, useEventChain } from "./eventChain.js";

const TRANSPORTS = ["http", "webSocket"];
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** A provider with nothing between it and the node. */
function connect(node, transport) {
  if (transport === "http") return http(node.url);
  const provider = webSocket(node.wsUrl, { WebSocket, reconnect: { maxDelay: 100 } });
  onTestFinished(() => provider.close());
  return provider;
}

/** Applies what a watcher yields, until the test ends. */
function follow(provider, options) {
  const watcher = watchEvents(provider, options);
  onTestFinished(() => watcher.return());
  const held = [];
  async function run() {
    for await (const event of watcher) apply(held, event, ({ args }) => args.tag);
  }
  const ended = run();
  ended.catch(() => {});
  const reaches = (tags) => Promise.race([ended, until(() => expect(tagsOf(held)).toEqual(tags))]);
  return { ended, reaches };
}

describeOn(["geth"], "events under tight limits", async (name) => {
  const geth = [...TIGHT_LIMITS.geth, "--rpc.rangelimit", "5", "--rpc.logquerylimit", "2"];
  const chain = await useEventChain(name, { ...TIGHT_LIMITS, geth });
  const { node, address, query, mine } = chain;
  // The logs of the fullest blocks are more than a batch's reply may hold.
  const tags = await mine(1, 9, 0, 2);
  await chain.mineEmpty(100);
  tags.push(...(await mine(1, 0, 9, 1, 0, 0, 3, 0, 0)));
  const fixed = { ...query, toBlock: BigInt(await chain.height()) };

  it("are refused to a plain request", async () => {
    const ask = (filter) => node.rpc("eth_getLogs", filter);
    await expect(ask({ fromBlock: "0x0" })).rejects.toThrow("exceed maximum block range 5");
    await expect(ask({ address: node.accounts })).rejects.toThrow("exceed max addresses");
  });

  describe.each(TRANSPORTS)("over %s", (transport) => {
    it("are all read from history", async () => {
      expect(tagsOf(await getEvents(connect(node, transport), fixed))).toEqual(tags);
      const streamed = [];
      for await (const event of streamEvents(connect(node, transport), fixed)) streamed.push(event);
      expect(tagsOf(streamed)).toEqual(tags);
    });

    it("are filtered by as many addresses and values as the node takes", async () => {
      const wanted = [tags[0], tags.at(-1)];
      const filter = { ...fixed, address: [address, node.accounts[1]], args: { tag: wanted } };
      expect(tagsOf(await getEvents(connect(node, transport), filter))).toEqual(wanted);
    });

    it("are filtered by more than it takes", async () => {
      const filter = { ...query, address: [address, ...node.accounts.slice(0, 2)] };
      const recent = { fromBlock: fixed.toBlock - 8n, args: { tag: tags.slice(-5) } };
      const events = await getEvents(connect(node, transport), { ...filter, ...recent });
      expect(tagsOf(events)).toEqual(tags.slice(-5));
    });

    it("are watched from the first block, and through a reorganization", async () => {
      const watcher = follow(connect(node, transport), { ...query, fromBlock: 0n, interval: 10 });
      await watcher.reaches([...tags, ...(await mine(9, 1))]);
      await chain.rollBack(2);
      await watcher.reaches([...tags, ...(await mine(0, 9, 2))]);
      await chain.rollBack(3);
    });
  });
});

describeOn(["geth"], "a filter with more than 1,000 alternatives", async (name) => {
  const chain = await useEventChain(name);
  const { node, query } = chain;
  const other = await chain.deployAnother();
  const store = (tag, to) => ({ functionName: "store", args: [tag, 1n], to });
  await chain.mineCalls([store(1000n), store(1n, other), store(0n)]);
  const read = async (filter) => tagsOf(await getEvents(http(node.url), { ...query, ...filter }));

  it("gives the events of all its addresses, in order", async () => {
    const silent = Array.from({ length: 999 }, seeded("silent").address);
    expect(await read({ address: [other, ...silent, chain.address] })).toEqual([1000n, 1n, 0n]);
  });

  it("gives the events of all its values, in order", async () => {
    expect(await read({ args: { tag: range(1001) } })).toEqual([1000n, 0n]);
  });

  it("is watched", async () => {
    const options = { ...query, args: { tag: range(1001) }, fromBlock: 0n, interval: 10 };
    await follow(http(node.url), options).reaches([1000n, 0n]);
  });
});

describeOn(["geth"], "a watcher whose node goes down", async (name) => {
  const chain = await useEventChain(name);
  const { node, query, mine } = chain;

  /** Over a WebSocket it hardly polls, so a renewed subscription brings it further. */
  async function watch(transport, options) {
    const interval = transport === "http" ? 10 : undefined;
    const fromBlock = await chain.nextBlock();
    return follow(connect(node, transport), { ...query, fromBlock, interval, ...options });
  }

  describe.each(TRANSPORTS)("over %s", (transport) => {
    it("goes on after a restart, and takes back what a crash lost", async () => {
      const watcher = await watch(transport);
      const kept = await mine(1, 2);
      await watcher.reaches(kept);
      await node.restart();
      expect(tagsOf(await chain.truth(0n)), "what geth kept").toEqual(expect.arrayContaining(kept));
      await watcher.reaches([...kept, ...(await mine(1, 0, 2))]);
      await node.restart({ crash: true });
      await watcher.reaches([...kept, ...(await mine(0, 1))]);
    });
  });

  it("fails when a crash lost more blocks than it can take back", async () => {
    await node.restart();
    const watcher = await watch("http", { maxReorgDepth: 2 });
    await watcher.reaches(await mine(1, 1, 1, 1, 1));
    await node.restart({ crash: true });
    await expect(watcher.ended).rejects.toThrow(ReorganizationError);
  });
});
