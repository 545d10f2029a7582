import { openPage, startChromium } from "@ethin/testkit/browser";
import { missing } from "@ethin/testkit/requirements";
import { createPublicClient, erc20Abi, http, parseAbi, parseEther } from "viem";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { sourceAliases } from "../../../scripts/sources.mjs";
import { startMarket } from "../src/dapp/local/market.js";
import { serveSite } from "../src/dapp/local/site.js";
import { formatAmount } from "../src/dapp/web/format.js";

/** Runs in the page. The node signs for the wallet, and the test plays its user. */
function installWallet({ url, account }) {
  const listeners = [];
  const emit = (name, value) => {
    for (const [event, listener] of [...listeners]) if (event === name) listener(value);
  };
  const wallet = {
    account,
    chainId: "0x7a69",
    isConnected: false,
    rejects: false,
    switchAccount(next) {
      wallet.account = next;
      emit("accountsChanged", [next]);
    },
    switchChain(next) {
      wallet.chainId = next;
      emit("chainChanged", next);
    },
    on: (event, listener) => listeners.push([event, listener]),
    removeListener(event, listener) {
      const at = listeners.findIndex((each) => each[0] === event && each[1] === listener);
      if (at >= 0) listeners.splice(at, 1);
    },
    async request({ method, params }) {
      const asksUser = /^wallet_|^eth_(requestAccounts|sendTransaction)$/.test(method);
      if (asksUser && wallet.rejects) throw { code: 4001, message: "User rejected the request." };
      if (method === "eth_requestAccounts") wallet.isConnected = true;
      if (/accounts$/i.test(method)) return wallet.isConnected ? [wallet.account] : [];
      if (method === "eth_chainId") return wallet.chainId;
      if (method === "wallet_switchEthereumChain") return wallet.switchChain(params[0].chainId);
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
      const headers = { "content-type": "application/json" };
      const { result, error } = await (await fetch(url, { method: "POST", headers, body })).json();
      if (error) throw error;
      return result;
    },
  };
  window.ethereum = wallet;
}

describe.skipIf(missing("chromium"))("the example dapp in Chromium", () => {
  let market: Awaited<ReturnType<typeof startMarket>>;
  let site: Awaited<ReturnType<typeof serveSite>>;
  let browser: Awaited<ReturnType<typeof startChromium>>;
  beforeAll(async () => {
    market = await startMarket();
    const { chain, exchange, holders } = market;
    const deployment = { chainId: chain.chainId, rpcUrl: chain.url, exchange, holders };
    site = await serveSite(deployment, sourceAliases());
    browser = await startChromium();
  }, 300_000);
  afterAll(() => Promise.all([browser?.close(), site?.stop(), market?.chain.stop()]));

  /** The token of the first pool is ALDB, and that of the second ALDC. */
  async function balanceIn(poolId, holder) {
    const client = createPublicClient({ transport: http(market.chain.url) });
    const abi = parseAbi(["function pool(uint256) view returns (address)"]);
    const pool = { address: market.exchange, abi, functionName: "pool", args: [poolId] };
    const address = await client.readContract(pool);
    return client.readContract({
      address,
      abi: erc20Abi,
      functionName: "balanceOf",
      args: [holder],
    });
  }

  async function open({ hasWallet }) {
    const { page, problems, close } = await openPage(browser);
    onTestFinished(close);
    const wallet = { url: market.chain.url, account: market.holders[0] };
    if (hasWallet) await page.addInitScript(installWallet, wallet);
    await page.goto(`${site.url}?from=test`);
    const card = (name) => page.getByRole("region", { name });
    return {
      page,
      problems,
      card,
      press: (name) => page.getByRole("button", { name, exact: true }).click(),
      see: (text) => page.getByText(text).first().waitFor(),
      seeBalance: (symbol, amount) =>
        card("Portfolio")
          .locator("tr", { hasText: symbol })
          .getByText(formatAmount(amount))
          .waitFor(),
      async order(amount) {
        await page.getByLabel("Sell").selectOption({ label: "ALDB" });
        await page.getByLabel("Buy").selectOption({ label: "ALDC" });
        await page.getByLabel("Amount").fill(amount);
      },
    };
  }

  test("keeps 200 balances and pools fresh, and swaps just what it previewed", async () => {
    const { page, problems, card, press, see, seeBalance, order } = await open({
      hasWallet: false,
    });
    const [holder] = market.holders;
    await press("Use demo wallet");
    await seeBalance("ALDB", await balanceIn(0, holder));
    expect(await card("Portfolio").locator("tbody tr").count()).toBe(200);
    expect(await card("Pools").locator("tbody tr").count()).toBe(200);

    const pools = await card("Pools").textContent();
    await market.trade();
    await see(`Block ${Number(await market.chain.rpc("eth_blockNumber"))}`);
    expect(await card("Pools").textContent()).not.toBe(pools);
    expect(await card("Network").textContent()).toMatch(/Requests[1-9]\d*Sent[\d.]+ kB/);

    const [sold, bought] = [await balanceIn(0, holder), await balanceIn(1, holder)];
    await order("999,999,999.5");
    await see("Not enough ALDB");
    await order("0,5");
    await see("Not an amount");
    await order("0.000000000000000001");
    await see("Too little to swap");
    await order("0.01");
    await page.locator("button:enabled", { hasText: "Swap" }).waitFor();
    const previewed = await page.getByLabel("Received").textContent();
    await press("Swap");
    await see("The swap is confirmed.");
    expect(formatAmount((await balanceIn(1, holder)) - bought)).toBe(previewed);
    expect(Number(previewed)).toBeGreaterThan(0);
    await seeBalance("ALDB", sold - parseEther("0.01"));
    expect(problems).toEqual([]);
  });

  test("follows a wallet that rejects, and switches its account and its chain", async () => {
    const { page, problems, press, see, seeBalance, order } = await open({ hasWallet: true });
    const [first, second] = market.holders;
    const setRejects = (rejects) => page.evaluate((on) => (ethereum.rejects = on), rejects);
    await setRejects(true);
    await press("Connect wallet");
    await see("You rejected the request");
    await setRejects(false);
    await press("Connect wallet");
    await seeBalance("ALDB", await balanceIn(0, first));

    const before = await balanceIn(0, second);
    await page.evaluate((account) => ethereum.switchAccount(account), second);
    await seeBalance("ALDB", before);
    await order("0.01");
    await setRejects(true);
    await press("Swap");
    await see("You rejected the request");
    expect(await balanceIn(0, second)).toBe(before);

    await setRejects(false);
    await page.evaluate(() => ethereum.switchChain("0x539"));
    await see("Wrong network");
    await press("Switch network");
    await press("Swap");
    await seeBalance("ALDB", before - parseEther("0.01"));
    expect(problems).toEqual([]);
  });
});
