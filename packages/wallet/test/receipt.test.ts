import * as Hash from "@ethin/primitives/Hash";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { caught, NOBODY } from "@ethin/testkit/values";
import {
  ReceiptTimeoutError,
  TransactionReplacedError,
  waitForReceipt,
  walletSigner,
  writeContract,
} from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { describe, expect, it, vi } from "vitest";
import { answering, SEND, skipTime, usePayments } from "./sending.js";

const RECEIPT = "eth_getTransactionReceipt";
const AGAIN = { nonce: 0, maxFeePerGas: 10n ** 12n, maxPriorityFeePerGas: 10n ** 11n };

describeOn(NODES, "waiting for a receipt", async (name) => {
  const { node, proxy, address, abi, mine, setUp, hidePool, drop } = await usePayments(name);
  const countPolls = () =>
    proxy.calls().filter(({ method }) => /Header|BlockByN/.test(method)).length;
  const polled = (times, before = countPolls()) =>
    vi.waitUntil(() => countPolls() >= before + times, { timeout: 60_000, interval: 5 });

  /** Pays as another process does, and gives the hash as text. */
  function payElsewhere(signer, to) {
    const fields = { to, value: 100n, gas: 300_000n, chainId: node.chainId };
    const fees = { maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 10n ** 9n };
    return node.rpc(SEND, signer.signTransaction({ ...fields, ...fees }));
  }

  describe("a transaction whose nonce another one took", () => {
    it.each([
      ["repriced", () => ({})],
      ["cancelled", (signer) => ({ to: signer.address, value: 0n })],
      ["replaced", () => ({ value: 101n })],
      ["replaced", () => ({ to: NOBODY })],
      ["replaced", () => ({ data: "0x01" })],
    ])("is %s, as the node showed it: case %#", async (reason, change) => {
      const { key, signer, provider, pay, to } = await setUp();
      const hash = Hash.from(await payElsewhere(signer, to));
      const failure = caught(waitForReceipt(provider, hash, { interval: 5 }));
      await polled(2);
      const rival = await pay({ signer: localSigner(key), ...AGAIN, ...change(signer) });
      await mine();
      const error = await failure;
      expect(error).toBeInstanceOf(TransactionReplacedError);
      expect(error).toMatchObject({
        reason,
        hash,
        receipt: { transactionHash: rival, status: 1n },
      });
      expect(JSON.parse(JSON.stringify(error)).receipt.transactionHash).toBe(`${rival}`);
    });

    it("is found long after, in a hidden pool, by the signer's hash or by sender and nonce", async () => {
      const { signer, provider, pay } = await setUp();
      proxy.use({ item: hidePool });
      const hash = await pay();
      const receipt = { transactionHash: await pay(AGAIN) };
      await node.mine(37);
      expect(await caught(waitForReceipt(provider, hash))).toMatchObject({
        reason: "repriced",
        receipt,
      });
      const slot = { from: signer.address, nonce: 0 };
      expect(await caught(waitForReceipt(provider, `${hash}`, slot))).toMatchObject({
        reason: "repriced",
        receipt,
      });
      await expect(waitForReceipt(provider, hash, { nonce: 0 })).rejects.toThrow(
        "from must be given",
      );
    });

    it("is replaced, by each form of its hash, if another process made an equal payment", async () => {
      const { key, provider, pay } = await setUp();
      const onSigned = vi.fn();
      const signer = localSigner(key, { onSigned });
      const hash = await pay({ signer });
      const waits = [
        [hash],
        [onSigned.mock.calls[0][0].hash],
        [`${hash}`],
        [`${hash}`, { from: signer.address, nonce: 0 }],
      ].map(([each, slot]) => caught(waitForReceipt(provider, each, { ...slot, interval: 5 })));
      await polled(2);
      await pay({ signer: localSigner(key), ...AGAIN }).then(mine);
      for (const wait of waits) expect((await wait).reason).toBe("replaced");
    });

    it.each([true, false])(
      "is unknown by the sender and nonce that another process stored (shown: %s)",
      async (isShown) => {
        const { signer, provider, pay, to } = await setUp();
        if (!isShown) proxy.use({ item: hidePool });
        const options = { from: signer.address, nonce: 0, interval: 5 };
        const failure = caught(waitForReceipt(provider, await payElsewhere(signer, to), options));
        await polled(2);
        await pay(AGAIN).then(mine);
        expect((await failure).reason).toBe("unknown");
      },
    );

    it.each([
      ["repriced", "its wallet speeds it up", { nonce: 0 }],
      ["replaced", "its wallet gives the nonce to an equal payment", {}],
    ])("is %s if %s", async (reason, _, named) => {
      const { signer: holder, provider, pay } = await setUp();
      const request = ({ method, params = [] }) =>
        method === "eth_sendTransaction"
          ? node.rpc(SEND, holder.signTransaction({ ...params[0], nonce: 0 }))
          : node.rpc(method, ...params);
      const signer = walletSigner({ request }, holder.address);
      const hash = await pay({ signer, gasPrice: 10n ** 10n });
      const waits = [{}, { from: holder.address, nonce: 0 }].map((slot) =>
        caught(waitForReceipt(provider, `${hash}`, { ...slot, interval: 5 })),
      );
      const isLearnt = () => proxy.calls("eth_getTransactionByHash").length >= waits.length;
      await vi.waitUntil(isLearnt, { timeout: 60_000 });
      await polled(2);
      await pay({ signer, gasPrice: 10n ** 11n, ...named }).then(mine);
      for (const wait of waits) expect((await wait).reason).toBe(reason);
    });

    it("is repriced, by sender and nonce too, if the node showed it", async () => {
      const { signer, provider, pay } = await setUp();
      const options = { from: signer.address, nonce: 0, interval: 5 };
      const failure = caught(waitForReceipt(provider, `${await pay()}`, options));
      await polled(2);
      await pay(AGAIN).then(mine);
      expect((await failure).reason).toBe("repriced");
    });

    it("has reverted, and is not repriced, if its dearer twin reverted", async () => {
      const { signer, provider } = await setUp();
      const store = {
        signer,
        address,
        abi,
        functionName: "store",
        args: [1n, 1001n],
        gas: 100_000n,
      };
      const hash = await writeContract(provider, store);
      const transactionHash = await writeContract(provider, { ...store, ...AGAIN });
      await mine();
      expect(await caught(waitForReceipt(provider, hash))).toMatchObject({
        name: "TransactionRevertedError",
        receipt: { transactionHash, status: 0n },
      });
    });

    it("is reported once the replacement has the confirmations", async () => {
      const { provider, pay } = await setUp();
      const hash = await pay();
      await pay(AGAIN).then(mine);
      const failure = caught(waitForReceipt(provider, hash, { confirmations: 2, interval: 5 }));
      await polled(6);
      await mine();
      expect((await failure).reason).toBe("repriced");
    });

    it("is not what a lagging receipt means", async () => {
      const { provider, pay } = await setUp();
      const hash = await pay();
      await mine();
      let polls = 0;
      proxy.use({
        item: ({ method }) => (method === RECEIPT && ++polls < 4 ? { result: null } : undefined),
      });
      expect((await waitForReceipt(provider, hash, { interval: 1 })).transactionHash).toEqual(hash);
    });
  });

  it("does not take a preconfirmation for a mined transaction", async () => {
    const { provider, pay } = await setUp();
    const hash = await pay();
    await mine();
    const real = await node.rpc(RECEIPT, `${hash}`);
    const early = { result: { ...real, blockHash: `0x${"00".repeat(32)}` } };
    let polls = 0;
    proxy.use({ item: ({ method }) => (method === RECEIPT && ++polls < 3 ? early : undefined) });
    expect(`${(await waitForReceipt(provider, hash, { interval: 1 })).blockHash}`).toBe(
      real.blockHash,
    );
  });

  it.each([
    { status: 503 },
    { connection: "reset" },
    { status: 429 },
    ...[
      "height 12 is not available yet",
      "transaction indexing is in progress",
      "words that no table has",
    ].map((message) => ({ rewrite: ([{ id }]) => ({ id, error: { code: -32000, message } }) })),
  ])("keeps waiting through a fault: case %#", async (fault) => {
    const { provider, pay } = await setUp({ retry: false });
    const hash = await pay();
    await mine();
    proxy.use({ request: ({ index }) => (index < 5 ? fault : undefined) });
    expect((await waitForReceipt(provider, hash, { interval: 1 })).status).toBe(1n);
  });

  it("keeps waiting through a refusal, once the node has answered", async () => {
    const { provider, pay } = await setUp({ retry: false });
    const hash = await pay();
    proxy.use({
      async request({ index }) {
        if (index === 4) await mine();
        return index >= 2 && index <= 4 ? { status: 404 } : undefined;
      },
    });
    expect((await waitForReceipt(provider, hash, { interval: 1 })).status).toBe(1n);
  });

  it("names the last failure when the time is up, and stops at a refusal", async () => {
    const hash = `0x${"ab".repeat(32)}`;
    const away = { request: () => Promise.reject(new TypeError("fetch failed")) };
    const error = await caught(waitForReceipt(away, hash, { timeout: 20 }));
    expect(error).toBeInstanceOf(ReceiptTimeoutError);
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      hash,
      message: expect.stringContaining("fetch failed"),
    });

    const { provider } = await setUp();
    proxy.use(answering(RECEIPT, { error: { code: -32601, message: "Method not found" } }));
    await expect(waitForReceipt(provider, hash)).rejects.toThrow("Method not found");
  });

  it("sends a dropped transaction again while it waits", async () => {
    const { provider, pay, received } = await setUp();
    const hash = await pay();
    await drop(hash);
    proxy.use({
      async request({ calls, closed }) {
        if (calls[0].method === SEND) void closed.then(mine);
      },
    });
    skipTime(10_000);
    const receipt = waitForReceipt(provider, hash, { interval: 5 });
    expect([(await receipt).transactionHash, await received()]).toEqual([hash, 100n]);
  });
});
