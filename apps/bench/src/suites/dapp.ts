// A portfolio of 200 tokens and 5 accounts in React, in real time.
import "../dapp/window.js";
import { deepStrictEqual } from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import { startChain } from "@ethin/testkit/chain";
import { deployChangingBalances } from "@ethin/testkit/changingState";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { multicall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { WagmiProvider } from "wagmi";
import { configFor, portfolios } from "../dapp/portfolios.js";
import { createMeter } from "../live/meter.js";
import { printTable } from "../report.js";

const BLOCK_MS = 12_000;
const BLOCKS_A_MINUTE = 5;
const PAST_SLOTS = 70;

/** How many balances change in each block, minute by minute. */
const CHANGES = [10, 10, 1000];

const chain = await startChain("geth");
const { contracts, change } = await deployChangingBalances(chain, 200, 5);

// The deployments took a block a second. A real chain has kept its rhythm before a page opens.
const head = await chain.rpc<{ timestamp: string }>("eth_getBlockByNumber", "latest", false);
for (let slot = 1; slot <= PAST_SLOTS; slot++) {
  await chain.mineBlock({ timestamp: Number(head.timestamp) + (slot * BLOCK_MS) / 1000 });
}
let due = Date.now() + BLOCK_MS;

const clients = Object.entries(portfolios).map(([name, portfolio]) => {
  const meter = createMeter();
  const config = configFor(chain.chainId, chain.url, portfolio.transport(chain.url, meter.fetch));
  const shown: { balances?: readonly unknown[] | undefined } = {};
  function Balances() {
    shown.balances = portfolio.useBalances(contracts, portfolio.batchSize);
    return null;
  }
  const client = new QueryClient();
  const app = createElement(QueryClientProvider, { client }, createElement(Balances));
  const root = createRoot(document.createElement("div"));
  root.render(createElement(WagmiProvider, { config }, app));
  return { name, meter, shown, root };
});

const rows: Parameters<typeof printTable>[1][number][] = [];

/** A client that saved bytes by showing old balances would fail here. */
async function record(period: string): Promise<void> {
  const traffic = clients.map(({ name, meter }) => ({ client: name, period, ...meter.take() }));
  const expected = await multicall(http(chain.url), { contracts, allowFailure: false });
  for (const { name, shown } of clients) deepStrictEqual(shown.balances, expected, name);
  rows.push(...traffic);
}

await sleep(due - Date.now());
await record("first slot");

for (const [minute, count] of CHANGES.entries()) {
  for (let i = 0; i < BLOCKS_A_MINUTE; i++) {
    await change(count);
    due += BLOCK_MS;
    await sleep(due - Date.now());
  }
  await record(`minute ${minute + 1}, ${count} a block`);
}
printTable("1,000 balances in React, blocks of 12 s", rows);

for (const { root } of clients) root.unmount();
await chain.stop();
// TanStack Query keeps its cache on a timer of five minutes.
process.exit();
