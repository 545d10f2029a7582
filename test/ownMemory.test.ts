import * as Abi from "ethin/Abi";
import { erc20Abi as abi } from "ethin/Abi/Standards";
import { init, keccak256Many } from "ethin/Abi/Wasm";
import * as Address from "ethin/Address";
import * as Bytes from "ethin/Bytes";
import * as CallData from "ethin/CallData";
import { cdCompress, cdDecompress, flzCompress, flzDecompress } from "ethin/compress";
import { getEvents } from "ethin/contract";
import { expect, it } from "vitest";
import { logChain, TOKEN } from "../packages/testkit/src/logChain.ts";

await init();

const bytesIn = (value) =>
  value instanceof Uint8Array
    ? [value]
    : Object(value) === value
      ? Object.values(value).flatMap(bytesIn)
      : [];

const transfer = Abi.getItem(abi, "transfer");
const sample = Bytes.from(`0x${"00c0ffee".repeat(40)}`);

it.each([
  ["calldata", () => Abi.Function.encodeParams(transfer, [TOKEN, 1n])],
  [
    "encodings of every size",
    () => Array.from({ length: 300 }, (_, n) => Abi.encodePacked(["bytes"], [new Uint8Array(n)])),
  ],
  ["topics", () => Abi.Event.encodeTopics(Abi.getItem(abi, "Transfer"), { to: [TOKEN, TOKEN] })],
  ["selectors", () => [Abi.Function.getSelector(transfer), CallData.getSelector(sample)]],
  [
    "decoded values",
    () => Abi.decodeParameters(["bytes[]"], Abi.encodeParameters(["bytes[]"], [[sample, sample]])),
  ],
  [
    "parts of bytes",
    () => [Bytes.slice(sample, 4, 80), Bytes.trim(sample), Bytes.pad(sample, 160)],
  ],
  ["derived addresses", () => Address.fromCreate(Address.ZERO, 1)],
  ["hashes", () => keccak256Many([sample, sample, sample])],
  ["compressed bytes", () => [cdCompress(sample), flzCompress(sample)]],
  ["expanded bytes", () => [cdDecompress(cdCompress(sample)), flzDecompress(flzCompress(sample))]],
  [
    "events",
    () => getEvents(logChain({ height: 9, transfers: [1, 1, 2] }), { address: TOKEN, abi }),
  ],
])("%s own their memory, so that any of them can be sent to a worker", async (_, make) => {
  const all = bytesIn([await make(), await make()]);
  expect(all.length).toBeGreaterThan(1);
  expect(new Set([sample, ...all].map(({ buffer }) => buffer)).size).toBe(all.length + 1);
  for (const bytes of all) expect(bytes.buffer.byteLength).toBe(bytes.length);
});
