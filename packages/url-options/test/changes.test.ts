import { compressOptions, decompressOptions, packOptions, unpackOptions } from "@ethin/url-options";
import fc from "fast-check";
import { expect, it } from "vitest";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const VALUES = [..."abcdef"];
const appending = { includeUncompressed: true, warnOnUncompressed: false };

function plainly(values, selected) {
  const bits = values.map((value) => Number(selected.includes(value))).join("");
  const digits = (bits.match(/.{1,6}/g) ?? []).map((six) => Number.parseInt(six.padEnd(6, "0"), 2));
  const unknown = selected.filter((value) => !values.includes(value));
  return [digits.map((digit) => ALPHABET[digit]).join(""), ...unknown].join();
}

/** Edits one map again and again. An edit without a value deletes its key. */
function afterEachEdit(create, keys, check) {
  const edit = fc.tuple(
    fc.constantFrom(...keys),
    fc.option(fc.constantFrom(...VALUES), { freq: 2 }),
  );
  const step = fc.tuple(fc.array(edit, { maxLength: 3 }), fc.shuffledSubarray(VALUES));
  const property = fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
    const map = create();
    for (const [edits, selected] of steps) {
      for (const [key, value] of edits) {
        if (value === null) delete map[key];
        else map[key] = value;
      }
      check(map, selected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
}

const numbered = [
  ["an array", () => [], [0, 1, 2, 3, 7]],
  ["close ids", () => ({}), [0, 1, 2, 3, 4, 5, 6]],
  ["far ids", () => ({}), [-9, -1, 0, 1, 2, 8453, 2 ** 32 - 1, 2 ** 40]],
  ["inherited ids", () => Object.create({ 0: "a", 2: "b" }), [0, 1, 2, 3]],
];
const named = [
  ["names", () => ({}), ["v", "w", "x", "y", "z"]],
  ["names that resemble ids", () => Object.create(null), [0, 1, 2, "01", "1e0", "", "x"]],
];

it.each([...numbered, ...named])("the compatible format follows edits to %s", (_, create, keys) => {
  afterEachEdit(create, keys, (map, selected) => {
    const values = Array.isArray(map) ? [...map] : Object.values(map);
    const text = plainly(values, selected);
    expect(compressOptions(map, selected, appending)).toBe(text);
    expect(decompressOptions(map, text)).toEqual(new Set(selected));
  });
});

it.each([...numbered, ...named])("the stable format follows edits to %s", (_, create, keys) => {
  afterEachEdit(create, keys, (map, wanted) => {
    const selected = wanted.filter((value) => Object.values(map).includes(value));
    const link = packOptions({ ...map }, selected);
    expect(packOptions(map, selected)).toBe(link);
    expect(unpackOptions(map, link)).toEqual(new Set(selected));
    // Both formats work on one map, whose negative ids they put in different orders.
    expect(decompressOptions(map, compressOptions(map, selected))).toEqual(new Set(selected));
  });
});

it("notices a name that is added to a map of ids after its first use", () => {
  const map = { 0: "a", 1: "b" };
  packOptions(map, []);
  Object.assign(map, { name: "c" });
  expect(packOptions(map, ["a", "c"])).toBe("k7-0-name");
});
