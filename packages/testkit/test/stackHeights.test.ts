import { hexToBytes } from "viem";
import { expect, it } from "vitest";
import { checkStackHeights } from "../src/stackHeights.js";

it.each([
  // PUSH1 1, ADD
  ["0x600101", "too few words"],
  // A loop that pushes CALLER.
  ["0x5b33600056", "overflows"],
  // A routine that leaves CALLER on top of the place to come back to.
  ["0x60056007565b005b3356", "no label"],
])("refuses %s", (code, message) => {
  expect(() => checkStackHeights(hexToBytes(code))).toThrow(message);
});

it("accepts a routine that cleans up", () => {
  expect(() => checkStackHeights(hexToBytes("0x60056007565b005b335056"))).not.toThrow();
});
