import fc from "fast-check";
import { expect, it } from "vitest";
import { keepSame } from "../src/repeat/keepSame.js";

const row = (id, amount = 0n) => ({ id, owner: new Uint8Array([id]), parts: [amount, [id]] });

it("gives a value equal to the next, which is the previous one just if that is equal too", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0n, 1n, 1, "1", "", undefined, null),
      fc.uint8Array({ maxLength: 1, max: 1 }),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom("a", "b", "__proto__"), tie("value"), {
        noNullPrototype: true,
      }),
    ),
  }));
  const property = fc.property(value, value, (previous, next) => {
    const copies = structuredClone([previous, next]);
    expect(keepSame(previous, next)).toStrictEqual(next);
    expect([previous, next]).toStrictEqual(copies);
    expect(keepSame(previous, structuredClone(previous))).toBe(previous);
  });
  fc.assert(property, { seed: 29, numRuns: 2000 });
});

it("keeps the rows that moved, and the unchanged parts of a row that changed", () => {
  const previous = { rows: [row(1), row(2), row(3), row(4)], other: [7n] };
  const kept = keepSame(previous, { rows: [row(1, 5n), row(9), row(2), row(3)], other: [7n] });
  expect(kept.other).toBe(previous.other);
  expect(kept.rows.map((each) => previous.rows.indexOf(each))).toEqual([-1, -1, 1, 2]);
  expect(kept.rows[0].owner).toBe(previous.rows[0].owner);
  expect(kept.rows[0].parts[1]).toBe(previous.rows[0].parts[1]);
});

it("gives out each old row once", () => {
  const previous = [row(1), row(1), row(2)];
  const kept = keepSame(previous, [row(1), row(2), row(1), row(1)]);
  expect(kept.map((each) => previous.indexOf(each))).toEqual([0, 2, 1, -1]);
});

it("tells errors apart by their fields, and other objects by identity", () => {
  const error = (args) => Object.assign(new Error("failed"), { args });
  const previous = [error([1n]), error([2n]), new Date(0)];
  const kept = keepSame(previous, [error([1n]), error([3n]), new Date(1)]);
  expect(kept.map((each) => previous.indexOf(each))).toEqual([0, -1, -1]);
});
