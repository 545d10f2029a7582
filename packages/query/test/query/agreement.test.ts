import { QueryCallError, QueryRangeError, query } from "@ethin/query";
import { seeded } from "@ethin/testkit/random";
import { checkStackHeights } from "@ethin/testkit/stackHeights";
import { describeOn, GETHS, NODES, TIGHT_LIMITS } from "@ethin/testkit/suite";
import { expect, it } from "vitest";
import { toNode } from "../../src/build/pending.js";
import { leaveOutKnown } from "../../src/live/leaveOutKnown.js";
import { yielding } from "../../src/operations/steps.js";
import { compile } from "../../src/run/compile.js";
import { plan } from "../../src/run/plan.js";
import { createOracle, ExpectedFailure, randomQuery } from "./randomQuery.js";
import { limited, NOBODY, plain, ROUTES, useWorlds } from "./support.js";

/** Raise it for a longer search. */
const SEEDS = Number(process.env.ETHIN_QUERY_SEEDS ?? 48);

/** Draws queries until one has a program of at most `size` bytes. */
function drawQuery(random, oracle, worlds, size = Infinity) {
  for (;;) {
    const { build, run } = randomQuery(random, oracle, worlds);
    try {
      const value = build([]);
      const { code } = compile(plan(yielding(toNode(value))), leaveOutKnown);
      if (code.length <= size) return { value, code, run };
    } catch (error) {
      if (!/too large|at most 8 deep/.test(error.message)) throw error;
    }
  }
}

async function checkSeeds(worlds, name, count) {
  const { url } = worlds.node;
  const oracle = createOracle(worlds.node);
  const outcomes = { results: 0, failures: 0 };

  async function check(seed) {
    const random = seeded(`${name} ${seed}`);
    const { value, run } = drawQuery(random, oracle, worlds);
    const expected = await run([]).catch((error) => error);
    const tight = [
      { learned: { reply: 135 + random.int(100) } },
      { learned: { gas: 100_000 + random.int(100_000), input: 3000 + random.int(3000) } },
    ];
    const messages = new Set();
    for (const limits of [...Object.values(ROUTES), ...tight]) {
      const context = `seed ${seed} with ${JSON.stringify(limits)}`;
      const actual = await query(limited(url, limits), value).catch((error) => error);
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
  const seeds = Array(Math.ceil(count)).keys();
  async function checkInTurn() {
    for (const seed of seeds) await check(seed);
  }
  await Promise.all(Array.from({ length: 8 }, checkInTurn));
  return outcomes;
}

it("keeps the stack in order on every path through random programs", () => {
  const worlds = { calm: NOBODY, mild: NOBODY, wild: NOBODY };
  for (let seed = 0; seed < SEEDS; seed++) {
    const { code } = drawQuery(seeded(`stack ${seed}`), undefined, worlds, 8000);
    expect(() => checkStackHeights(code), `seed ${seed}`).not.toThrow();
  }
}, 120_000);

const TITLE = "give what plain calls give, on every route";

describeOn(NODES, "random queries", async (name) => {
  const worlds = await useWorlds(name);
  it(TITLE, { timeout: 600_000 }, async () => {
    const { results, failures } = await checkSeeds(worlds, name, SEEDS);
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
