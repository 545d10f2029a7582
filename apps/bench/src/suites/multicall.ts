import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { mainnetState } from "@ethin/testkit/mainnetState";
import { seeded } from "@ethin/testkit/random";
import { balanceCalls, deployGasJobs, mixedCalls } from "@ethin/testkit/readJobs";
import { vectorsDirectory } from "@ethin/testkit/vectors";
import { printLinkSpeed } from "../multicall/speed.js";
import { printTraffic } from "../multicall/traffic.js";
import { printTable } from "../report.js";

const mainnet = vectorsDirectory() ? mainnetState() : undefined;
const node = await startChain("geth", { state: mainnet?.state ?? {} });
const { tokens, holders, minted } = await deployBalances(node, 50, 200);
const contracts = balanceCalls(tokens, holders);
await printTraffic("50 tokens × 200 holders", node, { contracts, expected: minted }, true);
await printLinkSpeed("50 tokens × 200 holders: time", node.url, contracts);

const sparse = await deployBalances(node, 50, 200, 0.05);
await printTraffic("The same with 5% non-zero", node, {
  contracts: balanceCalls(sparse.tokens, holders),
  expected: sparse.minted,
});

// No address comes twice here, so each has to be sent. The first 200 hold the token.
const strangers = Array.from({ length: 9800 }, seeded("strangers").address);
await printTraffic("1 token × 10,000 holders", node, {
  contracts: balanceCalls(tokens.slice(0, 1), [...holders, ...strangers]),
  expected: [...minted.slice(0, 200), ...strangers.map(() => 0n)],
});
await printTraffic("1,000 mixed calls", node, { contracts: mixedCalls(tokens, holders, 1000) });

const { burners, heavy } = await deployGasJobs(node);
await printTraffic("5,000 calls, 1% of which burn all their gas", node, burners(5000, 0.01));
await printTraffic("5,000 calls, 10% of which burn all their gas", node, burners(5000, 0.1));
await printTraffic("300 calls of a million gas each", node, heavy(300, 1_000_000n));

if (mainnet) {
  await printTraffic("mainnet-state: balanceOf on 145 contracts × 100 accounts", node, {
    contracts: balanceCalls(mainnet.contracts, mainnet.accounts.slice(0, 100)),
  });
} else console.log("\nSet ETHIN_VECTORS to measure the mainnet state too.");

const script = fileURLToPath(new URL("../multicall/memory.ts", import.meta.url));
// Not synchronously: this process must go on draining the log of the node.
const { stdout } = await promisify(execFile)(process.execPath, [
  ...process.execArgv,
  script,
  node.url,
  tokens[0] as string,
]);
printTable("multicallStream", [JSON.parse(stdout)]);

await node.stop();
