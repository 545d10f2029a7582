import { deployMulticall3, deployToken } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { Abi } from "ethin";
import * as Address from "ethin/Address";
import { http } from "ethin/jsonrpc";
import { encodeFunctionData } from "viem";
import { afterAll, beforeAll, expect, test } from "vitest";
import { largeHolders } from "../src/guide/largeHolders.js";
import * as withEthin from "../src/guide/withEthin.js";
import * as withViem from "../src/guide/withViem.js";

const random = seeded("guide");
const HOLDER = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const holders = [HOLDER, ...Array.from({ length: 59 }, random.address)];
const amounts = holders.map((_, i) => BigInt(i + 1) * 1_500_000n);

let node: TestNode;
let token: `0x${string}`;

beforeAll(async () => {
  node = await startAnvil();
  await deployMulticall3(node);
  token = await deployToken(node, {
    symbol: "USD",
    decimals: 6,
    holders,
    amounts,
  });
});
afterAll(() => node?.stop());

test("streams the large holders, in order, across chunks", async () => {
  const strangers = Array.from({ length: 1100 }, random.address);
  const lines = [holders[58], ...strangers, ...holders.slice(0, 58), holders[59]];
  const found = [];
  for await (const entry of largeHolders(http(node.url), Address.from(token), lines, 88_500_000n)) {
    found.push([Address.toHex(entry.holder), entry.balance]);
  }
  expect(found).toEqual([58, 59].map((i) => [holders[i], amounts[i]]));
});

test("reads the same balances with viem and with ethin", async () => {
  const expected = holders.map((_, i) => String((i + 1) * 1.5));
  expect(await withViem.readBalances(node.url, token, holders)).toEqual(expected);
  expect(await withEthin.readBalances(node.url, token, holders)).toEqual(expected);
});

test("viem takes the root's Abi", () => {
  const abi = Abi(["function transfer(address to, uint256 amount)"]);
  expect(encodeFunctionData({ abi, functionName: "transfer", args: [HOLDER, 5n] })).toBe(
    abi.transfer.encode(HOLDER, 5n).toHex(),
  );
});
