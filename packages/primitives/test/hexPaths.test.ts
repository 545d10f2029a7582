import { runInNewContext } from "node:vm";
import { InvalidBytesError, InvalidHexError } from "@ethin/primitives/Errors";
import * as Hex from "@ethin/primitives/Hex";
import * as Keccak256 from "@ethin/primitives/Keccak256";
import fc from "fast-check";
import { bytesToHex } from "viem";
import { describe, expect, it } from "vitest";

/** Runs with a global removed. Assertions stay outside, because the test runner needs it too. */
function without(name, run) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  delete globalThis[name];
  try {
    return run();
  } finally {
    Object.defineProperty(globalThis, name, descriptor);
  }
}

// The path through `Uint8Array.fromHex` runs in Chromium, with the browser tests.
describe.each([
  ["with Buffer", (run) => run()],
  ["in plain JavaScript", (run) => without("Buffer", run)],
])("hex conversion %s", (_, on) => {
  it("round-trips views of any size and offset", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), fc.nat(3), (whole, offset) => {
        const bytes = whole.subarray(offset);
        const hex = on(() => Hex.fromBytes(bytes));
        expect(hex).toBe(bytesToHex(bytes));
        expect(on(() => Hex.toBytes(hex))).toEqual(bytes);
        expect(on(() => Hex.toBytes(hex.toUpperCase()))).toEqual(bytes);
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
          expect(() => on(() => Hex.toBytes(hex))).toThrow(InvalidHexError);
        }
      }
    },
  );

  it.each(["", "0", "ab", "abcd", "0x1", "0x123", " 0xab ", undefined, 12])("refuses %j", (hex) => {
    expect(() => on(() => Hex.toBytes(hex))).toThrow(InvalidHexError);
  });

  it("refuses what is not bytes", () => {
    expect(() => on(() => Hex.fromBytes("ab"))).toThrow(InvalidBytesError);
    expect(() => on(() => Hex.fromBytes([256]))).toThrow(InvalidBytesError);
  });
});

it("takes bytes from another realm", () => {
  const foreign = runInNewContext("new (class Other extends Uint8Array {})([1, 2])");
  expect(Hex.from(foreign)).toBe("0x0102");
  expect(Keccak256.hash(foreign)).toEqual(Keccak256.hash("0x0102"));
});
