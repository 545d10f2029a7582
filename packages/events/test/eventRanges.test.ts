import { erc20Abi } from "@ethin/abi/Standards";
import { getEvents, streamEvents } from "@ethin/events";
import { logChain, TOKEN } from "@ethin/testkit/logChain";
import { seeded } from "@ethin/testkit/random";
import { expect, it } from "vitest";
import { isLogs } from "./eventChain.js";

const query = { address: TOKEN, abi: erc20Abi, eventName: "Transfer" };
const count = (length, at = (i) => i) => Array.from({ length }, (_, i) => at(i));
const turn = () => new Promise((resolve) => setImmediate(resolve));

/** A made-up chain that records its ranges. Replies take a random number of turns, or `fault` ends them. */
function watched(spec, fault = () => {}) {
  const chain = logChain(spec);
  const random = seeded("latency");
  const seen = { calls: 0, ranges: [], logs: 0, inFlight: 0, mostInFlight: 0 };
  async function request(call) {
    seen.calls++;
    if (!isLogs(call) || !call.params[0].fromBlock) return chain.request(call);
    const [from, to] = [Number(call.params[0].fromBlock), Number(call.params[0].toBlock)];
    const range = { from, to, size: to - from + 1 };
    seen.ranges.push(range);
    seen.mostInFlight = Math.max(seen.mostInFlight, ++seen.inFlight);
    for (let turns = random.int(3); turns >= 0; turns--) await turn();
    seen.inFlight--;
    fault(range, seen.ranges.length);
    const logs = await chain.request(call);
    seen.logs += logs.length;
    return logs;
  }
  return Object.assign(seen, { request });
}

async function expectAll(provider, { transfers }, read = getEvents) {
  const values = [];
  for await (const { args } of await read(provider, query)) values.push(Number(args.value));
  expect(values).toEqual(count(transfers.length));
}

it.each([getEvents, streamEvents])("reads 20 million blocks near a cap of 2,000", async (read) => {
  const spec = { height: 19_999_999, transfers: count(500, (i) => i * 39_999), maxBlocks: 2000 };
  const node = watched(spec);
  await expectAll(node, spec, read);
  expect(node.calls).toBeLessThan(10_400);
  expect(node.mostInFlight).toBe(8);
});

it.each([1, 2, 10, 777, 10_000])("stays near a cap of %i blocks", async (maxBlocks) => {
  const spec = { height: 1000 * maxBlocks, transfers: count(50, (i) => i * 19), maxBlocks };
  const node = watched(spec);
  await expectAll(node, spec);
  expect(node.ranges.length).toBeLessThan(1100);
});

it.each([0, 5_000_000, 9_990_000])("shrinks only around the dense blocks at %i", async (start) => {
  const transfers = count(2000, (i) => start + i);
  const spec = { height: 10_000_000, transfers, maxLogs: 100 };
  const node = watched(spec);
  await expectAll(node, spec);
  expect(node.ranges.length).toBeLessThan(200);
});

it("goes back to the cap on blocks after dense logs", async () => {
  const transfers = count(2000, (i) => 500_000 + i);
  const spec = { height: 2_000_000, transfers, maxLogs: 100, maxBlocks: 2000 };
  const node = watched(spec);
  await expectAll(node, spec);
  expect(node.ranges.length).toBeLessThan(1150);
});

it("wastes few requests where logs are near the limit throughout", async () => {
  const random = seeded("density");
  const transfers = count(10_000, () => random.int(1_000_000)).sort((a, b) => a - b);
  const spec = { height: 1_000_000, transfers, maxLogs: 50 };
  const node = watched(spec);
  await expectAll(node, spec);
  expect(node.ranges.length).toBeLessThan(2.2 * 200);
});

it("recovers its range size after passing failures", async () => {
  const spec = { height: 4_000_000, transfers: [7, 3_999_999], maxBlocks: 2000 };
  const node = watched(spec, ({ size }, nth) => {
    if (size > 1 && nth % 500 === 0) throw { code: -32002, message: "request timed out" };
  });
  await expectAll(node, spec);
  expect(node.ranges.length).toBeLessThan(2300);
});

it("learns a limit that is given in unknown words", async () => {
  const spec = { height: 1_000_000, transfers: [0, 999, 1000, 1_000_000] };
  const node = watched(spec, ({ size }) => {
    if (size > 1000) throw { code: -32099, message: "demasiado" };
  });
  await expectAll(node, spec);
  expect(node.ranges.length).toBeLessThan(1100);
});

const outages = {
  "from a moment on": (_, nth) => nth > 100,
  "at a block": ({ to }) => to >= 90_500,
};

