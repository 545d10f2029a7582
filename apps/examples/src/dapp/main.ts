// `npm run dapp`: starts a local chain on which others trade, and serves the dapp.
import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { startMarket } from "./local/market.js";
import { serveSite } from "./local/site.js";

const BLOCK_MS = 6000;

// Exiting, unlike dying of the signal, runs the hook that stops anvil.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

console.log("Starting a local chain with 200 tokens…");
const { chain, exchange, holders, trade } = await startMarket();
const site = await serveSite({ chainId: chain.chainId, rpcUrl: chain.url, exchange, holders });
console.log(`Open ${site.url}. The chain is at ${chain.url}. Ctrl+C stops both.`);

for (;;) await Promise.all([trade(), sleep(BLOCK_MS)]);
