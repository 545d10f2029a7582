import { describe, expect, it } from "vitest";
import { lacksFunds, limitMet } from "../src/errors/classify.js";
import { examine } from "../src/errors/layers.js";
import { lookUp } from "../src/errors/lookUp.js";
import { SEND_WORDINGS, WORDINGS } from "../src/errors/wordings.js";
import * as Rpc from "../src/index.js";
import { CALLS, LOGS, SENDS } from "./wordings.js";

const { classifyFailure, classifySendFailure } = Rpc;
const SEND = "eth_sendRawTransaction";

const cases = (samples) =>
  Object.entries(samples).flatMap(([kind, rows]) =>
    rows.map(([who, code, message, more]) => [who, message, kind, { code, message, ...more }]),
  );

/** The node's error, and the same as ethin, a wallet and viem hand it on. */
const forms = (error) => [
  error,
  Rpc.toRpcError(error),
  { code: -32603, message: "Internal JSON-RPC error.", data: error },
  Object.assign(new Error("Request body: {...}", { cause: error }), { details: error.message }),
];

describe.each([
  ["eth_call", CALLS],
  ["eth_getLogs", LOGS],
])("on %s", (method, samples) => {
  it.each(cases(samples))("%s's %j is %s", (_, __, kind, error) => {
    for (const form of forms(error)) expect(classifyFailure(form, method)).toBe(kind);
    const { name } = Rpc.toRpcError(error);
    expect(name === "RateLimitError").toBe(kind === "rate-limit");
    expect(name === "RevertError").toBe(kind === "revert");
  });
});

it.each(cases(SENDS))("on a send, %s's %j is %s", (_, __, outcome, error) => {
  for (const form of forms(error)) expect(classifySendFailure(form)).toBe(outcome);
  const converted = Rpc.toRpcError(error);
  expect(converted.message).toBe(error.message);
  expect(converted.name).not.toMatch(/Revert|RateLimit/);
  expect(classifyFailure(error, SEND) === "refusal").toBe(outcome !== "uncertain");
  expect(Rpc.isRetryable(converted, SEND)).toBe(outcome === "uncertain");
  expect(Rpc.isRetryable(converted, "eth_sendTransaction")).toBe(false);
});

it("has a sample for every row of the tables", () => {
  const samples = [CALLS, LOGS, SENDS].flatMap(cases).map(([, , , error]) => error);
  const own = [new Rpc.RateLimitError("No."), new Rpc.ResponseTooLargeError("No.")];
  const findings = [...samples, ...own].map(examine);
  const untested = [...WORDINGS, ...SEND_WORDINGS].flatMap(([meaning, ...signs]) =>
    signs.filter((sign) => !findings.some((each) => lookUp([[meaning, sign]], each))),
  );
  expect(untested).toEqual([]);
});

it.each([
  [{ code: -32021, message: "request body too large" }, "input"],
  [{ code: -32600, message: "No.", status: 413 }, "input"],
  [new Rpc.HttpError("HTTP 400: Request Entity Too Large", { status: 400 }), "input"],
  [{ code: -32003, message: "response too large" }, "reply"],
  [{ code: -32000, message: "result exceeding --rpc.returndata.limit 100000" }, "reply"],
  [new Rpc.ResponseTooLargeError("Over."), "reply"],
  [{ code: -32000, message: "execution aborted (timeout = 5s)" }, "gas"],
  [{ code: -32002, message: "request timed out" }, "gas"],
  [{ code: -32000, message: "too large" }, undefined],
])("%j is too much work, and names the limit: %s", (error, limit) => {
  expect([classifyFailure(error, "eth_call"), limitMet(error)]).toEqual(["too-much-work", limit]);
});

it.each([
  ["intrinsic gas too low: have 1000000, want 1297728", "input"],
  ["insufficient gas for floor data gas cost: have 1000000, want 1145000", "input"],
  ["out of gas", undefined],
])("%j is a halt, and names the limit: %s", (message, limit) => {
  const error = { code: -32000, message };
  expect([classifyFailure(error, "eth_call"), limitMet(error)]).toEqual(["halt", limit]);
});

