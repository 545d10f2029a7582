import { startLink } from "@ethin/testkit/link";
import type { ContractCall } from "ethin/contract";
import { raceAsync } from "../measure.js";
import { printTable } from "../report.js";
import { contenders } from "./contenders.js";

const SLOW = { uplinkBitsPerSecond: 5e6, downlinkBitsPerSecond: 5e6, roundTripMs: 50 };

/** One run each: the link sets the time, and varies little. */
async function timeOverLink(url: string, contracts: readonly ContractCall[], gzip: boolean) {
  const link = await startLink(url, { ...SLOW, gzip });
  const runs: Record<string, { ms: number; bytes: number }> = {};
  for (const [name, read] of Object.entries(contenders(link.url))) {
    globalThis.gc?.();
    const [start, before] = [performance.now(), link.bytesDown()];
    await read(contracts);
    runs[name] = { ms: performance.now() - start, bytes: link.bytesDown() - before };
  }
  await link.stop();
  return runs;
}

/** Prints each contender's time directly and over 5 Mbit/s each way, with 50 ms round trips. */
export async function printSpeed(title: string, url: string, contracts: readonly ContractCall[]) {
  const runs = Object.entries(contenders(url)).map(([name, read]) => [name, () => read(contracts)]);
  const direct = await raceAsync<string>(Object.fromEntries(runs));
  const slow = await timeOverLink(url, contracts, false);
  const gzipped = await timeOverLink(url, contracts, true);
  const rows = Object.entries(direct).map(([client, ms]) => ({
    client,
    "direct, ms": ms,
    "slow link, ms": slow[client]?.ms as number,
    "with gzip, ms": gzipped[client]?.ms as number,
    "gzipped bytes received": gzipped[client]?.bytes as number,
  }));
  printTable(title, rows);

  const viemAlone = rows.filter(({ client }) => client.startsWith("viem,"));
  printTable(
    "viem's best in each column ÷ ethin",
    (["direct, ms", "slow link, ms", "with gzip, ms"] as const).map((column) => ({
      measure: column,
      ratio: Math.min(...viemAlone.map((row) => row[column])) / (rows[0]?.[column] as number),
    })),
  );
}
