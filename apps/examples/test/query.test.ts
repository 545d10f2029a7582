import { deploy, deployToken } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { deployUniswap, lensArtifact } from "@ethin/testkit/uniswap";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { afterAll, beforeEach, expect, test } from "vitest";
import { readOwners } from "../src/query/owners.js";
import { readPools } from "../src/query/pools.js";
import { readWallet } from "../src/query/wallet.js";

const COLLECTION = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;
import "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
contract Collection is ERC721Enumerable {
  constructor(address[] memory owners) ERC721("Collection", "C") {
    for (uint256 i; i < 30; i++) _mint(owners[i % owners.length], 1000 - 7 * i);
    _burn(1000);
  }
}`;

const random = seeded("query examples");
const node = await startAnvil();
const proxy = await startProxy(node.url);
afterAll(() => Promise.all([proxy.stop(), node.stop()]));
beforeEach(() => proxy.use());

test("reads the funded pools as a Solidity lens does, in one request", async () => {
  const factory = await deployUniswap(node, 20);
  const lens = await viem.createPublicClient({ transport: viem.http(node.url) }).readContract({
    address: await deploy(node, lensArtifact()),
    abi: lensArtifact().abi,
    functionName: "pools",
    args: [factory],
  });
  const rows = await readPools(http(proxy.url), factory);
  expect(rows).toHaveLength(18);
  expect(rows.map((row) => ({ ...row, pair: viem.getAddress(`${row.pair}`) }))).toEqual(
    lens.filter(({ reserve }) => reserve > 0n),
  );
  expect(proxy.traffic).toHaveLength(1);
});

test("reads what a wallet holds, past a token that is gone, in one request", async () => {
  const wallet = random.address();
  await node.rpc("anvil_setBalance", wallet, "0x7");
  const [held, empty] = [
    await deployToken(node, { symbol: "USD", decimals: 6, holders: [wallet], amounts: [5n] }),
    await deployToken(node, { symbol: "NIL", holders: [], amounts: [] }),
  ];
  expect(await readWallet(http(proxy.url), wallet, [empty, random.address(), held])).toEqual({
    wei: 7n,
    tokens: [{ address: held, balance: 5n, symbol: "USD", decimals: 6 }],
  });
  expect(proxy.traffic).toHaveLength(1);
});

test("reads the owners of a collection, in one request", async () => {
  const owners = [random.address(), random.address()].map((owner) => viem.getAddress(owner));
  const collection = await deploy(node, compile(COLLECTION, "Collection"), [owners]);
  const found = await readOwners(http(proxy.url), collection);
  const ids = Array.from({ length: 30 }, (_, i) => BigInt(1000 - 7 * i));
  expect(new Set(found.get(owners[0]))).toEqual(
    new Set(ids.filter((_, i) => i > 0 && i % 2 === 0)),
  );
  expect(new Set(found.get(owners[1]))).toEqual(new Set(ids.filter((_, i) => i % 2 === 1)));
  expect(proxy.traffic).toHaveLength(1);
});
