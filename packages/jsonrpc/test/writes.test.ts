import * as Address from "@ethin/primitives/Address";
import { keccak256 } from "viem";
import { describe, expect, it, vi } from "vitest";
import { Anvil, classifySendFailure, Eth, isRetryable, TimeoutError } from "../src/index.js";
import {
  echoAll,
  failure,
  freezeTime,
  once,
  signedTransfer,
  sizes,
  until,
  useProxy,
} from "./setup.js";

const stage = useProxy();

function transfer() {
  const from = Address.from(stage.node.accounts[0]);
  return Eth.SendTransactionRequest({ from, to: from });
}

describe("a call that must not run twice", () => {
  it("is not resent after a timeout", async () => {
    freezeTime();
    stage.proxy.use(once({ connection: "hang" }));
    const sent = failure(stage.connect().request(transfer()));
    await until(() => stage.proxy.traffic.length === 1);
    await vi.advanceTimersByTimeAsync(100_000);
    expect(await sent).toBeInstanceOf(TimeoutError);
    expect(stage.proxy.traffic).toHaveLength(1);
  });

  it.each([
    { status: 502, forward: true, body: "Bad gateway" },
    { status: 500 },
    { connection: "reset" },
    { rewrite: () => [] },
    { body: { id: 1, error: { code: -32603, message: "Internal error" } } },
  ])("is not resent when it may have run: case %#", async (fault) => {
    const others = [
      Anvil.MineRequest(),
      Eth.GetFilterChangesRequest("0x1"),
      { method: "new_method" },
    ];
    for (const request of [transfer(), ...others]) {
      stage.proxy.use(once(fault));
      await failure(stage.connect().request(request));
      expect(stage.proxy.traffic).toHaveLength(1);
    }
  });

  it("is resent after a rate limit, which turned it away", async () => {
    stage.proxy.use(once({ status: 429 }));
    expect(await stage.connect().request(transfer())).toHaveLength(66);
  });

  it("stays out of batches, so that a split cannot repeat it", async () => {
    const fault = { status: 500, forward: true, body: "" };
    stage.proxy.use({ request: ({ calls }) => (calls.length > 2 ? fault : undefined) });
    const provider = stage.connect();
    await Promise.all([echoAll(provider, 2), provider.request(transfer()), echoAll(provider, 2)]);
    expect(stage.proxy.calls("eth_sendTransaction")).toHaveLength(1);
    expect(sizes(stage.proxy).sort()).toEqual([1, 1, 1, 2, 4]);
  });

  it("is told apart by isRetryable", () => {
    const retryable = (method) => isRetryable(new TimeoutError("late"), method);
    const reads = [
      "eth_call",
      "eth_getFilterLogs",
      "debug_traceCall",
      "net_version",
      "bor_getAuthor",
    ];
    const writes = [
      "eth_sendUserOperation",
      "eth_signTypedData_v4",
      "eth_mine",
      "evm_increaseTime",
      "wallet_sendCalls",
    ];
    expect([...reads, ...writes].filter(retryable)).toEqual(reads);
  });
});

describe("a raw transaction whose reply is lost", () => {
  it("is resent, and succeeds when it is in the pool", async () => {
    await stage.node.rpc("evm_setAutomine", false);
    const { raw } = await signedTransfer(stage.node);
    stage.proxy.use(once({ connection: "reset" }));
    expect(await stage.connect().request(Eth.SendRawTransactionRequest(raw))).toBe(keccak256(raw));
    expect(stage.proxy.calls().map(({ params }) => params)).toEqual([[raw], [raw]]);
  });

  /** Loses the first reply, and mines before the second attempt. */
  const mineBetween = (fault) => ({
    request: async ({ index }) => (index === 0 ? fault : void (await stage.node.rpc("evm_mine"))),
  });

  it("succeeds when it was mined meanwhile", async () => {
    const { raw } = await signedTransfer(stage.node);
    stage.proxy.use(mineBetween({ connection: "reset" }));
    expect(await stage.connect().request(Eth.SendRawTransactionRequest(raw))).toBe(keccak256(raw));
    expect(stage.proxy.calls("eth_getTransactionByHash")).toHaveLength(1);
  });

  it("is never split with a batch, which would hide that it may have run", async () => {
    const { raw } = await signedTransfer(stage.node);
    const provider = stage.connect();
    await Promise.all([echoAll(provider, 2), provider.request(Eth.SendRawTransactionRequest(raw))]);
    expect(sizes(stage.proxy).sort()).toEqual([1, 2]);
  });

  it("stays in doubt when every resend is turned away", async () => {
    const { raw } = await signedTransfer(stage.node);
    stage.proxy.use({
      request: ({ index }) => (index ? { status: 429 } : { connection: "reset" }),
    });
    const error = await failure(stage.connect().request(Eth.SendRawTransactionRequest(raw)));
    expect([error.name, stage.proxy.traffic.length]).toEqual(["NetworkError", 4]);
  });

  it("stays in doubt when the resend is refused, and gives the node's words", async () => {
    const { raw, wallet } = await signedTransfer(stage.node);
    const rival = await signedTransfer(stage.node, 2n, wallet);
    await stage.node.rpc("eth_sendRawTransaction", rival.raw);
    stage.proxy.use(mineBetween({ status: 502 }));
    const error = await failure(stage.connect().request(Eth.SendRawTransactionRequest(raw)));
    expect(error.message).toMatch(/nonce too low/);
    // The refusal looks the same when the first attempt was mined and the look-up lags.
    expect(classifySendFailure(error)).toBe("uncertain");
  });
});
