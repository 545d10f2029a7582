import { http } from "@ethin/jsonrpc";
import * as Q from "@ethin/query";
import { deployLedger } from "@ethin/testkit/changingState";
import { laggingBalancer } from "@ethin/testkit/profiles";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { AsyncQueue } from "@ethin/utils";
import { expect, it, onTestFinished, vi } from "vitest";
import { restore, toChunks } from "../src/live/chunks.js";
import { limited, ROUTES } from "./query/support.js";

const { filter, gt, map, orElse, query, queryHistory, range, watchQuery } = Q;

const SEEDS = Number(process.env.ETHIN_SEEDS ?? 1);
const STEPS = 8;

/** Each with its limits, and how many keys it reads. */
const SETUPS = {
  "the override route": [{}, 120],
  "several pages": [{ replyLimit: 3000 }, 120],
  "the creation route": [ROUTES["creation code"], 120],
  levels: [ROUTES.levels, 15],
};

describeOn(["anvil", "geth"], "live queries", async (node) => {
  const chain = await useChain(node, { automine: false });
  const direct = http(chain.url);
  // While it mines, anvil can answer a call at its head from the next block's state.
  const turns = new AsyncQueue((work) => work(), { concurrency: node === "anvil" ? 1 : Infinity });
  const head = async () => BigInt(await chain.rpc("eth_blockNumber"));
  const cases = Object.keys(SETUPS).flatMap((name) =>
    Array.from({ length: SEEDS }, (_, seed) => [name, seed]),
  );

  it.each(cases)("give fresh values with %s, seed %i", { timeout: 120_000 }, async (name, seed) => {
    const [limits, keyCount] = SETUPS[name];
    const random = seeded(`${name} ${seed}`);
    const ledger = await deployLedger(chain);
    const read = (...call) => Q.read(ledger.call(...call));
    const rows = map(range(keyCount), (key) => ({
      value: read("values", key),
      fragile: orElse(read("fragile", key), null),
      entry: read("entry", key),
    }));
    const value = {
      large: filter(rows, (row) => gt(row.value, 2n ** 50n)),
      failing: Q.length(filter(rows, ({ fragile }) => Q.eq(fragile, null))),
      growing: map(read("history"), (key) => read("values", key)),
    };
    const randomValue = () =>
      [0n, 1n, 2n, 3n][random.int(24)] ?? random.bigint(1 + random.int(255));
    await ledger.set(Array.from({ length: keyCount }, (_, key) => [key, random.bigint(100)]));

    /** What a fresh read gave for each block, also for those that were replaced since. */
    const fresh = new Map();
    async function mineChange() {
      const count = [0, 1, 1, 3, keyCount][random.int(5)];
      const entries = Array.from({ length: count }, () => [random.int(keyCount), randomValue()]);
      await turns.add(() => ledger.set(entries));
      const block = await head();
      fresh.set(block, [await query(direct, value, { block }), ...(fresh.get(block) ?? [])]);
      return fresh.get(block)[0];
    }

    const faults = seeded(`faults ${name} ${seed}`);
    const balancer = laggingBalancer();
    const proxy = await startProxy(chain.url, {
      node: (calls, ask) => balancer.node(calls, (some) => turns.add(() => ask(some))),
      request: () => (faults.float() < 0.05 ? { connection: "reset" } : undefined),
    });
    onTestFinished(() => proxy.stop());
    const provider = limited(proxy.url, { ...limits, http: { retry: { initialDelay: 1 } } });
    await mineChange();
    let newest = await mineChange();

    const [updates, stop] = [[], new AbortController()];
    const watching = (async () => {
      const options = { interval: 20, signal: stop.signal };
      for await (const update of watchQuery(provider, value, options)) updates.push(update);
    })();
    const catchUp = () => {
      const isThere = () => expect(updates.at(-1).value).toEqual(newest);
      return Promise.race([watching, vi.waitFor(isThere, { timeout: 60_000, interval: 50 })]);
    };
    for (let step = 0; step < STEPS; step++) {
      if (step > 1 && random.float() < 0.3) {
        await turns.add(() => chain.reorganize(1, []));
        await chain.emptyPool();
      }
      newest = await mineChange();
      if (random.float() < 0.7) await catchUp();
    }
    await catchUp();
    stop.abort();
    await watching;

    for (const [i, update] of updates.entries()) {
      expect(fresh.get(update.blockNumber)).toContainEqual(update.value);
      expect(update.value).not.toEqual(updates[i - 1]?.value);
    }
    const [blocks, yielded] = [[...fresh.keys()], []];
    for await (const reading of queryHistory(provider, value, { blocks })) yielded.push(reading);
    expect(yielded).toEqual(
      blocks.map((block) => ({ blockNumber: block, value: fresh.get(block)[0] })),
    );
  });

  it("receive little when one row joins many, which all stay the same objects", async () => {
    const random = seeded("joining");
    const ledger = await deployLedger(chain);
    await ledger.set(Array.from({ length: 200 }, (_, i) => [2 * i, random.bigint(250)]));
    const rows = map(range(400), (key) => ({ key, value: Q.read(ledger.call("values", key)) }));
    const provider = limited(chain.url);
    const updates = watchQuery(
      provider,
      filter(rows, ({ value }) => gt(value, 0)),
      { interval: 10 },
    );
    const first = (await updates.next()).value;
    const whole = provider.calls.at(-1).received;
    await ledger.set([[101, 7n]]);
    const second = (await updates.next()).value;
    await updates.return();
    expect(second).toEqual({
      blockNumber: await head(),
      value: [...first.value.slice(0, 51), { key: 101n, value: 7n }, ...first.value.slice(51)],
    });
    expect(second.value.filter((row) => first.value.includes(row))).toHaveLength(200);
    expect(provider.calls.at(-1).received).toBeLessThan(whole / 6);
  });

  it.each(Object.keys(SETUPS))("keep what they were built from, with %s", async (name) => {
    const ledger = await deployLedger(chain);
    await ledger.set([
      [1, 10n],
      [2, 20n],
    ]);
    const rows = [{ key: 1n, label: "first" }];
    const call = ledger.call("values", 1n);
    const value = [
      map(rows, ({ key, label }) => [label, Q.read(ledger.call("values", key))]),
      Q.read(call),
    ];
    const updates = watchQuery(limited(chain.url, SETUPS[name][0]), value, { interval: 10 });
    onTestFinished(() => updates.return());
    expect((await updates.next()).value.value).toEqual([[["first", 10n]], 10n]);

    // The key was sent as one byte, and this one's last byte is that of another.
    Object.assign(rows[0], { key: 0x102n, label: "changed" });
    rows.push({ key: 2n, label: "added" });
    call.args[0] = 2n;
    await ledger.set([[1, 11n]]);
    expect((await updates.next()).value.value).toEqual([[["first", 11n]], 11n]);
  });

  it.each(Object.keys(SETUPS))(
    "keep the bytes that they were built from, with %s",
    async (name) => {
      const account = Buffer.from(chain.accounts[6].slice(2), "hex");
      const value = [Q.nativeBalance(account), map([account], Q.nativeBalance)];
      account.fill(0x11);
      const wei = BigInt(await chain.rpc("eth_getBalance", chain.accounts[6], "latest"));
      expect(wei).toBeGreaterThan(0n);
      const updates = watchQuery(limited(chain.url, SETUPS[name][0]), value);
      onTestFinished(() => updates.return());
      expect((await updates.next()).value.value).toEqual([wei, [wei]]);
    },
  );

  it("read in full when what they remember does not add up", async () => {
    const ledger = await deployLedger(chain);
    const random = seeded("collision");
    await ledger.set(Array.from({ length: 100 }, (_, key) => [key, random.bigint(250)]));
    const value = map(range(100), (key) => Q.read(ledger.call("values", key)));
    const inner = limited(chain.url);
    async function request(args) {
      const reply = await inner.request(args);
      // The byte before the last is the end of the hash.
      const isShortened = args.method === "eth_call" && reply.length > 100 && reply.endsWith("01");
      return isShortened ? `${reply.slice(0, -10)}0000000001` : reply;
    }
    const [block, values] = [await head(), []];
    for await (const reading of queryHistory({ request }, value, { blocks: [block, block] })) {
      values.push(reading.value);
    }
    expect(values).toEqual(Array(2).fill(await query(direct, value)));
    expect(inner.calls.filter(({ received }) => received > 3000)).toHaveLength(2);
  });

  it("throw a query's failure, and refuse a block that cannot be followed", async () => {
    const failing = Q.div(1, Q.sub(Q.chainId(), Q.chainId()));
    await expect(watchQuery(direct, failing).next()).rejects.toThrow(Q.QueryRangeError);
    await expect(watchQuery(direct, Q.chainId(), { block: 1n }).next()).rejects.toThrow("block");
    await expect(queryHistory(direct, Q.chainId(), {}).next()).rejects.toThrow("blocks");
  });
});

it("cuts records into chunks that an insertion leaves in place", () => {
  const random = seeded("chunks");
  const records = Uint8Array.from({ length: 20_000 }, () => random.int(256));
  const longer = Uint8Array.from([
    ...records.subarray(0, 5000),
    1,
    2,
    3,
    ...records.subarray(5000),
  ]);
  const known = new Set(toChunks(records).map(({ digest }) => digest));
  expect(toChunks(longer).filter(({ digest }) => !known.has(digest)).length).toBeLessThan(4);
  expect(restore(Uint8Array.of(7, 8, 0), [])).toEqual(Uint8Array.of(7, 8));
});
