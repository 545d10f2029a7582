import { setTimeout as sleep } from "node:timers/promises";
import type { Chain } from "@ethin/testkit/chain";
import { deployChangingBalances } from "@ethin/testkit/changingState";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { type ContractCall, watchMulticall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { printTable } from "../report.js";
import { createMeter } from "./meter.js";

const BLOCK_MS = 12_000;
const BLOCKS_A_MINUTE = 5;
const MINUTES = 3;

type Lists = readonly (readonly ContractCall[])[];

/** Starts a watcher for each list, which calls `onValue` with each block that it has read. */
type Start = (
  url: string,
  fetch: typeof globalThis.fetch,
  lists: Lists,
  onValue: (block: bigint) => void,
  signal: AbortSignal,
) => void;

const startEthin: Start = (url, fetch, lists, onValue, signal) => {
  const provider = http(url, { fetch });
  lists.forEach(async (contracts) => {
    for await (const update of watchMulticall(provider, { contracts, signal })) {
      onValue(update.blockNumber);
    }
  });
};

/** The loop that wagmi's users write, at viem's default interval, with batching turned on. */
const startViem: Start = (url, fetchFn, lists, onValue, signal) => {
  const client = viem.createPublicClient({ transport: viem.http(url, { fetchFn, batch: true }) });
  for (const list of lists) {
    const contracts = list as readonly viem.ContractFunctionParameters[];
    const unwatch = client.watchBlockNumber({
      async onBlockNumber(blockNumber) {
        await client.multicall({ contracts, blockNumber, multicallAddress: MULTICALL3 });
        onValue(blockNumber);
      },
    });
    signal.addEventListener("abort", unwatch);
  }
};

/** It runs in real time. Each block changes every list. */
export async function printWatchers(chain: Chain): Promise<void> {
  const { contracts, change } = await deployChangingBalances(chain, 5, 20);
  const lists = [0, 1, 2, 3, 4].map((i) => contracts.slice(20 * i, 20 * (i + 1)));
  // As on a real chain, blocks have come at their times before, and the watchers start at any moment.
  let due = Math.ceil(Date.now() / 1000) * 1000 + BLOCK_MS;
  async function mineWhenDue() {
    await sleep(due - Date.now());
    due += BLOCK_MS;
    await change(contracts.length);
  }
  await mineWhenDue();
  await mineWhenDue();
  await sleep(Math.random() * (due - Date.now()));

  const stop = new AbortController();
  const minedAt = new Map<bigint, number>();
  const clients = Object.entries({ watchMulticall: startEthin, viem: startViem }).map(
    ([client, start]) => {
      const meter = createMeter();
      const seen: [block: bigint, at: number][] = [];
      start(chain.url, meter.fetch, lists, (block) => seen.push([block, Date.now()]), stop.signal);
      return { client, meter, seen };
    },
  );

  await sleep(due - Date.now());
  for (const { meter } of clients) meter.take();
  const rows = [];
  for (let minute = 1; minute <= MINUTES; minute++) {
    for (let i = 0; i < BLOCKS_A_MINUTE; i++) {
      await mineWhenDue();
      minedAt.set(BigInt(await chain.rpc("eth_blockNumber")), Date.now());
    }
    await sleep(due - Date.now());
    for (const { client, meter, seen } of clients) {
      const updates = seen.splice(0).filter(([block]) => minedAt.has(block));
      const delays = updates.map(([block, at]) => at - (minedAt.get(block) as number));
      const late = delays.reduce((sum, delay) => sum + delay, 0) / delays.length / 1000;
      rows.push({ client, minute, updates: delays.length, "s late": late, ...meter.take() });
    }
  }
  stop.abort();
  printTable("Five watchers of 20 balances, blocks of 12 s", rows);
}
