import * as Abi from "@ethin/abi";
import { Bytes } from "@ethin/primitives";
import { erc20Abi, erc721Abi, toEventSelector } from "viem";
import { describe, expect, test } from "vitest";
import { ALICE, BOB, plain, thrownBy, words } from "./support.js";

const transfer = Abi.getItem(erc20Abi, "Transfer");
const selector = toEventSelector(transfer);
const [alice, bob] = [ALICE, BOB].map((address) => words(BigInt(address)));
const payment = { topics: [selector, alice, bob], data: words(5), logIndex: 0 };
const topicsOf = (item, filter) => plain(Abi.Event.encodeTopics(item, filter));

describe("encodeTopics", () => {
  test("writes wildcards and alternatives", () => {
    expect(Abi.Event.getSignature(transfer)).toBe("Transfer(address,address,uint256)");
    expect(topicsOf(transfer)).toEqual([selector]);
    expect(topicsOf(transfer, { to: BOB })).toEqual([selector, null, bob]);
    expect(topicsOf(transfer, [[ALICE, BOB]])).toEqual([selector, [alice, bob], null]);
  });

  test("reads inherited values, but not those that every object has", () => {
    expect(topicsOf(transfer, Object.create({ to: BOB }))).toEqual([selector, null, bob]);
    const [item] = Abi.from("event E(uint8 indexed valueOf, uint8 indexed toString) anonymous");
    expect(topicsOf(item, { valueOf: 1 })).toEqual([words(1), null]);
  });

  test("does not take zero, false or empty text for a wildcard", () => {
    const [item] = Abi.from("event E(uint8 indexed, bool indexed, string indexed) anonymous");
    expect(topicsOf(item, [0, false, ""])).toEqual([
      words(0),
      words(0),
      expect.stringMatching(/^0xc5d246/),
    ]);
  });

  test("tells an array value from a list of alternatives", () => {
    const [item] = Abi.from("event E(uint8[] indexed xs) anonymous");
    const [one, two] = [[1], [2, 3]].map((xs) => topicsOf(item, { xs })[0]);
    expect(topicsOf(item, { xs: [[1], [2, 3]] })).toEqual([[one, two]]);
    expect(thrownBy(() => topicsOf(item, { xs: [1, 256] })).path).toBe("xs[1]");
  });

  test.each([
    [{ value: 1n }],
    [{ too: BOB }],
    [{ to: [] }],
    [{ to: [BOB, null] }],
    [[null, null, 1n]],
    [BOB],
    [new Map([["to", BOB]])],
    [Promise.resolve({ to: BOB })],
  ])("refuses a filter that would match more than it says (%#)", (filter) => {
    expect(() => topicsOf(transfer, filter)).toThrow(Abi.AbiEncodingError);
  });
});

describe("decodeLog", () => {
  test("reads hex in any case, and bytes", () => {
    for (const convert of [String, (hex) => hex.toUpperCase(), Bytes.from]) {
      const log = { topics: payment.topics.map(convert), data: convert(payment.data) };
      expect(plain(Abi.Event.decodeLog(transfer, log))).toEqual({
        from: ALICE,
        to: BOB,
        value: 5n,
      });
      expect(Abi.parseLogs(erc20Abi, [log])).toHaveLength(1);
    }
  });

  test("keys unnamed arguments by position", () => {
    const [item] = Abi.from("event E(uint8, uint8 indexed a, uint8 a) anonymous");
    expect(Abi.Event.decodeLog(item, { topics: [words(2)], data: words(1, 3) })).toEqual({
      0: 1,
      a: 2,
      2: 3,
    });
  });

  test.each([
    [{ topics: [words(1), alice, bob] }, "AbiInvalidSelectorError"],
    [{ topics: [selector, alice] }, "AbiDecodingError"],
    [{ topics: [selector, alice, bob, bob] }, "AbiDecodingError"],
    [{ topics: [selector, alice, BOB] }, "AbiDecodingError"],
    [{ topics: [selector, alice, words(-1)] }, "AbiDecodingError"],
    [{ topics: undefined }, "AbiDecodingError"],
    [{ data: "0x" }, "AbiDecodingError"],
  ])("refuses a log that does not fit (%#)", (change, name) => {
    expect(thrownBy(() => Abi.Event.decodeLog(transfer, { ...payment, ...change })).name).toBe(
      name,
    );
  });
});

describe("parseLogs", () => {
  const both = [...erc20Abi, ...erc721Abi];

  test("tells ERC-20 from ERC-721 by the number of topics", () => {
    const nft = { topics: [selector, alice, bob, words(9)], data: "0x" };
    expect(plain(Abi.parseLogs(both, [payment, nft]))).toEqual([
      { ...payment, eventName: "Transfer", args: { from: ALICE, to: BOB, value: 5n } },
      { ...nft, eventName: "Transfer", args: { from: ALICE, to: BOB, tokenId: 9n } },
    ]);
  });

  test("leaves out foreign logs, and reports malformed ones", () => {
    const dirty = { ...payment, topics: [selector, alice, words(-1)] };
    const logs = [
      { topics: [], data: "0x" },
      { ...payment, topics: [words(1), alice, bob] },
      dirty,
    ];
    const reported = [];
    const onError = (error, log) => reported.push([error.path, log]);
    expect(Abi.parseLogs(both, logs, { onError })).toEqual([]);
    expect(reported).toEqual([["to", dirty]]);
    expect(Abi.parseLogs(both, logs, { strict: false })).toHaveLength(1);
  });

  test("keeps to one event when it is named", () => {
    expect(Abi.parseLogs(both, [payment], { eventName: "Approval" })).toEqual([]);
    expect(() => Abi.parseLogs(both, [], { eventName: "Nope" })).toThrow(Abi.AbiItemNotFoundError);
    expect(() => Abi.parseLogs(both, [], { eventName: ["Transfer"] })).toThrow("one event's name");
  });

  test("refuses what is not a list of logs", () => {
    for (const logs of [payment, [null]])
      expect(() => Abi.parseLogs(both, logs)).toThrow(Abi.AbiDecodingError);
  });
});
