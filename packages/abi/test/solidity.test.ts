import * as Abi from "@ethin/abi";
import { deploy } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { compile } from "@ethin/testkit/solc";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { ALICE, plain } from "./support.js";

const artifact = compile(new URL("./Specimen.sol", import.meta.url), "Specimen");
const abi = Abi.from(artifact);
const note = { rank: -3, text: "é".repeat(20), blobs: ["0x01", "0x", `0x${"ab".repeat(32)}`] };
const ranks = [-1, 2];

let node: TestNode;
let to: string;

beforeAll(async () => {
  node = await startAnvil();
  to = await deploy(node, artifact);
});
afterAll(() => node?.stop());

const callOf = (name, args) => ({
  from: node.accounts[0],
  to,
  data: plain(Abi.Function.encodeParams(Abi.getItem(abi, name), args)),
});

test("topics are those that Solidity emits", async () => {
  const hash = await node.rpc("eth_sendTransaction", callOf("announce", [note, ranks]));
  const receipt = () => node.rpc("eth_getTransactionReceipt", hash);
  const { logs } = await vi.waitUntil(receipt, { timeout: 60_000 });
  const topicsOf = (name, filter) => plain(Abi.Event.encodeTopics(Abi.getItem(abi, name), filter));
  expect(topicsOf("Hashed", { text: note.text, note, ranks })).toEqual(logs[0].topics);
  expect(topicsOf("Quiet", [-3, "0x01", "0x616263", [true, false]])).toEqual(logs[1].topics);

  const argsOf = (options) => plain(Abi.parseLogs(abi, logs, options).map(({ args }) => args));
  const [, text, noteHash, ranksHash] = logs[0].topics;
  expect(argsOf()).toEqual([{ text, note: noteHash, ranks: ranksHash, plain: note }]);
  expect(argsOf({ eventName: "Quiet" })).toMatchObject([{ rank: -3, tag: "0x616263" }]);
});

test("packed values are those that Solidity packs", async () => {
  const callback = `${ALICE}12345678`;
  const result = await node.rpc("eth_call", callOf("pack", [note, ranks, callback]), "latest");
  const types = ["int16", "string", "int16[]", "function"];
  expect(Abi.Function.decodeResult(Abi.getItem(abi, "pack"), result)).toEqual([
    Abi.encodePacked(types, [note.rank, note.text, ranks, callback]),
  ]);
});

test.each([
  [0, { kind: "panic", code: 0x12n, reason: "division or modulo by zero (0x12)" }],
  [1, { kind: "error", reason: note.text }],
  [2, { kind: "custom", errorName: "Refused", args: [note] }],
])("revert %i is decoded", async (way, expected) => {
  const { data } = await node
    .rpc("eth_call", callOf("fail", [way, note]), "latest")
    .catch((error) => error);
  expect(plain(Abi.decodeRevert(abi, data))).toMatchObject(expected);
});