it.each([
  [{ code: -38014, message: "No." }, true],
  [{ code: -32003, message: "Insufficient funds for gas * price + value" }, true],
  [{ code: -32000, message: "out of gas" }, false],
])("%j says that the sender lacks funds: %s", (error, expected) => {
  expect(lacksFunds(error)).toBe(expected);
});

it.each([
  { code: 30, message: "Request timeout on the free tier", status: 408 },
  { code: -32016, message: "request was canceled due to enabled timeout." },
])("%j is no answer to a request that cannot shrink", (error) => {
  for (const method of ["eth_blockNumber", "eth_getBlockByNumber"]) {
    expect(classifyFailure(error, method)).toBe("no-answer");
    expect(Rpc.isRetryable(Rpc.toRpcError(error), method)).toBe(true);
  }
});

const page = (status, text = "") =>
  new Rpc.HttpError(`pruned.test sent HTTP ${status}: ${text}`, { status });
const broken = (code, message = "fetch failed") =>
  new Rpc.NetworkError(message, { cause: Object.assign(new Error(message), { code }) });

it.each([
  [new Rpc.TimeoutError("Late."), "no-answer", "too-much-work", "uncertain"],
  [page(504), "no-answer", "too-much-work", "uncertain"],
  [page(502, "nonce too low, out of gas, rate limit"), "no-answer", "no-answer", "uncertain"],
  [page(200, "execution reverted"), "no-answer", "no-answer", "uncertain"],
  [page(503, "state unavailable"), "no-answer", "no-answer", "uncertain"],
  [page(500), "unknown", "unknown", "uncertain"],
  [page(400), "unknown", "unknown", "uncertain"],
  [page(400, "block is out of range"), "block-not-ready", "block-not-ready", "uncertain"],
  [page(413), "too-much-work", "too-much-work", "refused"],
  [page(401, "already known"), "refusal", "refusal", "refused"],
  [
    new Rpc.ResponseTooLargeError("Over.", { status: 200 }),
    "too-much-work",
    "too-much-work",
    "uncertain",
  ],
  [new Rpc.RateLimitError("Wait for a timeout."), "rate-limit", "rate-limit", "refused"],
  [broken("ECONNRESET"), "no-answer", "no-answer", "uncertain"],
  [broken("ECONNRESET", "The request to range.test failed"), "no-answer", "no-answer", "uncertain"],
  [broken("ECONNREFUSED"), "no-answer", "no-answer", "refused"],
  [broken("ConnectionRefused"), "no-answer", "no-answer", "refused"],
  [
    broken(undefined, "client error (Connect): tcp connect error"),
    "no-answer",
    "no-answer",
    "refused",
  ],
  [broken(undefined, "client error (SendRequest): closed"), "no-answer", "no-answer", "uncertain"],
  // Another library may have got through before its last attempt failed so.
  [
    Object.assign(new Error("fetch failed"), { code: "ECONNREFUSED" }),
    "no-answer",
    "no-answer",
    "uncertain",
  ],
  [undefined, "no-answer", "no-answer", "uncertain"],
])("without an answer, %s is %s for a call, %s for logs, and %s for a send", (error, ...kinds) => {
  expect([
    classifyFailure(error, "eth_call"),
    classifyFailure(error, "eth_getLogs"),
    classifySendFailure(error),
  ]).toEqual(kinds);
});

it("writes an error as JSON, whatever its data holds", () => {
  const data = { needed: 5n };
  data.self = data;
  expect(JSON.parse(JSON.stringify(Rpc.toRpcError({ code: 7, message: "No.", data })))).toEqual({
    name: "RpcError",
    message: "No.",
    code: 7,
    data: { needed: "5", self: "[circular]" },
  });
});
