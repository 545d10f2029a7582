import { isDeepStrictEqual } from "node:util";
import type { TestNode } from "@ethin/testkit/node";
import { countTraffic } from "@ethin/testkit/traffic";
import type { ContractCall } from "ethin/contract";
import * as viem from "viem";
import { printTable } from "../report.js";
import { contenders, type Read } from "./contenders.js";

export interface Job {
  readonly contracts: readonly ContractCall[];
  /** By default, what each call gives when viem makes it alone. */
  readonly expected?: readonly unknown[];
}

async function readOneByOne({ url }: TestNode, contracts: Job["contracts"]): Promise<unknown[]> {
  const client = viem.createPublicClient({
    transport: viem.http(url, { batch: true, retryCount: 0 }),
  });
  const values: unknown[] = [];
  for (let at = 0; at < contracts.length; at += 1000) {
    const some = contracts.slice(at, at + 1000) as viem.ContractFunctionParameters[];
    const reads = some.map((call) => client.readContract(call).catch(() => undefined));
    values.push(...(await Promise.all(reads)));
  }
  return values;
}

/** The gas of these `eth_call`s by the node's own tracer, with the cost of their calldata. */
async function gasOf(node: TestNode, ethCalls: readonly unknown[][]): Promise<number> {
  let gas = 0;
  for (const [call, block, stateOverrides] of ethCalls) {
    const options = { tracer: "callTracer", tracerConfig: { onlyTopCall: true }, stateOverrides };
    gas += Number(
      (await node.rpc<{ gasUsed: string }>("debug_traceCall", call, block, options)).gasUsed,
    );
  }
  return gas;
}

/** Prints what the job costs each contender, and how many of its answers are wrong. */
export async function printTraffic(title: string, node: TestNode, job: Job, withGas = false) {
  const { contracts, expected = await readOneByOne(node, contracts) } = job;
  const rows = [];
  for (const name of Object.keys(contenders(node.url))) {
    const { traffic, fetch } = countTraffic();
    const values = await (contenders(node.url, fetch)[name] as Read)(contracts);
    rows.push({
      client: name,
      requests: traffic.requests,
      eth_calls: traffic.ethCalls.length,
      "bytes sent": traffic.sent,
      "bytes received": traffic.received,
      ...(withGas && { "gas a call": (await gasOf(node, traffic.ethCalls)) / contracts.length }),
      "wrong answers": expected.filter((value, i) => !isDeepStrictEqual(value, values[i])).length,
    });
  }
  printTable(title, rows);
}
