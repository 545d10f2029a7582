// The changes program against the client's own packing: what is known must not come back.
import { http } from "@ethin/jsonrpc";
import { toBytes } from "@ethin/primitives/Hex";
import { deployChangingBalances, deployLedger } from "@ethin/testkit/changingState";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { countTraffic } from "@ethin/testkit/traffic";
import { encodeFunctionData } from "viem/utils";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { driveOnce, readAggregateOptions, rereadCalls } from "../src/index.js";

const toRaw = (call) => ({
  target: toBytes(call.address),
  callData: toBytes(encodeFunctionData(call)),
});

// A digest agrees by chance once in 65,536 times, which would add a request.
beforeEach(() => void vi.spyOn(Math, "random").mockImplementation(seeded("salts").float));
afterEach(() => void vi.restoreAllMocks());

describeOn(NODES, "reading calls again", async (node) => {
  const chain = await useChain(node);

  /** Gives a function that reads the calls once more, checks them, and tells what that cost. */
  function rereader(contracts, options = {}) {
    const parts = [contracts.map(toRaw)];
    const settings = { ...readAggregateOptions(options), block: "latest", sender: "multicall3" };
    let memory: unknown;
    return async () => {
      const { traffic, fetch } = countTraffic();
      const read = (provider, memory?) =>
        driveOnce(provider, settings, (run) => rereadCalls(run, parts, memory));
      const found = await read(http(chain.url, { fetch }), memory);
      const fresh = await read(http(chain.url));
      const summary = ({ outcomes }) =>
        outcomes.map((each) => `${each.success} ${each.returnData}`);
      expect(summary(found)).toEqual(summary(fresh));
      memory = found.memory;
      return traffic;
    };
  }

  it("gets back next to nothing of any kind of result that has not changed", async () => {
    const ledger = await deployLedger(chain);
    const random = seeded("kinds");
    const keys = Array.from({ length: 96 }, (_, key) => key);
    let value = 0n;
    const nextValue = () => {
      const kinds = [value, value, 0n, 1n, 2n, random.bigint(8) << 248n, 4n + random.bigint(99)];
      value = kinds[random.int(kinds.length)];
      return value;
    };
    await ledger.set(keys.map((key) => [key, nextValue()]));
    const reread = rereader([
      ...["values", "fragile", "entry"].flatMap((name) =>
        keys.map((key) => ledger.call(name, key)),
      ),
      ...keys.flatMap((key) => ["entry", "values", "values"].map((name) => ledger.call(name, key))),
      ...Array(192).fill(ledger.call("history")),
    ]);
    expect((await reread()).received).toBeGreaterThan(10_000);
    const again = await reread();
    expect(again.ethCalls).toHaveLength(1);
    expect(again.received).toBeLessThan(300);
  });

  it("sends digests only while they pay, and takes one call either way", async () => {
    const { contracts, change } = await deployChangingBalances(chain, 10, 50);
    const reread = rereader(contracts);
    const full = await reread();
    const costs = [];
    for (const count of [1, 5, 500, 500, 1, 1]) {
      await change(count);
      const { ethCalls, sent, received } = await reread();
      expect(ethCalls).toHaveLength(1);
      costs.push([sent > full.sent, received < full.received / 4]);
    }
    const [saves, wasted, usual] = [
      [true, true],
      [true, false],
      [false, false],
    ];
    expect(costs).toEqual([saves, saves, wasted, usual, usual, saves]);
  });

  it("goes on where a page ran out of gas", async () => {
    const ledger = await deployLedger(chain);
    const keys = Array.from({ length: 100 }, (_, key) => key);
    await ledger.set(keys.map((key) => [key, 2n ** 255n + BigInt(key)]));
    const reread = rereader(keys.map((key) => ledger.call("fragile", key)));
    await reread();
    for (const burners of [[10, 11, 57, 90], [], [0, 99]]) {
      await ledger.set(burners.map((key) => [key, 3n]));
      await reread();
    }
  });
});
