import {
  InvalidLinkError,
  packOptions,
  readOptionsParam,
  unpackOptions,
  writeOptionsParam,
} from "@ethin/url-options";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const valueFor = (key) => `value of ${key}`;
const mapOf = (keys) => Object.fromEntries(keys.map((key) => [key, valueFor(key)]));
const valuesOf = (keys) => new Set(keys.map(valueFor));
/** The extra option makes it a map with string keys, whatever is selected. */
const pack = (keys) => packOptions(mapOf([...keys, "unselected"]), valuesOf(keys));
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

const AWKWARD = [
  "",
  "-",
  "_",
  "a",
  "a-",
  "_X0",
  "0",
  "7",
  "-7",
  "07",
  "1.5",
  "__proto__",
  "constructor",
  "é",
  "e\u0301",
];
const anyKey = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units)),
);
const keySets = fc.uniqueArray(anyKey);

// Links are stored for ever: every one of these must always open.
describe.each([
  ["nothing", "k0", []],
  ["one key", "k3-op", ["op"]],
  ["keys in order of their code units", "kD-Z-name-price", ["price", "name", "Z"]],
  ["the empty key", "k1-", [""]],
  ["a space", "kA-gas_X0fee", ["gas fee"]],
  ["the two marks", "k8-_XD-_YV", ["-", "_"]],
  ["an accent", "k7-caf_d9", ["café"]],
  ["a surrogate pair", "kB-_XsXT_Xtm0", ["😀"]],
  ["a lone surrogate", "k6-_XsW0", ["\ud800"]],
  ["the first and the last code unit", "k8-_0_X__V", ["\0\uffff"]],
  ["numbers beside names", "k7-10-9-a", ["9", "10", "a"]],
  ["a length of two digits", `kX9-${"x".repeat(40)}`, ["x".repeat(40)]],
])("golden link: %s", (_, link, keys) => {
  it("is written", () => expect(pack(keys)).toBe(link));
  it("is read", () => {
    expect(unpackOptions(mapOf([...AWKWARD, ...keys]), link)).toEqual(valuesOf(keys));
  });
});

it.each([
  ["keys out of order or twice", "k6-b-a-b", ["a", "b"]],
  ["a letter that is escaped", "k4-_Z1", ["a"]],
  ["a length with a leading zero", "kW2-a", ["a"]],
])("reads %s, which it never writes", (_, link, keys) => {
  expect(unpackOptions(mapOf(["a", "b", "c"]), link)).toEqual(valuesOf(keys));
});

describe("meaning", () => {
  it("survives options that are added, removed and moved", () => {
    const histories = fc
      .tuple(keySets, keySets)
      .chain(([keys, others]) =>
        fc.tuple(fc.constant(keys), fc.subarray(keys), fc.shuffledSubarray([...keys, ...others])),
      );
    check(histories, ([keys, selected, later]) => {
      const link = packOptions(mapOf(keys), valuesOf(selected));
      const kept = selected.filter((key) => later.includes(key));
      expect(link).toMatch(/^[\w-]+$/);
      expect(unpackOptions(mapOf(later), link)).toEqual(valuesOf(kept));
    });
  });

  it("gives a set of keys one link, whatever else the map holds and in whatever order", () => {
    check(keySets, keySets, (keys, others) => {
      const map = mapOf(["unselected", ...others, ...keys.toReversed()]);
      expect(packOptions(map, valuesOf(keys.toReversed()))).toBe(pack(keys));
    });
  });

  it("tells every UTF-16 code unit from every other", () => {
    const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    const map = mapOf(units);
    for (const parity of [0, 1]) {
      const selected = [...valuesOf(units.filter((_, unit) => unit % 2 === parity))];
      const read = [...unpackOptions(map, packOptions(map, selected))];
      expect(read.sort().join() === selected.join()).toBe(true);
    }
  });

  it("survives a map that gains its first string key or loses its last", () => {
    const numbered = { [-1]: "a", 1: "b", 10: "c" };
    const mixed = { ...numbered, "01": "d", "1e1": "e" };
    expect(unpackOptions(mixed, packOptions(numbered, [..."abc"]))).toEqual(new Set("abc"));
    expect(unpackOptions(numbered, packOptions(mixed, [..."ace"]))).toEqual(new Set("ac"));
    expect(unpackOptions(["x", "b"], packOptions(mixed, ["b"]))).toEqual(new Set("b"));
  });

  it("writes every key of a value that stands twice", () => {
    expect(packOptions({ x: "a", y: "b", z: "a" }, ["a"])).toBe("k4-x-z");
  });

  it("never selects what the map only inherits", () => {
    const link = pack(["constructor", "__proto__", "length"]);
    expect([unpackOptions({ a: 1 }, link).size, unpackOptions([1], link).size]).toEqual([0, 0]);
  });

  it("survives the text of a URL", () => {
    const stable = { format: "stable" };
    check(keySets, (keys) => {
      const url = new URL("https://example.com");
      writeOptionsParam(url, "c", mapOf(keys), valuesOf(keys), stable);
      expect(readOptionsParam(new URL(url.href), "c", mapOf(keys), stable)).toEqual(valuesOf(keys));
    });
  });
});

describe("bad links", () => {
  it("include every proper prefix and every extension of a link", () => {
    check(fc.uniqueArray(anyKey, { maxLength: 2 }), (keys) => {
      const link = pack(keys);
      for (let length = 0; length < link.length; length++) {
        expect(() => unpackOptions({}, link.slice(0, length))).toThrow("cut short");
      }
      expect(() => unpackOptions({}, `${link}-`)).toThrow("surplus characters");
    });
  });

  it.each([
    ["k2ab", 'expected "-" before a key', 2],
    ["k2-_0", "cut short", 4],
    ["k6-_YWW0", "too large", 7],
    [`k${"_".repeat(300)}0`, "cut short", 302],
    ["k2-é", 'unexpected "é"', 3],
    ["-k0", "unknown version", 1],
    ["l0", "unknown version", 0],
  ])("include case %#", (link, problem, position) => {
    const read = () => unpackOptions({ a: "a" }, link);
    expect(read).toThrow(problem);
    expect(read).toThrow(expect.objectContaining({ name: "InvalidLinkError", position }));
  });

  it("never fail in another way", () => {
    check(fc.stringMatching(/^k[0-6]-?[-_aX0]{0,6}$/), (link) => {
      try {
        expect(["", "a"]).toEqual(
          expect.arrayContaining([...unpackOptions({ "": "", a: "a" }, link)]),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidLinkError);
      }
    });
  });
});

it("refuses a selected value that is not in the map, even if it is a key", () => {
  expect(() => packOptions({ op: "optimism" }, ["op"])).toThrow('"op": it is not in the map');
});
