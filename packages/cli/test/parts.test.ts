import fc from "fast-check";
import { expect, it } from "vitest";
import { placeOf, tilesOf } from "../src/balances/tiles.js";
import { lastBlockUntil } from "../src/chain/block.js";
import { csvCell } from "../src/output/format.js";

const seeded = { seed: 19, numRuns: 200 };

it.each([
  ["USDC", "USDC"],
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-1", "'-1"],
  ['a,"b"', '"a,""b"""'],
  ["a;=1", `"a;'=1"`],
  ["\x1b[2J", "\ufffd[2J"],
])("writes the cell %j as %j", (value, cell) => expect(csvCell(value)).toBe(cell));

async function search(time, head, timeOf) {
  let reads = 0;
  const { number } = await lastBlockUntil(time, async (id) => {
    reads++;
    const number = id === "latest" ? head : id;
    return { number, hash: "", time: timeOf(number) };
  });
  return { number, reads };
}

it("finds the last block at or before a time, where blocks share times or chains halt", async () => {
  const gaps = fc.array(fc.constantFrom(0, 0, 1, 12, 100_000), { maxLength: 3000, size: "max" });
  const property = fc.asyncProperty(gaps, fc.nat(), fc.nat(2), async (steps, pick, late) => {
    const times = [1000];
    for (const step of steps) times.push(times.at(-1) + step);
    const time = times[pick % times.length] + late;
    const { number, reads } = await search(time, steps.length, (number) => times[number]);
    expect(number).toBe(times.findLastIndex((each) => each <= time));
    expect(reads).toBeLessThan(30);
  });
  await fc.assert(property, seeded);
});

it("finds a block among 20 million in a few reads", async () => {
  const { number, reads } = await search(12 * 15_000_000 + 5, 20_000_000, (number) => 12 * number);
  expect(number).toBe(15_000_000);
  expect(reads).toBeLessThan(10);
});

it("reads each row of any range once, in tiles that are rectangles", () => {
  const size = fc.integer({ min: 1, max: 40 });
  const sizes = fc.record({ first: size, most: size, holders: size });
  const property = fc.property(
    size,
    sizes,
    fc.nat(200),
    fc.nat(200),
    (width, sizes, from, count) => {
      const rows = [];
      for (const tile of tilesOf({ from, to: from + count }, width, sizes)) {
        expect((tile.from % width) + tile.holders).toBeLessThanOrEqual(width);
        expect(tile.tokens === 1 || tile.holders === width).toBe(true);
        for (let i = 0; i < tile.tokens * tile.holders; i++)
          rows.push(tile.from + placeOf(tile, i));
      }
      expect(rows.sort((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, i) => from + i));
    },
  );
  fc.assert(property, seeded);
});
