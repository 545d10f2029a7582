import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import { expect, it } from "vitest";
import { parseBlock, parseLog, parseReceipt, parseTransaction } from "../src/index.js";

const ADDRESS = `0x${"Ab".repeat(20)}`;
const HASH = `0x${"cd".repeat(32)}`;
const log = { address: ADDRESS, topics: [HASH], data: "0x01", logIndex: "0x20000000000001" };

it("gives branded values and exact bigints, and leaves its input alone", () => {
  expect(parseLog(Object.freeze(log))).toStrictEqual({
    address: Address.from(ADDRESS.toLowerCase()),
    topics: [Hash.from(HASH)],
    data: Uint8Array.of(1),
    logIndex: 2n ** 53n + 1n,
  });
});

it("keeps fields that it does not know, at every level", () => {
  const extra = { l1Fee: "0x1", constructor: "0x2", nested: { a: [1] } };
  const receipt = parseReceipt({ transactionHash: HASH, logs: [{ ...log, ...extra }], ...extra });
  expect(receipt).toMatchObject({ ...extra, logs: [extra] });
});

it("reads a header whose nonce and mixHash are a short zero", () => {
  const block = parseBlock({ parentHash: HASH, timestamp: "0x1", nonce: "0x0", mixHash: "0x" });
  expect([block.nonce, block.mixHash]).toEqual([new Uint8Array(8), new Uint8Array(32)]);
});

it("passes null through, for a result and for a field", () => {
  expect([parseBlock(null), parseReceipt(null), parseTransaction(null)]).toEqual([
    null,
    null,
    null,
  ]);
  const pending = { hash: null, miner: null, parentHash: HASH, timestamp: "0x1" };
  expect(parseBlock(pending)).toMatchObject({ hash: null, miner: null, timestamp: 1n });
});

it("reads the system transactions of other chains", () => {
  expect(
    parseTransaction({ hash: HASH, type: 126, r: "0x", s: "0x00", mint: "0x5" }),
  ).toMatchObject({
    type: 126n,
    r: 0n,
    s: 0n,
    mint: "0x5",
  });
});

it("names a malformed or missing field", () => {
  const logs = [log, { ...log, address: "0x12" }];
  expect(() => parseReceipt({ transactionHash: HASH, logs })).toThrow(
    'at logs[1].address, got "0x12"',
  );
  expect(() => parseReceipt({ transactionHash: HASH })).toThrow("an array at logs, got undefined");
  expect(() => parseLog(HASH)).toThrow("Expected an object");
});
