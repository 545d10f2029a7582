import * as Rlp from "@ethin/signing/Rlp";
import { seeded } from "@ethin/testkit/random";
import { RLP } from "micro-eth-signer/core/rlp.js";
import { toRlp } from "viem";
import { expect, it } from "vitest";
import { failure, hex } from "./support.js";

const SIZES = [0, 1, 1, 2, 54, 55, 56, 57, 255, 256];

function randomItem(random, depth = 0) {
  if (depth > 3 || random.int(3) === 0) return random.bytes(SIZES[random.int(SIZES.length)]);
  return Array.from({ length: random.int(4) }, () => randomItem(random, depth + 1));
}

const nest = (depth) => (depth === 1 ? [] : [nest(depth - 1)]);

it("writes what viem writes, and reads it back", () => {
  const random = seeded("rlp");
  for (let i = 0; i < 300; i++) {
    const item = randomItem(random);
    const encoded = Rlp.encode(item);
    expect(hex(encoded)).toBe(toRlp(item, "hex"));
    expect(Rlp.decode(encoded)).toEqual(item);
  }
});

it("accepts just the damaged bytes that micro-eth-signer accepts", () => {
  const random = seeded("damage");
  const attempt = (decode, bytes, As) => {
    try {
      return decode(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(As);
      return "refused";
    }
  };
  const outcomes = Array.from({ length: 1500 }, () => {
    const bytes = Rlp.encode([randomItem(random, 2)]);
    bytes[random.int(Math.min(bytes.length, 6))] = random.int(256);
    const outcome = attempt(Rlp.decode, bytes, Rlp.InvalidRlpError);
    expect(outcome).toEqual(attempt(RLP.decode, bytes, Error));
    return outcome === "refused";
  });
  expect(new Set(outcomes).size).toBe(2);
});

it.each([
  [0, "0x80"],
  [127n, "0x7f"],
  [128, "0x8180"],
  [2n ** 64n, "0x89010000000000000000"],
  ["0x00", "0x00"],
  [["0xc0ffee", [1024n]], "0xc883c0ffeec3820400"],
])("writes %s", (value, encoded) => {
  expect(hex(Rlp.encode(value))).toBe(encoded);
});

it.each([["dog"], ["0x1"], [-1], [-1n], [1.5], [2 ** 53], [null], [undefined], [{}]])(
  "does not write %s",
  (value) => {
    expect(failure(() => Rlp.encode([[], [1, value]]))).toMatchObject({
      name: "InvalidRlpError",
      path: "value[1][1]",
    });
  },
);

it.each([
  ["0x", "an item", 0],
  ["0x8301", "an item of 3 bytes", 0],
  ["0xc28301", "an item of 3 bytes", 1],
  ["0xc4c1820102", "an item of 2 bytes", 2],
  ["0xb901", "a length of 2 bytes", 0],
  ["0xbfffffffffffffffff", "an item of", 0],
  ["0x0102", "nothing after", 1],
  ["0xc3018100", "no prefix", 2],
  ["0xb8020102", "over 55", 0],
  ["0xf800", "leading zeros", 0],
  [`0xb90038${"00".repeat(56)}`, "leading zeros", 0],
])("does not read %s", (data, words, offset) => {
  const error = failure(() => Rlp.decode(data));
  expect(error).toMatchObject({ name: "InvalidRlpError", path: `byte ${offset}` });
  expect(error.message).toContain(words);
});

it("nests 128 deep, and no deeper", () => {
  expect(Rlp.decode(Rlp.encode(nest(128)))).toEqual(nest(128));
  expect(() => Rlp.encode(nest(129))).toThrow("at most 128 deep");
  expect(() => Rlp.decode(RLP.encode(nest(129)))).toThrow("at most 128 deep");
  const loop = [];
  loop.push(loop);
  expect(() => Rlp.encode(loop)).toThrow(Rlp.InvalidRlpError);
});

it("gives bytes that own their memory", () => {
  const [first] = Rlp.decode(Buffer.from("c482010203", "hex"));
  expect(first.buffer.byteLength).toBe(2);
});
