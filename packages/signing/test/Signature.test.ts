import * as Authorization from "@ethin/signing/Authorization";
import * as PersonalMessage from "@ethin/signing/PersonalMessage";
import * as Signature from "@ethin/signing/Signature";
import { seeded } from "@ethin/testkit/random";
import { NOBODY } from "@ethin/testkit/values";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { hashAuthorization } from "viem/utils";
import { describe, expect, it } from "vitest";
import { failure, hex, ORDER } from "./support.js";

const random = seeded("signatures");
const account = privateKeyToAccount(random.hex(32));
const owner = account.address.toLowerCase();

describe("a signature", () => {
  it("is the same in each form, and gives its signer", async () => {
    for (let i = 0; i < 30; i++) {
      const raw = random.bytes(random.int(120));
      const signed = await account.signMessage({ message: { raw } });
      const { r, s, v, yParity } = viem.parseSignature(signed);
      const forms = [
        viem.hexToBytes(signed),
        `${signed.slice(0, -2)}0${yParity}`,
        viem.serializeCompactSignature(viem.signatureToCompactSignature({ r, s, yParity })),
        { r, s, v },
        { r: BigInt(r), s: viem.hexToBytes(s), yParity },
        { r, s, v: 37 + yParity, yParity },
      ];
      for (const form of forms) expect(Signature.toHex(Signature.from(form))).toBe(signed);
      expect(hex(Signature.toBytes(signed))).toBe(signed);
      expect(hex(Signature.recoverAddress(signed, PersonalMessage.hash(raw)))).toBe(owner);
    }
  });

  it("with a high s recovers as in ecrecover, and can be told apart", async () => {
    const hash = random.hex(32);
    const { r, s, yParity } = Signature.from(await account.sign({ hash }));
    const twin = { r, s: ORDER - s, yParity: 1 - yParity };
    expect(hex(Signature.recoverAddress(twin, hash))).toBe(owner);
    const highs = [s, twin.s, ORDER / 2n, ORDER / 2n + 1n].map((s) =>
      Signature.hasHighS({ r, s, yParity }),
    );
    expect(highs).toEqual([false, true, false, true]);
  });

  it.each([
    ["", "0x1234"],
    ["", "0xzz"],
    ["", undefined],
    ["v", `0x${"01".repeat(64)}1f`],
    ["v", `0x${"01".repeat(64)}25`],
    ["r", new Uint8Array(65)],
    ["r", { r: ORDER, s: 1n, v: 27 }],
    ["s", { r: 1n, s: 0n, v: 27 }],
    ["s", { r: 1n, s: -1n, v: 27 }],
    ["v", { r: 1n, s: 1n, v: 29 }],
    ["yParity", { r: 1n, s: 1n }],
    ["yParity", { r: 1n, s: 1n, yParity: 27 }],
    ["yParity", { r: 1n, s: 1n, yParity: 1, v: 27 }],
  ])("is refused at '%s': case %#", (path, value) => {
    const error = failure(() => Signature.from(value));
    expect(error).toMatchObject({ name: "InvalidSignatureError", path });
  });

  it("gives no address if its point is off the curve, or the hash is no hash", () => {
    const recover = (r, hash) => () => Signature.recoverAddress({ r, s: 1n, v: 27 }, hash);
    expect(recover(5n, random.hex(32))).toThrow(Signature.InvalidSignatureError);
    expect(recover(1n, random.hex(33))).toThrow("a hash of 32 bytes");
  });
});

it.each(["", "0x1234", "naïve 🗳", { raw: "0x1234" }])("the hash of %j is viem's", (message) => {
  expect(hex(PersonalMessage.hash(message))).toBe(viem.hashMessage(message));
});

describe("an authorization", async () => {
  const fields = { chainId: 1, address: NOBODY, nonce: 0 };
  const signed = await account.signAuthorization(fields);

  it("has viem's hash, and gives its authority", async () => {
    for (let i = 0; i < 30; i++) {
      const [chainId, nonce] = [random.int(i * i), random.int(2 ** i)];
      const each = { chainId, address: random.address(), nonce };
      expect(hex(Authorization.hash(each))).toBe(hashAuthorization(each));
      const authorization = Authorization.from(await account.signAuthorization(each));
      expect(hex(Authorization.getAuthority(authorization))).toBe(owner);
    }
  });

  it.each([
    ["chainId", { chainId: undefined }],
    ["nonce", { nonce: undefined }],
    ["nonce", { nonce: 2n ** 64n }],
    ["address", { address: NOBODY.replace("dEaD", "DeaD") }],
    ["", { executor: "self" }],
    ["s", { r: 1n, yParity: 0 }],
  ])("is refused at '%s': case %#", (path, change) => {
    const error = failure(() => Authorization.from({ ...fields, ...change }));
    expect(error).toMatchObject({ name: "InvalidAuthorizationError", path });
  });

  it.each([
    ["s", { ...signed, s: ORDER - BigInt(signed.s) }],
    ["yParity", { ...signed, v: undefined, yParity: 2 }],
    ["r", { ...signed, r: 0n }],
    ["r", fields],
  ])("that a chain passes over can be read, and has no authority: %s", (path, value) => {
    const authorization = Authorization.from(value);
    const error = failure(() => Authorization.getAuthority(authorization));
    expect(error).toMatchObject({ name: "InvalidAuthorizationError", path });
  });
});