it.each(Object.entries(outages))("makes no storm of a failure %s", async (_, fails) => {
  const spec = { height: 1_000_000, transfers: count(1000, (i) => 1000 * i), maxBlocks: 1000 };
  let failed = 0;
  const node = watched(spec, (range, nth) => {
    if (fails(range, nth)) throw { code: -32099, message: `kaputt ${++failed}` };
  });
  const values = [];
  const read = async () => {
    for await (const { args } of streamEvents(node, query)) values.push(Number(args.value));
  };
  await expect(read()).rejects.toThrow("kaputt");
  expect(values).toEqual(count(Math.max(values.length, 70)));
  // Up to three requests for each range in flight, and a search by halves for a block that fails.
  expect(failed).toBeLessThan(fails.length === 2 ? 30 : 100);
});

it("reads no further ahead of a slow consumer than its concurrency", async () => {
  const node = watched({ height: 100_000, transfers: count(100_000), maxBlocks: 100 });
  const stream = streamEvents(node, { ...query, concurrency: 3 });
  for (let i = 0; i < 1050; i++) await stream.next();
  for (let i = 0; i < 50; i++) await turn();
  expect(node.logs).toBeLessThanOrEqual(1050 + 4 * 100);
  expect(node.mostInFlight).toBe(3);
  const sent = node.calls;
  await stream.return();
  for (let i = 0; i < 50; i++) await turn();
  expect(node.calls).toBe(sent);
});

it("keeps its ranges small on a node without limits", async () => {
  const node = watched({ height: 1_000_000, transfers: count(1_000_000) });
  let events = 0;
  for await (const _ of streamEvents(node, { ...query, concurrency: 2 })) {
    if (++events === 7000) break;
  }
  expect(Math.max(...node.ranges.map(({ size }) => size))).toBe(5000);
});

it("reports progress after the events that it covers", async () => {
  const node = watched({ height: 999, transfers: count(1000), maxBlocks: 100 });
  const reports = [];
  let consumed = 0;
  const onProgress = (progress) => reports.push({ ...progress, consumed });
  for await (const _ of streamEvents(node, { ...query, fromBlock: 0n, onProgress })) consumed++;
  expect(reports.length).toBeGreaterThan(9);
  for (const { blockNumber, events, consumed } of reports) {
    expect([events, consumed]).toEqual([Number(blockNumber) + 1, events]);
  }
  expect(reports.at(-1)).toMatchObject({ fromBlock: 0n, toBlock: 999n, blockNumber: 999n });
});

it.each([getEvents, streamEvents])("fails with the signal's reason", async (read) => {
  const controller = new AbortController();
  const node = watched({ height: 1_000_000, transfers: [], maxBlocks: 10 }, (_, nth) => {
    if (nth > 100) controller.abort(new Error("enough"));
  });
  const all = async () => {
    for await (const _ of await read(node, { ...query, signal: controller.signal }));
  };
  await expect(all()).rejects.toThrow("enough");
  expect(node.ranges.length).toBeLessThan(120);
});

it.each([
  ["the last 100 blocks", { fromBlock: 9901n }, [13, 5]],
  ["them from a single node", { fromBlock: 9901n, maxLag: 0 }, [5, 5]],
  ["old blocks", { fromBlock: 0n, toBlock: 100n }, [3, 3]],
])("reads %s in few calls, twice", async (_, options, calls) => {
  const node = watched({ height: 10_000, transfers: [50, 9950] });
  for (const expected of calls) {
    node.calls = 0;
    expect(await getEvents(node, { ...query, ...options })).toHaveLength(1);
    expect(node.calls).toBe(expected);
  }
});

it.each([
  ["overwrites", (bytes) => bytes.fill(0)],
  ["transfers", ({ buffer }) => structuredClone(buffer, { transfer: [buffer] })],
])("streams right values after the consumer %s an earlier one", async (_, spoil) => {
  const seen = [];
  const node = logChain({ height: 9, transfers: [1, 1, 2] });
  for await (const { address } of streamEvents(node, query)) {
    seen.push(`${address}`);
    spoil(address);
  }
  expect(seen).toEqual([TOKEN, TOKEN, TOKEN]);
});

it.each([2, 9000])("gives each of %i events an address of its own", async (length) => {
  const events = await getEvents(logChain({ height: length, transfers: count(length) }), query);
  expect(new Set(events.map(({ address }) => address)).size).toBe(length);
});

it("needs only eth_blockNumber and eth_getLogs", async () => {
  const spec = { height: 100, transfers: [1, 50] };
  const chain = logChain(spec);
  const request = (call) => chain.request(/Block/.test(call.method) ? { method: "none" } : call);
  await expectAll({ request }, spec);
});
