import { runInNewContext } from "node:vm";
import * as CallData from "@ethin/primitives/CallData";
import { InvalidBytesError, InvalidHexError } from "@ethin/primitives/Errors";
import * as Hex from "@ethin/primitives/Hex";
import * as Keccak256 from "@ethin/primitives/Keccak256";
import fc from "fast-check";
import { bytesToHex } from "viem";
import { describe, expect, it } from "vitest";

describe("hex conversion", () => {
  it("round-trips views of any size and offset", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), fc.nat(3), (whole, offset) => {
        const bytes = whole.subarray(offset);
        const hex = Hex.fromBytes(bytes);
        expect(hex).toBe(bytesToHex(bytes));
        expect(Hex.toBytes(hex)).toEqual(bytes);
        expect(Hex.toBytes(hex.toUpperCase())).toEqual(bytes);
      }),
      { seed: 2 },
    );
  });

  // The low bytes of U+0130 and U+0161 are "0" and "a".
  it.each(["g", "G", "/", ":", "@", "`", " ", "\0", "\u0010", "é", "\u0130", "\u0161"])(
    "refuses %j anywhere",
    (bad) => {
      for (const digits of [2, 40, 64, 66, 400]) {
        for (const at of [0, 1, digits / 2, digits - 1]) {
          const hex = `0x${"a".repeat(at)}${bad}${"a".repeat(digits - at - 1)}`;
          expect(() => Hex.toBytes(hex)).toThrow(InvalidHexError);
        }
      }
    },
  );

  it.each(["", "0", "ab", "abcd", "0x1", "0x123", " 0xab ", undefined, 12])("refuses %j", (hex) => {
    expect(() => Hex.toBytes(hex)).toThrow(InvalidHexError);
  });

  it("writes bytes of many pieces", () => {
    const bytes = Uint8Array.from({ length: 300_001 }, (_, i) => i * 7);
    expect(Hex.fromBytes(bytes) === bytesToHex(bytes)).toBe(true);
  });

  it("names a wrong character and its place, or an odd length", () => {
    const data = `0xa9059cbb${"0".repeat(128)}`;
    expect(() => CallData.from(data.slice(0, -1))).toThrow("odd number of digits, 135");
    expect(() => CallData.from(`${data.slice(0, -1)}O`)).toThrow(
      'Character 138, "O", is no hex digit',
    );
    expect(() => Hex.toBytes("0x1x")).toThrow('Character 4, "x"');
  });

  it("refuses what is not bytes", () => {
    expect(() => Hex.fromBytes("ab")).toThrow(InvalidBytesError);
    expect(() => Hex.fromBytes([256])).toThrow(InvalidBytesError);
  });
});

it("takes bytes from another realm", () => {
  const foreign = runInNewContext("new (class Other extends Uint8Array {})([1, 2])");
  expect(Hex.from(foreign)).toBe("0x0102");
  expect(Keccak256.hash(foreign)).toEqual(Keccak256.hash("0x0102"));
});
