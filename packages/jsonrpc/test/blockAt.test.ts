import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { blockTimes, chainOfTimes } from "@ethin/testkit/timeChain";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { blockAt, http } from "../src/index.js";

const at = (seconds) => new Date(seconds * 1000);
const steady = (length) => Array.from({ length }, (_, number) => 1000 + 12 * number);
const lastUntil = (times, time) => BigInt(times.findLastIndex((each) => each && each <= time));

afterEach(() => vi.useRealTimers());

it("finds the last block at or before a time, where blocks share times or chains halt", async () => {
  const gaps = fc.array(fc.constantFrom(0, 0, 1, 12, 100_000), { maxLength: 3000, size: "max" });
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat(2)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(gaps, picks, async (steps, dates) => {
    const times = [1000];
    for (const step of steps) times.push(times.at(-1) + step);
    const chain = chainOfTimes(times);
    for (const [pick, late] of dates) {
      const time = times[pick % times.length] + late;
      chain.headers = 0;
      expect(await blockAt(chain, at(time))).toBe(lastUntil(times, time));
      expect(chain.headers).toBeLessThan(36);
    }
  });
  await fc.assert(property, { seed: 19, numRuns: 200 });
});

it.each(["null", "error", "previous"])("passes over empty heights that give %s", async (empty) => {
  const random = seeded(empty);
  const isEmpty = (number) => (number > 900 && number < 1200) || random.float() < 0.3;
  const times = steady(2001).map((time, i) => (i % 2000 && isEmpty(i) ? undefined : time));
  const chain = chainOfTimes(times, { empty });
  for (let i = 0; i < 200; i++) {
    const time = 1000 + random.int(24_100);
    expect(await blockAt(chain, at(time))).toBe(lastUntil(times, time));
  }
});

it("does not take a block that a backend lacks for an empty height", async () => {
  const chain = chainOfTimes(steady(100));
  const lagging = {
    request: async (args) =>
      Number(args.params[0]) > 95 && args.params[0].length < 66 ? null : chain.request(args),
  };
  expect(await blockAt(lagging, at(1000 + 12 * 97))).toBe(97n);
});

it("finds a block on a node that has pruned the older ones, and fails for those", async () => {
  const times = steady(20_000).map((time, number) => time + 60 * Math.min(number, 19_000));
  const chain = chainOfTimes(times, { prunedBefore: 15_000 });
  expect(await blockAt(chain, at(times[15_000]))).toBe(15_000n);
  await expect(blockAt(chain, at(times[14_000]))).rejects.toThrow(/pruned/);
});

it("finds the blocks of 365 dates in 1,500 headers, and any of them again in none", async () => {
  const times = blockTimes("slots", 400);
  const chain = chainOfTimes(times);
  const dateOf = (day) => at(times[0] + 86_400 * (day + 10));
  for (let day = 0; day < 365; day++) {
    const number = Number(await blockAt(chain, dateOf(day)));
    expect(at(times[number]) <= dateOf(day) && dateOf(day) < at(times[number + 1])).toBe(true);
  }
  expect(chain.headers).toBeLessThan(1500);
  chain.headers = 0;
  await blockAt(chain, dateOf(200));
  expect(chain.headers).toBe(0);
});

it("forgets a chain that has started anew", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const times = steady(5000);
  const chain = chainOfTimes(times);
  expect(await blockAt(chain, at(13_000))).toBe(1000n);
  for (const number of times.keys()) times[number] += 120;
  vi.advanceTimersByTime(121_000);
  expect(await blockAt(chain, at(13_000))).toBe(990n);
});

it("refuses a date before the chain, and what is no date", async () => {
  const chain = chainOfTimes(steady(5000));
  await expect(blockAt(chain, at(999))).rejects.toMatchObject({
    name: "DateTooEarlyError",
    start: at(1000),
  });
  for (const date of [new Date("soon"), "2025-01-01", 1000, undefined]) {
    await expect(blockAt(chain, date)).rejects.toThrow(/^date must be a valid Date/);
  }
  await expect(blockAt(chain, at(2000), { signal: AbortSignal.abort("no") })).rejects.toBe("no");
});

describeOn(["anvil", "geth"], "blockAt", async (node) => {
  const start = 1_900_000_000;
  const chain = await useChain(node);

  it("gives the block of a date, also after the newest ones were replaced", async () => {
    const provider = http(chain.url);
    for (let i = 0; i < 6; i++) await chain.mineBlock({ timestamp: start + 100 * i });
    const head = BigInt(await chain.rpc("eth_blockNumber"));
    expect(await blockAt(provider, at(start + 350))).toBe(head - 2n);
    expect(await blockAt(provider, at(start + 1e6))).toBe(head);
    await chain.reorganize(3, []);
    for (const time of [360, 370, 380]) await chain.mineBlock({ timestamp: start + time });
    expect(await blockAt(provider, at(start + 350))).toBe(head - 3n);
  });
});
