import { expect, test } from "vitest";
import { runSample } from "../src/query/run.js";
import { NODES, readSize, SAMPLE_NAMES } from "../src/query/settings.js";

const countCalls = ({ summary }) => Number(/from (\d+) eth_call/.exec(summary)[1]);

test.each(SAMPLE_NAMES)("%s gives the same rows on every kind of node", async (sample) => {
  const reports = [];
  for (const node of Object.keys(NODES)) {
    reports.push(await runSample({ sample, size: 15, node, gasCap: "50 million" }));
  }
  expect(reports[0].rows.length).toBeGreaterThan(2);
  for (const { rows } of reports) expect(rows).toEqual(reports[0].rows);
  expect(reports.slice(0, 2).map(countCalls)).toEqual([1, 2]);
  expect(countCalls(reports[2])).toBeGreaterThan(15);
});

test("a low gas cap takes more pages for the same pools", async () => {
  const settings = { sample: "Pools with a reserve", size: 60, node: "State overrides" };
  const whole = await runSample({ ...settings, gasCap: "50 million" });
  const paged = await runSample({ ...settings, gasCap: "1 million" });
  expect(whole.summary).toMatch(/^45 rows from 1 eth_call:/);
  expect(whole.rows[3]).toEqual([expect.stringMatching(/^0x/), expect.any(String), "null"]);
  expect(paged.summary).toMatch(/^45 rows from [2-9] eth_calls:/);
  expect(paged.rows).toEqual(whole.rows);
});

test("a route that is left after its first page costs only a few more calls", async () => {
  const settings = { sample: "Pools with a reserve", size: 30, gasCap: "1 million" };
  const left = await runSample({ ...settings, node: "Creation code" });
  const plain = await runSample({ ...settings, node: "Plain calls only" });
  expect(left.rows).toEqual(plain.rows);
  expect(countCalls(left)).toBeLessThan(countCalls(plain) + 10);
});

test.each(["", "-1", "1.5", "1001"])("the length %j is refused", (text) => {
  expect(() => readSize(text)).toThrow("from 0 to 1,000");
});
