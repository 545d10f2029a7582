import * as Json from "ethin/Json";
import { blockNumber, query, watchQuery } from "ethin/query";
import type { Bar } from "../components/bars.js";
import { countOf, formatNumber } from "../format.js";
import { buildQuery, explain } from "./build.js";
import { type Chain, createChain } from "./chain.js";
import { createContracts } from "./contracts.js";
import { GAS_CAPS, NODES, type Settings } from "./settings.js";

const SHOWN_ROWS = 8;
const SHOWN_CHARACTERS = 300;
const LIVE_BLOCKS = 4;

export interface Report {
  readonly summary: string;
  /** What is wrong with the reader's code. */
  readonly error?: string;
  readonly columns?: readonly string[];
  readonly rows?: readonly (readonly string[])[];
  /** The bytes received for each block, live and by a fresh read. */
  readonly blocks?: readonly Bar[];
}

function show(value: unknown): string {
  const text = typeof value === "object" ? Json.stringify(value) : String(value);
  const short = text.replace(/\b(0x.{4})\w{32}(\w{4})\b/g, "$1…$2");
  return short.length > SHOWN_CHARACTERS ? `${short.slice(0, SHOWN_CHARACTERS)}…` : short;
}

/** Any value as a table. One that is no list is a single row. */
function toTable(value: unknown) {
  const all: unknown[] = Array.isArray(value) ? value : [value];
  const rows = all.slice(0, SHOWN_ROWS);
  const areRecords = rows.every((row) => typeof row === "object" && row && !Array.isArray(row));
  const records = rows.map((row) => (areRecords ? row : { value: row }) as Record<string, unknown>);
  const columns = [...new Set(records.flatMap(Object.keys))];
  return {
    count: all.length,
    columns,
    rows: records.map((row) => columns.map((key) => show(row[key]))),
  };
}

/** A provider that counts what goes through it. */
function connect({ ask }: Chain) {
  const traffic = { calls: 0, sent: 0, received: 0 };
  async function request({ method, params = [] }: { method: string; params?: unknown }) {
    if (method === "eth_call") traffic.calls++;
    traffic.sent += JSON.stringify(params).length;
    const result = await ask(method, params as unknown[]);
    traffic.received += JSON.stringify(result).length;
    return result;
  }
  return { request, traffic };
}

async function readOnce(chain: Chain, value: unknown): Promise<Report> {
  const provider = connect(chain);
  const { count, ...table } = toTable(await query(provider, value, { output: "hex" }));
  const { calls, sent, received } = provider.traffic;
  const bytes = `${formatNumber(sent)} B sent and ${formatNumber(received)} B received`;
  return {
    ...table,
    summary: `${countOf(count, "row")} from ${countOf(calls, "eth_call")}: ${bytes}.`,
  };
}

async function watch(
  chain: Chain,
  value: unknown,
  mine: (block: number) => unknown,
): Promise<Report> {
  const [live, fresh] = [connect(chain), connect(chain)];
  // With the block's number in it, the value differs at every block, whatever the reader has typed.
  const updates = watchQuery(live, [blockNumber(), value], { interval: 50, output: "hex" });
  const blocks: Bar[] = [];
  let last: unknown;
  try {
    await updates.next();
    for (let block = 1; block <= LIVE_BLOCKS; block++) {
      await mine(block);
      live.traffic.received = fresh.traffic.received = 0;
      last = (await updates.next()).value?.value[1];
      await query(fresh, value);
      blocks.push(
        { label: `block ${block}, live`, value: live.traffic.received, highlight: true },
        { label: `block ${block}, fresh`, value: fresh.traffic.received },
      );
    }
  } finally {
    await updates.return();
  }
  const { count, ...table } = toTable(last);
  return { ...table, blocks, summary: `${countOf(count, "row")} after ${LIVE_BLOCKS} blocks.` };
}

/** Runs the reader's code on a new chain, and describes the result and the traffic. */
export async function runCode({ code, isLive, size, node, gasCap }: Settings): Promise<Report> {
  const { names, answers, changesIn } = createContracts(size);
  try {
    const value = buildQuery(code, names);
    const chain = await createChain(answers, { ...NODES[node], gasCap: GAS_CAPS[gasCap] });
    const mine = (block: number) => chain.mine(changesIn(block));
    return await (isLive ? watch(chain, value, mine) : readOnce(chain, value));
  } catch (error) {
    return { summary: "The query has no result.", error: explain(error) };
  }
}
