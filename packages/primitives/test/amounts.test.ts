import {
  Ether,
  Gwei,
  InvalidAmountError,
  InvalidIntegerError,
  TokenBalance,
  Uint,
  Wei,
} from "@ethin/primitives";
import { missing } from "@ethin/testkit/requirements";
import { readVectors } from "@ethin/testkit/vectors";
import fc from "fast-check";
import { formatUnits } from "viem";
import { describe, expect, it } from "vitest";

describe("Uint", () => {
  it.each([8, 16, 24, 64, 160, 256])("holds exactly %i bits", (bits) => {
    const max = 2n ** BigInt(bits) - 1n;
    expect([Uint.max(bits), Uint.from(max, bits), Uint.from(0, bits)]).toEqual([max, max, 0n]);
    expect([max, max + 1n, -1n, 1].map((value) => Uint.is(value, bits))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(() => Uint.from(max + 1n, bits)).toThrow(`from 0 to 2^${bits} - 1`);
  });

  it("names the common widths", () => {
    for (const bits of [8, 16, 32, 64, 128, 256]) {
      expect(Uint[`Uint${bits}`](Uint.max(bits))).toBe(Uint.max(bits));
      expect(() => Uint[`Uint${bits}`](Uint.max(bits) + 1n)).toThrow(InvalidIntegerError);
    }
    expect(() => Uint.from(1, 7)).toThrow("a width");
  });

  it("converts", () => {
    for (const value of [256, 256n, "256", "0x100", Uint8Array.of(1, 0)])
      expect(Uint.from(value)).toBe(256n);
    expect(Uint.toHex(Uint.from(1), 16)).toBe("0x0001");
    expect(Uint.toBytes(Uint.from(1))).toHaveLength(32);
    expect(Uint.toNumber(Uint.from(7))).toBe(7);
    expect(() => Uint.toNumber(Uint.max())).toThrow(InvalidIntegerError);
  });

  it.each(["", " ", "0x", "1e3", "0b1", "1.0", -1, 1.5, 2 ** 53, Number.NaN, true, null])(
    "refuses %j",
    (value) => {
      expect(Uint.isValid(value)).toBe(false);
      expect(() => Uint.from(value)).toThrow(InvalidIntegerError);
    },
  );
});

describe("decimal amounts", () => {
  it.each([
    ["1.5", 18, 1_500_000_000_000_000_000n],
    [" 1.5\n", 1, 15n],
    ["1.500", 1, 15n],
    ["5.", 0, 5n],
    ["-.5", 1, -5n],
    ["+1", 2, 100n],
    ["9007199254740993", 0, 9007199254740993n],
    [2, 6, 2_000_000n],
    [2n, 6, 2_000_000n],
  ])("reads %s with %i decimals", (amount, decimals, expected) => {
    expect(TokenBalance.fromUnits(amount, decimals)).toBe(expected);
  });

  it.each([
    ["1,5", "ambiguous"],
    ["1,000", "ambiguous"],
    ["1,000.5", "ambiguous"],
    ["1.0000001", "at most 6 decimals"],
    [0.1, "decimal text"],
    [`1${"0".repeat(72)}`, "fits 256 bits"],
    ...["", ".", "-", "1e6", "0x10", "1 000", "1.2.3", "١"].map((text) => [text, "decimal text"]),
  ])("refuses %j", (amount, reason) => {
    expect(() => TokenBalance.fromUnits(amount, 6)).toThrow(InvalidAmountError);
    expect(() => TokenBalance.fromUnits(amount, 6)).toThrow(reason);
  });

  it.each([-1, 1.5, 256, undefined])("refuses %s decimals", (decimals) => {
    expect(() => TokenBalance.fromUnits("1", decimals)).toThrow(InvalidIntegerError);
    expect(() => TokenBalance.toUnits(1n, decimals)).toThrow(InvalidIntegerError);
  });

  it("formats as viem does, and reads that back", () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.nat(80), (amount, decimals) => {
        const text = TokenBalance.toUnits(amount, decimals);
        expect(text).toBe(formatUnits(amount, decimals));
        expect(TokenBalance.fromUnits(text, decimals)).toBe(amount);
      }),
      { seed: 5 },
    );
  });

  it("converts between the units of ether", () => {
    expect(Gwei.toWei(Gwei.from("01.50"))).toBe(1_500_000_000n);
    expect(Ether.fromWei(1n)).toBe("0.000000000000000001");
    expect(Gwei.fromWei(1n)).toBe("0.000000001");
    expect([Ether.toGwei(Ether.from(1)), Gwei.fromEther("1")]).toEqual([
      "1000000000",
      "1000000000",
    ]);
    expect([Gwei.toEther(Gwei.from(1)), Ether.fromGwei("1")]).toEqual([
      "0.000000001",
      "0.000000001",
    ]);
    expect(() => Gwei.from("0.0000000001")).toThrow("at most 9 decimals");
    expect(() => Wei.from("1.5")).toThrow(InvalidIntegerError);
  });

  it("guards", () => {
    for (const M of [Wei, TokenBalance]) {
      expect([M.from("0x10"), M.is(1n), M.is(1), M.isValid(1), M.isValid(2n ** 256n)]).toEqual([
        16n,
        true,
        false,
        true,
        false,
      ]);
    }
    for (const M of [Gwei, Ether]) {
      expect([M.is("1.5"), M.is("1.50"), M.isValid("1.50"), M.isValid("1,5")]).toEqual([
        true,
        false,
        true,
        false,
      ]);
    }
  });
});

it.skipIf(missing("vectors"))("passes the ethers unit vectors", () => {
  const units = { kwei: 3, mwei: 6, satoshi: 8, gwei: 9, szabo: 12, finney: 15, ether: 18 };
  const cases = readVectors("ethers/units.json.gz");
  expect(cases).toHaveLength(20);
  for (const vector of cases) {
    const wei = Wei.from(vector.wei);
    expect(Ether.toWei(Ether.from(vector.ether))).toBe(wei);
    for (const [unit, decimals] of Object.entries(units).filter(([unit]) => unit in vector)) {
      expect(Wei.fromUnits(vector[unit], decimals)).toBe(wei);
      expect(Wei.toUnits(wei, decimals, { minimumFractionDigits: 1 })).toBe(
        vector[`${unit}_format`],
      );
    }
  }
});

it("names the type when that is what is wrong", () => {
  expect(() => TokenBalance.toUnits(5, 1)).toThrow("as a bigint");
  expect(() => TokenBalance.toUnits(5n, 18n)).toThrow("not a bigint");
});
