import {
  cdCompress,
  cdDecompress,
  flzCompress,
  flzDecompress,
  InvalidStreamError,
} from "@ethin/compress";
import { seeded } from "@ethin/testkit/random";
import fc from "fast-check";
import { LibZip } from "solady";
import { describe, expect, test } from "vitest";
import { calldata } from "./support/data.js";

describe.each([
  ["flz", flzCompress, flzDecompress],
  ["cd", cdCompress, cdDecompress],
])("%s", (name, compress, decompress) => {
  const agreesWithLibZip = (data) => {
    expect(LibZip[`${name}Decompress`](compress(data))).toBe(data);
    expect(decompress(LibZip[`${name}Compress`](data))).toBe(data);
    expect(decompress(compress(data))).toBe(data);
  };

  test("writes what LibZip reads, and reads what it writes", () => {
    fc.assert(fc.property(calldata, agreesWithLibZip), { seed: 1, numRuns: 300 });
  });

  test("takes the shortest inputs, and repeats at the edge of the window", () => {
    for (const data of ["0x", "0x00", "0xff", "0x0000", "0x010101"]) agreesWithLibZip(data);
    for (const size of [8191, 8192, 8193]) {
      const block = seeded(size).hex(size);
      agreesWithLibZip(block + block.slice(2));
    }
  });

  test("gives bytes for bytes, and leaves its input alone", () => {
    const data = Buffer.from([9, 0, 0, 0, 0, 0, 0, 1]).subarray(1);
    const stream = Buffer.from(compress(data));
    const before = [...stream];
    expect(decompress(stream)).toEqual(new Uint8Array(data));
    expect([...stream]).toEqual(before);
  });

  test("refuses text that is not hex", () => {
    expect(() => compress("0xzz")).toThrow(expect.objectContaining({ name: "InvalidHexError" }));
  });
});

test.each([
  [flzDecompress, "0x0201", "byte 0 is cut short"],
  [flzDecompress, "0x0001e000", "byte 2 is cut short"],
  [flzDecompress, "0x00012001", "byte 2 reads before the start"],
  [cdDecompress, "0xfeff", "byte 1 is cut short"],
])("refuses a broken stream: %#", (decompress, stream, message) => {
  expect(() => decompress(stream)).toThrow(InvalidStreamError);
  expect(() => decompress(stream)).toThrow(message);
});

test("reads a run of more than 32 0xff bytes as LibZip does", () => {
  expect(cdDecompress("0xff50")).toBe(LibZip.cdDecompress("0xff50"));
});
