// All the faults at once, with another backend for every message.
import { childrenOf, getEvents, watchBlocks, watchEvents } from "@ethin/events";
import { messageProvider } from "@ethin/testkit/forkingChain";
import { seeded } from "@ethin/testkit/random";
import { describe, expect, it, onTestFinished } from "vitest";
import { apply, isLogs } from "./eventChain.js";
import {
  abi,
  BELL,
  born,
  chainOf,
  keyOf,
  pass,
  query,
  rang,
  settle,
  useMadeUpTime,
} from "./madeUp.js";

useMadeUpTime();

const SEEDS = Array.from({ length: Number(process.env.ETHIN_SEEDS ?? 4) }, (_, i) => i);
const CHILDREN = Array.from({ length: 30 }, (_, i) => `0x${`${i + 10}`.repeat(20)}`);
const family = {
  ...query,
  address: childrenOf({ address: BELL, abi, eventName: "Born", arg: "child" }),
};

function faultyPool(chain, random, { lagMs }) {
  function answer(call, backend) {
    if (random.int(15) === 0) throw { code: 429, message: "rate limited" };
    if (isLogs(call) && random.int(20) === 0) return null;
    return chain.answer(call, backend);
  }
  return messageProvider(answer, () => ({
    ...[{}, {}, { behindMs: random.int(lagMs) }, { indexLagMs: random.int(lagMs) }][random.int(4)],
    isStrict: random.int(2) === 0,
    cutAt: random.int(2) === 0 ? 128 : undefined,
    gaps: random.int(2) === 0 ? "null" : "error",
  }));
}

/** A consumer that now and then restarts with nothing but its stored cursor. */
function consume(open, random) {
  const state = { held: [], error: undefined };
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  async function run() {
    for (let stored = "null"; !controller.signal.aborted; ) {
      const options = { fromBlock: 20n, cursor: JSON.parse(stored), signal: controller.signal };
      for await (const value of open(options)) {
        apply(state.held, value, keyOf);
        if (random.int(40) > 0) continue;
        stored = JSON.stringify(value.cursor);
        break;
      }
    }
  }
  run().catch((error) => Object.assign(state, { error }));
  return state;
}

/** What the bell and what its children have rung, by the rules and without ethin. */
function truthOf(chain) {
  const [children, ofBell, ofChildren] = [new Set(), [], []];
  for (const { number, logs } of chain.blocks()) {
    for (const { topics, data } of logs) if (!topics[1]) children.add(`0x${data.slice(26)}`);
    const rings = logs.filter(({ topics }) => number >= 20 && topics[1]);
    ofBell.push(...rings.filter(({ address }) => address === BELL).map(keyOf));
    ofChildren.push(...rings.filter(({ address }) => children.has(address)).map(keyOf));
  }
  return { ofBell, ofChildren, blocks: chain.blocks(20).map(({ hash }) => keyOf({ hash })) };
}

describe.each([250, 2000, 12_000])("with a block every %i ms", (blockMs) => {
  it.each(SEEDS)("the watchers and history end at the final chain, seed %i", async (seed) => {
    const draw = (purpose) => seeded(`${blockMs}/${seed}/${purpose}`);
    const random = draw("chain");
    const child = () => CHILDREN[random.int(CHILDREN.length)];
    const some = (one, make) => (random.int(one) === 0 ? [make()].flat() : []);
    const rarity = seed % 2 ? 3 : 20;
    const logs = () => [
      ...some(rarity, () => rang(1)),
      ...some(rarity, () => rang(2, child())),
      ...some(10, () => born(child())),
      ...some(60, () => Array.from({ length: 140 }, () => rang(3))),
    ];
    const chain = chainOf(seed % 4 < 2 ? 40 : 450, blockMs, logs);
    const pool = faultyPool(chain, draw("faults"), { lagMs: 4900 });
    const watchers = {
      ofBell: consume((options) => watchEvents(pool, { ...query, ...options }), draw("bell")),
      ofChildren: consume((options) => watchEvents(pool, { ...family, ...options }), draw("kin")),
      blocks: consume((options) => watchBlocks(pool, options), draw("blocks")),
    };

    /** History may fail under such faults, but it may not be wrong. */
    async function expectHistory(source, expected) {
      const read = getEvents(pool, { ...source, fromBlock: 20n, toBlock: chain.height });
      const events = await settle(read).catch(() => undefined);
      if (events) expect(events.map(keyOf)).toEqual(expected);
    }

    const steps = blockMs < 1000 ? 240 : 60;
    for (let step = 0; step < steps; step++) {
      const depth = random.int(steps / 8) === 0 ? 1 + random.int(6) : 0;
      chain.rewind(depth);
      const length = depth ? depth + random.int(3) - 1 : 1;
      for (let i = 0; i < length; i++) chain.mine(logs(), { skip: +(random.int(20) === 0) });
      await pass(blockMs);
    }
    await pass(3000);
    chain.mine([rang(4), rang(4, child())]);
    const truth = truthOf(chain);
    await Promise.all([
      expectHistory(query, truth.ofBell),
      expectHistory(family, truth.ofChildren),
    ]);
    await pass(180_000);
    for (const [name, { held, error }] of Object.entries(watchers)) {
      expect(error, name).toBeUndefined();
      expect(held.map(keyOf), name).toEqual(truth[name]);
    }
  });
});
