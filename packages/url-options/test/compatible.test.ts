import { missing } from "@ethin/testkit/requirements";
import { readVectors } from "@ethin/testkit/vectors";
import {
  CompressionOptions,
  compressOptions,
  DecompressionOptions,
  decompressOptions,
  InvalidLinkError,
  InvalidOptionError,
  InvalidSeparatorError,
} from "@ethin/url-options";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";

const letters = ["a", "b", "c", "d", "e"];
const appending = { includeUncompressed: true, warnOnUncompressed: false };

afterEach(() => vi.restoreAllMocks());

describe.skipIf(missing("vectors"))("strings of compress-param-options", () => {
  it.each([true, false])("match in both directions, bitwise %s", (bitwise) => {
    const vectors = readVectors("url-options.json");
    expect(vectors).toHaveLength(51);
    for (const { map, selection, options, output } of vectors) {
      const { includeUncompressed, separationCharacter } = options;
      const write = new CompressionOptions(
        includeUncompressed,
        false,
        separationCharacter,
        bitwise,
      );
      const read = new DecompressionOptions(separationCharacter, bitwise);
      const kept = selection.filter((v) => includeUncompressed || Object.values(map).includes(v));
      expect(compressOptions(map, new Set(selection), write)).toBe(output);
      expect(decompressOptions(map, output, read)).toEqual(new Set(kept));
    }
  });
});

describe("compressOptions", () => {
  it.each([
    [letters],
    [{ v: "a", w: "b", x: "c", y: "d", z: "e" }],
    [{ 50: "e", 40: "d", 30: "c", 20: "b", 10: "a" }],
    [{ z: "e", 3: "d", 2: "c", 1: "b", 0: "a" }],
    [Object.assign(Object.create({ inherited: "x" }), { v: "a", w: "b", x: "c", y: "d", z: "e" })],
  ])("puts the first option in the highest bit of %j", (map) => {
    expect(compressOptions(map, new Set(["c", "d"]))).toBe("C");
    expect(decompressOptions(map, "C")).toEqual(new Set(["c", "d"]));
  });

  it("takes a list as the selection", () => {
    expect(compressOptions(letters, ["d", "c", "d"])).toBe("C");
  });

  it("keeps the place of a hole in an array", () => {
    const map = [...letters];
    delete map[0];
    expect(compressOptions(map, ["c", "d"])).toBe("C");
    expect(decompressOptions(map, "i")).toEqual(new Set(["c", "d"]));
  });

  it("finds an unknown value beside one that stands twice in the map", () => {
    expect(compressOptions(["a", "a"], ["a", "x"], appending)).toBe("m,x");
  });

  it("warns once about unknown values, unless told not to", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    compressOptions(letters, ["a"]);
    compressOptions(letters, ["x"], { warnOnUncompressed: false });
    expect(warn).not.toHaveBeenCalled();
    expect(compressOptions(letters, ["x", "y"])).toBe("0");
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"x", "y"')]]);
  });

  it.each([
    ["x,y", ","],
    ["x:", "::"],
    [7, ","],
  ])("refuses to append %j after %j", (value, separationCharacter) => {
    const write = () => compressOptions(letters, [value], { ...appending, separationCharacter });
    expect(write).toThrow(InvalidOptionError);
    expect(write).toThrow(expect.objectContaining({ option: value }));
  });

  it.each([..."aZ0-_ #%&+\n\0\ud800", "", ",a"])(
    "refuses the separator %j",
    (separationCharacter) => {
      expect(() => compressOptions(letters, [], { separationCharacter })).toThrow(
        InvalidSeparatorError,
      );
      expect(() => decompressOptions(letters, "", { separationCharacter })).toThrow(
        InvalidSeparatorError,
      );
    },
  );
});

describe("decompressOptions", () => {
  it("accepts a short string and ignores surplus bits", () => {
    expect(decompressOptions([..."abcdefgh"], "W")).toEqual(new Set(["a"]));
    expect(decompressOptions(letters, "")).toEqual(new Set());
    expect(decompressOptions(letters, "___")).toEqual(new Set(letters));
  });

  it.each([
    ["!", 0],
    ["00é", 2],
    ["C😀,x", 1],
    ["C|x", 1],
  ])("names the position of the foreign character in %j", (text, position) => {
    const read = () => decompressOptions(letters, text);
    expect(read).toThrow(expect.objectContaining({ name: "InvalidLinkError", position }));
    expect(read).toThrow(`position ${position}`);
  });

  it("refuses what is not a string", () => {
    expect(() => decompressOptions(letters, null)).toThrow(InvalidLinkError);
  });
});

it("has the documented default settings", () => {
  expect({ ...CompressionOptions.default() }).toEqual({
    includeUncompressed: false,
    warnOnUncompressed: true,
    separationCharacter: ",",
    useBitwiseCompression: true,
  });
  expect({ ...DecompressionOptions.default() }).toEqual({
    separationCharacter: ",",
    useBitwiseDecompression: true,
  });
});

it("round-trips any selection in ceil(n/6) characters and its appended values", () => {
  const options = fc.array(fc.tuple(fc.string(), fc.boolean()), { maxLength: 80, size: "max" });
  const separators = fc.constantFrom(",", ".", "|");
  const property = fc.property(
    options,
    fc.array(fc.string()),
    separators,
    (entries, extra, separator) => {
      const map = entries.map(([value]) => value);
      const selected = new Set([
        ...entries.filter(([, chosen]) => chosen).map(([value]) => value),
        ...extra.filter((value) => !value.includes(separator)),
      ]);
      const settings = { ...appending, separationCharacter: separator };
      const text = compressOptions(map, selected, settings);
      expect(text.split(separator)[0]).toHaveLength(Math.ceil(map.length / 6));
      expect(decompressOptions(map, text, settings)).toEqual(selected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
