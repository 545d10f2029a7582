import { InvalidOptionError, readOptionsParam, writeOptionsParam } from "@ethin/url-options";
import fc from "fast-check";
import { expect, it } from "vitest";

const chains = { 1: "mainnet", 10: "optimism" };
const appending = { includeUncompressed: true, warnOnUncompressed: false };

it.each([
  ["compatible", "G"],
  ["stable", "0+01APO"],
])("replaces one parameter in the %s format and keeps the rest", (format, text) => {
  const url = new URL("https://example.com/path?c=old&page=2&c=older#top");
  expect(writeOptionsParam(url, "c", chains, new Set(["optimism"]), { format })).toBe(url);
  expect(url.href).toBe(`https://example.com/path?c=${text}&page=2#top`);
  expect(readOptionsParam(url, "c", chains, { format })).toEqual(new Set(["optimism"]));
  expect(readOptionsParam(url.searchParams, "c", chains, { format })).toEqual(
    new Set(["optimism"]),
  );
});

it("tells an absent parameter from an empty selection", () => {
  const params = writeOptionsParam(new URLSearchParams(), "c", chains, []);
  expect(readOptionsParam(params, "c", chains)).toEqual(new Set());
  expect(readOptionsParam(params, "other", chains)).toBeUndefined();
});

it.each([
  [["", "a b"], "0,,a b"],
  [["a b", ""], '0,,,["a b",""]0'],
  [["a,b", "c"], '0,,,["a,b","c"]0'],
])("appends %j to a compatible link as %j", (values, text) => {
  const settings = { ...appending, format: "compatible" };
  const params = writeOptionsParam(new URLSearchParams(), "c", chains, values, settings);
  expect(params.get("c")).toBe(text);
  expect(readOptionsParam(params, "c", chains)).toEqual(new Set(values));
});

it.each(['0,,,["a', "0,,,[1]"])("refuses the broken list in %j", (c) => {
  expect(() => readOptionsParam(new URLSearchParams({ c }), "c", chains)).toThrow("position 4");
});

it.each([undefined, "compatible"])("carries any appended value in the format %s", (format) => {
  const awkward = fc.constantFrom(
    "a&b=c",
    "#",
    "100%",
    "%2C",
    "a+b c",
    "",
    "\r\n",
    "日本😀",
    "a,b",
    "|",
    "x:",
    "\ud800",
  );
  const values = fc.oneof(awkward, fc.string({ unit: "binary" }));
  const separators = fc.constantFrom(",", ".", "|", "::");
  const property = fc.property(fc.array(values), separators, (extra, separationCharacter) => {
    const settings = { ...appending, format, separationCharacter };
    const selected = new Set(["mainnet", ...extra]);
    const url = writeOptionsParam(new URL("https://example.com"), "c", chains, selected, settings);
    expect(readOptionsParam(new URL(url.href), "c", chains, settings)).toEqual(selected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  [["a,b", 7], appending],
  [["a,b", 7], { ...appending, format: "compatible" }],
  [[], { format: "packed" }],
])("refuses %j with %j and leaves the URL alone", (selected, settings) => {
  const params = new URLSearchParams("c=0");
  expect(() => writeOptionsParam(params, "c", chains, selected, settings)).toThrow(
    InvalidOptionError,
  );
  expect(`${params}`).toBe("c=0");
});
