import { QueryCallError, QueryRangeError, query } from "@ethin/query";
import { seeded } from "@ethin/testkit/random";
import { describeOn, GETHS, NODES, TIGHT_LIMITS } from "@ethin/testkit/suite";
import { expect, it } from "vitest";
import { createOracle, ExpectedFailure, randomQuery } from "./randomQuery.js";
import { limited, plain, ROUTES, useWorlds } from "./support.js";

/** Raise it for a longer search. */
const SEEDS = Number(process.env.ETHIN_QUERY_SEEDS ?? 48);

async function checkSeeds(worlds, name, count) {
  const { url } = worlds.node;
  const oracle = createOracle(worlds.node);
  const outcomes = { results: 0, failures: 0, refusals: 0 };

  async function check(seed) {
    const random = seeded(`${name} ${seed}`);
    const { build, run } = randomQuery(random, oracle, worlds);
    if (process.env.L) require("node:fs").appendFileSync("/tmp/seeds.log", `s ${seed}\n`);
    const expected = await run([]).catch((error) => error);
    const tight = [
      { learned: { reply: 135 + random.int(100) } },
      { learned: { gas: 100_000 + random.int(100_000), input: 3000 + random.int(3000) } },
    ];
    const messages = new Set();
    let value: unknown;
    try {
      value = build([]);
      await query(limited(url), value, { signal: AbortSignal.abort() });
    } catch (error) {
      if (/too large|at most 8 deep/.test(error.message)) return void outcomes.refusals++;
      if (error.name !== "AbortError") throw new Error(`seed ${seed}`, { cause: error });
    }
    for (const limits of [...Object.values(ROUTES), ...tight]) {
      const context = `seed ${seed} with ${JSON.stringify(limits)}`;
      const actual = await query(limited(url, limits), value, {
        signal: AbortSignal.timeout(15000),
      }).catch((error) => error);
      if (expected instanceof ExpectedFailure) {
        expect([QueryCallError, QueryRangeError], context).toContain(actual?.constructor);
        messages.add(
          `${actual.row} ${actual.functionName} ${actual.address} ${actual.args} ${actual.operation}`,
        );
      } else {
        if (expected instanceof Error || actual instanceof Error) {
          throw new Error(context, { cause: expected instanceof Error ? expected : actual });
        }
        expect(plain(actual), context).toEqual(plain(expected));
      }
    }
    expect(messages.size, `the failure of seed ${seed}`).toBeLessThan(2);
    outcomes[messages.size ? "failures" : "results"]++;
  }

  // Several at once, because finding that a node has no route for programs takes a pause or two.
  const seeds = process.env.S
    ? process.env.S.split(",").map(Number).values()
    : Array(Math.ceil(count)).keys();
  async function checkInTurn() {
    for (const seed of seeds)
      await check(seed).catch((e) =>
        console.log(
          "XX",
          seed,
          e.message.slice(0, 300),
          e.cause?.stack?.slice(0, 700) ?? "",
          process.env.V ? JSON.stringify([e.actual, e.expected]) : "",
        ),
      );
  }
  await Promise.all(Array.from({ length: process.env.L ? 1 : 8 }, checkInTurn));
  return outcomes;
}

const TITLE = "give what plain calls give, on every route";

describeOn(NODES, "random queries", async (name) => {
  const worlds = await useWorlds(name);
  it(TITLE, { timeout: 600_000 }, async () => {
    const { results, failures, refusals } = await checkSeeds(worlds, name, SEEDS);
    expect(refusals).toBeLessThan(SEEDS / 8);
    expect(results).toBeGreaterThan(SEEDS / 2);
    expect(failures).toBeGreaterThan(0);
  });
});

describeOn(GETHS, "random queries under the node's own limits, turned down", async (name) => {
  const worlds = await useWorlds(name, TIGHT_LIMITS);
  it(TITLE, { timeout: 600_000 }, async () => {
    const { results } = await checkSeeds(worlds, `tight ${name}`, SEEDS / 2);
    expect(results).toBeGreaterThan(SEEDS / 4);
  });
});

describeOn(["hardhat"], "random queries", async (name) => {
  const worlds = await useWorlds(name);
  it(TITLE, { timeout: 600_000 }, async () => {
    const { results } = await checkSeeds(worlds, name, SEEDS / 8);
    expect(results).toBeGreaterThan(0);
  });
});
