import { http } from "@ethin/jsonrpc";
import { describeOn } from "@ethin/testkit/suite";
import { caught } from "@ethin/testkit/values";
import { SignerError, waitForReceipt } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { keccak256 } from "viem";
import { expect, it, vi } from "vitest";
import { answering, GWEI, SEND, usePayments } from "./sending.js";

describeOn(["geth"], "a signer that stores what it signs", async (name) => {
  const { node, proxy, mine, setUp, hidePool, nonceOf } = await usePayments(name);

  async function setUpStoring() {
    const payer = await setUp();
    const saved = [];
    const signer = localSigner(payer.key, { onSigned: (signed) => saved.push(signed) });
    const restart = () => localSigner(payer.key, { pending: saved.map(({ raw }) => raw) });
    return { ...payer, signer, saved, restart };
  }

  it("awaits onSigned before the bytes leave, and sends nothing if it throws", async () => {
    const { key, pay, received } = await setUp();
    const seen = [];
    async function onSigned(signed) {
      await node.rpc("eth_blockNumber");
      seen.push({ ...signed, sends: proxy.calls(SEND).length });
      if (seen.length === 1) throw new Error("disk full");
    }
    const signer = localSigner(key, { onSigned });
    await expect(pay({ signer })).rejects.toThrow(/^Nothing was sent.*disk full/);
    const hash = await pay({ signer, value: 1n });
    expect(seen[1]).toEqual({ hash, nonce: 0n, raw: proxy.calls(SEND)[0].params[0], sends: 0 });
    expect([keccak256(seen[1].raw), await received()]).toEqual([`${hash}`, 1n]);
  });

  it("ends at its signal only once onSigned has, and leaves the nonce to the next send", async () => {
    const { key, pay, received } = await setUp();
    const patience = new AbortController();
    let isStored = false;
    const onSigned = vi.fn().mockImplementationOnce(async () => {
      patience.abort();
      await new Promise((resolve) => setTimeout(resolve, 50));
      isStored = true;
    });
    const signer = localSigner(key, { onSigned });
    expect((await caught(pay({ signer, signal: patience.signal }))).name).toBe("AbortError");
    expect(isStored).toBe(true);
    expect([await nonceOf(await pay({ signer, value: 1n })), await received()]).toEqual([0, 1n]);
  });

  it("names the nonce to replace when the node refuses what is resumed", async () => {
    const { key, signer, to, provider } = await setUp();
    const raw = signer.signTransaction({ chainId: node.chainId, to, gas: 21_000n, gasPrice: 0n });
    const resumed = localSigner(key, { pending: [raw] }).resume(provider, raw);
    expect(await caught(resumed)).toMatchObject({ name: "StuckNonceError", nonce: 0n });
  });

  it("keeps their nonces behind a hidden pool, and sends them again with the next write", async () => {
    const { signer, restart, pay, received } = await setUpStoring();
    await pay({ signer }).then(mine);
    await pay({ signer });
    await node.emptyPool();
    proxy.use({ item: hidePool });
    expect([await nonceOf(await pay({ signer: restart() })), await received()]).toEqual([2, 300n]);
  });

  it("resumes each: one that is mined, and those that the node never got", async () => {
    const { signer, saved, restart, provider, pay, received } = await setUpStoring();
    const hashes = [await pay({ signer })];
    await mine();
    hashes.push(await pay({ signer }), await pay({ signer }));
    await node.emptyPool();
    const next = restart();
    const resumed = await Promise.all(saved.map(({ raw }) => next.resume(provider, raw)));
    expect([resumed, await received()]).toEqual([hashes, 300n]);
    await Promise.all(resumed.map((hash) => waitForReceipt(provider, hash)));
    await expect(next.resume(provider, "0x02")).rejects.toThrow("in the signer's pending");
  });

  it("resumes one after another, when the node has lost them all", async () => {
    const { signer, saved, restart, provider, pay, received } = await setUpStoring();
    for (let i = 0; i < 3; i++) await pay({ signer });
    await node.emptyPool();
    const next = restart();
    for (const { raw } of saved) await next.resume(provider, raw);
    expect(await received()).toBe(300n);
  });

  it("does not hand one endpoint what is then resumed on another", async () => {
    const { signer, saved, restart, provider, pay, received } = await setUpStoring();
    const privatePool = http(node.url);
    await pay({ signer });
    await pay({ signer }, privatePool);
    await node.emptyPool();
    proxy.use();
    const next = restart();
    await next.resume(provider, saved[0].raw);
    await next.resume(privatePool, saved[1].raw);
    expect(proxy.calls(SEND).map(({ params }) => params[0])).toEqual([saved[0].raw]);
    expect(await received()).toBe(200n);
  });

  it("does not take a refused payment that stayed stored for the next, equal one", async () => {
    const { signer, saved, restart, provider, pay } = await setUpStoring();
    proxy.use(answering(SEND, { error: { code: -32000, message: "txpool is full" } }));
    await caught(pay({ signer, maxPriorityFeePerGas: GWEI }));
    proxy.use();
    await pay({ signer }).then(mine);
    const refused = await restart().resume(provider, saved[0].raw);
    expect((await caught(waitForReceipt(provider, refused))).reason).toBe("unknown");
  });

  it("sends those of another chain nowhere, and refuses what it could not keep", async () => {
    const { key, signer, to, provider, pay } = await setUp();
    const raw = signer.signTransaction({ chainId: 1, to, value: 1n });
    const next = localSigner(key, { pending: [raw] });
    await expect(next.resume(provider, raw)).rejects.toThrow("for chain 1");
    expect([await nonceOf(await pay({ signer: next })), proxy.calls(SEND).length]).toEqual([0, 1]);

    for (const bad of [raw.slice(0, -2), null]) {
      expect(() => localSigner(key, { pending: [raw, bad] })).toThrow("pending[1] is no signed");
    }
    expect(() => localSigner(node.keys[0], { pending: [raw] })).toThrow(SignerError);
    expect(() => localSigner(key, { pending: raw })).toThrow("an array");
    expect(() => localSigner(key, { onsigned() {} })).toThrow("onSigned or pending");
  });
});
