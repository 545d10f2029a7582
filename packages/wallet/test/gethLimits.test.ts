// Where geth's pool, limits and index differ from what a writer would assume.
import { setTimeout as sleep } from "node:timers/promises";
import * as Abi from "@ethin/abi";
import { describeOn, GETHS } from "@ethin/testkit/suite";
import { caught, NOBODY, range } from "@ethin/testkit/values";
import { simulateContract, waitForReceipt, walletSigner, writeContract } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { createWalletClient, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { expect, it, onTestFinished, vi } from "vitest";
import { ETHER, GWEI, SEND, skipTime, usePayments, useWrites } from "./sending.js";

const DEAR = { maxFeePerGas: 100n * GWEI, maxPriorityFeePerGas: 10n * GWEI };

/** Mines until the test ends, and gives the options of a wait that follows closely. */
function keepMining({ mine }) {
  let isOver = false;
  const mining = (async () => {
    while (!isOver) await sleep(50).then(mine);
  })();
  onTestFinished(() => {
    isOver = true;
    return mining;
  });
  return { interval: 10 };
}

/** A block in which another account carries the key's EIP-7702 authorization, which uses nonce 0. */
async function delegate(node, key) {
  const { chainId } = node;
  const authorization = await privateKeyToAccount(key).signAuthorization({
    address: NOBODY,
    chainId,
    nonce: 0,
  });
  const carrier = await node.sign({ to: NOBODY, authorizationList: [authorization] });
  await node.mineBlock({ transactions: [carrier] });
  const code = await node.rpc("eth_getCode", privateKeyToAccount(key).address, "latest");
  expect(code).toBe(`0xef0100${NOBODY.slice(2).toLowerCase()}`);
}

function paysInTurn(chain) {
  it("pays each of six payments of a delegated account", async () => {
    const { key, provider, pay, to } = await chain.setUp();
    await delegate(chain.node, key);
    const options = keepMining(chain);
    const payments = range(6).map(async () => waitForReceipt(provider, await pay(DEAR), options));
    await Promise.all(payments);
    expect(await chain.balanceOf(to)).toBe(600n);
  });

  it.each([
    ["a pool that shows", {}],
    ["a hidden pool", { item: chain.hidePool }],
  ])("ends a delegated account's send once the one before is mined, in %s", async (_, script) => {
    const { key, pay, to } = await chain.setUp();
    await delegate(chain.node, key);
    chain.proxy.use(script);
    keepMining(chain);
    const hashes = await Promise.all(range(4).map(() => pay(DEAR)));
    expect(await chain.balanceOf(to)).toBeGreaterThanOrEqual(300n);
    expect(await Promise.all(hashes.map(chain.fetchTransaction))).not.toContain(null);
  });

  it("ends the send after the account's own authorization once that is mined", async () => {
    const { signer, pay } = await chain.setUp();
    const { chainId } = chain.node;
    const own = signer.signAuthorization({ chainId, address: NOBODY, nonce: 1 });
    await pay({ ...DEAR, authorizationList: [own] });
    chain.proxy.use();
    const next = pay(DEAR).then(chain.fetchTransaction);
    await vi.waitUntil(() => chain.proxy.calls(SEND).length > 1, { timeout: 60_000 });
    await chain.mine();
    expect((await next).nonce).toBe("0x2");
  });
}

describeOn(GETHS, "a pool that refuses what it cannot take", async (name) => {
  const chain = await usePayments(name, { geth: ["--rpc.txfeecap", "0.1"] });
  const { node, proxy, address, abi, mine, setUp, fetchTransaction } = chain;

  it("takes a payment whose sender can pay the fee, but not twice the base fee", async () => {
    const head = await node.rpc("eth_getBlockByNumber", "latest", false);
    const fee = (21_000n * BigInt(head.baseFeePerGas) * 5n) / 4n;
    const { signer, pay } = await setUp({ funds: 100n + fee });
    const payment = { to: node.accounts[1], maxPriorityFeePerGas: 1n };
    const affordable = { ...payment, value: 100n, gas: 21_000n, maxFeePerGas: fee / 21_000n };
    // The pool does take it, at a fee that is no lower than the base fee.
    await node
      .rpc(SEND, signer.signTransaction({ ...affordable, chainId: node.chainId }))
      .catch(() => expect.fail("The pool refused the control."));
    await node.emptyPool();
    expect(await fetchTransaction(await pay(payment))).not.toBeNull();
  });

  it("takes a write that only the margin on its gas lifts over the fee cap", async () => {
    const { signer, provider } = await setUp();
    const pay = { signer, address, abi, functionName: "pay" };
    const call = { from: `${signer.address}`, to: address, data: "0x1b9265b8" };
    const gas = BigInt(await node.rpc("eth_estimateGas", call));
    const hash = await writeContract(provider, {
      ...pay,
      maxFeePerGas: ETHER / 10n / (gas + 1000n),
    });
    await mine();
    expect((await waitForReceipt(provider, hash)).status).toBe(1n);
  });

  it("fails the simulation of a call that no transaction has the gas for", async () => {
    const { signer, provider } = await setUp();
    const spend = {
      signer,
      address,
      abi: Abi.from(["function spend(uint256)"]),
      functionName: "spend",
      args: [18_000_000n],
    };
    expect((await caught(writeContract(provider, spend))).reason).toMatch(/gas/);
    expect((await caught(simulateContract(provider, spend))).reason).toMatch(/gas/);
  });

  it("has gas for a slot that was cleared after the estimate", async () => {
    const { signer, provider } = await setUp();
    const store = (...args) =>
      writeContract(provider, { signer, address, abi, functionName: "store", args });
    await store(1n, 1n).then(mine);
    const [, hash] = [await store(1n, 0n), await store(1n, 2n)];
    await mine();
    expect((await waitForReceipt(provider, hash)).status).toBe(1n);
  });

  it("sends a new payment without a check for each wait in its way", async () => {
    const { provider, pay } = await setUp();
    const hashes = await Promise.all(range(30).map(() => pay()));
    skipTime(12_000);
    proxy.use();
    const checks = () =>
      proxy.calls("eth_getTransactionCount").filter(({ params }) => params[1] === "pending");
    const receipts = hashes.map((hash) => waitForReceipt(provider, hash, { interval: 500 }));
    while (checks().length === 0) await node.rpc("eth_blockNumber");
    await pay();
    const { length } = checks();
    await mine();
    await Promise.all(receipts);
    expect(length, "checks before the send").toBeLessThan(5);
  });

  paysInTurn(chain);

  it("ends the wait for a transaction whose nonce an authorization took", async () => {
    const { key, provider, pay } = await setUp();
    const hash = await pay();
    await delegate(node, key);
    const error = await caught(waitForReceipt(provider, hash));
    expect(error).toMatchObject({ reason: "replaced", receipt: { type: 4n } });
  });

  it("does not take an earlier, equal payout for a new one, after a crash", async () => {
    const { key, provider, pay, to } = await setUp();
    await node.restart();
    const earlier = await node.rpc("eth_getRawTransactionByHash", `${await pay(DEAR)}`);
    await node.mine(84);
    await node.restart({ crash: true });
    expect([await chain.balanceOf(to), await node.rpc("eth_syncing")]).toEqual([0n, false]);

    // The service has restarted too. Then the node catches up with the chain.
    const hash = await pay({ signer: localSigner(key) });
    await node.mineBlock({ transactions: [earlier] });
    expect((await caught(waitForReceipt(provider, hash))).reason).toBe("replaced");
  });
});

describeOn(GETHS, "a node with a price limit and a short index", async (name) => {
  const limits = ["--txpool.pricelimit", `${5n * GWEI}`, "--history.transactions", "4"];
  const chain = await useWrites(name, { automine: false, geth: limits });
  const { node, setUp } = chain;

  it("takes a payment though it suggests a tip under its limit", async () => {
    const { pay, received } = await setUp();
    await pay();
    expect(await received()).toBe(100n);
  });

  it("gives the receipt of a transaction that has left the index", async () => {
    const { provider, pay, to } = await setUp();
    const hash = await pay(DEAR);
    await node.mine(20);
    expect(await chain.balanceOf(to)).toBe(100n);
    // geth trims its index a moment later, and a look-up before that stays in its cache.
    while (await node.rpc("eth_getTransactionReceipt", `${hash}`)) await node.restart();
    const receipt = await waitForReceipt(provider, hash);
    expect(receipt.transactionHash).toEqual(hash);
  });
});

describeOn(GETHS, "a pool that gives a hash for what it holds back", async (name) => {
  const chain = await useWrites(name, { automine: false });
  const { node, setUp } = chain;

  it("does not report a hash that a wallet repeats as a new payment", async () => {
    const { key, pay } = await setUp();
    await delegate(node, key);
    const client = { account: privateKeyToAccount(key), transport: http(node.url) };
    const payAnew = () => pay({ ...DEAR, signer: walletSigner(createWalletClient(client)) });
    await payAnew();
    const held = await payAnew();
    expect(await caught(payAnew())).toMatchObject({
      name: "SignerError",
      message: expect.stringContaining(`repeated transaction ${held}`),
    });
    const again = { ...DEAR, nonce: 2, signer: walletSigner(createWalletClient(client)) };
    expect(await pay(again)).toEqual(held);
  });

  paysInTurn(chain);
});
