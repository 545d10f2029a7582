import * as Eth from "@ethin/effect";
import { Schema } from "effect";
import { expect, test } from "vitest";
import { canned, failure, run } from "./helpers.js";

const to = `0x${"ab".repeat(20)}`;
const word = `0x${"cd".repeat(32)}`;
const node = canned({
  eth_call: word,
  eth_estimateGas: 1n,
  eth_getCode: word,
  eth_getStorageAt: word,
  eth_getLogs: [{ address: to, topics: [word], data: word }],
});

test("reads and schemas give bytes that print as hex", async () => {
  for (const read of [Eth.call({ to }), Eth.getCode(to), Eth.getStorageAt(to, 0n)]) {
    expect(`${await run(read, node)}`).toBe(word);
  }
  expect(JSON.parse(JSON.stringify(await run(Eth.getLogs(), node)))).toEqual([
    { address: to, topics: [word], data: word },
  ]);
  expect(`${(await run(Eth.Contract(to, []), node)).address}`).toBe(to);
  expect(`${Schema.decodeSync(Eth.Address.Checksummed)(to)}`).toBe(to);
});

test.each([
  ["account", Eth.call({ to, account: to })],
  ["blockNumber", Eth.call({ to, blockNumber: 1n })],
  ["blockTag", Eth.estimateGas({ to, blockTag: "safe" })],
  ["stateOverride", Eth.call({ to, stateOverride: [] })],
  ["blockNumber", Eth.getLogs({ blockNumber: 1n })],
])("viem's %s is refused by name, since a node would ignore it (%#)", async (name, read) => {
  expect(await failure(read, node)).toMatchObject({
    code: -32602,
    message: expect.stringContaining(`at ${name},`),
  });
});

test("a mined transaction can be run again with its blockNumber", async () => {
  expect(await run(Eth.call({ to, hash: word, blockNumber: 1n }), node)).toHaveLength(32);
});
