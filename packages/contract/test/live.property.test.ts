// Random histories: every value that a live read or a history yields equals a fresh read at its block.
import { isDeepStrictEqual } from "node:util";
import { http } from "@ethin/jsonrpc";
import { deployLedger } from "@ethin/testkit/changingState";
import { laggingBalancer } from "@ethin/testkit/profiles";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { AsyncQueue } from "@ethin/utils";
import { expect, it, onTestFinished, vi } from "vitest";
import { multicall, multicallHistory, watchMulticall } from "../src/index.js";
import { NO_OVERRIDES } from "./chain.js";

const SEEDS = Number(process.env.ETHIN_SEEDS ?? 1);
const STEPS = 8;
const KEYS = 120;

const NO_MULTICALL3 = { multicallAddress: `0x${"77".repeat(20)}` };

const VIEWS = ["entry", "values", "fragile"];

/** Each with its options, what its node refuses, how many keys it reads, and with which functions. */
const SETUPS = {
  "the override route": [{}],
  "several pages": [{ maxCalls: 100, maxBytes: 40_000, output: "hex" }],
  "a sender and a gas limit": [{ from: `0x${"11".repeat(20)}`, maxGasPerCall: 200_000 }],
  "the creation route": [{ deployless: true }, NO_OVERRIDES],
  "the Multicall3 route": [{}, NO_OVERRIDES, 30],
  "the plain route": [NO_MULTICALL3, NO_OVERRIDES, 5],
  "calls that write": [{}, {}, 5, ["bump", "values", "entry"]],
};

/** A failure without its reason, since the proxy words a halt as another node would. */
const comparable = (results) =>
  results.map(({ result, error }) => (error ? [error.name, error.args, error.data] : result));

describeOn(["anvil", "geth"], "random histories", async (node) => {
  const chain = await useChain(node, { automine: false });
  const direct = http(chain.url);
  // While it mines, anvil can answer a call at its head from the next block's state.
  const turns = new AsyncQueue((work) => work(), { concurrency: node === "anvil" ? 1 : Infinity });
  const cases = Object.keys(SETUPS).flatMap((name) =>
    Array.from({ length: SEEDS }, (_, seed) => [name, seed]),
  );

  it.each(cases)("give fresh values with %s, seed %i", { timeout: 120_000 }, async (name, seed) => {
    const [options, refusals = {}, keyCount = KEYS, names = VIEWS] = SETUPS[name];
    const random = seeded(`${name} ${seed}`);
    const ledger = await deployLedger(chain);
    const keys = Array.from({ length: keyCount }, (_, key) => key);
    const contracts = [
      ...names.flatMap((name) => keys.map((key) => ledger.call(name, key))),
      ledger.call("history"),
      ledger.call("values", "not a number"),
    ];
    const job = { contracts, ...options };
    const randomValue = () =>
      [0n, 1n, 2n, 3n][random.int(24)] ?? random.bigint(1 + random.int(255));
    await ledger.set(keys.map((key) => [key, 4n + random.bigint(100)]));

    /** What a fresh read gave for each block, also for those that were replaced since. */
    const fresh = new Map();
    const blocks = new Set();
    async function noteHead() {
      const block = BigInt(await chain.rpc("eth_blockNumber"));
      const value = comparable(await multicall(direct, { ...job, block }));
      fresh.set(block, [value, ...(fresh.get(block) ?? [])]);
      blocks.add(block);
      return value;
    }
    async function mineChange() {
      const count = [0, 1, 1, 3, keyCount][random.int(5)];
      const entries = Array.from({ length: count }, () => [random.int(keyCount), randomValue()]);
      await turns.add(() => ledger.set(entries));
      return noteHead();
    }

    const faults = seeded(`faults ${name} ${seed}`);
    const balancer = laggingBalancer();
    const proxy = await startProxy(chain.url, {
      ...refusals,
      node: (calls, ask) => balancer.node(calls, (some) => turns.add(() => ask(some))),
      request: () => (faults.float() < 0.08 ? { connection: "reset" } : undefined),
    });
    const provider = http(proxy.url, { retry: { initialDelay: 1 } });
    const stop = new AbortController();
    onTestFinished(() => proxy.stop());
    await noteHead();
    let newest = await mineChange();

    const updates = [];
    const watching = (async () => {
      const watched = { ...job, interval: 20, signal: stop.signal };
      for await (const update of watchMulticall(provider, watched)) updates.push(update);
    })();
    const catchUp = () => {
      const isThere = () => expect(comparable(updates.at(-1).value)).toEqual(newest);
      return Promise.race([watching, vi.waitFor(isThere, { timeout: 30_000, interval: 20 })]);
    };
    let reorganizations = 0;
    for (let step = 0; step < STEPS; step++) {
      if (step > 1 && random.float() < 0.3) {
        const depth = 1 + random.int(2);
        await turns.add(() => chain.reorganize(depth, []));
        await chain.emptyPool();
        for (let i = 0; i < depth; i++) newest = await mineChange();
        reorganizations += depth;
      } else newest = await mineChange();
      if (random.float() < 0.7) await catchUp();
    }
    await catchUp();
    stop.abort();
    await watching;

    let stepsBack = 0;
    for (const [i, { blockNumber, value, changed }] of updates.entries()) {
      expect(fresh.get(blockNumber)).toContainEqual(comparable(value));
      if (i === 0) continue;
      const [now, before] = [value, updates[i - 1].value].map(comparable);
      const differs = (at) => !isDeepStrictEqual(now[at], before[at]);
      expect(changed).toEqual([...now.keys()].filter(differs));
      expect(changed).toEqual(
        [...now.keys()].filter((at) => value[at] !== updates[i - 1].value[at]),
      );
      expect(changed).not.toEqual([]);
      if (blockNumber <= updates[i - 1].blockNumber) stepsBack++;
    }
    expect(stepsBack).toBeLessThanOrEqual(reorganizations);

    const yielded = [];
    for await (const { blockNumber, value } of multicallHistory(provider, { ...job, blocks })) {
      expect(comparable(value)).toEqual(fresh.get(blockNumber)[0]);
      yielded.push(blockNumber);
    }
    expect(yielded).toEqual([...blocks]);
  });
});
