import { createMulticallCompressor } from "@ethin/compress";
import { MULTICALL3, multicall3Code } from "@ethin/testkit/deploy";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { decodeFunctionResult } from "viem";
import { expect, test } from "vitest";
import { ECHO, largeData } from "./support/calls.js";
import { useProbeChain } from "./support/chain.js";
import { addresses, aggregate3, grid, multicallAbi } from "./support/multicalls.js";

const data = aggregate3(grid([ECHO], addresses(1, 30)));
const params = [{ to: MULTICALL3, data }, "latest"];

/** A compressor whose `sent` notes, for each attempt, whether it was compressed. */
function create(send, options?) {
  const compressor = createMulticallCompressor(options);
  const sent = [];
  const call = (plain = params) =>
    compressor.call(plain, (attempt) => {
      sent.push(attempt !== plain);
      return send(attempt);
    });
  return { sent, call };
}

describeOn(NODES, "createMulticallCompressor", async (node) => {
  const [elsewhere, injected] = addresses(2, 2);
  const chain = await useProbeChain(node, { state: { [elsewhere]: { code: multicall3Code() } } });
  const connect = (options?) => create((params) => chain.rpc("eth_call", ...params), options);

  test("compresses for Multicall3 at any address, or injected by an override", async () => {
    const code = await chain.rpc("eth_getCode", MULTICALL3, "latest");
    const expected = await chain.rpc("eth_call", ...params);
    const { sent, call } = connect();
    expect(await call()).toBe(expected);
    expect(await call([{ to: elsewhere, data }])).toBe(expected);
    expect(await call([{ to: injected, data }, "latest", { [injected]: { code } }])).toBe(expected);
    expect(sent).toEqual([true, true, true]);
  });

  test("sends other calldata as it is", async () => {
    const { sent, call } = connect();
    expect(await call([{ to: ECHO, data: largeData() }])).toBe(largeData());
    expect(sent).toEqual([false]);
  });

  test("a missing Multicall3 is not mistaken for a node that ignores overrides", async () => {
    const { sent, call } = connect();
    expect(await call([{ to: injected, data }, "latest"])).toBe("0x");
    await call();
    expect(sent).toEqual([true, false, true]);
  });

  test("a call that only the plain multicall has the gas for succeeds", async () => {
    const burn = { target: chain.probe("nothing").to, callData: chain.encode("burn", 29_100_000n) };
    const { sent, call } = connect();
    const result = await call([
      { to: MULTICALL3, data: aggregate3([...grid([ECHO], addresses(1, 6)), burn]) },
    ]);
    const results = decodeFunctionResult({
      abi: multicallAbi,
      functionName: "aggregate3",
      data: result,
    });
    expect(results.at(-1).success).toBe(true);
    await call();
    expect(sent).toEqual([true, false, true]);
  });

  test("compresses a call that names its sender only under allowFrom", async () => {
    const named = [{ ...params[0], from: chain.accounts[0] }, "latest"];
    const expected = await chain.rpc("eth_call", ...named);
    for (const allowFrom of [undefined, true]) {
      const { sent, call } = connect({ allowFrom });
      expect(await call(named)).toBe(expected);
      expect(sent).toEqual([!!allowFrom]);
    }
  });
});

const failCompressed = (error) => async (attempt) => {
  if (attempt[2]) throw error;
  return "0x01";
};

test.each([
  { code: -32005, message: "limit exceeded" },
  { code: 429, message: "" },
  { code: -32002, message: "The connection was lost." },
  { code: -32002, status: 503, message: "" },
  new DOMException("The operation was aborted.", "AbortError"),
  new TypeError("fetch failed"),
  "any reason",
  undefined,
])("throws %o at once, and remembers nothing", async (error) => {
  const { sent, call } = create(failCompressed(error));
  for (let i = 0; i < 5; i++) await expect(call()).rejects.toBe(error);
  expect(sent).toEqual(Array(5).fill(true));
});

test.each([
  { code: 3, message: "execution reverted: invalid params, rate limit, bad opcode" },
  { code: -32015, message: "VM execution error.", data: "Reverted 0x" },
  { code: -32000, message: "out of gas" },
])("asks plainly after %o, and remembers nothing", async (error) => {
  const { sent, call } = create(failCompressed(error));
  for (let i = 0; i < 5; i++) expect(await call()).toBe("0x01");
  expect(sent).toEqual(Array(5).fill([true, false]).flat());
});

test("a block too old for any decoder does not stop compression", async () => {
  const { sent, call } = create(failCompressed({ code: -32000, message: "invalid opcode: SHR" }));
  for (let i = 0; i < 2; i++) expect(await call()).toBe("0x01");
  expect(sent).toEqual([true, true, false, true, false]);
});

test("params that are invalid either way are not blamed on overrides", async () => {
  const error = { code: -32602, message: "invalid argument 1" };
  const { sent, call } = create(() => Promise.reject(error));
  for (let i = 0; i < 2; i++) await expect(call()).rejects.toBe(error);
  expect(sent).toEqual([true, false, true, false]);
});

test("calls that fail together count as one failure", async () => {
  const { sent, call } = create(failCompressed({ code: -32603, message: "internal error" }));
  await Promise.all(Array.from({ length: 5 }, () => call()));
  await call();
  expect(sent.slice(-2)).toEqual([true, false]);
});

test("a node that took no overrides gets another try after 1,000 calls", async () => {
  const { sent, call } = create(failCompressed({ code: -32602, message: "too many arguments" }));
  for (let i = 0; i < 1002; i++) await call();
  expect(sent.indexOf(true, 1)).toBe(1002);
});

test.each([
  { code: -32001, message: "block not found: 0x10" },
  { code: -32019, status: 400, message: "block is out of range" },
  { code: -32602, message: "block range extends beyond current head block" },
  { code: -32602, message: "words that nobody has seen" },
  null,
])("goes on compressing after a lagging backend's %j", async (lag) => {
  const { sent, call } = create(async () => {
    if (sent.length > 1) return "0x01";
    if (lag) throw lag;
    return null;
  });
  expect(await call()).toBe("0x01");
  sent.length = 2;
  await call();
  expect(sent.slice(2)).toEqual([true]);
});

test("believes unknown words under -32602 once they are repeated", async () => {
  const { sent, call } = create(failCompressed({ code: -32602, message: "no" }));
  for (let i = 0; i < 2; i++) expect(await call()).toBe("0x01");
  expect(sent).toEqual([true, false, true, false, false]);
});

test.each([
  {
    code: -32000,
    message: "call returned result on length 160064 exceeding --rpc.returndata.limit 100000",
  },
  { code: -32016, message: "eth_call request was canceled due to enabled timeout." },
])("does not resend plainly after %j", async (error) => {
  const { sent, call } = create(failCompressed(error));
  await expect(call()).rejects.toBe(error);
  expect(sent).toEqual([true]);
});
