// Each row in `stored` is what an earlier release wrote, and what that release read back from it:
// version1.jsonl is from commit 7571ac9, and version2.jsonl from 0e91b95. Never edit a row.
import { readFileSync } from "node:fs";
import {
  compressOptions,
  decompressOptions,
  packOptions,
  readOptionsParam,
  unpackOptions,
} from "@ethin/url-options";
import { describe, expect, it } from "vitest";

const maps = {
  chains: { 1: "mainnet", 10: "optimism", 8453: "base", "-5": "local" },
  twelve: [..."abcdefghijkl"],
  columns: { name: "Name", "gas fee": "Fee", "": "Blank" },
  empty: [],
};

describe.each(["version1", "version2"])("the links of %s", (file) => {
  const lines = readFileSync(new URL(`stored/${file}.jsonl`, import.meta.url), "utf8");
  const rows = lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const rowsOf = (writer) => rows.filter((row) => row[0] === writer).map((row) => row.slice(1));

  it.each(rowsOf("writeOptionsParam"))(
    "open in a URL: %s, %j, %s",
    (map, settings, query, opens) => {
      const url = new URL(`https://example.com/?${query}`);
      expect([...readOptionsParam(url, "c", maps[map], settings)]).toEqual(opens);
      const { format, separationCharacter } = settings;
      const forReading = { format, separationCharacter };
      expect([...readOptionsParam(url, "c", maps[map], forReading)]).toEqual(opens);
    },
  );

  describe.each([
    ["compressOptions", compressOptions, decompressOptions, {}],
    ["packOptions", packOptions, unpackOptions, { format: "stable" }],
  ])("from %s", (writer, write, read, settings) => {
    it.each(rowsOf(writer))("open, and are still written: %s, %j, %j", (map, _, c, opens) => {
      expect([...read(maps[map], c)]).toEqual(opens);
      const params = new URLSearchParams({ c });
      expect([...readOptionsParam(params, "c", maps[map], settings)]).toEqual(opens);
      expect(write(maps[map], opens)).toBe(c);
    });
  });
});
