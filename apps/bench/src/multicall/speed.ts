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

/** Each contender's median time on loopback, in milliseconds. `others` run in the same turns. */
export function timeDirectly(
  url: string,
  contracts: readonly ContractCall[],
  others: Record<string, () => Promise<unknown>> = {},
  rounds = 7,
): Promise<Record<string, number>> {
  const runs = Object.entries(contenders(url)).map(([name, read]) => [name, () => read(contracts)]);
  return raceAsync<string>({ ...Object.fromEntries(runs), ...others }, { rounds });
}

/** ethin's time beside viem's at its best `batchSize`. */
export function compareWithViem({ ethin = Number.NaN, ...times }: Record<string, number>) {
  const viem = Math.min(
    ...Object.entries(times).flatMap(([name, ms]) => (name.startsWith("viem,") ? ms : [])),
  );
  return { "ethin, ms": ethin, "viem at its best, ms": viem, ratio: viem / ethin };
}

/** Prints each contender's time over 5 Mbit/s each way, with 50 ms round trips. */
export async function printLinkSpeed(
  title: string,
  url: string,
  contracts: readonly ContractCall[],
) {
  const slow = await timeOverLink(url, contracts, false);
  const gzipped = await timeOverLink(url, contracts, true);
  printTable(
    title,
    Object.entries(slow).map(([client, { ms }]) => ({
      client,
      "slow link, ms": ms,
      "with gzip, ms": gzipped[client]?.ms as number,
      "gzipped bytes received": gzipped[client]?.bytes as number,
    })),
  );
}
