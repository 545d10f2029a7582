import { deepStrictEqual } from "node:assert";
import type { Chain } from "@ethin/testkit/chain";
import { deployChangingBalances, deployLedger } from "@ethin/testkit/changingState";
import { seeded } from "@ethin/testkit/random";
import { multicallHistory, watchMulticall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as Q from "ethin/query";
import { printTable } from "../report.js";
import { freshReads } from "./freshReads.js";
import { createMeter } from "./meter.js";

/** What a watcher pays for a block, its poll included, as the number of changes rises and falls. */
export async function printWatching(chain: Chain): Promise<void> {
  const { contracts, change } = await deployChangingBalances(chain, 50, 200);
  const meter = createMeter();
  const provider = http(chain.url, { fetch: meter.fetch });
  const updates = watchMulticall(provider, { contracts, allowFailure: false, interval: 10 });
  const rows = [];
  let update = (await updates.next()).value;
  rows.push({ client: "watchMulticall", changed: "first read", ...meter.take() });
  // The watcher skips to the newest block, so it takes the ten blocks of the largest change as one.
  for (const count of [1, 10, 10, 100, 100, 1000, 1000, 10_000, 10_000, 10, 10]) {
    const places = await change(count);
    update = (await updates.next()).value;
    deepStrictEqual(update?.changed, places);
    rows.push({ client: "watchMulticall", changed: `${count}`, ...meter.take() });
  }
  await updates.return();
  for (const { client, meter, read } of freshReads(chain.url, contracts)) {
    deepStrictEqual(await read(update?.blockNumber as bigint), update?.value);
    rows.push({ client, changed: "any", ...meter.take() });
  }
  printTable("10,000 balances, at one block after another", rows);
}

export async function printHistory(chain: Chain): Promise<void> {
  const { contracts, change } = await deployChangingBalances(chain, 10, 100);
  const blocks: bigint[] = [];
  while (blocks.length < 100) {
    await change(3);
    blocks.push(BigInt(await chain.rpc("eth_blockNumber")));
  }
  const meter = createMeter();
  const provider = http(chain.url, { fetch: meter.fetch });
  const values = [];
  const options = { contracts, blocks, allowFailure: false } as const;
  for await (const { value } of multicallHistory(provider, options)) values.push(value);
  const rows = [{ client: "multicallHistory", ...meter.take() }];
  for (const { client, meter, read } of freshReads(chain.url, contracts)) {
    for (const [i, block] of blocks.entries()) deepStrictEqual(await read(block), values[i]);
    rows.push({ client, ...meter.take() });
  }
  printTable("1,000 balances at 100 blocks, 3 changing in each", rows);
}

/** A filter that keeps 500 of 1,000 rows, as one joins them and as all of them change. */
export async function printQuery(chain: Chain): Promise<void> {
  const ledger = await deployLedger(chain);
  const random = seeded("live query");
  const setAll = async () => {
    for (const first of [0, 500]) {
      await ledger.set(Array.from({ length: 250 }, (_, i) => [first + 2 * i, random.bigint(250)]));
    }
  };
  await setAll();
  const all = Q.map(Q.range(1000), (key) => ({
    key,
    value: Q.read(ledger.call("values", key)) as Q.Pending<bigint>,
  }));
  const kept = Q.filter(all, ({ value }) => Q.gt(value, 0));
  const meter = createMeter();
  const provider = http(chain.url, { fetch: meter.fetch });
  const updates = Q.watchQuery(provider, kept, { interval: 10 });
  const changes = {
    "first read": async () => {},
    "one row joins": () => ledger.set([[501, random.bigint(250)]]),
    "another joins": () => ledger.set([[33, random.bigint(250)]]),
    "all rows change": setAll,
  };
  const rows = [];
  for (const [changed, change] of Object.entries(changes)) {
    await change();
    const update = (await updates.next()).value;
    rows.push({ client: "watchQuery", changed, ...meter.take() });
    deepStrictEqual(update?.value, await Q.query(http(chain.url), kept));
  }
  await updates.return();
  await Q.query(provider, kept);
  rows.push({ client: "query", changed: "any", ...meter.take() });
  printTable("A query that keeps 500 of 1,000 rows", rows);
}
