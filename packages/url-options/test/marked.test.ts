import {
  decompressOptions,
  InvalidLinkError,
  InvalidOptionError,
  readOptionsParam,
  unpackOptions,
  writeOptionsParam,
} from "@ethin/url-options";
import { afterEach, expect, it, vi } from "vitest";

const chains = { 1: "mainnet", 10: "optimism", 8453: "base" };
const appending = { includeUncompressed: true, warnOnUncompressed: false };
const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const SEPARATORS = [",", ".", "~", "*", "|", "::"];

const write = (...args) => writeOptionsParam(new URLSearchParams(), "c", ...args);
const read = (map, c, settings) => readOptionsParam(new URLSearchParams({ c }), "c", map, settings);

afterEach(() => vi.restoreAllMocks());

it.each([
  [chains, { ...chains, 137: "polygon" }],
  [chains, { 8453: "base" }],
  [
    { eth: "mainnet", b: "base" },
    { b: "base", op: "optimism", eth: "mainnet" },
  ],
])("keeps a link's meaning by default when %j becomes %j", (before, after) => {
  expect(readOptionsParam(write(before, ["base"]), "c", after)).toEqual(new Set(["base"]));
});

it.each([
  [chains, [], "c=0+004F"],
  [chains, ["optimism"], "c=0+01APO"],
  [{ op: "optimism" }, ["optimism"], "c=0+k3-opIS"],
  [chains, ["optimism", "a b"], "c=0+01Ak6-a_X0b2S"],
])("writes %j with %j as %s", (map, selected, query) => {
  expect(`${write(map, selected, appending)}`).toBe(query);
  expect(readOptionsParam(new URLSearchParams(query), "c", map)).toEqual(new Set(selected));
});

it.each([
  {},
  { format: "stable" },
  { format: "compatible" },
  ...SEPARATORS.map((separationCharacter) => ({ separationCharacter })),
])("goes by the mark under %j, however the URL was decoded", (settings) => {
  for (const text of ["0 01APO", "0+01APO"]) {
    expect(read(chains, text, settings)).toEqual(new Set(["optimism"]));
    expect(unpackOptions(chains, text)).toEqual(new Set(["optimism"]));
    expect(() => decompressOptions(chains, text, settings)).toThrow(InvalidLinkError);
  }
});

it("refuses a link that is cut short, or has a character changed or two swapped", () => {
  const text = write(chains, ["optimism", "base"]).get("c");
  for (let at = 2; at < text.length; at++) {
    const [before, after] = [text.slice(0, at), text.slice(at + 1)];
    const changed = [...ALPHABET].map((character) => before + character + after);
    const swapped = before + after.slice(0, 1) + text[at] + after.slice(1);
    for (const damaged of [before, swapped, ...changed].filter((other) => other !== text)) {
      expect(() => read(chains, damaged), damaged).toThrow(InvalidLinkError);
    }
  }
});

it.each([undefined, "stable", "compatible"])("ends no link in punctuation, format %s", (format) => {
  const twelve = [..."abcdefghijkl"];
  const subsets = Array.from({ length: 2 ** 12 }, (_, bits) =>
    twelve.filter((_, at) => bits & (1 << at)),
  );
  const cases = [
    ...subsets.map((selected) => [twelve, selected]),
    ...["", "a.", "a_", "a*", "(a)", "a?", "a b ", "a,b"].map((value) => [twelve, ["a", value]]),
    [{ "": "blank" }, ["blank"]],
    [[], []],
  ];
  for (const [map, selected] of cases) {
    const params = write(map, selected, { ...appending, format });
    expect(params.get("c")).toMatch(/[0-9A-Za-z]$/);
    expect(readOptionsParam(params, "c", map)).toEqual(new Set(selected));
  }
});

it("pads a compatible link with options that are not selected", () => {
  const text = write([..."abcdef"], [..."abcdef"], { format: "compatible" }).get("c");
  expect([text, decompressOptions([..."abcdefg"], text)]).toEqual(["_0", new Set("abcdef")]);
});

it("does not lose a selected value that is not in the map", () => {
  expect(() => write(chains, ["base", "other"])).toThrow(InvalidOptionError);
  expect(() => write(chains, ["base", "other"])).toThrow(/"other".*includeUncompressed/);
});

it.each([
  [{ includeUncompressed: true }, ["base", "other"], 1],
  [{ includeUncompressed: false }, ["base"], 1],
  [{ warnOnUncompressed: false }, ["base"], 0],
  [appending, ["base", "other"], 0],
])("stores such a value, or drops it, as %j says", (settings, opens, warnings) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const params = write(chains, ["base", "other"], settings);
  expect(readOptionsParam(params, "c", chains)).toEqual(new Set(opens));
  expect(warn).toHaveBeenCalledTimes(warnings);
});

it("gives no appended value to a reader that expects only the map's", () => {
  const text = write(chains, ["other"], appending).get("c");
  expect(() => unpackOptions(chains, text)).toThrow("surplus characters");
  expect(() => read(chains, text, { format: "stable" })).toThrow("surplus characters");
  expect(read(chains, text, { format: "stable", ...appending })).toEqual(new Set(["other"]));
});

it("refuses a misspelt setting by name", () => {
  expect(() => read(chains, "01A", { fromat: "stable" })).toThrow('"fromat"');
  expect(() => write(chains, [], { separator: "." })).toThrow('"separator"');
});
