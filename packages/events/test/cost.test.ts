import { getEvents, watchEvents } from "@ethin/events";
import { describe, expect, it } from "vitest";
import { isLogs } from "./eventChain.js";
import { chainOf, hold, pass, query, rang, serve, settle, useMadeUpTime } from "./madeUp.js";

useMadeUpTime();

/** The calls of one minute, once the watchers have settled in. */
async function callsAMinute({ blockMs, backend, watchers = 1, isBusy, subscribes }) {
  const chain = chainOf(100, blockMs);
  const node = serve(chain, backend);
  let announce = () => {};
  if (subscribes) node.subscribe = async (_, listener) => (announce = listener);
  const held = Array.from({ length: watchers }, (_, tag) =>
    hold(watchEvents(node, { ...query, args: { tag: BigInt(tag) } })),
  );
  for (let ms = 0; ms < 144_000; ms += blockMs) {
    if (ms === 84_000) node.calls.length = 0;
    await pass(blockMs);
    // Each watcher has its events in blocks of its own.
    chain.mine(isBusy ? [rang(chain.height % watchers)] : []);
    announce(chain.answer({ method: "eth_getBlockByNumber", params: ["latest"] }, backend));
  }
  expect(held.map(({ error }) => error)).toEqual(held.map(() => undefined));
  return node.calls.length;
}

const POLLS = 30;

describe.each([12_000, 2000, 250, 50])("with a block every %i ms", (blockMs) => {
  const backends = [{}, { crowd: 30 }, { isStrict: true, crowd: 30 }];
  const cases = backends.flatMap((backend) => [true, false].map((isBusy) => ({ backend, isBusy })));

  it.each(cases)("a poll takes two calls, and one a watcher: %j", async (each) => {
    for (const watchers of [1, 4]) {
      const calls = await callsAMinute({ ...each, blockMs, watchers });
      expect(calls).toBeLessThanOrEqual(POLLS * (2 + watchers));
    }
  });

  it.each(cases)("a subscription costs no more: %j", async (each) => {
    const polled = await callsAMinute({ ...each, blockMs });
    expect(await callsAMinute({ ...each, blockMs, subscribes: true })).toBeLessThanOrEqual(polled);
  });
});

it.each([{}, { crowd: 5 }, { crowd: 5, isStrict: true }])(
  "reads the last 1,000 blocks of a fast chain in 20 calls, on %o",
  async (backend) => {
    const chain = chainOf(2000, 250, (n) => (n % 100 === 50 ? [rang(n)] : []));
    const node = serve(chain, backend);
    setInterval(() => chain.mine(), 250);
    expect(await settle(getEvents(node, { ...query, fromBlock: 1001n }))).toHaveLength(10);
    expect(node.calls.length).toBeLessThanOrEqual(20);
  },
);

it("reads only the three newest headers from a node that refuses a range past its head", async () => {
  const chain = chainOf(200, 12_000, (n) => (n === 150 ? [rang(n)] : []));
  const node = serve(chain, { isStrict: true });
  await settle(getEvents(node, { ...query, fromBlock: 101n }));
  expect(node.calls).toHaveLength(8);
  expect(node.calls.filter(isLogs)).toHaveLength(1);
});

it("does not wait for late logs on a chain that has mined in a burst", async () => {
  const chain = chainOf(100, 100, (n) => (n === 70 ? [rang(n)] : []));
  const since = Date.now();
  expect(await settle(getEvents(serve(chain, { isStrict: true }), query))).toHaveLength(1);
  expect(Date.now() - since).toBeLessThan(1000);
});
