import { compressCall } from "@ethin/compress";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { pad, toHex } from "viem";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ECHO, ethCall, GENERAL, largeData, outcome, ZERO } from "./support/calls.js";
import { startChain } from "./support/chain.js";
import { addresses, aggregate3 } from "./support/multicalls.js";

let chain: Awaited<ReturnType<typeof startChain>>;
beforeAll(async () => {
  chain = await startChain();
});
afterAll(() => chain.stop());

async function expectSame(params, options) {
  const plain = ethCall(...params);
  const request = compressCall(plain, options);
  expect(request).not.toBe(plain);
  const answer = await outcome(chain.send(plain));
  expect(await outcome(chain.send(request))).toEqual(answer);
  return answer;
}

describe.each(GENERAL)("%s", (algorithm) => {
  const same = (...params) => expectSame(params, { algorithm });

  test("the target sees the same sender, origin, value, balances and fees", async () => {
    const from = chain.accounts[1];
    const { to } = chain.probe("context");
    const accessList = [{ address: to, storageKeys: [pad("0x00")] }];
    const answers = new Set();
    for (const fields of [
      {},
      { from: ZERO },
      { from },
      { from: addresses(1, 1)[0] },
      { from, value: "0x1234" },
      { from, gas: "0x1000000", gasPrice: "0x77359400", accessList },
      { from, gas: "0x1000000", maxFeePerGas: "0x77359400", maxPriorityFeePerGas: "0x5" },
    ]) {
      answers.add((await same({ ...chain.probe("context"), ...fields })).result);
    }
    expect(answers.size).toBe(6);
  });

  test("a revert stays a revert, with its data", async () => {
    expect(await same(chain.probe("refuse"))).toMatchObject({ code: 3 });
    expect(await same(chain.probe("refuseSilently"))).toMatchObject({ code: 3 });
    expect(await same(chain.probe("nothing"))).toEqual({ result: "0x" });
  });

  test("a call back into the sender does nothing, as it would without code there", async () => {
    for (const fields of [
      {},
      { from: chain.accounts[1] },
      { from: chain.accounts[1], value: "0x9" },
    ]) {
      expect(await same({ ...chain.probe("callBack"), ...fields })).toHaveProperty("result");
    }
    for (const from of [undefined, chain.accounts[1]]) {
      expect(await same({ ...chain.probe("callBackFromWithin"), from })).toHaveProperty("result");
    }
  });

  test("blocks, state overrides and block overrides are kept", async () => {
    const { to, data } = chain.probe("context");
    const [from] = addresses(2, 1);
    const overrides = {
      [to]: { stateDiff: { [pad("0x00")]: pad("0x2a") } },
      [from]: { balance: "0xffff" },
    };
    const answers = [
      await same({ to, input: data }, "0x1"),
      await same({ to, data, input: data }, "latest", null),
      await same({ to, data, from, value: "0xff" }, "latest", overrides),
      await same({ to, data }, "latest", {}, { number: "0x999", time: "0x7fffffff" }),
    ];
    expect(new Set(answers.map(({ result }) => result)).size).toBe(4);
  });
});

test("a value that the sender lacks fails alike", async () => {
  const answer = await expectSame([
    { ...chain.probe("context"), from: addresses(3, 1)[0], value: "0x1" },
  ]);
  expect(answer).not.toHaveProperty("result");
});

test.each(["packed", "lz"])(
  "%s: calls from Multicall3 to zero or to the decoder find nothing",
  async (algorithm) => {
    const build = (targets) => ({
      to: MULTICALL3,
      data: aggregate3(targets.map((target) => ({ target, callData: largeData() }))),
    });
    const decoder = compressCall(ethCall(build([ECHO, ECHO]))).params[0].to;
    expect(await expectSame([build([ZERO, decoder, ECHO])], { algorithm })).toHaveProperty(
      "result",
    );
  },
);

test("staticcall forbids writes, delegatecall keeps the sender, and address moves it", async () => {
  const send = (call, options) => outcome(chain.send(compressCall(ethCall(call), options)));
  const [from, address] = addresses(4, 2);
  expect(await send(chain.probe("store"), {})).toEqual({ result: pad("0x01") });
  expect(await send(chain.probe("store"), { forward: "staticcall" })).toMatchObject({ code: 3 });
  const sender = { ...chain.probe("sender"), from };
  expect(await send(sender, { forward: "delegatecall" })).toEqual({ result: pad(from) });
  expect(await send(sender, { address })).toEqual({ result: pad(address) });
});

test("under a tight gas limit, the decoder is one that the target does not pay for", async () => {
  const call = chain.probe("burn", 50_000n);
  const gas = Number(await chain.rpc("eth_estimateGas", call));
  const tight = { ...call, gas: toHex(gas + 1000) };
  expect(await expectSame([tight])).toEqual({ result: pad("0x01") });
  const payload = ethCall(tight);
  expect(compressCall(payload, { algorithm: "cd" })).toBe(payload);
});

test("gas that the shorter calldata saves does not reach the target", async () => {
  const { to, data } = chain.probe("burn", 200_000n);
  const accessList = [{ address: to, storageKeys: [pad("0x00"), pad("0x01")] }];
  for (const fields of [{}, { accessList }]) {
    const call = { to, data: data + "00".repeat(8000), ...fields };
    const gas = Number(await chain.rpc("eth_estimateGas", call));
    expect(await expectSame([{ ...call, gas: toHex(gas) }])).toEqual({ result: pad("0x01") });

    const short = ethCall({ ...call, gas: toHex(gas - 1000) });
    expect(compressCall(short)).not.toBe(short);
    await expect(chain.send(short)).rejects.toThrow();
    await expect(chain.send(compressCall(short))).rejects.toThrow();
  }
});

test.each(["auto", ...GENERAL])("%s compresses under an ordinary gas limit", async (algorithm) => {
  for (const gas of [500_000, 30_000_000, 2n ** 63n - 1n]) {
    const call = { ...chain.probe("context"), gas: toHex(gas) };
    expect(await expectSame([call], { algorithm })).toHaveProperty("result");
  }
});

test("optimizing for gas takes less gas than optimizing for size", async () => {
  const data = `${largeData()}${largeData().slice(2)}`;
  const gasOf = async (options) => {
    const [call, block, stateOverrides] = compressCall(ethCall({ to: ECHO, data }), options).params;
    const trace = await chain.rpc("debug_traceCall", call, block, {
      stateOverrides,
      tracer: "callTracer",
    });
    return Number(trace.gasUsed);
  };
  const least = await gasOf({ optimize: "gas" });
  expect(least).toBeLessThanOrEqual(await gasOf({ algorithm: "jit" }));
  for (const algorithm of ["lz", "flz", "cd"])
    expect(least).toBeLessThan(await gasOf({ algorithm }));
});
