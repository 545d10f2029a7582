import * as Abi from "@ethin/abi";
import { encodeErrorResult, offchainLookupAbiItem } from "viem";
import { expect, test } from "vitest";
import { ALICE, plain } from "./support.js";

const fields = {
  sender: ALICE,
  urls: ["https://gateway.example/{sender}/{data}"],
  callData: "0xc0ffee",
  callbackFunction: "0x12345678",
  extraData: "0x01",
};
const args = Object.values(fields);
const data = encodeErrorResult({ abi: [offchainLookupAbiItem], args });

test("an OffchainLookup is named, with its fields, without an ABI", () => {
  expect(plain(Abi.decodeRevert(data))).toEqual({
    kind: "offchain-lookup",
    errorName: "OffchainLookup",
    signature: "OffchainLookup(address,string[],bytes,bytes4,bytes)",
    reason: "OffchainLookup (EIP-3668) is not followed",
    args,
    ...fields,
  });
});

test("it is a custom error of an ABI that declares it", () => {
  expect(plain(Abi.decodeRevert([offchainLookupAbiItem], data))).toMatchObject({
    kind: "custom",
    errorName: "OffchainLookup",
    args,
  });
});

test("its selector with other data is unknown", () => {
  expect(Abi.decodeRevert(data.slice(0, 74)).kind).toBe("unknown");
});
