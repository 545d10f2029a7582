import { CompressOptionError, compress_call, compressCall, sizeReport } from "@ethin/compress";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { describe, expect, test } from "vitest";
import {
  ECHO,
  ethCall,
  filler,
  GENERAL,
  injectedCode,
  largeData,
  sentSize,
} from "./support/calls.js";
import { addresses, aggregate3, grid } from "./support/multicalls.js";

const [from, other] = addresses(1, 2);
const call = { to: ECHO, data: largeData() };

function freeze(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

describe("returns the same object for", () => {
  test.each([
    ["another method", { ...ethCall(call), method: "eth_estimateGas" }],
    ["no params", { method: "eth_call" }],
    ["named params", { method: "eth_call", params: call }],
    ["null", null],
    ["a small call", ethCall({ ...call, data: `0x${"00".repeat(1149)}` })],
    ["noise", ethCall({ ...call, data: seeded(1).hex(3000) })],
    ["a creation", ethCall({ data: call.data })],
    ["data that is not hex", ethCall({ ...call, data: `${call.data}zz` })],
    ["half a byte", ethCall({ ...call, data: `${call.data}0` })],
    ["input that differs from data", ethCall({ ...call, input: largeData(1) })],
    ["a malformed sender", ethCall({ ...call, from: "0x12" })],
    ["a malformed value", ethCall({ ...call, value: "lots" })],
    ["malformed overrides", ethCall(call, "latest", [])],
    ["a sender that is the target", ethCall({ ...call, from: ECHO.replaceAll("e", "E") })],
    ["a sender that is a precompile", ethCall({ ...call, from: `0x${"4".padStart(40, "0")}` })],
    [
      "a sender among zkSync's contracts",
      ethCall({ ...call, from: `0x${"800a".padStart(40, "0")}` }),
    ],
    [
      "overridden code at the sender",
      ethCall({ ...call, from }, "latest", { [from]: { code: "0x00" } }),
    ],
    [
      "a precompile moved to the sender",
      ethCall({ ...call, from }, "latest", { [other]: { movePrecompileToAddress: from } }),
    ],
    ["an authorization list", ethCall({ ...call, from, authorizationList: [{}] })],
    ["a gas limit that a transaction could have", ethCall({ ...call, gas: "0x1000000" })],
    [
      "gas that may not cover the plain calldata",
      ethCall({ ...call, data: `0x${"00".repeat(300_000)}`, gas: "0x1200000" }),
    ],
    ["a batch with nothing to compress", [{ method: "eth_chainId" }]],
  ])("%s", (_, payload) => {
    expect(compressCall(payload, { allowFrom: true })).toBe(payload);
  });

  test.each([call.to, MULTICALL3])("a call to %s that names its sender", (to) => {
    const payload = ethCall({ ...call, to, from });
    expect(compressCall(payload)).toBe(payload);
    expect(compress_call(payload, "flz")).toBe(payload);
    expect(sizeReport(payload)).toBeUndefined();
    expect(compressCall(payload, { address: other, allowFrom: false })).toBe(payload);
    for (const options of [{ allowFrom: true }, { address: other }, { forward: "none" }]) {
      expect(compressCall(payload, options)).not.toBe(payload);
    }
  });

  test("a value that STATICCALL cannot carry", () => {
    const payload = ethCall({ ...call, value: "0x1" });
    expect(compressCall(payload, { forward: "staticcall" })).toBe(payload);
  });
});

test("minSize counts bytes of calldata", () => {
  const payload = ethCall({ ...call, data: `0x${"00".repeat(1150)}` });
  expect(compressCall(payload)).not.toBe(payload);
  expect(compressCall(payload, { minSize: 1151 })).toBe(payload);
});

test("a rewritten request is always shorter as a whole", () => {
  const lengths = new Set();
  for (let zeros = 0; zeros < 200; zeros++) {
    const payload = ethCall({ ...call, data: seeded(2).hex(1200) + "00".repeat(zeros) });
    const request = compressCall(payload);
    lengths.add(Math.sign(JSON.stringify(request).length - JSON.stringify(payload).length));
  }
  expect(lengths).toEqual(new Set([0, -1]));
});

test("keeps every other field, and leaves its input alone", () => {
  const fields = {
    from,
    gas: "0x2000000",
    maxFeePerGas: "0x9",
    value: "0x5",
    accessList: [],
    chainId: "0x1",
  };
  const key = `0x${from.slice(2).toUpperCase()}`;
  const overrides = { [key]: { balance: "0x7" }, [other]: { code: "0x00" } };
  const block = { blockHash: seeded(3).hex(32) };
  const params = [{ ...fields, to: ECHO, input: call.data }, block, overrides, { time: "0x1" }];
  expect(
    compressCall(freeze({ ...ethCall(...params), id: "a", extra: 1 }), { allowFrom: true }),
  ).toEqual({
    ...ethCall(
      { ...fields, to: from, input: expect.any(String) },
      block,
      { ...overrides, [key]: { balance: "0x7", code: expect.any(String) } },
      { time: "0x1" },
    ),
    id: "a",
    extra: 1,
  });
});

test("reads hex in either case", () => {
  const upper = { ...call, data: `0x${call.data.slice(2).toUpperCase()}` };
  expect(compressCall(ethCall(upper))).toEqual(compressCall(ethCall(call)));
});

test("takes a batch item by item", () => {
  const batch = [{ method: "eth_chainId" }, ethCall(call)];
  expect(compressCall(batch)).toEqual([batch[0], compressCall(batch[1])]);
});

test("keeps a multicall's decoder away from the sender and from precompiles", () => {
  const data = aggregate3(grid(addresses(1, 3), addresses(2, 3)));
  const { to } = compressCall(ethCall({ to: MULTICALL3, from, data }), { allowFrom: true })
    .params[0];
  expect(to).not.toBe(from);
  expect(BigInt(to)).toBeGreaterThan(0xffffn);
  const replaced = ethCall({ to: MULTICALL3, from, data }, "latest", {
    [MULTICALL3]: { code: "0x33" },
  });
  expect(compressCall(replaced, { allowFrom: true }).params[0].to).toBe(from);
});

test("cleanEnv stops the JIT from taking the sender's address from the environment", () => {
  const payload = ethCall({
    ...call,
    from,
    data: `0x12345678${from.slice(2).padStart(64, "0")}${filler()}`,
  });
  const holdsSender = (options) =>
    injectedCode(compressCall(payload, { algorithm: "jit", allowFrom: true, ...options })).includes(
      from.slice(2),
    );
  expect([{}, { cleanEnv: true }, { forward: "none" }].map(holdsSender)).toEqual([
    false,
    true,
    true,
  ]);
});

test("compress_call takes the same options by position", () => {
  const payload = ethCall(call);
  expect(compress_call(payload)).toEqual(compressCall(payload));
  expect(compress_call(payload, "cd", "staticcall", true, true)).toEqual(
    compressCall(payload, { algorithm: "cd", forward: "staticcall", revert: true, cleanEnv: true }),
  );
});

test("sizeReport gives the size that each algorithm sends, and the smallest is the default", () => {
  const payload = ethCall({ ...call, data: aggregate3(grid(addresses(1, 6), addresses(2, 6))) });
  const sizes = [...GENERAL, "packed"].map((algorithm) => [
    algorithm,
    sentSize(compressCall(payload, { algorithm })),
  ]);
  const report = sizeReport(payload);
  expect(report).toEqual({
    original: sentSize(payload),
    sizes: Object.fromEntries(sizes),
    smallest: "packed",
  });
  expect(sentSize(compressCall(payload))).toBe(Math.min(...Object.values(report.sizes)));
  expect(sizeReport({ method: "eth_chainId" })).toBeUndefined();
});

test.each([
  ["algorithm", "zip"],
  ["forward", "callcode"],
  ["evmVersion", "london"],
  ["optimize", true],
  ["minSize", -1],
  ["minSize", Number.NaN],
  ["revert", "yes"],
  ["allowFrom", "yes"],
  ["address", "0x12"],
])("refuses %s: %s", (option, value) => {
  const compress = () => compressCall(ethCall(call), { [option]: value });
  expect(compress).toThrow(CompressOptionError);
  expect(compress).toThrow(option);
});
