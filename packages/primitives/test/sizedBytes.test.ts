import { Bytecode, CallData, Hash, Keccak256, Selector } from "@ethin/primitives";
import { keccak256 } from "ethers";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe.each([
  ["Hash", Hash, [32], [0, 20, 33], "InvalidHashError"],
  ["Selector", Selector, [4], [3, 5], "InvalidSelectorError"],
  ["CallData", CallData, [4, 5, 68], [0, 3], "InvalidCallDataError"],
  ["Bytecode", Bytecode, [0, 1, 500], [], "InvalidBytesError"],
])("%s", (_, M, sizes, wrongSizes, name) => {
  it.each(sizes)("holds %i bytes", (size) => {
    const source = new Uint8Array(size).fill(0xab);
    const value = M.fromBytes(source);
    source.fill(0);
    expect(M.toHex(value)).toBe(`0x${"ab".repeat(size)}`);
    expect(M.equals(value, M.fromHex(`0x${"AB".repeat(size)}`))).toBe(true);
    expect(M.equals(value, M.from(source))).toBe(size === 0);
    expect(M.toBytes(value)).not.toBe(value);
    expect([M.is(value), M.is(M.toHex(value)), M.isValid(M.toHex(value))]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it("refuses other sizes and forms", () => {
    const wrong = wrongSizes.flatMap((size) => [new Uint8Array(size), `0x${"00".repeat(size)}`]);
    for (const value of [...wrong, "0xzzzzzzzz", undefined, 32]) {
      expect(M.isValid(value)).toBe(false);
      expect(() => M.from(value)).toThrow(expect.objectContaining({ name }));
    }
  });
});

it("reads the selector of a call", () => {
  const call = CallData.from("0xa9059cbb01");
  CallData.getSelector(call).fill(0);
  expect(Selector.toHex(CallData.getSelector(call))).toBe("0xa9059cbb");
  expect(CallData.hasSelector(call, Selector.fromSignature("transfer(address,uint256)"))).toBe(
    true,
  );
  expect(CallData.hasSelector(call, "0xA9059CBB")).toBe(true);
  expect(CallData.hasSelector(call, "0xa9059c")).toBe(false);
});

it.each(["f(address, uint256)", "f(uint)", "f(bool,int[])", "f(tuple(bool))", "f"])(
  "refuses to hash the non-canonical %s",
  (signature) => expect(() => Selector.fromSignature(signature)).toThrow("a canonical signature"),
);

it("orders hashes", () => {
  const zero = Hash.from(new Uint8Array(32));
  const digest = Keccak256.hashString("");
  expect([Hash.isZero(zero), Hash.isZero(digest), Hash.compare(digest, zero)]).toEqual([
    true,
    false,
    1,
  ]);
});

it("hashes as ethers does, and never mistakes text for hex", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), (bytes) => {
      expect(Hash.toHex(Keccak256.hash(bytes))).toBe(keccak256(bytes));
    }),
    { seed: 4 },
  );
  expect(Keccak256.hashString("0x")).toEqual(Keccak256.hash("0x3078"));
  expect(() => Keccak256.hash("hello")).toThrow("hex digits");
});

it.each(["0xa9059cbb", new Uint8Array(3)])("takes no selector from %o", (value) => {
  expect(() => CallData.getSelector(value)).toThrow("Expected at least 4 bytes");
});
