// What a send and its wait make of a node's words, and what they cost.
import * as Abi from "@ethin/abi";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { caught, NOBODY, range } from "@ethin/testkit/values";
import { waitForReceipt, walletSigner, writeContract } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { createWalletClient, fallback, http, keccak256 } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { answering, GWEI, SEND, usePayments } from "./sending.js";

const DEAR = { maxFeePerGas: 100n * GWEI, maxPriorityFeePerGas: 10n * GWEI };
const lacking = (method) =>
  answering(method, { error: { code: -32601, message: "No such method" } });

describeOn(NODES, "a mined transaction that failed", async (name) => {
  const { proxy, address, abi, mine, setUp } = await usePayments(name);

  describe.each([
    ["a node that traces", {}],
    ["one that does not", lacking("debug_traceTransaction")],
  ])("on %s", (_, script) => {
    async function fail(call) {
      const { signer, provider } = await setUp();
      proxy.use(script);
      const hash = await writeContract(provider, { signer, address, abi, gas: 400_000n, ...call });
      await mine();
      return { provider, hash, error: await caught(waitForReceipt(provider, hash)) };
    }

    it("has its decoded reason", async () => {
      const { provider, hash, error } = await fail({ functionName: "store", args: [1n, 1001n] });
      expect(error).toMatchObject({ reason: "TooLarge(1001, 1000)", revert: { kind: "custom" } });
      expect((await caught(waitForReceipt(provider, `${hash}`, { abi }))).reason).toBe(
        error.reason,
      );
    });

    it("is out of gas if it used all of it", async () => {
      const spend = { abi: Abi.from(["function spend(uint256)"]), functionName: "spend" };
      const { error } = await fail({ ...spend, args: [10n ** 6n] });
      expect(error).toMatchObject({ reason: "out of gas", revert: undefined });
    });

    it("is not out of gas after an invalid opcode, which uses all of it too", async () => {
      const { error } = await fail({ abi: Abi.from(["function burn()"]), functionName: "burn" });
      expect(error.reason).toMatch(/opcode/i);
    });
  });
});

