// Faults that take events away without an error, each by itself.
import { childrenOf, getEvents, TruncatedLogsError, watchBlocks, watchEvents } from "@ethin/events";
import { messageProvider } from "@ethin/testkit/forkingChain";
import { seeded } from "@ethin/testkit/random";
import { describe, expect, it } from "vitest";
import { isLogs, isRange } from "./eventChain.js";
import {
  abi,
  BELL,
  born,
  chainOf,
  hold,
  numbersOf,
  pass,
  query,
  rang,
  serve,
  settle,
  useMadeUpTime,
} from "./madeUp.js";

useMadeUpTime();

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const read = async (provider, options) =>
  numbersOf(await settle(getEvents(provider, { ...query, ...options })));

describe.each([250, 2000, 12_000])("logs that come after their block, every %i ms", (blockMs) => {
  const backends = [300, 4900].flatMap((indexLagMs) => [
    { indexLagMs },
    { indexLagMs, isStrict: true },
    { indexLagMs, crowd: 1 },
  ]);

  it.each(backends)("are watched on %o", async (backend) => {
    const chain = chainOf(10, blockMs);
    const held = hold(watchEvents(serve(chain, backend), query));
    await pass(100);
    for (const n of upTo(30)) {
      chain.mine(n % 3 ? [] : [rang(n / 3)]);
      await pass(blockMs);
    }
    await pass(20_000);
    expect(numbersOf(held.values)).toEqual(upTo(10));
  });

  it.each(backends)("are read from history on %o", async (backend) => {
    for (const age of [0, 1, 12]) {
      const chain = chainOf(100, blockMs, (n) => (n === 50 || n === 100 - age ? [rang(n)] : []));
      expect(await read(serve(chain, backend))).toEqual([50, 100 - age]);
    }
  });

  it("are read from history where only some backends give them late", async () => {
    for (const seed of upTo(30)) {
      const random = seeded(`late/${seed}`);
      const chain = chainOf(100, blockMs, (n) => (n > 70 ? [rang(n - 70)] : []));
      const pick = () => ({ isStrict: true, indexLagMs: 3000 * random.int(2) });
      expect(await read(messageProvider(chain.answer, pick))).toEqual(upTo(30));
    }
  });

  it.each([
    [3, undefined],
    [12, 12],
  ])("are read from history when %i blocks come at once", async (depth, maxLag) => {
    for (const isStrict of [true, false]) {
      const chain = chainOf(100, blockMs, (n) => (n === 50 ? [rang(1)] : []));
      await pass(1000);
      chain.rewind(depth);
      for (const n of upTo(depth)) chain.mine(n === 1 ? [rang(2)] : []);
      expect(await read(serve(chain, { isStrict, indexLagMs: 300 }), { maxLag })).toEqual([1, 2]);
    }
  });

  it("are read from an endpoint that wants an address in every filter", async () => {
    const chain = chainOf(100, blockMs, (n) => (n === 100 ? [rang(n)] : []));
    const node = serve(chain, { indexLagMs: 4000 });
    const request = async (call) => {
      if (isLogs(call) && !call.params[0].address) throw { code: -32701, message: "no address" };
      return node.request(call);
    };
    expect(await read({ request })).toEqual([100]);
  });
});

