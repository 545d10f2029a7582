// Every value of a read comes from one block, and from the one that was asked for.
import {
  BlockIgnoredError,
  BlockReplacedError,
  mergeReads,
  multicall,
  multicallStream,
  PendingBlockError,
  readContract,
  StateExpiredError,
} from "@ethin/contract";
import { map, query, queryStream, read, range as upTo } from "@ethin/query";
import { describeOn } from "@ethin/testkit/suite";
import { describe, expect, it } from "vitest";
import { NO_OVERRIDES, range } from "./chain.js";
import { afterCalls, ask, changingCalls, ignoringBlocks, ROUTES, useWitness } from "./witness.js";

const rows = (count) => range(count).map((n) => ask("row", n));
/** Nothing tells beforehand that these need more than one page. */
const heavyRows = range(70).map((n) => ask("heavyRow", n, 1_000_000n));
const heavyQuery = map(upTo(70), (n) => read(ask("heavyRow", n, 1_000_000n)));

const valuesIn = (results) => [...new Set(results.map((result) => result / 1_000_000n))];

const REFUSES_HASHES = {
  item: ({ method, params }) =>
    method === "eth_call" && params[1].blockHash
      ? { error: { code: -32602, message: "invalid argument 1: cannot unmarshal object" } }
      : undefined,
};

