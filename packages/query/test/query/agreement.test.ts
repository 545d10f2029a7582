import { QueryCallError, QueryRangeError, query } from "@ethin/query";
import { startHardhat } from "@ethin/testkit/node";
import { seeded } from "@ethin/testkit/random";
import { describe, expect, it, onTestFinished } from "vitest";
import { createOracle, ExpectedFailure, randomQuery } from "./randomQuery.js";
import { limited, plain, ROUTES, startWorlds } from "./support.js";

/** Raise it for a longer search. */
const SEEDS = Number(process.env.ETHIN_QUERY_SEEDS ?? 48);

async function checkSeeds(start, name, count) {
  const worlds = await startWorlds(start);
  onTestFinished(worlds.node.stop);
  const { url } = worlds.node;
  await worlds.node.rpc("hardhat_setBalance", worlds.mild, "0xc0ffee");
  await worlds.node.rpc("evm_mine");
  const oracle = createOracle(worlds.node);
  const outcomes = { results: 0, failures: 0 };

  for (let seed = 0; seed < count; seed++) {
    const random = seeded(`${name} ${seed}`);
    const { build, run } = randomQuery(random, oracle, worlds);
    const expected = await run([]).catch((error) => error);
    const tight = [
      { learned: { reply: 135 + random.int(100) } },
      { learned: { gas: 100_000 + random.int(100_000), input: 3000 + random.int(3000) } },
    ];
    const messages = new Set();
    for (const limits of [...Object.values(ROUTES), ...tight]) {
      const context = `seed ${seed} with ${JSON.stringify(limits)}`;
      const actual = await query(limited(url, limits), build([])).catch((error) => error);
      if (expected instanceof ExpectedFailure) {
        expect([QueryCallError, QueryRangeError], context).toContain(actual?.constructor);
        messages.add(`${actual.row} ${actual.functionName} ${actual.address} ${actual.args}`);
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
  return outcomes;
}

describe("random queries give what plain calls give, on every route", () => {
  it("on anvil", { timeout: 600_000 }, async () => {
    const { results, failures } = await checkSeeds(undefined, "anvil", SEEDS);
    expect(results).toBeGreaterThan(SEEDS / 2);
    expect(failures).toBeGreaterThan(0);
  });

  it("on Hardhat", { timeout: 600_000 }, async () => {
    const { results } = await checkSeeds(startHardhat, "hardhat", SEEDS / 8);
    expect(results).toBeGreaterThan(0);
  });
});
