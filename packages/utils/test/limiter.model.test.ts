import { composeLimiters, RateLimiter } from "@ethin/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { busiestWindow, listeners, manualClock, outcome } from "./support/fakeTime.js";

const settings = { seed: 5, numRuns: 300 };
const int = (min, max) => fc.integer({ min, max });
const limit = fc.record({ maxRequests: int(3, 7), interval: int(5, 60) });
const list = (item) => fc.array(item, { maxLength: 50, size: "max" });

/** Each algorithm by its definition: may this start follow the earlier ones? */
const allows = {
  "sliding-window": (starts, { maxRequests, interval }) =>
    busiestWindow(starts, interval) <= maxRequests,
  "token-bucket": (starts, { maxRequests, interval }) =>
    starts.every((first, index) => {
      const cost = starts.slice(index).reduce((sum, start) => sum + start.cost, 0);
      return cost * interval <= maxRequests * (interval + starts.at(-1).at - first.at);
    }),
  "fixed-window": (starts, { maxRequests, interval }) => {
    let [end, used] = [-1, 0];
    for (const { at, cost } of starts) {
      if (at >= end) [end, used] = [at + interval, 0];
      used += cost;
    }
    return used <= maxRequests;
  },
};
const anyLimit = fc
  .tuple(limit, fc.constantFrom(...Object.keys(allows)))
  .map(([options, algorithm]) => ({ ...options, algorithm }));

test("each call starts, in order, at the first moment that all its limits allow", async () => {
  const arrivals = list(fc.record({ gap: int(0, 15), cost: int(1, 3) }));
  const limits = fc.array(anyLimit, { minLength: 1, maxLength: 3 });
  const behaviors = fc.constantFrom("delay", "fail");
  const property = async (tiers, calls, behavior) => {
    const clock = manualClock();
    const limiter = composeLimiters(tiers.map((tier) => ({ ...tier, behavior, clock })));
    const [model, expected, actual] = [[], [], []];
    for (const { gap, cost } of calls) {
      clock.pass(gap);
      actual.push(outcome(limiter.execute(clock.now, { cost })));
      let at = Math.max(clock.time, model.at(-1)?.at ?? 0);
      const recent = model.slice(-60);
      const fits = (tier) => allows[tier.algorithm]([...recent, { at, cost }], tier);
      while (!tiers.every(fits)) at++;
      const refused = behavior === "fail" && at > clock.time;
      expected.push(refused ? { retryAfter: at - clock.time } : at);
      if (!refused) model.push({ at, cost });
    }
    clock.pass();
    expect(await Promise.all(actual)).toMatchObject(expected);
  };
  await fc.assert(fc.asyncProperty(limits, arrivals, behaviors, property), settings);
});

test("shared limits hold under skewed timers, a blocked thread, aborts and clears", async () => {
  const step = fc.record({
    gap: int(0, 10),
    uses: fc.subarray([0, 1, 2], { minLength: 1 }),
    cost: int(1, 3),
    blocksBefore: fc.constantFrom(0, 0, 0, 4, 70),
    blocksAfter: fc.constantFrom(0, 0, 0, 4, 70),
    signal: int(0, 5),
    action: fc.constantFrom(...Array(12).fill("none"), "abort", "abort", "clear"),
  });
  const skews = fc.array(int(-6, 20), { minLength: 1 });
  const property = async (tiers, steps, skew) => {
    let timers = 0;
    const clock = manualClock(() => skew[timers++ % skew.length]);
    const limiters = tiers.map((tier) => new RateLimiter({ ...tier, clock }));
    const controllers = Array.from({ length: 6 }, () => new AbortController());
    const starts = [];
    const results = steps.map((call, id) => {
      clock.pass(call.gap);
      const limiter = composeLimiters(call.uses.map((index) => limiters[index]));
      if (call.action === "clear") limiter.clear();
      if (call.action === "abort") {
        controllers[call.signal].abort();
        controllers[call.signal] = new AbortController();
      }
      const { signal } = controllers[call.signal];
      const run = () => {
        clock.time += call.blocksBefore;
        starts.push({ ...call, id, at: clock.time, aborted: signal.aborted });
        clock.time += call.blocksAfter;
        return id;
      };
      return outcome(limiter.execute(run, { cost: call.cost, signal }));
    });
    clock.pass();
    expect(limiters.map((limiter) => limiter.size())).toEqual([0, 0, 0]);
    expect(controllers.filter(({ signal }) => listeners(signal))).toEqual([]);
    expect(starts.filter(({ aborted }) => aborted)).toEqual([]);
    const resolved = (await Promise.all(results)).filter((result) => typeof result === "number");
    expect(resolved).toEqual(starts.map(({ id }) => id).sort((a, b) => a - b));
    tiers.forEach(({ maxRequests, interval }, index) => {
      const own = starts.filter(({ uses }) => uses.includes(index));
      expect(busiestWindow(own, interval)).toBeLessThanOrEqual(maxRequests);
    });
    const overtaken = starts.filter((a, index) =>
      starts.slice(0, index).some((b) => b.id > a.id && `${b.uses}` === `${a.uses}`),
    );
    expect(overtaken).toEqual([]);
  };
  const tiers = fc.tuple(limit, limit, limit);
  await fc.assert(fc.asyncProperty(tiers, list(step), skews, property), settings);
});
