import * as Address from "@ethin/primitives/Address";
import {
  InvalidAddressError,
  InvalidChecksumError,
  InvalidHashError,
  InvalidIntegerError,
} from "@ethin/primitives/Errors";
import * as Hash from "@ethin/primitives/Hash";
import { missing } from "@ethin/testkit/requirements";
import { readVectors } from "@ethin/testkit/vectors";
import { getAddress, getCreateAddress, SigningKey } from "ethers";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const checksummed = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const lower = checksummed.toLowerCase();
const mistyped = checksummed.replace("dA", "Da");
const address = Address.from(lower);

describe("from", () => {
  it.each([
    lower,
    lower.toUpperCase(),
    checksummed,
    BigInt(lower),
    Buffer.from(lower.slice(2), "hex"),
  ])("reads form %#", (value) => {
    expect(Address.isValid(value)).toBe(true);
    expect(Address.toHex(Address.from(value))).toBe(lower);
  });

  it.each([
    ["no prefix", lower.slice(2)],
    ["a digit short", lower.slice(0, -1)],
    ["a byte long", `${lower}00`],
    ["a bad digit", `${lower.slice(0, -1)}g`],
    ["a trailing newline", `${lower}\n`],
    ["19 bytes", new Uint8Array(19)],
    ["another typed array", new Uint16Array(20)],
    ["a negative bigint", -1n],
    ["161 bits", 1n << 160n],
    ["a number", 20],
    ["null", null],
    ["an object with no prototype", Object.create(null)],
  ])("refuses %s", (_, value) => {
    expect(Address.isValid(value)).toBe(false);
    expect(() => Address.from(value)).toThrow(InvalidAddressError);
  });

  it("copies, also from a Buffer", () => {
    const source = Buffer.alloc(20);
    const copy = Address.fromBytes(source);
    source.fill(1);
    Address.toBytes(copy).fill(1);
    expect(Address.isZero(copy)).toBe(true);
    expect(copy.constructor).toBe(Uint8Array);
  });

  it("keeps a private key given by mistake out of the error", () => {
    const key = `0x${"5e".repeat(32)}`;
    for (const value of [key, key.slice(2), BigInt(key)]) {
      expect(() => Address.from(value)).toThrow(
        expect.objectContaining({
          received: expect.stringMatching(/^("\[hidden]|\d{10}…) \(\d+ characters\)"?$/),
        }),
      );
    }
  });
});

describe("parse", () => {
  it.each([
    checksummed,
    lower,
    `0x${lower.slice(2).toUpperCase()}`,
    `\ufeff\u00a0${checksummed}\r\n`,
  ])("accepts %j", (text) => expect(Address.parse(text)).toEqual(address));

  it("refuses a wrong checksum and does not offer the right one", () => {
    expect(() => Address.parse(mistyped)).toThrow(InvalidChecksumError);
    expect(() => Address.parse(mistyped)).toThrow(
      `Expected an address with a valid EIP-55 checksum (lower case skips the check), got "${mistyped}".`,
    );
  });

  it("refuses what is not text", () => {
    expect(() => Address.parse(undefined)).toThrow(InvalidAddressError);
  });
});

it("formats", () => {
  expect(Address.toChecksummed(address)).toBe(checksummed);
  expect(Address.toShortHex(address)).toBe("0xd8dA…6045");
  expect([checksummed, lower, mistyped, "0x", 1].map(Address.isValidChecksum)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(() => Address.toChecksummed(new Uint8Array(32))).toThrow(InvalidAddressError);
});

it("compares as numbers do", () => {
  const sorted = [1n << 152n, 256n, 0n, 255n].map(Address.from).sort(Address.compare);
  expect(sorted.map((each) => BigInt(Address.toHex(each)))).toEqual([0n, 255n, 256n, 1n << 152n]);
  expect(Address.equals(address, Address.fromHex(checksummed))).toBe(true);
  expect(Address.equals(address, Address.from(0n))).toBe(false);
  expect(Address.isZero(Address.from(1n))).toBe(false);
  expect([address, lower, new Uint8Array(32)].map(Address.is)).toEqual([true, false, false]);
});

it("agrees with ethers on checksums and on CREATE at every nonce size", () => {
  const nonces = fc.oneof(
    fc.constantFrom(0n, 127n, 128n, 255n, 256n),
    fc.bigInt(0n, 2n ** 64n - 1n),
  );
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 20, maxLength: 20 }), nonces, (bytes, nonce) => {
      const sender = Address.from(bytes);
      const from = Address.toHex(sender);
      expect(Address.toChecksummed(sender)).toBe(getAddress(from));
      expect(Address.toChecksummed(Address.fromCreate(sender, nonce))).toBe(
        getCreateAddress({ from, nonce }),
      );
    }),
    { seed: 1 },
  );
});

it("refuses inputs that cannot give an address", () => {
  expect(() => Address.fromCreate(address, -1)).toThrow(InvalidIntegerError);
  expect(() => Address.fromCreate2(address, "0x01", "0x")).toThrow(InvalidHashError);
  expect(() => Address.fromPublicKey(new Uint8Array(33))).toThrow(InvalidAddressError);
  expect(() => Address.fromPublicKey(new Uint8Array(65))).toThrow(InvalidAddressError);
});

it("refuses a public key with a wrong digit, whose address nobody could use", () => {
  const key = SigningKey.computePublicKey(`0x${"5e".repeat(32)}`);
  expect(Address.fromPublicKey(key)).toEqual(Address.fromPublicKey(`0x${key.slice(4)}`));
  for (const at of [4, 67, 68, 131]) {
    const mistyped = key.slice(0, at) + (key[at] === "0" ? "1" : "0") + key.slice(at + 1);
    expect(() => Address.fromPublicKey(mistyped)).toThrow("on the curve");
  }
});

describe.skipIf(missing("vectors"))("ethers vectors", () => {
  it("accounts", () => {
    const accounts = readVectors("ethers/accounts.json.gz");
    expect(accounts).toHaveLength(259);
    for (const { privateKey, address } of accounts) {
      const key = SigningKey.computePublicKey(privateKey);
      expect(Address.toChecksummed(Address.fromPublicKey(key))).toBe(address);
      expect(Address.fromPublicKey(`0x${key.slice(4)}`)).toEqual(Address.parse(address));
    }
  });

  const creates = (file) =>
    readVectors(file).flatMap(({ sender, creates }) =>
      creates.map((each) => ({ ...each, sender: Address.parse(sender) })),
    );

  it("create", () => {
    const cases = creates("ethers/create.json.gz");
    expect(cases.length).toBeGreaterThan(100);
    for (const { sender, nonce, address } of cases) {
      expect(Address.toChecksummed(Address.fromCreate(sender, nonce))).toBe(address);
    }
  });

  it("create2", () => {
    const cases = creates("ethers/create2.json.gz");
    expect(cases.length).toBeGreaterThan(100);
    for (const { sender, salt, initCode, initCodeHash, address } of cases) {
      expect(Address.toChecksummed(Address.fromCreate2(sender, salt, initCode))).toBe(address);
      expect(Address.fromCreate2Hash(sender, salt, Hash.from(initCodeHash))).toEqual(
        Address.parse(address),
      );
    }
  });
});

it("parses past invisible marks around an address, but not within it", () => {
  const hex = `0x${"12".repeat(20)}`;
  expect(Address.toHex(Address.parse(`\u202a\u200b${hex}\u202c `))).toBe(hex);
  expect(() => Address.parse(hex.replace("12", "1\u200b2"))).toThrow("Expected an address");
});
