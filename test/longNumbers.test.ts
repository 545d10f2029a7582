import { Ether, Gwei, TokenBalance, Uint, Wei } from "ethin";
import * as Abi from "ethin/Abi";
import { afterEach, describe, expect, it, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["Wei.from", (text) => Wei.from(text)],
  ["Wei.fromEther", (text) => Wei.fromEther(text)],
  ["Gwei", (text) => Gwei(text)],
  ["Ether", (text) => Ether(text)],
  ["TokenBalance.from", (text) => TokenBalance.from(text)],
  ["TokenBalance.fromUnits", (text) => TokenBalance.fromUnits(text, 6)],
  ["Uint.from", (text) => Uint.from(text)],
  ["the encoder of integers", (text) => Abi.encodeParameters(["uint256"], [text])],
  ["the encoder of fixed-point numbers", (text) => Abi.encodeParameters(["ufixed"], [text])],
])("%s", (_, read) => {
  it("refuses ten million digits by their length, without reading them", () => {
    const spy = Object.assign(vi.fn(BigInt), { asIntN: BigInt.asIntN, asUintN: BigInt.asUintN });
    vi.stubGlobal("BigInt", spy);
    expect(() => read("9".repeat(10_000_000))).toThrow("(10000000 characters)");
    expect(spy.mock.calls.filter(([value]) => typeof value === "string")).toEqual([]);
  });

  it("takes 1,000 characters, and no more", () => {
    expect(read("7".padStart(1000, "0"))).toEqual(read("7"));
    expect(() => read("7".padStart(1001, "0"))).toThrow("(1001 characters)");
  });
});

it("does not write out a huge bigint to refuse it", () => {
  const huge = 1n << 30_000_000n;
  expect(() => Wei.from(huge)).toThrow("got a huge integer");
  expect(() => Wei.fromEther(huge)).toThrow("got a huge integer");
  expect(() => Abi.encodeParameters(["uint256"], [-huge])).toThrow("got a huge integer");
});