describe("a node that cuts its replies in silence", () => {
  const spread = (perBlock) =>
    chainOf(300 / perBlock, 12_000, (n) => upTo(perBlock).map((i) => rang((n - 1) * perBlock + i)));

  it.each([
    [256, 3],
    [256, 300],
    [100, 150],
    [137, 1],
  ])("at %i logs gives all of them, with %i a block", async (cutAt, perBlock) => {
    const node = serve(spread(perBlock), { cutAt });
    expect(await read(node)).toEqual(upTo(300));
    expect(node.calls.filter(isLogs).length).toBeLessThan(5);
    const held = hold(watchEvents(serve(spread(perBlock), { cutAt }), { ...query, fromBlock: 0n }));
    await pass(1000);
    expect(numbersOf(held.values)).toEqual(upTo(300));
  });

  it("is noticed after a whole reply of just that many logs", async () => {
    const node = serve(spread(1), { cutAt: 137 });
    expect(await read(node, { toBlock: 137 })).toEqual(upTo(137));
    expect(await read(node)).toEqual(upTo(300));
  });

  it("does not join a full block to the logs of another branch", async () => {
    const chain = spread(300);
    chain.mine([rang(301)]);
    const node = serve(chain, { cutAt: 256 });
    async function request(call) {
      const reply = await node.request(call);
      if (/Receipts/.test(call.method) && chain.blocks(1)[0].logs[0]) {
        chain.rewind(2);
        for (const logs of [[], [rang(7)]]) chain.mine(logs);
      }
      return reply;
    }
    const held = hold(watchEvents({ request }, { ...query, fromBlock: 1n }));
    await pass(30_000);
    expect(numbersOf(held.values)).toEqual([7]);
  });

  it.each([
    [250, undefined],
    [300, 256],
    [300, 137],
  ])("gives a block's %i logs by each receipt, with a cut at %s", async (count, cutAt) => {
    const chain = chainOf(1, 12_000, () => upTo(count).map((n) => rang(n)));
    const [{ hash, logs }] = chain.blocks(1);
    const node = serve(chain, { cutAt });
    async function request(call) {
      if (call.method === "eth_getTransactionReceipt") {
        return {
          blockHash: hash,
          logs: logs.filter((it) => it.transactionHash === call.params[0]),
        };
      }
      return node.request(/Receipts/.test(call.method) ? {} : call);
    }
    expect(await read({ request }, { fromBlock: 1n })).toEqual(upTo(count));
  });

  it("is not presumed of an odd number of logs, whose receipts the node has forgotten", async () => {
    const node = serve(chainOf(1, 12_000, () => upTo(137).map((n) => rang(n))));
    async function request(call) {
      if (call.method === "eth_getTransactionReceipt") return null;
      return node.request(/Receipts/.test(call.method) ? {} : call);
    }
    expect(await read({ request }, { fromBlock: 1n })).toEqual(upTo(137));
  });

  it("is an error within one block, if it has no receipts", async () => {
    const node = serve(spread(300), { cutAt: 256 });
    const request = (call) => node.request(/Receipts/.test(call.method) ? {} : call);
    await expect(read({ request })).rejects.toThrow(TruncatedLogsError);
  });
});

describe.each(["null", "error"])("heights without a block, answered by %s", (gaps) => {
  async function grow(chain, count, ms) {
    for (const n of upTo(count)) {
      chain.mine(n % 2 ? [rang(n)] : [], { skip: n % 3 });
      await pass(ms);
    }
  }

  it("are passed by history, wherever it begins and ends", async () => {
    const chain = chainOf(0, 0);
    await grow(chain, 60, 30_000);
    for (const back of upTo(6)) {
      const [from, to] = [back, chain.height - back + 1];
      const expected = chain.blocks(from).filter(({ number, logs }) => number <= to && logs[0]);
      const options = { fromBlock: from, toBlock: to, maxReorgDepth: 60 + back };
      expect(await read(serve(chain, { gaps }), options)).toHaveLength(expected.length);
    }
  });

  it.each([32, 200, 700])("are passed when %i come in a row", async (skip) => {
    const chain = chainOf(1, 30_000, () => [rang(1)]);
    await pass(30_000);
    chain.mine([rang(2)], { skip });
    const node = serve(chain, { gaps });
    const events = hold(watchEvents(node, { ...query, fromBlock: 1n }));
    const blocks = hold(watchBlocks(node, { fromBlock: 1n }));
    await pass(30_000);
    expect(numbersOf(events.values)).toEqual([1, 2]);
    expect(blocks.values.map(({ number }) => Number(number))).toEqual([1, 2 + skip]);
    expect(await read(node, { toBlock: 5 })).toEqual([1]);
  });

  it.each([1, 3])("are passed by the watchers, with %i confirmations", async (confirmations) => {
    const chain = chainOf(0, 0);
    await grow(chain, 250, 1);
    const [node, options] = [serve(chain, { gaps }), { fromBlock: 1n, confirmations }];
    const events = hold(watchEvents(node, { ...query, ...options }));
    const blocks = hold(watchBlocks(node, options));
    await grow(chain, 9, 30_000);
    chain.rewind(3);
    await grow(chain, 9, 30_000);
    const all = chain.blocks(1).filter(({ number }) => number <= chain.height - confirmations + 1);
    expect(events.error ?? blocks.error).toBeUndefined();
    expect(blocks.values.map(({ hash }) => `${hash}`)).toEqual(all.map(({ hash }) => hash));
    expect(events.values).toHaveLength(all.flatMap(({ logs }) => logs).length);
  });
});

