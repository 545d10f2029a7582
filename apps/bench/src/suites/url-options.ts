import { deepStrictEqual, strictEqual } from "node:assert";
import { seeded } from "@ethin/testkit/random";
import { compressOptions, decompressOptions, packOptions, unpackOptions } from "ethin/url-options";
import { race } from "../measure.js";
import { printTable } from "../report.js";

type Options = Record<string, string>;

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const VARIANTS = 4;
const random = seeded("url-options");

/** The baseline: the compatible format by way of a string of "0" and "1". It checks nothing. */
function writeBitString(map: Options, selected: Set<string>): string {
  const bits = Object.values(map).map((value) => (selected.has(value) ? "1" : "0"));
  const groups = bits.join("").match(/.{1,6}/g) ?? [];
  return groups.map((group) => ALPHABET[Number.parseInt(group.padEnd(6, "0"), 2)]).join("");
}

function readBitString(map: Options, text: string): Set<string> {
  const groups = [...text].map((digit) => ALPHABET.indexOf(digit).toString(2).padStart(6, "0"));
  const bits = groups.join("");
  return new Set(Object.values(map).filter((_, index) => bits[index] === "1"));
}

function optionsOf(count: number, keyOf = (index: number): string | number => index): Options {
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [keyOf(i), `option-${i}`]));
}

function growKeyByKey(count: number): Options {
  const map: Options = {};
  for (let index = 0; index < count; index++) map[`grown-${index}`] = `option-${index}`;
  return map;
}

/** `count` of the values, in random order. */
function choose(map: Options, count: number): Set<string> {
  const shuffled = Object.values(map)
    .map((value) => ({ value, rank: random.float() }))
    .sort((a, b) => a.rank - b.rank);
  return new Set(shuffled.slice(0, count).map(({ value }) => value));
}

function time(label: string, map: Options, { stable = true } = {}) {
  const count = Object.keys(map).length;
  const cases = Array.from({ length: VARIANTS }, () => {
    const selected = choose(map, count / 2);
    const text = compressOptions(map, selected);
    const packed = stable ? packOptions(map, selected) : "";
    strictEqual(writeBitString(map, selected), text);
    deepStrictEqual(readBitString(map, text), selected);
    deepStrictEqual(decompressOptions(map, text), selected);
    if (stable) deepStrictEqual(unpackOptions(map, packed), selected);
    return { selected, text, packed, list: [...selected] };
  });
  const pick = (call: number) => cases[call % VARIANTS] as (typeof cases)[number];
  const times = race<string>(
    {
      compress: (call) => compressOptions(map, pick(call).selected),
      "baseline write": (call) => writeBitString(map, pick(call).selected),
      decompress: (call) => decompressOptions(map, pick(call).text),
      "baseline read": (call) => readBitString(map, pick(call).text),
      ...(stable && {
        pack: (call: number) => packOptions(map, pick(call).selected),
        unpack: (call: number) => unpackOptions(map, pick(call).packed),
      }),
      // The engine's share: to see a map's changes takes its keys, and a reader returns such a Set.
      "Object.keys alone": () => Object.keys(map),
      "new Set alone": (call) => new Set(pick(call).list),
    },
    { rounds: 11, roundMs: 15 },
  );
  return { map: label, options: count, ...times };
}

printTable("URL options: µs a call, half of the options selected", [
  time("number keys", optionsOf(1_000)),
  time(
    "number keys, far apart",
    optionsOf(1_000, (index) => index * 7919),
  ),
  time("array", Object.values(optionsOf(1_000)) as unknown as Options),
  time(
    "string keys",
    optionsOf(1_000, (index) => `key-${index}`),
    { stable: false },
  ),
  // Adding keys one by one leaves a hash table, whose keys an engine must sort on every call.
  time("string keys, added one by one", growKeyByKey(1_000), { stable: false }),
  time("number keys", optionsOf(10_000)),
  time("number keys", optionsOf(100_000)),
  time("array", Object.values(optionsOf(100_000)) as unknown as Options),
]);

const thousand = optionsOf(1_000);
const half = choose(thousand, 500);
const list = Object.values(thousand);
// The writers keep an index of a map's values, which a new or changed map does not have yet.
printTable("URL options: µs for the first write with a new array of 1,000, copying included", [
  race({
    compress: () => compressOptions([...list], half),
    "baseline write": () => writeBitString([...list] as unknown as Options, half),
  }),
]);

printTable(
  "URL options: characters for a random selection from 1,000 options",
  [0, 5, 50, 500, 950, 995, 1_000].map((count) => {
    const selected = choose(thousand, count);
    return {
      selected: count,
      compatible: compressOptions(thousand, selected).length,
      stable: packOptions(thousand, selected).length,
    };
  }),
);
