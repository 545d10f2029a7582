import { deploy } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { compile } from "@ethin/testkit/solc";
import { Wei } from "ethin";
import { providerSigner } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import { afterAll, expect, it } from "vitest";
import { buy } from "../src/swap/buy.js";

const node = await startAnvil();
const proxy = await startProxy(node.url);
afterAll(() => Promise.all([proxy.stop(), node.stop()]));
const pool = await deploy(node, compile(new URL("../src/swap/Pool.sol", import.meta.url), "Pool"));
const buyVia = (url) => buy(http(url), pool, providerSigner(), Wei.fromEther("100"));

it("buys what was quoted", async () => {
  const half = Wei.fromEther("100000");
  expect(await buyVia(node.url)).toEqual({ quoted: half, simulated: half, bought: half });
});

it("sends nothing when the price moves after the quote", async () => {
  proxy.use({ request: async ({ index }) => void (index === 1 && (await buyVia(node.url))) });
  await expect(buyVia(proxy.url)).rejects.toThrow(/^buy on Pool \(0x\w+\) reverted: TooLittle\(/);
  expect(proxy.calls("eth_sendTransaction")).toEqual([]);
});
