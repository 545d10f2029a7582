import { decodeParameters, encodePacked, encodeParameters } from "@ethin/abi";
import { Keccak256 } from "@ethin/primitives";
import { missing } from "@ethin/testkit/requirements";
import { readVectors } from "@ethin/testkit/vectors";
import { describe, expect, test } from "vitest";
import { plain } from "./support.js";

function expected({ type, value }) {
  if (Array.isArray(value)) return value.map(expected);
  return type === "address" || type === "hexstring" ? value.toLowerCase() : value;
}

function numbersAsText(value) {
  if (Array.isArray(value)) return value.map(numbersAsText);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : value;
}

describe.skipIf(missing("vectors"))("the vectors of ethers", () => {
  test("encode and decode", () => {
    const cases = readVectors("ethers/abi.json.gz");
    expect(cases).toHaveLength(1024);
    for (const { name, type, value, verbose, encoded } of cases) {
      expect(plain(encodeParameters([type], [value])), name).toBe(encoded);
      const [decoded] = decodeParameters([type], encoded);
      expect(numbersAsText(plain(decoded)), name).toEqual(expected(verbose));
    }
  });

  test("packed hashes", () => {
    const cases = readVectors("ethers/solidity-hashes.json.gz");
    expect(cases).toHaveLength(2016);
    for (const { name, types, values, keccak256 } of cases) {
      expect(plain(Keccak256.hash(encodePacked(types, values))), name).toBe(keccak256);
    }
  });
});