describeOn(["geth"], "a local signer's transaction", async (name) => {
  const chain = await usePayments(name);
  const { node, proxy, address, abi, mine, setUp, drop, hidePool, fetchTransaction } = chain;

  it.each([
    ["fees-too-low", (pay) => pay({ gasPrice: 1n })],
    ["earlier-nonce", (pay) => pay({ gasPrice: 1n }).then(() => pay())],
    ["nonce-gap", (pay) => pay({ nonce: 1 })],
    ["not-found", (pay) => pay().then((hash) => drop(hash).then(() => `${hash}`))],
    ["unconfirmed", (pay) => pay().then((hash) => mine().then(() => hash))],
    ["pending", (pay) => pay()],
  ])("times out with the reason %s", async (reason, send) => {
    const { provider, pay } = await setUp();
    const wait = waitForReceipt(provider, await send(pay), { timeout: 20, confirmations: 2 });
    expect(await caught(wait)).toMatchObject({ name: "ReceiptTimeoutError", reason });
  });

  describe.each([
    "failed to publish transaction to any of the forwarding targets",
    "relay says no",
  ])("that is answered with %j", (message) => {
    const error = { code: -32000, message };

    it("is found, if a sequencer has taken it", async () => {
      const { pay, received } = await setUp();
      proxy.use({
        async item(call) {
          if (call.method !== SEND) return hidePool(call);
          await node.rpc(SEND, ...call.params).catch(mine);
          return { error };
        },
      });
      const hash = await pay();
      expect([await received(), (await fetchTransaction(hash)).nonce]).toEqual([100n, "0x0"]);
    });

    it("is never called refused", async () => {
      const { pay } = await setUp();
      proxy.use(answering(SEND, { error }));
      expect((await caught(pay())).name).toBe("UncertainSendError");
      expect(new Set(proxy.calls(SEND).map(({ params }) => params[0])).size).toBe(1);
    });
  });

  describe("that names a pending nonce", () => {
    it.each([
      ["its signer's own", DEAR, false, {}],
      ["another's", DEAR, true, {}],
      ["another's in a pool that shows nothing", {}, true, lacking("txpool_contentFrom")],
    ])("outbids %s", async (_, fees, isForeign, script) => {
      const { key, signer, pay, received } = await setUp();
      await pay({ ...fees, signer: isForeign ? localSigner(key) : signer });
      proxy.use(script);
      await pay({ nonce: 0, value: 1n });
      expect(await received()).toBe(1n);
    });

    it("keeps a fee that the caller named", async () => {
      const { pay, received } = await setUp();
      await pay(DEAR);
      const again = pay({ nonce: 0, value: 1n, maxFeePerGas: DEAR.maxFeePerGas });
      await expect(again).rejects.toThrow("replacement transaction underpriced");
      expect(await received()).toBe(100n);
    });
  });

  it("is sent where an estimate with fees needs funds for a whole block", async () => {
    const { pay, received } = await setUp({ funds: 10n ** 15n });
    const error = { code: -32000, message: "insufficient funds for gas * price + value" };
    proxy.use({
      item: ({ method, params }) =>
        method === "eth_estimateGas" && !params[0].gas ? { error } : undefined,
    });
    await pay();
    expect(await received()).toBe(100n);
  });

  it("gives its receipt where the node names it by a hash of its own", async () => {
    const { provider, pay } = await setUp();
    const ours = await pay();
    await mine();
    const theirs = keccak256(ours);
    const swap = (value) =>
      JSON.parse(
        JSON.stringify(value).replace(
          /0x\w{64}/g,
          (hash) => ({ [ours]: theirs, [theirs]: `${ours}` })[hash] ?? hash,
        ),
      );
    proxy.use({ node: async (calls, ask) => swap(await ask(swap(calls))) });
    expect(`${(await waitForReceipt(provider, ours)).transactionHash}`).toBe(theirs);
  });

  it("has the margin on its gas that is asked for", async () => {
    const { signer, provider } = await setUp();
    const write = (options) =>
      writeContract(provider, { signer, address, abi, functionName: "pay", ...options });
    const gasWith = async (gasMargin) =>
      Number((await fetchTransaction(await write({ gasMargin }))).gas);
    const bare = await gasWith(0);
    expect([await gasWith(1), await gasWith(undefined)]).toEqual([2 * bare, bare + 25_000]);
    for (const bad of [{ gasMargin: 20 }, { gasMargin: "1" }, { gasMargin: 1, gas: 50_000 }]) {
      await expect(write(bad)).rejects.toThrow("gasMargin must be");
    }
  });

  it("leaves the nonce of its own authorization to that", async () => {
    const { signer, pay, received } = await setUp();
    const own = signer.signAuthorization({ chainId: node.chainId, address: NOBODY, nonce: 1 });
    await pay({ authorizationList: [own] });
    proxy.use();
    const next = pay();
    await vi.waitUntil(() => proxy.calls(SEND).length > 1, { timeout: 60_000 });
    await mine();
    expect([(await fetchTransaction(await next)).nonce, await received()]).toEqual(["0x2", 200n]);
  });

  it("can be replaced while a later one is held for it, which is uncertain if given up", async () => {
    const { signer, pay, received } = await setUp();
    const own = signer.signAuthorization({ chainId: node.chainId, address: NOBODY, nonce: 1 });
    await pay({ authorizationList: [own], value: 0n }).then(mine);
    await pay({ gasPrice: 1n });
    proxy.use();
    const patience = new AbortController();
    const held = caught(pay({ signal: patience.signal }));
    await vi.waitUntil(() => proxy.calls(SEND).length > 0, { timeout: 60_000 });
    await pay({ nonce: 2, value: 1n });
    patience.abort();
    expect(await held).toMatchObject({ name: "UncertainSendError", nonce: 3n });
    expect(await received()).toBe(1n);
  });

  it("is awaited in a hidden tab too", async () => {
    const { provider, pay } = await setUp();
    vi.stubGlobal("document", Object.assign(new EventTarget(), { visibilityState: "hidden" }));
    onTestFinished(() => void vi.unstubAllGlobals());
    const receipt = waitForReceipt(provider, await pay(), { interval: 5 });
    await vi.waitUntil(() => proxy.calls("eth_getHeaderByNumber").length > 2, { timeout: 60_000 });
    await mine();
    expect((await receipt).status).toBe(1n);
  });

  it("costs an estimate, a send and a receipt among many, and little else", async () => {
    const { provider, pay, to } = await setUp();
    const hashes = await Promise.all(range(100).map(() => pay()));
    const receipts = Promise.all(hashes.map((hash) => waitForReceipt(provider, hash)));
    await vi.waitUntil(() => proxy.calls("eth_getHeaderByNumber").length > 1, { timeout: 60_000 });
    await mine();
    await receipts;
    expect(await chain.balanceOf(to)).toBe(10_000n);
    expect(proxy.calls().length).toBeLessThan(400);
  });

  it("has its receipt fetched once among many, with confirmations too", async () => {
    const { provider, pay } = await setUp();
    const hashes = await Promise.all(range(20).map(() => pay()));
    // The count stands in for the receipts only for a time.
    const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now());
    onTestFinished(() => clock.mockRestore());
    const options = { confirmations: 3, interval: 5 };
    const receipts = Promise.all(hashes.map((hash) => waitForReceipt(provider, hash, options)));
    for (let i = 0; i < 3; i++) {
      const head = await node.rpc("eth_blockNumber");
      const isCounted = () =>
        proxy.calls("eth_getTransactionCount").some(({ params }) => params[1] === head);
      await vi.waitUntil(isCounted, { timeout: 60_000 });
      await mine();
    }
    await receipts;
    expect(proxy.calls("eth_getTransactionReceipt").length).toBeLessThan(25);
  });
});

describeOn(["geth"], "a send by viem's client of a key", async (name) => {
  const { node, proxy, mine, setUp } = await usePayments(name);
  const connect = (key, urls) =>
    walletSigner(
      createWalletClient({
        account: privateKeyToAccount(key),
        transport: fallback(urls.map((url) => http(url))),
      }),
    );

  it.each([
    ["already known", [proxy.url, node.url], () => {}],
    ["nonce too low", [proxy.url, node.url], mine],
    ["relay says no", [proxy.url], () => {}],
  ])("is in doubt when it was taken, and the answer is %j", async (words, urls, meanwhile) => {
    const { key, pay, received } = await setUp();
    proxy.use({
      async item({ method, params }) {
        if (method !== SEND) return undefined;
        await node.rpc(SEND, ...params).then(() => meanwhile());
        return { error: { code: -32000, message: "relay says no" } };
      },
    });
    const error = await caught(pay({ signer: connect(key, urls) }));
    expect(error.message).toContain(`may have been sent. ${words}`);
    expect([error.name, await received()]).toEqual(["TransportError", 100n]);
  });

  it("is refused in known words", async () => {
    const { key, pay } = await setUp({ funds: 1n });
    const error = await caught(pay({ signer: connect(key, [node.url]), gas: 21_000n }));
    expect([error.name, error.message]).toEqual(["RpcError", expect.stringContaining("funds")]);
  });
});
