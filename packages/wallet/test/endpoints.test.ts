import { fallback, http, webSocket } from "@ethin/jsonrpc";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { caught } from "@ethin/testkit/values";
import { NonceGapError, sendTransaction, waitForReceipt } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { createClient, http as viemHttp } from "viem";
import { afterAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { answering, ETHER, GWEI, SEND, skipTime, usePayments } from "./sending.js";

/** Makes anvil pass for any other node. */
const UNNAMED = {
  item({ method }) {
    if (method === "web3_clientVersion") return { result: "Fork/v1" };
    const error = { code: -32601, message: "Method not found" };
    return /^(anvil|hardhat)_/.test(method) ? { error } : undefined;
  },
};

describeOn(["anvil", "geth"], "signed bytes", async (name) => {
  const { node, proxy, connect, mine, setUp, hidePool, drop } = await usePayments(name);
  const twin = await useChain("anvil", { multicall3: false });
  const [fork, other] = await Promise.all([startProxy(twin.url), startProxy(node.url)]);
  afterAll(() => Promise.all([fork.stop(), other.stop()]));
  const random = seeded("endpoints");
  beforeEach(() => {
    for (const each of [proxy, fork, other]) each.use(UNNAMED);
  });

  async function rehearse(through = http(fork.url)) {
    const payer = await setUp();
    await twin.transact({ to: `${payer.signer.address}`, value: 100n * ETHER });
    return { ...payer, rehearsal: await payer.pay({ value: 50n * ETHER }, through) };
  }

  describe("that were rehearsed on a fork", () => {
    it("are not replayed, even if the fork has lost them", async () => {
      const { key, pay, received, rehearsal } = await rehearse();
      fork.use(answering("eth_getTransactionByHash", { result: null }));
      const error = await caught(pay({ value: 1n }));
      expect(error).toBeInstanceOf(NonceGapError);
      expect(error).toMatchObject({ earlierHash: rehearsal, nonce: 0n });
      expect(proxy.calls(SEND)).toEqual([]);
      await pay({ value: 1n, signer: localSigner(key) });
      expect(await received()).toBe(1n);
    });

    it("are not replayed if a fetch of one's own led the real URL to the fork", async () => {
      const toFork = (_, init) => fetch(fork.url, init);
      const { pay, received } = await rehearse(http(proxy.url, { fetch: toFork }));
      expect(await caught(pay({ value: 1n }))).toBeInstanceOf(NonceGapError);
      expect(await received()).toBe(0n);
    });

    it("give way to a write that names their nonce", async () => {
      const { pay, received } = await rehearse();
      await pay({ value: 1n, nonce: (await caught(pay())).nonce });
      await pay({ value: 10n });
      expect(await received()).toBe(11n);
    });

    it("hold up no write if the fork is anvil", async () => {
      const { pay, received } = await rehearse(http(twin.url));
      await pay({ value: 1n });
      expect(await received()).toBe(1n);
    });

    it("stay with anvil when its URL comes to lead to the real chain", async () => {
      let url = twin.url;
      const fetchNow = (_, init) => fetch(url, init);
      const provider = http(fork.url, { fetch: fetchNow });
      const { pay, received } = await rehearse(provider);
      url = proxy.url;
      await pay({ value: 1n }, provider);
      expect(await received()).toBe(1n);
    });

    it("leave no gap behind a write that was queued with them", async () => {
      const { signer, pay } = await setUp();
      await twin.transact({ to: `${signer.address}`, value: ETHER });
      // With its fees named and its chain known, a write joins the queue at once.
      const named = { gas: 21_000n, gasPrice: 10n * GWEI };
      const prompt = (url) => ({
        request: async (call) =>
          call.method === "eth_chainId" ? "0x7a69" : http(url).request(call),
      });
      const [, error] = await Promise.all([
        pay(named, prompt(fork.url)),
        caught(pay(named, prompt(proxy.url))),
      ]);
      expect([error.name, proxy.calls(SEND)]).toEqual(["NonceGapError", []]);
    });
  });

  describe("that went to a private endpoint", () => {
    /** It takes a transaction, and neither shows it nor passes it on. */
    const PRIVATE = {
      item: (call) => (call.method === SEND ? { result: random.hex(32) } : UNNAMED.item(call)),
    };

    it("are sent again there, and not to the public one where they are awaited", async () => {
      const { provider, pay } = await setUp();
      other.use(PRIVATE);
      const hash = await pay({}, http(other.url));
      skipTime(12_000);
      const receipt = waitForReceipt(provider, hash, { interval: 5 });
      const isResent = () => other.calls(SEND).length + proxy.calls(SEND).length > 1;
      while (!isResent()) await node.rpc("eth_blockNumber");
      expect(proxy.calls(SEND)).toEqual([]);
      await node.rpc(SEND, ...other.calls(SEND)[1].params).then(mine);
      expect((await receipt).transactionHash).toEqual(hash);
    });

    it.each([
      ["the public one", () => connect()],
      ["a fallback of both", () => fallback([connect(), http(other.url)])],
      ["its URL with other headers", () => http(other.url, { headers: { route: "public" } })],
    ])("stop a write through %s, until they are mined", async (_, connectPublic) => {
      const { pay, received } = await setUp();
      other.use(PRIVATE);
      await pay({}, http(other.url));
      const [{ params }] = other.calls(SEND);
      other.use(UNNAMED);
      expect(await caught(pay({}, connectPublic()))).toBeInstanceOf(NonceGapError);
      expect([...proxy.calls(SEND), ...other.calls(SEND)]).toEqual([]);
      await node.rpc(SEND, ...params).then(mine);
      await pay({}, connectPublic());
      expect(await received()).toBe(200n);
    });

    it("stop a write that would follow them in a hidden pool", async () => {
      const { pay } = await setUp();
      proxy.use({ item: (call) => UNNAMED.item(call) ?? hidePool(call) });
      await pay();
      other.use(PRIVATE);
      await pay({}, http(other.url));
      expect(await caught(pay())).toMatchObject({ name: "NonceGapError", nonce: 1n });
    });
  });

  it("hold up no write on another endpoint that has them", async () => {
    const { pay, received } = await setUp();
    await pay();
    await pay({}, http(other.url));
    expect([await received(), other.calls(SEND).length]).toEqual([200n, 1]);
  });

  describe("that were dropped are sent again", () => {
    const viem = createClient({ transport: viemHttp(proxy.url) });
    const both = () => fallback([connect(), http(other.url)]);
    function socket() {
      const provider = webSocket(node.wsUrl, { WebSocket });
      onTestFinished(() => provider.close());
      return provider;
    }

    it.each([
      ["another provider of the URL", connect, () => http(new URL(proxy.url))],
      ["another socket of the URL", socket, socket],
      ["a copy of the provider", connect, () => ({ ...connect() })],
      ["the same viem client", () => viem, () => viem],
      ["another fallback of the same endpoints", both, both],
      ["one endpoint of their fallback", both, () => http(other.url)],
    ])("through %s", async (_, first, second) => {
      const { signer, to, received } = await setUp();
      await drop(await sendTransaction(first(), { signer, to, value: 1n }));
      await sendTransaction(second(), { signer, to, value: 10n });
      expect(await received()).toBe(11n);
    });
  });
});
