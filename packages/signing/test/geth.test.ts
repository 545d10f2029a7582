import { createHash } from "node:crypto";
import * as Authorization from "@ethin/signing/Authorization";
import { addressOfKey, signHash } from "@ethin/signing/internal/key";
import * as Transaction from "@ethin/signing/Transaction";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import { hexToBytes } from "viem";
import { expect, it } from "vitest";
import { hex } from "./support.js";

const random = seeded("geth");
const GWEI = 10n ** 9n;

/** A blob of zeros commits to the point at infinity, which is also each of its 128 cell proofs. */
const INFINITY = Uint8Array.of(0xc0, ...new Uint8Array(47));
const blob = {
  maxFeePerBlobGas: GWEI,
  blobVersionedHashes: [`0x01${createHash("sha256").update(INFINITY).digest("hex").slice(2)}`],
  sidecar: {
    version: 1,
    blobs: [new Uint8Array(131_072)],
    commitments: [INFINITY],
    proofs: Array(128).fill(INFINITY),
  },
};

describeOn(["geth"], "each type of transaction", async (node) => {
  const chain = await useChain(node, { automine: false, geth: ["--rpc.allow-unprotected-txs"] });
  const { chainId } = chain;
  const authority = random.bytes(32);
  const delegation = { chainId, address: NOBODY, nonce: 0 };
  const authorization = { ...delegation, ...signHash(authority, Authorization.hash(delegation)) };
  const accessList = [{ address: NOBODY, storageKeys: [random.hex(32)] }];
  const fees = { chainId, maxFeePerGas: 10n * GWEI, maxPriorityFeePerGas: GWEI };

  it.each([
    ["legacy without a chain", 1, "0x0", { gasPrice: 10n * GWEI }],
    ["legacy", 2, "0x0", { chainId, gasPrice: 10n * GWEI, to: null }],
    ["EIP-2930", 3, "0x1", { chainId, gasPrice: 10n * GWEI, accessList }],
    ["EIP-1559", 4, "0x2", { ...fees, accessList }],
    ["EIP-4844", 5, "0x3", { ...fees, ...blob }],
    ["EIP-7702", 6, "0x4", { ...fees, authorizationList: [authorization] }],
  ])("is mined under ethin's hash and sender: %s", async (_, payer, type, own) => {
    const fields = { to: NOBODY, gas: 200_000, value: 1n, data: "0x00", ...own };
    const signature = signHash(hexToBytes(chain.keys[payer]), Transaction.getSigningHash(fields));
    const raw = hex(Transaction.serialize({ ...fields, ...signature }));
    const hash = await chain.rpc("eth_sendRawTransaction", raw);
    expect(hex(Transaction.hash(raw))).toBe(hash);
    const mined = () => chain.mine().then(() => chain.rpc("eth_getTransactionReceipt", hash));
    const from = hex(Transaction.getSender(raw));
    await expect.poll(mined, { timeout: 30_000 }).toMatchObject({ status: "0x1", type, from });

    const { sidecar, ...canonical } = Transaction.from(raw);
    expect(Transaction.from(await chain.rpc("eth_getTransactionByHash", hash))).toEqual(canonical);
    if (type !== "0x4") return;
    const code = await chain.rpc("eth_getCode", hex(addressOfKey(authority)), "latest");
    expect(code).toBe(`0xef0100${NOBODY.slice(2).toLowerCase()}`);
  });
});
