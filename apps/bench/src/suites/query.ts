import assert from "node:assert/strict";
import { startChain } from "@ethin/testkit/chain";
import { deploy } from "@ethin/testkit/deploy";
import { startLink } from "@ethin/testkit/link";
import { deployUniswap, lensArtifact } from "@ethin/testkit/uniswap";
import { http } from "ethin/jsonrpc";
import { flatMap, map, query, queryStream, range } from "ethin/query";
import * as viem from "viem";
import { raceAsync } from "../measure.js";
import { pools, staged } from "../query/pools.js";
import { printTable } from "../report.js";

const PAIRS = 1000;

/** viem counts a batch in bytes of inner calldata. 1,024 is its default, and 0 means one batch. */
const VIEM_BATCH_SIZES = [1024, 8192, 0];

const node = await startChain("geth");
const factory = await deployUniswap(node, PAIRS);
const lens = { abi: lensArtifact().abi, address: await deploy(node, lensArtifact()) };

/** A node that refuses some `eth_call`s. A refusal is met once and remembered, so it is not sent. */
function refusing(inner: ReturnType<typeof http>, refuses: (params: unknown[]) => boolean) {
  const request: typeof inner.request = (args, options) =>
    args.method === "eth_call" && refuses(args.params as unknown[])
      ? Promise.reject({ code: -32602, message: "too many arguments, want at most 2" })
      : inner.request(args, options);
  return { request };
}

function contenders(url: string, fetch: typeof globalThis.fetch) {
  const provider = http(url, { fetch });
  const byCreation = refusing(provider, (params) => params.length > 2);
  const byLevels = refusing(byCreation as typeof provider, ([call]) => !Object(call).to);
  const client = viem.createPublicClient({ transport: viem.http(url, { fetchFn: fetch }) });
  const reads: Record<string, () => Promise<unknown>> = {
    "ethin query": () => query(provider, pools(factory)),
    "ethin query, by creation code": () => query(byCreation, pools(factory)),
    "ethin query, level by level": () => query(byLevels, pools(factory)),
    "Solidity lens, deployed, through viem": () =>
      client.readContract({ ...lens, functionName: "pools", args: [factory] }),
  };
  for (const batchSize of VIEM_BATCH_SIZES) {
    reads[`viem, staged, batchSize ${batchSize}`] = () => staged(client, factory, batchSize);
  }
  return reads;
}

async function gasOf([call, block, stateOverrides]: unknown[]): Promise<number> {
  // A call without data only tests that the node honours a block, and names one that does not exist.
  if (!Object(call).data) return 0;
  const options = { tracer: "callTracer", tracerConfig: { onlyTopCall: true }, stateOverrides };
  return Number(
    (await node.rpc<{ gasUsed: string }>("debug_traceCall", call, block, options)).gasUsed,
  );
}

let exchanges: { sent: string; received: number }[] = [];
const recordingFetch: typeof fetch = async (url, init) => {
  const response = await fetch(url, init);
  const received = (await response.clone().arrayBuffer()).byteLength;
  exchanges.push({ sent: init?.body as string, received });
  return response;
};
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const asText = (rows: unknown) =>
  (rows as object[]).map((row) => Object.values(row).join().toLowerCase());

const traffic = [];
let expected: string[] | undefined;
for (const [client, run] of Object.entries(contenders(node.url, recordingFetch))) {
  exchanges = [];
  const rows = asText(await run());
  expected ??= rows;
  assert.equal(rows.length, PAIRS);
  assert.deepEqual(rows, expected, `${client} read other pools`);
  const calls = exchanges
    .flatMap(({ sent }) => JSON.parse(sent))
    .filter(({ method }) => method === "eth_call");
  traffic.push({
    client,
    requests: exchanges.length,
    "bytes sent": sum(exchanges.map(({ sent }) => sent.length)),
    "bytes received": sum(exchanges.map(({ received }) => received)),
    gas: sum(await Promise.all(calls.map(({ params }) => gasOf(params)))),
  });
}

const link = await startLink(node.url, { uplinkBitsPerSecond: Infinity, roundTripMs: 100 });
const direct = await raceAsync(contenders(node.url, fetch), { rounds: 5 });
const distant = await raceAsync(contenders(link.url, fetch), { rounds: 5 });
const rows = traffic.map((row) => ({
  ...row,
  "direct, ms": direct[row.client] as number,
  "100 ms round trips, ms": distant[row.client] as number,
}));
printTable(`Query: ${PAIRS} Uniswap V2 pairs, with a reserve and a symbol each`, rows);

const viemRows = rows.filter(({ client }) => client.startsWith("viem"));
printTable(
  "Staged viem's best in each column ÷ ethin query",
  (["bytes sent", "bytes received", "direct, ms", "100 ms round trips, ms"] as const).map(
    (column) => ({
      measure: column,
      ratio: Math.min(...viemRows.map((row) => row[column])) / (rows[0]?.[column] as number),
    }),
  ),
);

/** Streams the pools over and over, and samples the heap that is in use. */
async function stream(rounds: number) {
  const list = flatMap(range(rounds), (round) =>
    map(pools(factory), (pool) => ({ round, ...pool })),
  );
  const start = performance.now();
  let [count, heap] = [0, 0];
  for await (const _ of queryStream(http(node.url), list)) {
    if (count++ % 10_000 > 0) continue;
    globalThis.gc?.();
    heap = Math.max(heap, process.memoryUsage().heapUsed);
  }
  return { rows: count, seconds: (performance.now() - start) / 1000, "peak heap, MB": heap / 1e6 };
}
printTable("queryStream", [await stream(30), await stream(100), await stream(300)]);

await Promise.all([link.stop(), node.stop()]);
