// The signer against geth's own pool and limits.
import * as Abi from "@ethin/abi";
import { walletArtifact } from "@ethin/testkit/probe";
import { describeOn, GETHS } from "@ethin/testkit/suite";
import { caught, range } from "@ethin/testkit/values";
import { deployContract, simulateContract, waitForReceipt, writeContract } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { describe, expect, it } from "vitest";
import { GWEI, SEND, usePayments, useWrites } from "./sending.js";

const DEAR = { maxFeePerGas: 100n * GWEI, maxPriorityFeePerGas: 10n * GWEI };

describeOn(GETHS, "a real pool", async (name) => {
  const chain = await usePayments(name, { geth: ["--rpc.txfeecap", "0.5"] });
  const { node, proxy, address, abi, mine, setUp, nonceOf, balanceOf } = chain;

  it.each([
    ["exceeds the configured cap", { gas: 300_000n, gasPrice: 2000n * GWEI }],
    ["insufficient funds", { gas: 300_000n, value: 2n ** 100n }],
    ["gas price below minimum", { maxPriorityFeePerGas: 0n }],
    ["intrinsic gas too low", { gas: 1000n }],
    [/gas limit too high|exceeds block gas limit/, { gas: 201_000_000n, gasPrice: GWEI }],
    [/floor data gas/, { gas: 300_000n, data: `0x${"01".repeat(10_000)}` }],
    ["oversized data", { gas: 16_000_000n, data: `0x${"00".repeat(140_000)}` }],
    [
      /initcode size|oversized data/,
      { gas: 16_000_000n, to: null, data: `0x${"00".repeat(70_000 * (name === "geth" ? 1 : 2))}` },
    ],
  ])("refuses for good, and leaves the nonce free: %s", async (words, fields) => {
    const { pay, received } = await setUp();
    const error = await caught(pay(fields));
    expect(error.message).toMatch(words);
    expect([error.name, error.hash, proxy.calls(SEND).length]).toEqual(["RpcError", undefined, 1]);
    expect([await nonceOf(await pay()), await received()]).toEqual([0, 100n]);
  });

  it("keeps the original when a replacement offers too little more", async () => {
    const { pay, received } = await setUp();
    await pay(DEAR);
    const error = await caught(pay({ ...DEAR, nonce: 0, value: 1n }));
    expect([error.message, await received()]).toEqual([
      "replacement transaction underpriced",
      100n,
    ]);
  });

  it("takes a transaction under the base fee, which waits there", async () => {
    const { pay, received } = await setUp();
    await pay({ gasPrice: 1n });
    expect([await nonceOf(await pay()), await received()]).toEqual([1, 0n]);
  });

  it("gives the receipt of the block that a reorganization moved it to", async () => {
    const { provider, pay, to } = await setUp();
    const hash = await pay();
    await mine();
    const first = await waitForReceipt(provider, hash);
    await node.reorganize(1, [[], []]);
    proxy.use({ request: async () => void (await mine()) });
    const second = await waitForReceipt(provider, hash, { confirmations: 3, interval: 1 });
    expect([second.blockNumber - first.blockNumber, await balanceOf(to)]).toEqual([2n, 100n]);
  });

  it("reports the transaction that a reorganization put in its place", async () => {
    const { key, provider, pay, to } = await setUp();
    const hash = await pay();
    await mine();
    const rival = { to, value: 1n, gas: 300_000n, chainId: node.chainId, ...DEAR };
    await node.reorganize(1, [[localSigner(key).signTransaction(rival)]]);
    expect((await caught(waitForReceipt(provider, hash))).reason).toBe("replaced");
    await pay().then(mine);
    expect(await balanceOf(to)).toBe(101n);
  });

  describe("an estimate", () => {
    it("stops a sender without funds, whose simulation runs all the same", async () => {
      const { signer, provider } = await setUp({ funds: 1n });
      const store = { signer, address, abi, functionName: "store", args: [1n, 1n] };
      expect((await simulateContract(provider, store)).result).toBe(0n);
      expect((await caught(writeContract(provider, store))).reason).toMatch(/exceeds allowance/);
      expect(proxy.calls(SEND)).toEqual([]);
    });

    it("tells a revert without data from a halt", async () => {
      const { signer, provider } = await setUp();
      const writes = Abi.from(["function silent()", "function burn()"]);
      const write = (functionName) =>
        writeContract(provider, { signer, address, abi: writes, functionName });
      expect(await caught(write("silent"))).toMatchObject({
        data: "0x",
        revert: expect.any(Object),
      });
      expect(await caught(write("burn"))).toMatchObject({
        reason: expect.stringMatching(/opcode/),
        revert: undefined,
      });
    });

    it("gives a constructor's reason", async () => {
      const { signer, provider } = await setUp();
      const deployment = { ...walletArtifact(), signer, args: [new Uint8Array(20)], value: 3n };
      expect((await caught(deployContract(provider, deployment))).reason).toBe("NoOwner(3)");
    });

    it("keeps its margin within what one transaction may have", async () => {
      const { signer, provider } = await setUp();
      const spend = { abi: Abi.from(["function spend(uint256)"]), functionName: "spend" };
      const hash = await writeContract(provider, {
        signer,
        address,
        ...spend,
        args: [15_000_000n],
      });
      await mine();
      expect((await waitForReceipt(provider, hash)).gasUsed).toBeGreaterThan(15_000_000n);
    });

    it("covers the largest contract", async () => {
      const { signer, provider } = await setUp();
      // Returns 24,576 zero bytes as the code: PUSH2 0x6000, PUSH0, RETURN.
      const hash = await deployContract(provider, { signer, abi: [], bytecode: "0x6160005ff3" });
      await mine();
      const { contractAddress } = await waitForReceipt(provider, hash);
      expect(await node.rpc("eth_getCode", `${contractAddress}`, "latest")).toHaveLength(49_154);
    });
  });

  it("is given what it lost in a restart, or names the transaction that it now refuses", async () => {
    const { pay, received } = await setUp();
    await pay();
    await node.restart();
    await pay();
    expect(await received()).toBe(200n);

    const earlierHash = await pay({ maxPriorityFeePerGas: GWEI });
    await node.restart({ flags: ["--txpool.nolocals", "--txpool.pricelimit", `${2n * GWEI}`] });
    expect(await caught(pay(DEAR))).toMatchObject({ name: "StuckNonceError", earlierHash });
    await pay({ ...DEAR, nonce: 2 });
    expect(await received()).toBe(300n);
  });
});