describeOn(["anvil", "geth"], "the block of a read", async (name) => {
  const { node, proxy, connect, set, replaceHead } = await useWitness(name);
  const run = (contracts, options, provider = connect()) =>
    multicall(provider, { contracts, allowFailure: false, ...options });
  const paged = { maxCalls: 10, concurrency: 1 };
  const methods = () => proxy.calls().map(({ method }) => method);
  await node.mine(20);

  describe("when the head is replaced by a twin between two pages", () => {
    it.each(ROUTES)("is the new one for a tag, by %s", async (_, options, script) => {
      await set(1n);
      proxy.use(afterCalls(script.item ? 3 : 1, () => replaceHead(2n), script));
      expect(valuesIn(await run(rows(40), { ...paged, ...options }))).toEqual([2n]);
    });

    it("is the new one on a node that takes no block hash", async () => {
      await set(1n);
      proxy.use(afterCalls(2, () => replaceHead(2n), REFUSES_HASHES));
      expect(valuesIn(await run(rows(40), paged))).toEqual([2n]);
    });

    it.each([
      ["a multicall", () => run(heavyRows)],
      ["a query", () => query(connect(), heavyQuery)],
      ["a stream that has not begun", () => collect(queryStream(connect(), heavyQuery))],
    ])("is the new one for %s whose first page was sent unpinned", async (_, start) => {
      await set(1n);
      proxy.use(afterCalls(1, () => replaceHead(2n)));
      expect(valuesIn(await start())).toEqual([2n]);
    });

    it.each([
      ["by hash", {}, rows(40), paged],
      ["by number", REFUSES_HASHES, rows(40), paged],
      ["after an unpinned page", {}, heavyRows, {}],
    ])("is an error for a number, read %s", async (_, script, contracts, options) => {
      const block = await set(1n);
      proxy.use(afterCalls(script.item ? 2 : 1, () => replaceHead(2n), script));
      await expect(run(contracts, { ...options, block })).rejects.toThrow(BlockReplacedError);
    });

    it.each([
      ["by hash", {}],
      ["by number", REFUSES_HASHES],
    ])("is an error for a stream under way, read %s", async (_, script) => {
      await set(1n);
      proxy.use(script);
      const seen = [];
      const options = { contracts: rows(40), allowFailure: false, ...paged };
      await expect(async () => {
        for await (const result of multicallStream(connect(), options)) {
          if (seen.push(result) === 10) await replaceHead(2n);
        }
      }).rejects.toThrow(BlockReplacedError);
      expect(valuesIn(seen)).toEqual([1n]);
    });
  });

  it("stays that of the first page when a block comes, without reading that page again", async () => {
    await set(1n);
    proxy.use(afterCalls(1, () => set(2n)));
    expect(valuesIn(await run(heavyRows))).toEqual([1n]);
    expect(methods()).toEqual(["eth_call", ...Array(2).fill("eth_getBlockByNumber"), "eth_call"]);
  });

  it("takes one request for one page at latest, or at a number", async () => {
    const block = await set(3n);
    await run(rows(1000));
    await run(rows(1000), { block });
    await query(connect(), read(ask("row", 1n)));
    expect(methods()).toEqual(Array(3).fill("eth_call"));
  });

  describe("on a node that answers any block from its latest state", () => {
    it.each(ROUTES)("is an error for a past block, by %s", async (_, options, script) => {
      const block = await set(1n);
      await set(2n);
      proxy.use(ignoringBlocks(script));
      for (const contracts of [rows(1), rows(30)]) {
        await expect(run(contracts, { ...options, block })).rejects.toThrow(BlockIgnoredError);
      }
    });

    it("is an error for a single read, a query, a merged read, a tag and a hash", async () => {
      const block = await set(1n);
      const { hash } = await node.rpc("eth_getBlockByNumber", "latest", false);
      await set(2n);
      proxy.use(ignoringBlocks());
      const merged = mergeReads(connect());
      for (const start of [
        () => readContract(connect(), { ...ask("value"), block }),
        () => readContract(connect(), { ...ask("refuse"), block }),
        () => query(connect(), read(ask("value")), { block }),
        () => Promise.all(rows(2).map((call) => readContract(merged, { ...call, block }))),
        () => run(rows(1), { block: "safe" }),
        () => run(rows(1), { block: hash }),
      ]) {
        await expect(start()).rejects.toThrow("ignores the block");
      }
    });

    it("is an error even where the node runs no code of ours", async () => {
      const block = await set(1n);
      await set(2n);
      const noCreation = { error: { code: -32602, message: "missing field to" } };
      const item = (call) => (call.params[0]?.data && !call.params[0].to ? noCreation : undefined);
      proxy.use(ignoringBlocks({ item }));
      await expect(readContract(connect(), { ...ask("value"), block })).rejects.toThrow("ignores");
      proxy.use({ item });
      expect(await readContract(connect(), { ...ask("value"), block })).toBe(1n);
    });

    it("is latest for one page, and an error once the pages differ", async () => {
      await set(1n);
      proxy.use(ignoringBlocks());
      expect(valuesIn(await run(rows(40)))).toEqual([1n]);
      proxy.use(afterCalls(2, () => set(2n), ignoringBlocks()));
      await expect(run(rows(40), paged)).rejects.toThrow(BlockIgnoredError);
    });
  });

  describe("on a node that honours numbers and ignores hashes", () => {
    const isHash = (block) => block.blockHash || block.length === 66;
    const ignoringHashes = (script) =>
      changingCalls(([call, at, ...rest]) => [call, isHash(at) ? "latest" : at, ...rest], script);

    it.each(ROUTES)("is the one with that number, by %s", async (_, options, script) => {
      const block = await set(1n);
      await set(2n);
      proxy.use(ignoringHashes(script));
      expect(valuesIn(await run(rows(30), { ...options, maxCalls: 10, block }))).toEqual([1n]);
    });

    it("is an error for a hash", async () => {
      const { hash: block } = await node.rpc("eth_getBlockByNumber", "latest", false);
      await set(2n);
      proxy.use(ignoringHashes());
      await expect(run(rows(1), { block })).rejects.toThrow(BlockIgnoredError);
      await expect(readContract(connect(), { ...ask("value"), block })).rejects.toThrow(block);
    });
  });

  it("tests only once that a node honours blocks", async () => {
    const block = await set(4n);
    const provider = connect();
    const values = await Promise.all(
      rows(5).map((row) => readContract(provider, { ...row, block })),
    );
    await readContract(provider, { ...ask("value"), block });
    expect(valuesIn(values)).toEqual([4n]);
    expect(proxy.calls()).toHaveLength(7);
  });

  describe("where NUMBER is another chain's", () => {
    const L1_NUMBER = { number: "0x1400000" };
    const arbitrum = (state = {}) =>
      changingCalls(([call, block, own]) => [call, block, { ...own, ...state }, L1_NUMBER]);

    it("takes no further call, and raises no false alarm", async () => {
      const past = await set(5n);
      await node.mineBlock({ timestamp: Number(await run([ask("time")])) + 5 });
      proxy.use(arbitrum());
      expect(valuesIn(await run(heavyRows))).toEqual([5n]);
      expect(proxy.calls("eth_call")).toHaveLength(2);
      await set(6n);
      expect(valuesIn(await run(rows(40), { block: past }))).toEqual([5n]);
      expect(await readContract(connect(), { ...ask("value"), block: past })).toBe(5n);
    });

    it("finds the first page's block by ArbSys, though the chain has moved on", async () => {
      const number = (await set(7n)).toString(16).padStart(4, "0");
      // PUSH2 number, and return it.
      const arbSys = { [`0x${"64".padStart(40, "0")}`]: { code: `0x61${number}5f5260205ff3` } };
      proxy.use(afterCalls(1, () => set(8n), arbitrum(arbSys)));
      expect(valuesIn(await run(heavyRows))).toEqual([7n]);
      expect(proxy.calls("eth_call")).toHaveLength(2);
    });
  });

  it("is pending for one page, and an error for several", async () => {
    await set(9n);
    expect(valuesIn(await run(rows(40), { block: "pending" }))).toEqual([9n]);
    for (const start of [
      () => run(rows(40), { ...paged, block: "pending" }),
      () => run(heavyRows, { block: "pending" }),
      () => query(connect(), heavyQuery, { block: "pending" }),
    ]) {
      await expect(start()).rejects.toThrow(PendingBlockError);
    }
    const merged = mergeReads(connect());
    const reads = heavyRows.map((call) => readContract(merged, { ...call, block: "pending" }));
    expect(valuesIn(await Promise.all(reads))).toEqual([9n]);
  });

  it.runIf(name === "geth")("names an archive node when its state expires on the way", async () => {
    await set(1n);
    proxy.use(afterCalls(1, () => node.mine(140)));
    const failure = await run(rows(40), paged).catch((error) => error);
    expect(failure).toBeInstanceOf(StateExpiredError);
    expect(failure.message).toContain("archive node");
  });

  it("is read by plain calls at one block while the chain moves on", async () => {
    await set(1n);
    proxy.use(afterCalls(12, () => set(2n), NO_OVERRIDES));
    expect(valuesIn(await run(rows(40), { ...paged, ...ROUTES[3][1] }))).toEqual([1n]);
  });
});

async function collect(stream) {
  const all = [];
  for await (const value of stream) all.push(value);
  return all;
}
