import { InvalidLinkError, packOptions, unpackOptions } from "@ethin/url-options";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const MAX = Number.MAX_SAFE_INTEGER;
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const without = (ids, left) => ids.filter((id) => !left.includes(id));
/** Each option's value is its id. */
const mapOf = (ids) => Object.fromEntries(ids.map((id) => [id, id]));
const pack = (ids) => packOptions(mapOf(ids), ids);
const sorted = (ids) => [...ids].sort((a, b) => a - b);
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

const runs = fc
  .tuple(
    fc.oneof(fc.constantFrom(0, 1, -20, MAX - 300, -MAX), fc.nat(5000)),
    fc.integer({ min: 1, max: 99 }),
    fc.array(fc.nat(99), { maxLength: 300, size: "max" }),
  )
  .map(([start, share, rolls]) => rolls.flatMap((roll, i) => (roll < share ? [start + i] : [])));
const idSets = fc.oneof(runs, runs, fc.uniqueArray(fc.maxSafeInteger()));

// Links are stored for ever: every one of these must always open.
describe.each([
  ["nothing", "00", []],
  ["gaps", "01A", [10]],
  ["gaps of several digits", "0518edR", [1, 10, 8454]],
  ["a bitset", "12ge", [0, 2, 4, 6, 8]],
  ["a complement", "237-V", without(range(0, 1000), [7])],
  ["a bitset from a start", "44_8ge", [1000, 1002, 1004, 1006, 1008]],
  ["a complement from a start", "54_8Z3", range(1000, 1100)],
  ["a bitset as long as the complement", "18WV______", [0, ...range(7, 48)]],
  ["negative ids", "-01I015", [-18, 5]],
  ["the largest id", "0Bd_________V", [MAX]],
  ["a length of two digits", `710${"g".repeat(64)}`, range(0, 192).map((id) => id * 2)],
])("golden link: %s", (_, link, ids) => {
  it("is written", () => expect(pack(ids)).toBe(link));
  it("is read", () => {
    const map = mapOf([...range(-30, 1200), ...ids]);
    expect(sorted(unpackOptions(map, link))).toEqual(ids);
  });
});

it.each([
  ["gaps from a start", "33A01", [10, 12]],
  ["a start of 0", "420W", [0]],
  ["a length with a leading zero", "601A", [10]],
  ["a length of five digits", "O00001A", [10]],
  ["a number with a leading zero", "02WA", [10]],
  ["a bitset that ends in zeros", "13W00", [0]],
  ["an empty bitset", "10", []],
  ["an empty complement after a start", "517", []],
  ["an empty block of negative ids", "-0001A", [10]],
  ["a 0 among the negative ids", "-020000", [-1]],
])("reads %s, which it never writes", (_, link, ids) => {
  expect(sorted(unpackOptions(mapOf(range(-30, 30)), link))).toEqual(ids);
});

it("writes the shortest body, and of two such the lower head", () => {
  const digit = (value) => ALPHABET[value];
  const number = (value, more = 0) =>
    (value < 32 ? "" : number(Math.floor(value / 32), 32)) + digit((value % 32) + more);
  const gaps = (ids, start) => ids.map((id, i) => number(id - (ids[i - 1] ?? start - 1) - 1));

  const small = fc.uniqueArray(fc.nat(24), { minLength: 1, maxLength: 25, size: "max" });
  check(small, fc.constantFrom(0, 3, 30, 1020), (offsets, base) => {
    const ids = sorted(offsets).map((offset) => base + offset);
    const bodies = [0, ids[0]].flatMap((start, hasStart) => {
      const span = range(start, ids.at(-1) + 1);
      const bits = span.map((id) => Number(ids.includes(id))).join("");
      return [
        gaps(ids, start),
        bits.match(/.{1,6}/g).map((six) => digit(Number.parseInt(six.padEnd(6, "0"), 2))),
        gaps([...without(span, ids), ids.at(-1)], start),
      ].map((data) => (hasStart ? number(start) : "") + data.join(""));
    });
    const body = bodies.reduce((best, next) => (next.length < best.length ? next : best));
    const head = bodies.findIndex(({ length }) => length === body.length);
    expect(pack(ids)).toBe(digit(head) + digit(body.length) + body);
  });
});

