import { readdirSync, readFileSync } from "node:fs";
import { parseTransaction } from "@ethin/jsonrpc";
import { addressOfKey } from "@ethin/signing/internal/key";
import * as Transaction from "@ethin/signing/Transaction";
import { missing } from "@ethin/testkit/requirements";
import { readVectors, vectorPath } from "@ethin/testkit/vectors";
import { hexToBytes } from "viem";
import { describe, expect, it } from "vitest";
import { hex } from "./support.js";

describe.skipIf(missing("vectors"))("public vectors", () => {
  const market = ["chainId", "accessList", "maxFeePerGas", "maxPriorityFeePerGas"];

  it.each([
    ["Legacy", "legacy", ["gasPrice"]],
    ["Eip155", "legacy", ["gasPrice", "chainId"]],
    ["Berlin", "eip2930", ["gasPrice", "chainId", "accessList"]],
    ["London", "eip1559", market],
    ["Cancun", "eip4844", [...market, "maxFeePerBlobGas", "blobVersionedHashes"]],
  ])("of ethers: %s", (form, type, names) => {
    const vectors = readVectors("ethers/transactions.json.gz").filter((v) => v[`signed${form}`]);
    expect(vectors.length).toBeGreaterThan(1000);
    for (const [i, vector] of vectors.entries()) {
      const [unsigned, signed] = [vector[`unsigned${form}`], vector[`signed${form}`]];
      const { to = null, nonce, gasLimit: gas, data, value } = vector.transaction;
      const own = Object.fromEntries(names.map((name) => [name, vector.transaction[name]]));
      // ethers writes 0 for a missing chain, and the zero address for a blob's missing recipient.
      if (type !== "legacy") own.chainId ??= 0;
      if (type === "eip4844") own.to = to ?? new Uint8Array(20);
      const fields = { type, to, nonce, gas, data, value, ...own };
      const { r, s, yParity, ...rest } = Transaction.from(signed);
      const written = [fields, rest, unsigned, { ...fields, r, s, yParity }].map((each) =>
        hex(Transaction.serialize(each)),
      );
      expect(written, vector.name).toEqual([unsigned, unsigned, unsigned, signed]);
      // A recovery takes milliseconds.
      if (i % 25) continue;
      expect(Transaction.getSender(signed)).toEqual(addressOfKey(hexToBytes(vector.privateKey)));
    }
  });

  it("of the JSON-RPC specification: a node's transactions give their hash and sender", () => {
    const folder = vectorPath("execution-apis/tests/eth_getTransactionByHash");
    const found = readdirSync(folder).flatMap((file) => {
      const [, reply] = /^<< (.*)$/m.exec(readFileSync(`${folder}/${file}`, "utf8"));
      return JSON.parse(reply).result ?? [];
    });
    expect(new Set(found.map(({ type }) => type)).size).toBe(5);
    for (const wire of found) {
      expect(Transaction.from(parseTransaction(wire))).toEqual(Transaction.from(wire));
      expect(hex(Transaction.hash(wire))).toBe(wire.hash);
      expect(hex(Transaction.getSender(wire))).toBe(wire.from);
      expect(() => Transaction.from({ ...wire, value: "0x123456" })).toThrow("at hash");
    }
  });
});
