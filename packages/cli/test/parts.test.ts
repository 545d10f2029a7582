import fc from "fast-check";
import { expect, it } from "vitest";
import { csvCell } from "../src/output/format.js";
import { placeOf, tilesOf } from "../src/rows/tiles.js";

const seeded = { seed: 19, numRuns: 200 };

it.each([
  ["USDC", "USDC"],
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-1", "'-1"],
  ['a,"b"', '"a,""b"""'],
  ["a;=1", `"a;'=1"`],
  ["\x1b[2J", "\ufffd[2J"],
  ["a\x9b\u202e\rb", "a\ufffd\ufffd\ufffdb"],
  ["a\r\nb", '"a\r\nb"'],
])("writes the cell %j as %j", (value, cell) => expect(csvCell(value)).toBe(cell));

it("reads each row of any range once, in tiles that are rectangles", () => {
  const size = fc.integer({ min: 1, max: 40 });
  const sizes = fc.record({ first: size, most: size, width: size });
  const property = fc.property(
    size,
    sizes,
    fc.nat(200),
    fc.nat(200),
    (width, sizes, from, count) => {
      const rows = [];
      for (const tile of tilesOf({ from, to: from + count }, width, sizes)) {
        expect((tile.from % width) + tile.width).toBeLessThanOrEqual(width);
        expect(tile.targets === 1 || tile.width === width).toBe(true);
        for (let i = 0; i < tile.targets * tile.width; i++) rows.push(tile.from + placeOf(tile, i));
      }
      expect(rows.sort((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, i) => from + i));
    },
  );
  fc.assert(property, seeded);
});