describe("meaning", () => {
  it("survives options that are added, removed and reordered", () => {
    check(idSets, idSets, fc.nat(), (ids, others, step) => {
      const link = pack(ids);
      const neighbours = ids.flatMap((id) => [id - 1, id + 1]).filter(Number.isSafeInteger);
      const later = [...others, ...ids, ...neighbours]
        .filter((id) => id % 7 !== step % 7)
        .reverse();
      const kept = ids.filter((id) => later.includes(id));
      expect(link).toMatch(/^[\w-]+$/);
      expect(sorted(unpackOptions(mapOf(later), link))).toEqual(sorted(kept));
    });
  });

  it("leaves out an option added into a hole or after the end of a full selection", () => {
    const ids = without(range(0, 500), [250]);
    expect(pack(ids)).toMatch(/^2/);
    expect(sorted(unpackOptions(mapOf(range(0, 600)), pack(ids)))).toEqual(ids);
  });

  it("writes every id of a value that stands twice, so that either can be removed", () => {
    const link = packOptions({ 0: "a", 1: "b", 2: "a" }, new Set(["a"]));
    expect(unpackOptions({ 0: "a", 1: "b" }, link)).toEqual(new Set(["a"]));
    expect(unpackOptions({ 1: "b", 2: "a" }, link)).toEqual(new Set(["a"]));
  });

  it("takes the indexes of an array as ids", () => {
    expect(unpackOptions({ 1: "b" }, packOptions(["a", "b"], ["b"]))).toEqual(new Set(["b"]));
  });
});

describe("length", () => {
  const thousand = range(0, 1000);

  it("is at most 14 for 5 of 1,000, and for all but 5", () => {
    check(fc.uniqueArray(fc.nat(999), { minLength: 5, maxLength: 5 }), (ids) => {
      expect(pack(ids).length).toBeLessThanOrEqual(14);
      expect(pack(without(thousand, ids)).length).toBeLessThanOrEqual(14);
    });
  });

  it.each([0, 1, 6, 7, 378, 379, 1000, 24_570, 24_571, 250_000])(
    "is at most 4 over the bitset of %i options",
    (count) => {
      const map = range(0, count);
      const ids = map.filter((id) => (count - id) % 2 === 1);
      const link = packOptions(map, ids);
      expect(link.length).toBeLessThanOrEqual(Math.ceil(count / 6) + 4);
      expect([...unpackOptions(map, link)].join()).toBe(ids.join());
    },
  );
});

describe("bad links", () => {
  it("include every proper prefix and every extension of a link", () => {
    check(idSets, (ids) => {
      const link = pack(ids);
      for (let length = 0; length < link.length; length++) {
        expect(() => unpackOptions({}, link.slice(0, length))).toThrow("cut short");
      }
      expect(() => unpackOptions({}, `${link}0`)).toThrow("surplus characters");
    });
  });

  it.each([
    ["U0", "unknown version", 0],
    ["--00", "unknown version", 1],
    ["01.", 'unexpected "."', 2],
    ["01W", "cut short", 3],
    ["30", "cut short", 2],
    ["O_____", "cut short", 6],
    ["0Be_________V", "too large", 12],
    ["0Cd_________V0", "too large", 13],
    [`640${"_".repeat(255)}0`, "too large", 258],
  ])("include %j", (link, problem, position) => {
    const read = () => unpackOptions({ 0: "a" }, link);
    expect(read).toThrow(problem);
    expect(read).toThrow(expect.objectContaining({ name: "InvalidLinkError", position }));
  });

  it("do not include one that claims 2^53 ids, which costs no more than the map", () => {
    expect(unpackOptions({ 3: "a", [MAX]: "z" }, "2Bd_________V")).toEqual(new Set(["a", "z"]));
  });

  it("never fail in another way", () => {
    check(fc.stringMatching(/^-?[0-5][0-6][\w-]{0,6}$/), (link) => {
      try {
        for (const id of unpackOptions(range(0, 50), link)) expect(id).toBeLessThan(50);
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidLinkError);
      }
    });
  });
});

describe("bad options", () => {
  it("include a selected value that is not in the map", () => {
    expect(() => packOptions({ 0: "a", 1: "a" }, ["a", "x"])).toThrow('"x": it is not in the map');
  });
});
