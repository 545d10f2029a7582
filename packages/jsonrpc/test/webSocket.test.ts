import { describeOn } from "@ethin/testkit/suite";
import { keccak256 } from "viem";
import { describe, expect, it, vi } from "vitest";
import { Eth, fallback, http } from "../src/index.js";
import { echo, echoAll, echoes, failure, freezeTime, until, word } from "./setup.js";
import { eventually, useSocketChain } from "./socketChain.js";

describeOn(["anvil", "geth"], "webSocket", async (node) => {
  // A block that came by itself, after a write, would reach the next test's subscription.
  const stage = await useSocketChain(node, { automine: false });
  const { chain, sent, connect, count, loseReplyTo, watchHeads } = stage;
  const transfer = () => ({
    method: "eth_sendTransaction",
    params: [{ from: chain.accounts[0], to: chain.accounts[0] }],
  });

  /** geth has no accounts of its own, so its refusal shows that the write arrived. */
  async function expectArrival(write) {
    if (node === "anvil") expect(await write).toHaveLength(66);
    else await expect(write).rejects.toThrow("unknown account");
  }

  describe("calls", () => {
    it("share one connection, which the first of them opens", async () => {
      const provider = connect();
      expect(stage.tcp.connections).toBe(0);
      expect(await echoAll(provider, 200)).toEqual(echoes(200));
      expect([stage.tcp.connections, sent.length]).toEqual([1, 200]);
    });

    it("fail with the errors of http", async () => {
      const reverting = { method: "eth_call", params: [{ data: "0x5f5ffd" }, "latest"] };
      for (const args of [reverting, Eth.SendRawTransactionRequest("0x00")]) {
        const { name, code, message, data } = await failure(http(chain.url).request(args));
        expect(await failure(connect().request(args))).toMatchObject({ name, code, message, data });
      }
    });

    it("pass the rate limit, and the limit on a reply", async () => {
      const rateLimit = { global: { maxRequests: 1, interval: "1 hour" }, behavior: "fail" };
      const provider = connect({ rateLimit, maxResponseBytes: 100 });
      const block = Eth.GetBlockByNumberRequest("latest");
      expect((await failure(provider.request(block))).name).toBe("ResponseTooLargeError");
      expect((await failure(provider.request(block))).name).toBe("RateLimitError");
    });
  });

  describe("when the connection is cut", () => {
    it("a read is sent again over a new one", async () => {
      const provider = connect();
      const onDisconnect = vi.fn();
      provider.on("disconnect", onDisconnect);
      loseReplyTo("eth_call");
      expect(await provider.request(echo(1))).toBe(word(1));
      expect([stage.tcp.connections, sent.length]).toEqual([2, 2]);
      await eventually(() => expect(onDisconnect.mock.calls).toMatchObject([[{ code: 4900 }]]));
    });

    it("a write that has left is not sent again", async () => {
      loseReplyTo("eth_sendTransaction");
      expect((await failure(connect().request(transfer()))).name).toBe("NetworkError");
      expect(sent).toHaveLength(1);
    });

    it("a raw transaction gives its hash", async () => {
      const raw = await chain.sign({ from: chain.accounts[1], to: chain.accounts[2] });
      loseReplyTo("eth_sendRawTransaction");
      expect(await connect().request(Eth.SendRawTransactionRequest(raw))).toBe(keccak256(raw));
    });

    it("during the handshake, a write is tried again, or moves to the next endpoint", async () => {
      stage.tcp.refuse(true);
      const both = fallback([connect(), http(chain.url)], { chainId: 31_337 });
      await expectArrival(both.request(transfer()));
      const provider = connect({
        onEvent: ({ type }) => type === "retry" && stage.tcp.refuse(false),
      });
      await expectArrival(provider.request(transfer()));
      expect(count("eth_sendTransaction")).toBe(1);
    });
  });

  describe("when the connection goes silent", () => {
    it("a subscription moves to a new one", async () => {
      const watch = await watchHeads(connect({ keepAlive: { interval: 20, timeout: 1000 } }));
      stage.tcp.stall();
      await eventually(() => expect(watch.onRenew).toHaveBeenCalled());
      await watch.expectNextBlock();
    });

    it("a call that times out starts the check at once", async () => {
      const keepAlive = { interval: "1 hour" };
      const provider = connect({ timeout: 500, keepAlive, retry: { maxRetries: 20, maxDelay: 0 } });
      await provider.request(echo(0));
      stage.tcp.stall();
      expect(await provider.request(echo(1))).toBe(word(1));
    });

    it("while idle, it is not pinged, and the next write waits for a live one", async () => {
      freezeTime();
      const provider = connect({ keepAlive: { timeout: 5000 } });
      await provider.request(echo(0));
      await vi.advanceTimersByTimeAsync(3_600_000);
      await provider.request(echo(1));
      await vi.advanceTimersByTimeAsync(3_600_000);
      expect(sent).toHaveLength(2);
      stage.tcp.stall();
      const arrival = expectArrival(provider.request(transfer()));
      await until(() => count("eth_chainId") === 1);
      await vi.advanceTimersByTimeAsync(5010);
      await arrival;
      expect([count("eth_sendTransaction"), stage.tcp.connections]).toEqual([1, 2]);
    });

    it("but answers pings, it is kept", async () => {
      await watchHeads(connect({ keepAlive: { interval: 5 } }));
      await eventually(() => expect(count("eth_chainId")).toBeGreaterThan(3));
      expect(stage.tcp.connections).toBe(1);
    });
  });

  describe("a subscription", () => {
    it("is renewed through an outage, and gives each block once", async () => {
      const onError = vi.fn();
      const watch = await watchHeads(connect(), { onError });
      await watch.expectNextBlock();
      stage.tcp.refuse(true);
      stage.tcp.cut();
      await eventually(() => expect(onError.mock.calls.length).toBeGreaterThan(2));
      stage.tcp.refuse(false);
      await eventually(() => expect(watch.onRenew).toHaveBeenCalledOnce());
      await watch.expectNextBlock();
      expect([watch.heads.length, count("eth_subscribe")]).toEqual([2, 2]);
      expect(onError.mock.calls[0][0].name).toBe("NetworkError");
    });

    it("is renewed as soon as a call has opened a connection", async () => {
      const provider = connect({ reconnect: { initialDelay: "1 hour", maxDelay: "1 hour" } });
      const watch = await watchHeads(provider);
      stage.tcp.cut();
      await provider.request(echo(0));
      await eventually(() => expect(watch.onRenew).toHaveBeenCalledOnce());
    });

    it("is asked for again when the confirmation is lost", async () => {
      loseReplyTo("eth_subscribe");
      await (await watchHeads(connect())).expectNextBlock();
    });

    it("ends by its function or its signal, and spares the others", async () => {
      const provider = connect();
      const controller = new AbortController();
      const stopped = await watchHeads(provider);
      const aborted = await watchHeads(provider, { signal: controller.signal });
      await provider.subscribe(["newHeads"], () => Promise.reject(new Error("A faulty listener.")));
      const kept = await watchHeads(provider);
      stopped.stop();
      stopped.stop();
      controller.abort();
      await kept.expectNextBlock();
      expect([stopped.heads, aborted.heads, count("eth_unsubscribe")]).toEqual([[], [], 2]);
    });

    it("that is confirmed after its caller gave up is ended on the node", async () => {
      const provider = connect();
      const controller = new AbortController();
      stage.afterSend = () => controller.abort("enough");
      expect(await failure(watchHeads(provider, { signal: controller.signal }))).toBe("enough");
      await eventually(async () => {
        await chain.mine();
        expect(count("eth_unsubscribe")).toBe(1);
      });
    });

    it("that the node refuses rejects", async () => {
      const error = await failure(connect().subscribe(["nothing"], () => {}));
      expect(error.name).toBe(node === "anvil" ? "InvalidParamsError" : "MethodNotFoundError");
    });

    it("made as EIP-1193 says keeps its id across connections", async () => {
      const provider = connect();
      const messages = [];
      provider.on("message", (message) => messages.push(message));
      const subscription = await provider.request({
        method: "eth_subscribe",
        params: ["newHeads"],
      });
      stage.tcp.cut();
      await eventually(async () => {
        await chain.mine();
        expect(messages[0]).toMatchObject({ type: "eth_subscription", data: { subscription } });
      });
      const end = { method: "eth_unsubscribe", params: [subscription] };
      expect([await provider.request(end), await provider.request(end)]).toEqual([true, false]);
    });
  });

  it("close fails the calls in progress as uncertain, and later ones as disconnected", async () => {
    const provider = connect({ rateLimit: { global: { maxRequests: 2, interval: "1 hour" } } });
    await provider.request(echo(0));
    stage.tcp.stall();
    const calls = [transfer(), echo(1)].map((args) => failure(provider.request(args)));
    provider.close();
    expect(await Promise.all(calls)).toMatchObject(Array(2).fill({ name: "NetworkError" }));
    expect((await failure(provider.request(echo(2)))).name).toBe("DisconnectedError");
    expect((await failure(watchHeads(provider))).name).toBe("DisconnectedError");
    expect(stage.tcp.connections).toBe(1);
  });
});
