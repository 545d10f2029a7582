import { expect, test } from "vitest";
import { readWholeNumber } from "../src/input.js";
import { runCode } from "../src/query/run.js";
import { SAMPLES } from "../src/query/samples.js";
import { NODES } from "../src/query/settings.js";

const POOLS = SAMPLES["Pools with a reserve"];
const run = (settings) =>
  runCode({ isLive: false, size: 15, node: "State overrides", gasCap: "50 million", ...settings });
const countCalls = ({ summary }) => Number(/from (\d+) eth_call/.exec(summary)[1]);

test.each(Object.entries(SAMPLES).filter(([, { isLive }]) => !isLive))(
  "%s gives the same rows on every kind of node",
  async (_, sample) => {
    const reports = [];
    for (const node of Object.keys(NODES)) reports.push(await run({ ...sample, node }));
    expect(reports[0].rows.length).toBeGreaterThan(2);
    for (const { rows } of reports) expect(rows).toEqual(reports[0].rows);
    expect(reports.slice(0, 2).map(countCalls)).toEqual([1, 2]);
    expect(countCalls(reports[2])).toBeGreaterThan(14);
  },
);

test("a low gas cap takes more pages for the same pools", async () => {
  const whole = await run({ ...POOLS, size: 60 });
  const paged = await run({ ...POOLS, size: 60, gasCap: "1 million" });
  expect(whole.summary).toMatch(/^45 rows from 1 eth_call:/);
  expect(whole.rows[3]).toEqual([expect.stringMatching(/^0x/), expect.any(String), "null"]);
  expect(paged.summary).toMatch(/^45 rows from [2-9] eth_calls:/);
  expect(paged.rows).toEqual(whole.rows);
});

test("a route that is left after its first page costs only a few more calls", async () => {
  const settings = { ...POOLS, size: 30, gasCap: "1 million" };
  const left = await run({ ...settings, node: "Creation code" });
  const plain = await run({ ...settings, node: "Plain calls only" });
  expect(left.rows).toEqual(plain.rows);
  expect(countCalls(left)).toBeLessThan(countCalls(plain) + 10);
});

test("a live query receives less than a fresh read at each block", async () => {
  const { blocks, summary } = await run({ ...SAMPLES["Pools, live"], size: 100 });
  expect(summary).toBe("76 rows after 4 blocks.");
  expect(blocks).toHaveLength(8);
  for (let i = 0; i < 8; i += 2) expect(blocks[i].value).toBeLessThan(blocks[i + 1].value / 2);
});

test("the reader's code may return any value", async () => {
  const code = "const tokens = 2;\nreturn { at: Q.blockNumber(), list: Q.range(tokens) };";
  expect(await run({ code })).toMatchObject({
    columns: ["at", "list"],
    rows: [["0", '["0","1"]']],
  });
});

test.each([
  ["return Q.map(", /^Line 1, column 14: SyntaxError: The code ends too soon$/],
  ["const a = 1;\nconst b = (;\nreturn a;", /^Line 2, column 12: SyntaxError: Unexpected token$/],
  ["const a = 1;\n\nreturn Q.range(pool);", /^Line 3: ReferenceError: pool is not defined/],
  ["\nreturn Q.add(tokens, 1);", /^Line 2: InvalidQueryError: Expected/],
  ["Q.range(2);", /^End the code with return/],
  ['return Q.read({ address: wallet, abi, functionName: "symbol" });', /^QueryCallError: symbol/],
])("the code %j gets an error", async (code, message) => {
  expect((await run({ code })).error).toMatch(message);
});

test("a number may have commas, as the pages print it", () => {
  expect(["60,000", " 7 ", "60000"].map((text) => readWholeNumber(text, 0, 60_000))).toEqual([
    60_000, 7, 60_000,
  ]);
  for (const text of ["", "-1", "1.5", "1,5", "1001"]) {
    expect(() => readWholeNumber(text, 0, 1000)).toThrow("from 0 to 1,000");
  }
});
