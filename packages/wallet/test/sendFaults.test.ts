import { RevertError, TransportError } from "@ethin/jsonrpc";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { caught } from "@ethin/testkit/values";
import {
  providerSigner,
  StuckNonceError,
  UncertainSendError,
  waitForReceipt,
  writeContract,
} from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { createClient, http as viemHttp } from "viem";
import { describe, expect, it } from "vitest";
import { answering, SEND, usePayments } from "./sending.js";

const isSend = ({ calls }) => calls[0].method === SEND;
const DEAR = { maxFeePerGas: 10n ** 12n, maxPriorityFeePerGas: 10n ** 11n };

describeOn(NODES, "a local signer under faults", async (name) => {
  const { node, proxy, address, abi, mine, setUp, hidePool, drop, nonceOf } =
    await usePayments(name);

  describe("behind an endpoint that shows no unmined transaction", () => {
    it("pays each of three payments: two equal ones and a dearer one", async () => {
      const { pay, received } = await setUp();
      proxy.use({ item: hidePool });
      const hashes = [await pay(), await pay(), await pay(DEAR)];
      expect([new Set(hashes.map(String)).size, await received()]).toEqual([3, 300n]);
    });

    it("makes as many requests for the twentieth write as for the second", async () => {
      const { pay, received } = await setUp();
      const costs = [];
      for (let i = 0; i < 20; i++) {
        proxy.use({ item: hidePool });
        await pay();
        costs.push(proxy.calls().length);
      }
      expect([costs[19], await received()]).toEqual([costs[1], 2000n]);
    });
  });

  describe("a send whose reply is lost", () => {
    /** Runs the first send and loses its reply, then mines before every later request. */
    function loseReply(item) {
      let isLost = false;
      proxy.use({
        item,
        async request(exchange) {
          if (isLost) return void (await mine());
          isLost = isSend(exchange);
          return isLost ? { connection: "reset" } : undefined;
        },
      });
    }

    it("gives the hash from the block when the look-up lags", async () => {
      const { pay, received } = await setUp();
      loseReply(answering("eth_getTransactionByHash", { result: null }).item);
      expect([await nonceOf(await pay()), await received()]).toEqual([0, 100n]);
    });

    it("is uncertain when everything lags, and the next payment is another", async () => {
      const { pay, received } = await setUp();
      const stale = { eth_getTransactionByHash: null, eth_getTransactionCount: "0x0" };
      loseReply(({ method }) => (method in stale ? { result: stale[method] } : undefined));
      const error = await caught(pay());
      expect(error).toBeInstanceOf(UncertainSendError);
      expect([await nonceOf(error.hash), await nonceOf(await pay())]).toEqual([0, 1]);
      expect(await received()).toBe(200n);
    });

    it("is not taken for a refusal when a gateway has resent it unseen", async () => {
      const { pay, received } = await setUp();
      proxy.use({
        async item({ method, params }) {
          if (method === SEND) await node.rpc(SEND, ...params).then(mine);
          return method === "eth_getTransactionByHash" ? { result: null } : undefined;
        },
      });
      expect([await nonceOf(await pay()), await received()]).toEqual([0, 100n]);
    });

    it("is not taken for a refusal when the resend is refused in other words", async () => {
      const { pay, received } = await setUp();
      proxy.use({
        async item({ method, params }) {
          if (method === "eth_getTransactionByHash") return { result: null };
          if (method !== SEND) return undefined;
          await node.rpc(SEND, ...params).then(mine);
          return { error: { code: -32000, message: "invalid nonce; got 0, expected 1" } };
        },
      });
      expect([await nonceOf(await pay()), await received()]).toEqual([0, 100n]);
    });

    it("is not signed again when only the pending count shows that it was mined", async () => {
      const { pay, received } = await setUp();
      proxy.use({
        async item({ method, params }) {
          if (method === SEND) await node.rpc(SEND, ...params).then(mine);
          if (method === "eth_getTransactionByHash") return { result: null };
          const lags = method === "eth_getTransactionCount" && params[1] !== "pending";
          return lags ? { result: "0x0" } : undefined;
        },
      });
      expect([(await caught(pay())).name, await received()]).toEqual(["UncertainSendError", 100n]);
    });

    it.each([
      { code: -32000, message: "nonce too low" },
      { code: 3, data: "0x", message: "nonce too low. allowed nonce range: 1 - 21, actual: 0" },
    ])("is uncertain when no backend shows the use of its nonce: $message", async (error) => {
      const { pay, received } = await setUp();
      const stale = { eth_getTransactionByHash: null, eth_getTransactionCount: "0x0" };
      proxy.use({
        async item({ method, params }) {
          if (method !== SEND) return method in stale ? { result: stale[method] } : undefined;
          await node.rpc(SEND, ...params).then(mine);
          return { error };
        },
      });
      expect([(await caught(pay())).name, await received()]).toEqual(["UncertainSendError", 100n]);
    });

    it("is not resent unseen by viem's client", async () => {
      const { signer, to } = await setUp();
      const client = createClient({ transport: viemHttp(proxy.url, { retryDelay: 1 }) });
      proxy.use({ request: (exchange) => (isSend(exchange) ? { status: 502 } : undefined) });
      expect(await caught(signer.sendTransaction(client, { to }))).toBeInstanceOf(
        UncertainSendError,
      );
      expect(proxy.calls(SEND)).toHaveLength(1);
    });

    it("is uncertain when the caller's signal cuts the connection", async () => {
      const { signer, to } = await setUp();
      const controller = new AbortController();
      async function request({ method, params }) {
        if (method === SEND) controller.abort();
        controller.signal.throwIfAborted();
        return node.rpc(method, ...params);
      }
      const sent = signer.sendTransaction({ request }, { to }, controller);
      expect(await caught(sent)).toBeInstanceOf(UncertainSendError);
    });

    it("can be replaced by naming its nonce, and is then paid once", async () => {
      const { pay, received } = await setUp({ retry: false });
      proxy.use({ request: (exchange) => (isSend(exchange) ? { status: 502 } : undefined) });
      const { nonce } = await caught(pay());
      proxy.use();
      await pay({ nonce, ...DEAR });
      await pay({ value: 1n });
      expect(await received()).toBe(101n);
    });
  });

  it("pays through a gateway that refuses every request for the node's kind", async () => {
    const { pay, received } = await setUp();
    const asksKind = ({ method }) => method === "hardhat_metadata";
    proxy.use({ request: ({ calls }) => (calls.some(asksKind) ? { status: 403 } : undefined) });
    await pay().then(() => pay());
    expect([proxy.calls().filter(asksKind).length, await received()]).toEqual([1, 200n]);
  });

  describe("the node's words", () => {
    const timedOut = { code: -32000, message: "upstream request timed out" };
    const gatewayTimeout = (method) => ({
      request: ({ calls: [{ id, method: given }] }) =>
        given === method ? { status: 504, body: { id, error: timedOut } } : undefined,
    });

    it.each([
      ["HTTP 504", gatewayTimeout(SEND)],
      ["zkSync", answering(SEND, { error: { code: 3, message: "Request timeout", data: "0x" } })],
    ])("leave a send uncertain: %s", async (_, script) => {
      const { signer, provider } = await setUp();
      proxy.use(script);
      const error = await caught(
        writeContract(provider, { signer, address, abi, functionName: "pay" }),
      );
      expect(error).toMatchObject({ revert: undefined, cause: expect.any(UncertainSendError) });
      expect(error.hash).toBe(error.cause.hash);
      expect(error.nonce).toBe(0n);
      expect(JSON.parse(JSON.stringify(error.cause))).toMatchObject({
        hash: `${error.cause.hash}`,
        nonce: "0",
      });
    });

    it("leave a wallet's send in doubt, as a TransportError", async () => {
      const { pay } = await setUp();
      proxy.use(gatewayTimeout("eth_sendTransaction"));
      expect(await caught(pay({ signer: providerSigner(node.accounts[0]) }))).toBeInstanceOf(
        TransportError,
      );
      expect(proxy.calls("eth_sendTransaction")).toHaveLength(1);
    });

    it.each([
      { code: 3, data: "0x", message: "insufficient funds for gas + value" },
      { code: -32005, message: "Transaction gas limit exceeds block gas limit" },
      { code: -32603, message: "transaction underpriced" },
      { code: -32000, message: "replacement transaction underpriced" },
    ])("refuse a send for good: $message", async (refusal) => {
      const { signer, provider, pay } = await setUp();
      proxy.use(answering(SEND, { error: refusal }));
      const error = await caught(
        writeContract(provider, { signer, address, abi, functionName: "pay" }),
      );
      expect(error).toMatchObject({ reason: refusal.message, revert: undefined });
      expect(error.cause).not.toBeInstanceOf(RevertError);
      expect(error.hash).toBeUndefined();
      expect(proxy.calls(SEND)).toHaveLength(1);
      proxy.use();
      expect(await nonceOf(await pay())).toBe(0);
    });
  });

  describe("a dropped transaction", () => {
    it("is sent again as the same bytes, with all that went with it", async () => {
      const { pay, received } = await setUp();
      const hashes = [await pay(), await pay(), await pay()];
      await node.emptyPool();
      hashes.push(await pay());
      expect(await received()).toBe(400n);
      expect(await Promise.all(hashes.map(nonceOf))).toEqual([0, 1, 2, 3]);
    });

    it("of another process leaves a gap, which the next write fills", async () => {
      const { key, pay, received } = await setUp();
      const theirs = await pay({ signer: localSigner(key), value: 1n });
      await pay();
      await drop(theirs);
      expect([await nonceOf(await pay()), await received()]).toEqual([0, 200n]);
    });

    it("that the node now refuses stops later writes, until its nonce is named", async () => {
      const { pay, received } = await setUp();
      const lost = await pay();
      await drop(lost);
      proxy.use(answering(SEND, { error: { code: -32000, message: "transaction underpriced" } }));
      const error = await caught(pay());
      expect(error).toBeInstanceOf(StuckNonceError);
      expect(error).toMatchObject({ earlierHash: lost, nonce: 0n });
      expect(proxy.calls(SEND)).toHaveLength(1);
      proxy.use();
      await pay({ nonce: error.nonce, ...DEAR });
      await pay();
      expect(await received()).toBe(200n);
    });

    it("that is refused in unknown words is reported, once the pool shows a later one", async () => {
      const { pay } = await setUp();
      const lost = await pay();
      const raw = proxy.calls(SEND)[0].params[0];
      await drop(lost);
      const error = { code: -32000, message: "declined by policy" };
      proxy.use({
        item({ method, params }) {
          if (method === "eth_getTransactionCount") return { result: "0x0" };
          return method === SEND && params[0] === raw ? { error } : undefined;
        },
      });
      expect(await nonceOf(await pay())).toBe(1);
      expect(await caught(pay())).toMatchObject({ name: "StuckNonceError", nonce: 0n });
    });
  });

  describe("a nonce that another process has used", () => {
    it("is stepped over when the count lags", async () => {
      const { key, pay, received } = await setUp();
      await pay({ signer: localSigner(key), value: 1n }).then(mine);
      proxy.use({
        item: ({ method, params }) =>
          method === "eth_getTransactionCount" && !params[1].startsWith("0x")
            ? { result: "0x0" }
            : undefined,
      });
      expect([await nonceOf(await pay()), await received()]).toEqual([1, 101n]);
    });

    it("for the very same payment, at the same moment, leaves two payments", async () => {
      const { key, pay, received } = await setUp();
      const first = await pay();
      // The second process asked for the count before the first had sent.
      proxy.use({ item: (call) => (proxy.calls(SEND).length === 0 ? hidePool(call) : undefined) });
      const second = await pay({ signer: localSigner(key) });
      expect([await nonceOf(first), await nonceOf(second), await received()]).toEqual([0, 1, 200n]);
    });

    it("is one payment when both name the nonce", async () => {
      const { key, pay, received } = await setUp();
      const hashes = [await pay({ nonce: 0 }), await pay({ signer: localSigner(key), nonce: 0 })];
      expect([hashes[1], await received()]).toEqual([hashes[0], 100n]);
    });

    it("is refused when the caller names it", async () => {
      const { key, pay } = await setUp();
      await pay({ signer: localSigner(key), value: 1n }).then(mine);
      await node.mine(128);
      expect((await caught(pay({ nonce: 0 }))).message).toMatch(/^nonce too low/);
    });
  });

  it.each([1, 2, 3])("pays what it reports under random faults: history %i", async (seed) => {
    const random = seeded(seed);
    const { pay, provider, received } = await setUp();
    // A reorganization must not undo the funding.
    await mine();
    const faults = [{ connection: "reset" }, { status: 504, forward: true }, { status: 502 }];
    // The draws are made between payments, so that the order of requests cannot change the history.
    let plan = { isHidden: false, sends: [] };
    proxy.use({
      item: (call) => (plan.isHidden ? hidePool(call) : undefined),
      request: (exchange) => (isSend(exchange) ? plan.sends.shift() : undefined),
    });

    const hashes = [];
    for (let step = 0; step < 12; step++) {
      const sends = Array.from({ length: random.int(7) }, () => faults[random.int(3)]);
      plan = { isHidden: random.int(2) === 0, sends };
      hashes.push(await pay().catch((error) => error.hash ?? Promise.reject(error)));
      const event = random.int(4);
      if (event === 0) await mine();
      if (event === 1) await drop(hashes[random.int(hashes.length)]);
      if (event === 2) await node.reorganize(1);
    }

    proxy.use();
    // Each write repairs the gap that the node has reached, and a later gap shows after a block.
    for (let round = 0; round < 4; round++) {
      hashes.push(await pay());
      await mine();
    }
    expect(await received()).toBe(1600n);
    const receipts = await Promise.all(hashes.map((hash) => waitForReceipt(provider, hash)));
    expect(new Set(receipts.map(({ transactionHash }) => `${transactionHash}`)).size).toBe(16);
  });
});