it("gives a watcher that begins in an outage the blocks of that outage", async () => {
  const chain = chainOf(50, 2000, () => [rang(0)]);
  await pass(1500);
  let isDown = true;
  const node = serve(chain);
  const request = (call) =>
    isDown ? Promise.reject(new Error("fetch failed")) : node.request(call);
  const held = hold(watchEvents({ request }, query));
  for (const n of upTo(20)) {
    await pass(2000);
    chain.mine([rang(n)]);
    isDown = n < 15;
  }
  await pass(5000);
  expect(numbersOf(held.values)).toEqual(upTo(20));
});

it("loses nothing where ranges go to a backend that is stuck, and their witnesses do not", async () => {
  const chain = chainOf(10, 12_000);
  const since = Date.now();
  const node = messageProvider(
    (call) => chain.answer(call, { behindMs: isRange(call) ? Date.now() - since : 0 }),
    () => ({}),
  );
  const held = hold(watchEvents(node, query));
  for (const n of upTo(5)) {
    await pass(12_000);
    chain.mine([rang(n)]);
  }
  await pass(30_000);
  expect(numbersOf(held.values)).toEqual(upTo(5));
});

describe.each([250, 2000])("a gateway that splits batches, with a block every %i ms", (blockMs) => {
  /** The calls that `lags` picks go to a backend that is behind, and takes a range past its head. */
  const split = (chain, crowd, lags, behindMs) =>
    messageProvider(
      (call) => chain.answer(call, { crowd, behindMs: lags(call) ? behindMs() : 0 }),
      () => ({}),
    );
  const isAnyLogs = ({ method }) => method === "eth_getLogs";

  /** An event comes in one of 37 blocks, so most are in blocks that no poll sees as the head. */
  async function mineFor(chain, ms) {
    const tags = [];
    for (const n of upTo(ms / blockMs)) {
      await pass(blockMs);
      chain.mine(n % 37 === 3 ? [rang(n)] : []);
      if (n % 37 === 3) tags.push(n);
    }
    return tags;
  }

  it.each([0, 1])("loses no watched event to a lag of 40 s, with a crowd of %i", async (crowd) => {
    const chain = chainOf(300, blockMs);
    const held = hold(
      watchEvents(
        split(chain, crowd, isRange, () => 40_000),
        query,
      ),
    );
    await pass(100);
    const tags = await mineFor(chain, 150_000);
    await pass(70_000);
    expect(numbersOf(held.values)).toEqual(tags);
  });

  it("holds a watcher back while all requests for logs go to a backend that is stuck", async () => {
    const chain = chainOf(10, blockMs);
    const since = Date.now();
    let behindMs = () => Date.now() - since;
    const held = hold(
      watchEvents(
        split(chain, 1, isAnyLogs, () => behindMs()),
        query,
      ),
    );
    await pass(100);
    const tags = await mineFor(chain, 90_000);
    behindMs = () => 0;
    await pass(70_000);
    expect(numbersOf(held.values)).toEqual(tags);
  });

  it("loses no event of history to a lag of 25 blocks", async () => {
    const chain = chainOf(200, blockMs, (n) => (n === 160 || n === 178 ? [rang(n)] : []));
    expect(await read(split(chain, 1, isRange, () => 25 * blockMs))).toEqual([160, 178]);
  });
});

