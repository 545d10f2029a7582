import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { TOKEN } from "@ethin/testkit/logChain";
import { getEvents } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { CASES } from "../events/cases.js";
import { printTable } from "../report.js";

type Name = keyof typeof CASES;
type Read = (url: string, fetch: typeof globalThis.fetch) => Promise<{ args: object }[]>;

const query = { address: TOKEN, abi: viem.erc20Abi, eventName: "Transfer" } as const;

const ethin: Read = (url, fetch) => getEvents(http(url, { fetch }), query);

/** The loop that viem's users write. It is told the best range, which ethin has to find out. */
const viemLoop =
  (range: bigint, together: number): Read =>
  async (url, fetchFn) => {
    const client = viem.createPublicClient({ transport: viem.http(url, { fetchFn }) });
    const head = await client.getBlockNumber();
    const pages: { args: object }[][] = [];
    let next = 0;
    async function work(): Promise<void> {
      for (let page = next++; BigInt(page) * range <= head; page = next++) {
        const fromBlock = BigInt(page) * range;
        const toBlock = fromBlock + range > head ? head : fromBlock + range - 1n;
        pages[page] = await client.getContractEvents({ ...query, fromBlock, toBlock });
      }
    }
    await Promise.all(Array.from({ length: together }, work));
    return pages.flat();
  };

async function memoryInUse(): Promise<number> {
  // Buffers are freed a turn after the collection that finds them.
  for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 10)).then(gc);
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const gc = () => globalThis.gc?.();

async function measure(read: Read, url: string, logs: number) {
  const traffic = { "HTTP requests": 0, calls: 0, "kB sent": 0, "kB received": 0 };
  const counting: typeof fetch = async (input, init) => {
    const body = init?.body as string;
    traffic["HTTP requests"]++;
    traffic.calls += body.split('"method"').length - 1;
    traffic["kB sent"] += body.length / 1000;
    const response = await fetch(input, init);
    const reply = await response.arrayBuffer();
    traffic["kB received"] += reply.byteLength / 1000;
    return new Response(reply, response);
  };
  const start = performance.now();
  const held = { events: await read(url, counting) };
  const seconds = (performance.now() - start) / 1000;
  assert.equal(held.events.length, logs);
  assert(held.events.every(({ args }, i) => Object(args).value === BigInt(i)));
  // What dropping the logs frees is theirs alone, without a library's caches and compiled code.
  const withLogs = await memoryInUse();
  held.events = [];
  const perLog = logs < 10_000 ? "" : Math.round((withLogs - (await memoryInUse())) / logs);
  return { seconds, ...traffic, "bytes held a log": perLog };
}

async function run(name: Name, roundTripMs: number, clients: (range: bigint) => [string, Read][]) {
  const { spec, bestRange } = CASES[name]();
  const node = fork(new URL("../events/node.ts", import.meta.url), [name, `${roundTripMs}`]);
  try {
    const [url] = await once(node, "message");
    const rows = [];
    for (const [client, read] of clients(BigInt(bestRange))) {
      rows.push({ client, ...(await measure(read, url, spec.transfers.length)) });
    }
    printTable(`${name}: ${spec.transfers.length} logs, ${roundTripMs} ms round trips`, rows);
  } finally {
    node.disconnect();
  }
}

const LONGEST = "20M blocks, cap of 2,000 blocks";

for (const name of Object.keys(CASES) as Name[]) {
  if (name === LONGEST) continue;
  await run(name, 50, (range) => [
    ["ethin", ethin],
    ["viem loop", viemLoop(range, 1)],
    ["viem, 8 loops", viemLoop(range, 8)],
  ]);
}
// A loop would take over eight minutes here at 50 ms, so this one only counts.
await run(LONGEST, 0, (range) => [
  ["ethin", ethin],
  ["viem, 8 loops", viemLoop(range, 8)],
]);
