import fc from "fast-check";
import { expect, it } from "vitest";
import { placeOf, tilesOf } from "../src/balances/tiles.js";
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