it("asks for a backend's height where only some backends refuse a range past it", async () => {
  const chain = chainOf(300, 12_000, (n) => (n === 200 ? [rang(n)] : []));
  let ranges = 0;
  const node = messageProvider(chain.answer, () =>
    node.calls.filter(isRange).length === 1 && ranges++ === 0
      ? { behindMs: 150 * 12_000 }
      : { isStrict: true },
  );
  expect(await read(node, { toBlock: 230 })).toEqual([200]);
});

it("watches 1,001 contracts on an endpoint that wants an address in every filter", async () => {
  const address = upTo(1001).map((n) => `0x${n.toString(16).padStart(40, "0")}`);
  const chain = chainOf(10, 2000);
  const node = serve(chain);
  const request = async (call) => {
    if (isLogs(call) && !call.params[0].address) throw { code: -32701, message: "no address" };
    return node.request(call);
  };
  const held = hold(watchEvents({ request }, { ...query, address }));
  await pass(3000);
  chain.mine([rang(1, address[0]), rang(9), rang(2, address[1000])]);
  await pass(20_000);
  expect(held.error).toBeUndefined();
  expect(numbersOf(held.values)).toEqual([1, 2]);
});

it("keeps a factory's watcher going while the backends disagree on the chain", async () => {
  const child = `0x${"c1".repeat(20)}`;
  const chain = chainOf(100, 12_000, (n) => (n === 90 ? [born(child)] : []));
  await pass(1000);
  const forkedAt = Date.now();
  chain.rewind(2);
  for (const _ of upTo(2)) chain.mine();
  // For a while, every range goes to a backend that is still on the old branch.
  const node = messageProvider(chain.answer, () => {
    const isOld = Date.now() - forkedAt < 4000 && node.calls.slice(-2).some(isRange);
    return { behindMs: isOld ? 4500 : 0 };
  });
  const address = childrenOf({ address: BELL, abi, eventName: "Born", arg: "child" });
  const held = hold(watchEvents(node, { ...query, address, fromBlock: 100n }));
  await pass(12_000);
  chain.mine([rang(1, child)]);
  await pass(20_000);
  expect(held.error).toBeUndefined();
  expect(numbersOf(held.values)).toEqual([1]);
});

it("finds a child that a deep reorganization names before the watcher's start, late", async () => {
  const child = `0x${"c1".repeat(20)}`;
  const chain = chainOf(100, 12_000);
  const address = childrenOf({ address: BELL, abi, eventName: "Born", arg: "child" });
  const node = serve(chain, { indexLagMs: 4000 });
  const held = hold(watchEvents(node, { ...query, address, fromBlock: 90n }));
  await pass(12_000);
  chain.rewind(20);
  for (const n of upTo(21)) chain.mine(n === 2 ? [born(child)] : []);
  await pass(24_000);
  chain.mine([rang(1, child)]);
  await pass(24_000);
  expect(numbersOf(held.values)).toEqual([1]);
});

it("goes on in a hidden tab", async () => {
  const chain = chainOf(10, 2000);
  globalThis.document = Object.assign(new EventTarget(), { visibilityState: "hidden" });
  const held = hold(watchEvents(serve(chain), query));
  await pass(3000);
  chain.mine([rang(1)]);
  await pass(3000);
  delete globalThis.document;
  expect(numbersOf(held.values)).toEqual([1]);
});
