import { inspect } from "node:util";
import {
  Address,
  Bytecode,
  Bytes,
  CallData,
  Ether,
  Hash,
  Hex,
  InvalidAddressError,
  Selector,
  Wei,
} from "ethin";
import * as PlainAddress from "ethin/Address";
import { describe, expect, it } from "vitest";

const checksummed = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";

describe.each([
  ["Address", Address, 20],
  ["Hash", Hash, 32],
  ["Selector", Selector, 4],
  ["Bytes", Bytes, 2],
  ["Bytecode", Bytecode, 3],
  ["CallData", CallData, 36],
])("%s(…)", (name, construct, size) => {
  const hex = `0x${"ab".repeat(size)}`;
  const value = construct(hex);

  it("is a real Uint8Array with no extra keys", () => {
    expect(value).toBeInstanceOf(Uint8Array);
    expect(Object.keys(value)).toHaveLength(size);
    expect(structuredClone(value)).toEqual(new Uint8Array(size).fill(0xab));
  });

  it("prints and serialises as hex", () => {
    expect(inspect({ value }, { breakLength: Infinity })).toBe(`{ value: ${name}("${hex}") }`);
    expect(JSON.stringify({ value })).toBe(`{"value":"${hex}"}`);
    expect(`${value}`).toBe(hex);
  });

  it("has methods, and carries the module", () => {
    expect([value.toHex(), construct.toHex(value), construct.fromHex(hex).toHex()]).toEqual([
      hex,
      hex,
      hex,
    ]);
    expect(value.equals(construct(value))).toBe(true);
    expect(value.equals(construct(new Uint8Array(size)))).toBe(false);
  });

  it("gives plain bytes for its parts", () => {
    const parts = [
      value.slice(0, 2),
      value.subarray(1),
      value.map(() => 0),
      value.filter(Boolean),
      value.toBytes(),
    ];
    expect(parts.map((part) => part.constructor)).toEqual(new Array(5).fill(Uint8Array));
  });

  it("copies its input", () => {
    const source = Buffer.from(value);
    const copy = construct(source);
    source.fill(0);
    expect(copy.toHex()).toBe(hex);
  });
});

it("shares values with the subpaths", () => {
  expect(PlainAddress.toChecksummed(Address(checksummed))).toBe(checksummed);
  expect(Address(checksummed).equals(PlainAddress.from(checksummed))).toBe(true);
  expect(PlainAddress.from(Address(checksummed)).constructor).toBe(Uint8Array);
});

it("delegates the methods of each type", () => {
  const address = Address.parse(` ${checksummed} `);
  expect([address.toChecksummed(), address.toShortHex()]).toEqual([checksummed, "0xd8dA…6045"]);
  expect([address.isZero(), Address(0n).isZero(), address.compare(Address(0n))]).toEqual([
    false,
    true,
    1,
  ]);
  expect(Hash(new Uint8Array(32)).isZero()).toBe(true);
  expect(CallData("0xa9059cbb00").getSelector().toHex()).toBe("0xa9059cbb");
  expect(CallData("0xa9059cbb00").hasSelector("0xa9059cbb")).toBe(true);
  expect(() => Address("0x12")).toThrow(InvalidAddressError);
});

it("leaves strings and bigints plain", () => {
  expect([Hex("0xAB"), Hex.size("0xab"), Wei(5), Ether.toWei(Ether("1"))]).toEqual([
    "0xab",
    1,
    5n,
    10n ** 18n,
  ]);
});

it("encodes calldata that has methods", () => {
  expect(CallData.encode("totalSupply()").toHex()).toBe("0x18160ddd");
});
