// Cursors are stored data: these values must open, and mean the same, in every later release.
// Version 0.1.0 wrote the files of version 1. Never write any of them anew.
import { erc20Abi } from "@ethin/abi/Standards";
import { InvalidCursorError, ReorganizationError, watchBlocks, watchEvents } from "@ethin/events";
import { toHex } from "@ethin/primitives/Bytes";
import { hashString } from "@ethin/primitives/Keccak256";
import { logChain, TOKEN } from "@ethin/testkit/logChain";
import { describe, expect, it } from "vitest";
import golden from "./cursors.v1.json";
import packed from "./cursors.v2.json";
import { abi, BELL, born, chainOf, rang, serve } from "./madeUp.js";
import mixed from "./mixedCursor.v1.json";
import progress from "./progressCursors.v1.json";

const OTHER = `0x${"ee".repeat(32)}`;
const node = logChain({ height: 100, transfers: [5, 5, 99, 100, 100] });
const query = { address: TOKEN, abi: erc20Abi, eventName: "Transfer", maxReorgDepth: 2 };
const events = (options) => watchEvents(node, { ...query, fromBlock: 1n, ...options });
const blocks = (options) => watchBlocks(node, { fromBlock: 97n, ...options });

async function take(watcher, count) {
  const values = [];
  for await (const value of watcher) if (values.push(value) === count) break;
  return values;
}

const valuesAfter = async (cursor, count) =>
  (await take(events({ cursor }), count)).map(({ args, removed }) => [args.value, removed]);

it("writes version 2", async () => {
  const logs = await take(events(), 4);
  expect({
    inHistory: logs[0].cursor,
    inBlock: logs[3].cursor,
    blocks: (await take(blocks(), 2))[1].cursor,
  }).toStrictEqual(packed);
  expect(Object.keys(logs[0])).not.toContain("cursor");
});

it.each([golden, packed])("goes on from version $blocks.version", async (stored) => {
  expect(await valuesAfter(stored.inHistory, 2)).toEqual([1n, 2n].map((value) => [value, false]));
  expect(await valuesAfter(stored.inBlock, 1)).toEqual([[4n, false]]);
  expect((await take(blocks({ cursor: stored.blocks }), 1))[0].number).toBe(99n);
});

describe("version 1 of a watcher of every event, which also kept logs that the ABI lacks", () => {
  const open = (chain) =>
    watchEvents(serve(chain), { address: BELL, abi: [abi[0]], cursor: mixed });
  const show = ({ args, removed }) => Number(removed ? -args.tag : args.tag);
  const logs = (n) => (n === 3 ? [rang(1), born(BELL), rang(2), born(BELL), rang(3)] : []);

  it("goes on within its block", async () => {
    expect((await take(open(chainOf(4, 12_000, logs)), 1)).map(show)).toEqual([3]);
  });

  it("takes back only the events that were given", async () => {
    const chain = chainOf(4, 12_000, logs);
    chain.rewind(2);
    chain.mine([rang(4)]);
    expect((await take(open(chain), 3)).map(show)).toEqual([-2, -1, 4]);
  });
});

it("is a quarter of version 1's 95 kB after 150 transfers in 50 blocks", async () => {
  const transfers = Array.from({ length: 150 }, (_, i) => 20_000_000 + Math.floor(i / 3));
  const made = logChain({ height: 20_000_049, transfers });
  const hashed = (hash) => toHex(hashString(hash));
  // As on a real chain, the hashes and the amounts have no leading zeros to save.
  async function request(call) {
    const reply = JSON.stringify(await made.request(call))
      .replace(/0x0{51}b\w{12}/g, hashed)
      .replace(/("data":"0x0{44})0{16}/g, "$1d3c21bcecceda100");
    return JSON.parse(reply);
  }
  const options = { ...query, maxReorgDepth: 64, fromBlock: 20_000_000n };
  const { cursor } = (await take(watchEvents({ request }, options), 150)).at(-1);
  expect(cursor.blocks).toHaveLength(50);
  expect(JSON.stringify(cursor).length).toBeLessThan(95_000 / 4);
});

it("takes back the very log that it gave, whatever fields that has", async () => {
  let salt = "aa";
  async function request(call) {
    const reply = await node.request(call);
    if (reply?.number === "0x64") reply.hash = `0x${salt.repeat(32)}`;
    if (call.method !== "eth_getLogs") return reply;
    const odd = { blockHash: `0x${salt.repeat(32)}`, logType: "a, b ü", blockTimestamp: undefined };
    const change = (log) => ({ ...log, ...odd, data: `${log.data}00ff` });
    return reply.map((log) => (log.blockNumber === "0x64" ? change(log) : log));
  }
  const open = (cursor) => watchEvents({ request }, { ...query, fromBlock: 99n, cursor });
  const given = await take(open(), 3);
  salt = "bb";
  const removed = await take(open(JSON.parse(JSON.stringify(given[2].cursor))), 2);
  expect(removed).toEqual([given[2], given[1]].map((event) => ({ ...event, removed: true })));
});

it.each(progress)("goes on from version 1 after progress on $name", async ({ filter, cursor }) => {
  const [next] = await take(watchEvents(node, { abi: erc20Abi, ...filter, cursor }), 1);
  expect([next.blockNumber, next.args.value]).toEqual([99n, 2n]);
});

it("takes back the logs of a block that the node no longer has", async () => {
  const cursor = structuredClone(golden.inBlock);
  cursor.blocks.at(-1).hash = OTHER;
  expect(await valuesAfter(cursor, 2)).toEqual([true, false].map((removed) => [3n, removed]));
});

it("notices that history changed under a catch-up", async () => {
  const cursor = { ...golden.inHistory, anchor: { number: 98, hash: OTHER } };
  await expect(valuesAfter(cursor, 1)).rejects.toThrow(ReorganizationError);
});

it("belongs to its filter, in whatever order that is given", async () => {
  const [a, b] = ["0x".padEnd(42, "a"), "0x".padEnd(42, "b")];
  const [{ cursor }] = await take(events({ address: [TOKEN, a], args: { to: [a, b] } }), 1);
  const [next] = await take(events({ address: [a, TOKEN], args: { to: [b, a] }, cursor }), 1);
  expect(next.args.value).toBe(1n);
  await expect(take(events({ cursor }), 1)).rejects.toThrow("other addresses, events or arguments");
});

it.each([
  [JSON.stringify(golden.inBlock), "parsed if stored as text"],
  [{ ...golden.inBlock, version: 3 }, "has version 3"],
  [{ ...packed.inBlock, blocks: ["1 !"] }, "damaged"],
  [{ ...packed.inBlock, blocks: packed.inBlock.blocks.slice(1) }, "damaged"],
  [golden.blocks, "other addresses"],
  [{ ...golden.inBlock, next: "100" }, "damaged"],
  [{ ...golden.inBlock, next: 500 }, "damaged"],
  [{ ...golden.inBlock, blocks: undefined }, "damaged"],
  [{ ...golden.inBlock, blocks: [null] }, "damaged"],
  [{ ...golden.inBlock, blocks: golden.inBlock.blocks.toReversed() }, "damaged"],
  [
    { ...golden.inBlock, blocks: [{ number: 100, hash: OTHER, logs: [{}] }] },
    "a log cannot be read",
  ],
])("refuses a bad cursor (%#)", async (cursor, message) => {
  const error = await take(events({ cursor }), 1).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidCursorError);
  expect(error.message).toContain(message);
});
