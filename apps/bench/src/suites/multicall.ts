import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { deployBalances } from "@ethin/testkit/balances";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { startLink } from "@ethin/testkit/link";
import { startAnvil } from "@ethin/testkit/node";
import { multicall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { raceAsync } from "../measure.js";
import { printTable } from "../report.js";

/** viem counts a batch in bytes of inner calldata, 36 a call here. 1,024 is its default. */
const VIEM_BATCH_SIZES = [1024, 4096, 9000, 18_000, 36_000, 72_000];

// A high cap, so that no batch size of viem's fails for gas.
const node = await startAnvil(["--gas-limit", "1000000000"]);
const { tokens, holders, minted } = await deployBalances(node, 50, 200);
const link = await startLink(node.url, { uplinkBitsPerSecond: 5e6, roundTripMs: 50 });
const contracts = tokens.flatMap((address) =>
  holders.map(
    (holder) =>
      ({ address, abi: viem.erc20Abi, functionName: "balanceOf", args: [holder] }) as const,
  ),
);

function contenders(url: string, fetch: typeof globalThis.fetch) {
  const provider = http(url, { fetch });
  const client = viem.createPublicClient({
    transport: viem.http(url, { fetchFn: fetch, timeout: 120_000 }),
  });
  const scans: Record<string, () => Promise<unknown>> = {
    ethin: () => multicall(provider, { contracts, allowFailure: false }),
    "ethin, compress: false": () =>
      multicall(provider, { contracts, allowFailure: false, compress: false }),
  };
  for (const batchSize of VIEM_BATCH_SIZES) {
    scans[`viem, batchSize ${batchSize}`] = () =>
      client.multicall({ contracts, batchSize, allowFailure: false, multicallAddress: MULTICALL3 });
  }
  return scans;
}

let sent: number[] = [];
const countingFetch: typeof fetch = (url, init) => {
  sent.push(Buffer.byteLength(init?.body as string));
  return fetch(url, init);
};
const traffic = [];
for (const [name, scan] of Object.entries(contenders(node.url, countingFetch))) {
  sent = [];
  assert.deepEqual(await scan(), minted, `${name} read other balances`);
  traffic.push({ name, requests: sent.length, bytes: sent.reduce((sum, size) => sum + size) });
}
const direct = await raceAsync(contenders(node.url, fetch), { rounds: 7 });
const linked = await raceAsync(contenders(link.url, fetch), { rounds: 1 });

const rows = traffic.map(({ name, requests, bytes }) => ({
  client: name,
  requests,
  "bytes sent": bytes,
  "direct, ms": direct[name] as number,
  "slow link, ms": linked[name] as number,
}));
printTable("Multicall: 50 tokens × 200 holders", rows);

const viemRows = rows.filter(({ client }) => client.startsWith("viem"));
printTable(
  "viem's best in each column ÷ ethin",
  (["bytes sent", "direct, ms", "slow link, ms"] as const).map((column) => ({
    measure: column,
    ratio: Math.min(...viemRows.map((row) => row[column])) / (rows[0]?.[column] as number),
  })),
);

const script = fileURLToPath(new URL("../multicall/memory.ts", import.meta.url));
// Not synchronously: this process must go on draining the log of the node.
const { stdout } = await promisify(execFile)(process.execPath, [
  ...process.execArgv,
  script,
  node.url,
  tokens[0] as string,
]);
printTable("multicallStream", [JSON.parse(stdout)]);

await Promise.all([link.stop(), node.stop()]);
