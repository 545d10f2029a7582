import { countOf, formatNumber } from "../format.js";
import { createChain } from "./chain.js";
import { samples } from "./samples.js";
import { GAS_CAPS, NODES, type Settings } from "./settings.js";

const SHOWN_ROWS = 8;

const show = (value: unknown) => String(value).replace(/^(0x.{4}).{32}/, "$1…");

/** Runs a sample on a new chain, and describes the result and the traffic. */
export async function runSample({ sample, size, node, gasCap }: Settings) {
  const { answers, run } = samples[sample](size);
  const ask = await createChain(answers, { ...NODES[node], gasCap: GAS_CAPS[gasCap] });
  const traffic = { calls: 0, sent: 0, received: 0 };
  const rows = await run({
    async request({ method, params = [] }) {
      if (method === "eth_call") traffic.calls++;
      traffic.sent += JSON.stringify(params).length;
      const result = await ask(method, params as unknown[]);
      traffic.received += JSON.stringify(result).length;
      return result;
    },
  });
  const { calls, sent, received } = traffic;
  const bytes = `${formatNumber(sent)} B sent and ${formatNumber(received)} B received`;
  return {
    summary: `${countOf(rows.length, "row")} from ${countOf(calls, "eth_call")}: ${bytes}.`,
    columns: Object.keys(rows[0] ?? {}),
    rows: rows.slice(0, SHOWN_ROWS).map((row) => Object.values(row).map(show)),
  };
}

export type Report = Awaited<ReturnType<typeof runSample>>;