const SMALL_POOL = [
  ...["--txpool.accountslots", "2", "--txpool.globalslots", "4"],
  ...["--txpool.accountqueue", "1", "--txpool.globalqueue", "2"],
  ...["--rpc.batch-request-limit", "2"],
];

for (const [title, flags] of [
  ["a full pool that refuses", ["--txpool.nolocals"]],
  ["a full pool that gives a hash and holds the transaction back", []],
]) {
  describeOn(GETHS, title, async (name) => {
    const chain = await useWrites(name, { automine: false, geth: [...SMALL_POOL, ...flags] });

    it("pays what the signer reports", async () => {
      const { provider, pay, received } = await chain.setUp();
      const outcomes = await Promise.allSettled(range(12).map(() => pay()));
      const hashes = outcomes.flatMap(({ value, reason }) => value ?? reason.hash ?? []);
      expect(Number((await chain.node.rpc("txpool_status")).pending)).toBeLessThan(12);
      // Each write sends again what the pool has room for by then.
      for (let round = 0; round < 6; round++) {
        await chain.mine();
        hashes.push(await pay().catch((error) => error.hash ?? []));
      }
      const reported = hashes.filter(({ length }) => length);
      expect(await received()).toBe(100n * BigInt(reported.length));
      await Promise.all(reported.map((hash) => waitForReceipt(provider, hash)));
    });
  });
}
