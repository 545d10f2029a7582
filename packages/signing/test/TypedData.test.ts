import * as TypedData from "@ethin/signing/TypedData";
import { seeded } from "@ethin/testkit/random";
import * as viem from "viem";
import { expect, it } from "vitest";
import { randomTypedData } from "./randomTypedData.js";
import { failure, hex } from "./support.js";

const field = (type, name) => ({ name, type });

/** The example of EIP-712. */
const mail = {
  domain: {
    name: "Ether Mail",
    version: "1",
    chainId: 1,
    verifyingContract: "0xCcCCccccCCCCcCCCCCCcCcCccCcCCCcCcccccccC",
  },
  types: {
    Person: [field("string", "name"), field("address", "wallet")],
    Mail: [field("Person", "from"), field("Person", "to"), field("string", "contents")],
  },
  primaryType: "Mail",
  message: {
    from: { name: "Cow", wallet: "0xCD2a3d9F938E13CD947Ec05AbC7FE734Df8DD826" },
    to: { name: "Bob", wallet: "0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB" },
    contents: "Hello, Bob!",
  },
};

it("gives the hashes of the EIP's example", () => {
  expect(
    [TypedData.hashDomain, TypedData.hashStruct, TypedData.hash].map((f) => hex(f(mail))),
  ).toEqual([
    "0xf2cee375fa42b42143804025fc449deafd50cc031ca257e0b194a650a912090f",
    "0xc52c0ee5d84264471806290a3f2c4cecfc5490626bf912d01f240d7a274b371e",
    "0xbe609aee343fb3c4b28e1df9e632fca64fcfaede20f02e86244efddf30957bd2",
  ]);
});

it("gives viem's hashes for random data, also after it has been JSON", () => {
  for (let seed = 0; seed < 150; seed++) {
    const data = randomTypedData(seeded(`typed ${seed}`));
    const expected = viem.hashTypedData(data);
    expect(hex(TypedData.hash(data)), `seed ${seed}`).toBe(expected);
    expect(hex(TypedData.hash(JSON.parse(viem.stringify(data))))).toBe(expected);
    expect(hex(TypedData.hashStruct(data))).toBe(viem.hashStruct({ ...data, data: data.message }));
  }
});

it.each([
  ["AbiEncodingError", "message.to", { message: { ...mail.message, to: null } }],
  ["AbiEncodingError", "message.contents", { message: { ...mail.message, contents: 7 } }],
  ["AbiEncodingError", "domain", { domain: { chainID: 1 } }],
  ["AbiEncodingError", "domain", { domain: "Ether Mail" }],
  ["AbiEncodingError", "domain.chainId", { domain: { chainId: "" } }],
  ["AbiDefinitionError", "types.Mail.from", { types: { Mail: mail.types.Mail } }],
  ["AbiDefinitionError", "primaryType", { types: undefined }],
])("throws an %s at %s", (name, path, change) => {
  expect(failure(() => TypedData.hash({ ...mail, ...change }))).toMatchObject({ name, path });
});

it("does not take a bare domain for an empty one", () => {
  expect(() => TypedData.hashDomain(mail.domain)).toThrow("at domain");
});

it.each([null, JSON.stringify(mail)])("asks for an object (%#)", (given) => {
  expect(() => TypedData.hash(given)).toThrow("Expected an object at typedData");
});
