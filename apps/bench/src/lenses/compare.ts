// Runs several ways to one answer, and counts what each costs.
import assert from "node:assert/strict";
import type { TestNode } from "@ethin/testkit/node";
import { countTraffic } from "@ethin/testkit/traffic";
import { type Eip1193Provider, http } from "ethin/jsonrpc";
import * as viem from "viem";

export interface Clients {
  readonly provider: Eip1193Provider;
  readonly client: viem.PublicClient;
  /** The same, but it gathers requests into batches of 1,000, which is geth's limit. */
  readonly batching: viem.PublicClient;
}

/** Each way by its name. The others must give the answer of the first. */
export type Ways = Record<string, (clients: Clients) => Promise<unknown>>;

/** The values of an answer in order, whatever its client makes of structs, bytes and integers. */
function flatten(value: unknown): string[] {
  if (value instanceof Uint8Array) return [viem.toHex(value)];
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(flatten);
  return [String(value).toLowerCase()];
}

interface Request {
  readonly method: string;
  readonly params: unknown[];
}

/** What the node says that a request uses, with the base cost of a call and that of its data. */
async function gasOf(node: TestNode, { method, params }: Request): Promise<number> {
  type Used = { gasUsed: string };
  if (method === "eth_simulateV1") {
    return Number((await node.rpc<[Used]>(method, ...params))[0].gasUsed);
  }
  if (method !== "eth_call") return 0;
  const [call, block, stateOverrides] = params;
  const options = { tracer: "callTracer", tracerConfig: { onlyTopCall: true }, stateOverrides };
  return Number((await node.rpc<Used>("debug_traceCall", call, block, options)).gasUsed);
}

async function measure(node: TestNode, way: Ways[string]) {
  const { traffic, fetch: countingFetch } = countTraffic();
  const sent: Request[] = [];
  const fetchFn: typeof fetch = (url, init) => {
    sent.push(...[JSON.parse(init?.body as string)].flat());
    return countingFetch(url, init);
  };
  const toClient = (batch: boolean) =>
    viem.createPublicClient({
      transport: viem.http(node.url, { fetchFn, batch, timeout: 120_000 }),
    });
  const provider = http(node.url, { fetch: fetchFn });
  const answer = await way({ provider, client: toClient(false), batching: toClient(true) });
  let gas = 0;
  for (const request of sent) gas += await gasOf(node, request);
  const costs = {
    requests: traffic.requests,
    eth_calls: traffic.ethCalls.length,
    gas,
    "bytes sent": traffic.sent,
    "bytes received": traffic.received,
  };
  return { answer: flatten(answer), costs };
}

/** A row for each way, each with new clients. */
export async function compare(node: TestNode, title: string, ways: Ways) {
  const rows = [];
  let expected: string[] | undefined;
  for (const [name, way] of Object.entries(ways)) {
    const { answer, costs } = await measure(node, way);
    expected ??= answer;
    assert.ok(answer.length > 0, `${title}: ${name} found nothing`);
    assert.deepEqual(answer, expected, `${title}: ${name} gave another answer`);
    rows.push({ case: title, way: name, ...costs });
  }
  return rows;
}
