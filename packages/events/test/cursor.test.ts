// Cursors are stored data: these values must open, and mean the same, in every later release.
// Version 0.1.0 wrote both files. Never write them anew.
import { erc20Abi } from "@ethin/abi/Standards";
import { InvalidCursorError, ReorganizationError, watchBlocks, watchEvents } from "@ethin/events";
import { logChain, TOKEN } from "@ethin/testkit/logChain";
import { expect, it } from "vitest";
import golden from "./cursors.v1.json";
import progress from "./progressCursors.v1.json";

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

it("writes version 1", async () => {
  const logs = await take(events(), 4);
  expect({
    inHistory: logs[0].cursor,
    inBlock: logs[3].cursor,
    blocks: (await take(blocks(), 2))[1].cursor,
  }).toStrictEqual(golden);
  expect(Object.keys(logs[0])).not.toContain("cursor");
});

it("goes on from version 1", async () => {
  expect(await valuesAfter(golden.inHistory, 2)).toEqual([1n, 2n].map((value) => [value, false]));
  expect(await valuesAfter(golden.inBlock, 1)).toEqual([[4n, false]]);
  expect((await take(blocks({ cursor: golden.blocks }), 1))[0].number).toBe(99n);
});

it.each(progress)("goes on from version 1 after progress on $name", async ({ filter, cursor }) => {
  const [next] = await take(watchEvents(node, { abi: erc20Abi, ...filter, cursor }), 1);
  expect([next.blockNumber, next.args.value]).toEqual([99n, 2n]);
});

const OTHER = `0x${"ee".repeat(32)}`;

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
  [{ ...golden.inBlock, version: 2 }, "has version 2"],
  [golden.blocks, "other addresses"],
  [{ ...golden.inBlock, next: "100" }, "damaged"],
  [{ ...golden.inBlock, next: 500 }, "damaged"],
  [{ ...golden.inBlock, blocks: undefined }, "damaged"],
  [{ ...golden.inBlock, blocks: [null] }, "damaged"],
  [{ ...golden.inBlock, blocks: golden.inBlock.blocks.toReversed() }, "damaged"],
  [{ ...golden.inBlock, blocks: [{ number: 100, hash: OTHER, logs: [{}] }] }, "log of block 100"],
])("refuses a bad cursor (%#)", async (cursor, message) => {
  const error = await take(events({ cursor }), 1).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidCursorError);
  expect(error.message).toContain(message);
});
