import { compressCall } from "@ethin/compress";
import { classifyFailure } from "@ethin/jsonrpc";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { pad, toHex } from "viem";
import { describe, expect, test } from "vitest";
import { ECHO, ethCall, GENERAL, largeData, outcome, ZERO } from "./support/calls.js";
import { useProbeChain } from "./support/chain.js";
import { addresses, aggregate3 } from "./support/multicalls.js";

describeOn(NODES, "compressCall", async (node) => {
  const chain = await useProbeChain(node);

  async function expectSame(params, options) {
    const plain = ethCall(...params);
    const request = compressCall(plain, { allowFrom: true, ...options });
    expect(request).not.toBe(plain);
    const answer = await outcome(chain.ask(plain));
    expect(await outcome(chain.ask(request))).toEqual(answer);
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
        { from, gas: toHex(20_000_000), gasPrice: "0x77359400", accessList },
        { from, gas: toHex(20_000_000), maxFeePerGas: "0x77359400", maxPriorityFeePerGas: "0x5" },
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
      const earlier = await chain.rpc("eth_blockNumber");
      await chain.mine();
      const overrides = {
        [to]: { stateDiff: { [pad("0x00")]: pad("0x2a") } },
        [from]: { balance: "0xffff" },
      };
      const answers = [
        await same({ to, input: data }, earlier),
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
    const send = (call, options) => outcome(chain.ask(compressCall(ethCall(call), options)));
    const [from, address] = addresses(4, 2);
    expect(await send(chain.probe("store"), {})).toEqual({ result: pad("0x01") });
    const forbidden = await send(chain.probe("store"), { forward: "staticcall" });
    expect(classifyFailure(forbidden, "eth_call")).toBe("halt");
    const sender = { ...chain.probe("sender"), from };
    expect(await send(sender, { forward: "delegatecall" })).toEqual({ result: pad(from) });
    expect(await send(sender, { address })).toEqual({ result: pad(address) });
  });

  test.each(["auto", ...GENERAL])(
    "%s compresses a call whose gas only asks for room",
    async (algorithm) => {
      for (const gas of [17_000_000, 30_000_000, 2n ** 63n - 1n]) {
        const call = { ...chain.probe("context"), gas: toHex(gas) };
        expect(await expectSame([call], { algorithm })).toHaveProperty("result");
      }
    },
  );

  test("a call that halts or runs short of gas is an error, never a revert or another value", async () => {
    const starved = ethCall(chain.probe("tryBurn", 29_300_000n));
    expect(await chain.ask(starved)).toBe(pad("0x01"));
    for (const request of [starved, ethCall(chain.probe("halt"))]) {
      const error = await outcome(chain.ask(compressCall(request)));
      expect(classifyFailure(error, "eth_call")).toBe("halt");
    }
  });

  test("optimizing for gas takes less gas than optimizing for size", async () => {
    const data = `${largeData()}${largeData().slice(2)}`;
    const gasOf = async (options) => {
      const [call, block, stateOverrides] = compressCall(
        ethCall({ to: ECHO, data }),
        options,
      ).params;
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
});
