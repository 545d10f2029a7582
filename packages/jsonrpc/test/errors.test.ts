import { getEventListeners } from "node:events";
import { afterEach, describe, expect, it, vi } from "vitest";
import * as Rpc from "../src/index.js";
import { failure, freezeTime } from "./setup.js";

afterEach(() => vi.useRealTimers());

const throwing = (error) => ({ request: () => Promise.reject(error) });
const through = (error) => failure(Rpc.request(throwing(error), Rpc.Eth.ChainIdRequest()));

describe("request, on another library's provider", () => {
  it("leaves no listener on the caller's signal", async () => {
    const { signal } = new AbortController();
    const leaky = {
      request: async (_, options) => options.signal.addEventListener("abort", () => {}),
    };
    await Rpc.request(leaky, { method: "eth_chainId" }, { signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it.each([
    [-32700, "ParseError"],
    [-32600, "InvalidRequestError"],
    [-32601, "MethodNotFoundError"],
    [-32602, "InvalidParamsError"],
    [-32603, "InternalError"],
    [4001, "UserRejectedRequestError"],
    [4100, "UnauthorizedError"],
    [4200, "UnsupportedMethodError"],
    [4900, "DisconnectedError"],
    [4901, "ChainDisconnectedError"],
    [-32005, "RateLimitError"],
    [429, "RateLimitError"],
    [4902, "RpcError"],
  ])("turns code %i into %s", async (code, name) => {
    const cause = { code, message: "No.", data: { why: 1 } };
    const error = await through(cause);
    expect(error).toBeInstanceOf({ ...Rpc }[name]);
    expect(error).toMatchObject({ name, cause, ...cause });
  });

  it("believes the node's error inside the wallet's", async () => {
    const data = { code: -32602, message: "bad block" };
    const error = await through({ code: -32603, message: "Internal JSON-RPC error.", data });
    expect(error).toMatchObject({ name: "InvalidParamsError", message: "bad block" });
  });

  it("copes with anything thrown", async () => {
    const circular = new Error("round");
    circular.cause = circular;
    for (const odd of ["text", undefined, null, 7, circular, new DOMException("x", "AbortError")]) {
      expect(await through(odd)).toBeInstanceOf(Rpc.InternalError);
    }
  });

  it("cuts a URL in the message down to its host", async () => {
    const error = await through(
      new Error("Could not reach https://me:pw@node.test/v2/KEY?k=1 today"),
    );
    expect(error.message).toBe("Could not reach https://node.test today");
  });

  it("times out a wrapper around http that drops the options", async () => {
    freezeTime();
    const inner = Rpc.http("http://127.0.0.1:1", { fetch: () => new Promise(() => {}) });
    const wrapper = { ...inner, request: (args) => inner.request(args) };
    const late = failure(Rpc.request(wrapper, Rpc.Eth.ChainIdRequest(), { timeout: "1 second" }));
    await vi.advanceTimersByTimeAsync(1000);
    expect(await late).toBeInstanceOf(Rpc.TimeoutError);
  });

  it("stops waiting on abort or timeout, and sends nothing once aborted", async () => {
    freezeTime();
    const silent = { request: vi.fn(() => new Promise(() => {})) };
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = failure(Rpc.request(silent, Rpc.Eth.ChainIdRequest(), { signal }));
    const late = failure(Rpc.request(silent, Rpc.Eth.ChainIdRequest(), { timeout: 50 }));
    controller.abort("enough");
    await vi.advanceTimersByTimeAsync(50);
    expect(await aborted).toBe("enough");
    expect(await late).toBeInstanceOf(Rpc.TimeoutError);
    expect(await failure(Rpc.request(silent, Rpc.Eth.ChainIdRequest(), { signal }))).toBe("enough");
    expect(silent.request).toHaveBeenCalledTimes(2);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("getRevertData", () => {
  it.each([
    [{ code: -32000, message: "execution reverted" }, "0x"],
    [{ code: -32015, message: "VM execution error", data: "revert" }, "0x"],
    [{ code: -32000, message: "Reverted 0xAB" }, "0xab"],
    [{ code: 3, data: "0x", cause: { data: "0x01" } }, "0x01"],
    [{ code: -32000, message: "out of gas", data: "0x" }, undefined],
    [{ code: -32602, message: "bad input", data: "0x1234" }, undefined],
    [
      {
        code: "CALL_EXCEPTION",
        shortMessage: "missing revert data",
        transaction: { data: "0x12" },
      },
      undefined,
    ],
    [new Rpc.HttpError('no answer: {"id":9,"error":"execution reverted"}'), undefined],
    [undefined, undefined],
  ])("reads case %#", (error, data) => expect(Rpc.getRevertData(error)).toBe(data));
});

describe("isLogRangeError", () => {
  it.each([
    "query returned more than 10000 results",
    "Log response size exceeded. This block range should work: [0x1, 0x2]",
    "block range is too wide",
    "exceed maximum block range: 5000",
    "eth_getLogs is limited to a 10,000 range",
    "query exceeds max results 20000",
    "logs matched by query exceeds limit of 10000",
    "requested too many blocks from 0 to 9000, maximum is set to 2048",
    "Response is too big",
    "query timeout exceeded",
  ])("is true for %j, however it is wrapped", (message) => {
    expect(Rpc.isLogRangeError({ code: -32005, message })).toBe(true);
    const cause = { code: -32602, message: "invalid params", data: message };
    expect(Rpc.isLogRangeError(new Error("failed", { cause }))).toBe(true);
  });

  it.each([
    "limit exceeded",
    "daily request count exceeded, request rate limited",
    "100/second request limit reached",
    "block range extends beyond current head block",
    "index out of range",
    "filter not found",
  ])("is false for %j", (message) => {
    expect(Rpc.isLogRangeError({ code: -32005, message })).toBe(false);
  });
});
