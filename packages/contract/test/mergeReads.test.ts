import { MULTICALL3_ADDRESS, mergeReads } from "@ethin/contract";
import { RevertError, TimeoutError } from "@ethin/jsonrpc";
import { deploy, deployToken } from "@ethin/testkit/deploy";
import { countHeld, heapInUse } from "@ethin/testkit/load";
import { compile } from "@ethin/testkit/solc";
import * as viem from "viem";
import { describe, expect, it, onTestFinished } from "vitest";
import { NO_OVERRIDES, range, useChain } from "./chain.js";

const { node, proxy, connect } = await useChain();
const artifact = compile(
  new URL("../../engine/test/Targets.sol", import.meta.url),
  "Targets",
  "paris",
);
const { abi } = artifact;
const address = await deploy(node, artifact);
const call = (functionName, ...args) => ({ address, abi, functionName, args });
const toRequest = (to, data) => ({ method: "eth_call", params: [{ to, data }, "latest"] });
const single = (each) => toRequest(each.address, viem.encodeFunctionData(each));

function aggregate(calls, allowFailure = true) {
  const rows = calls.map((each) => ({
    target: each.address,
    allowFailure,
    callData: viem.encodeFunctionData(each),
  }));
  const data = viem.encodeFunctionData({
    abi: viem.multicall3Abi,
    functionName: "aggregate3",
    args: [rows],
  });
  return toRequest(MULTICALL3_ADDRESS, data);
}

const answers = (provider, requests) =>
  Promise.all(
    requests.map((each) =>
      provider
        .request(each)
        .catch((error) => (error instanceof RevertError ? [error.data] : error.message)),
    ),
  );

/** Sends the requests merged, expects what they give by themselves, and counts the `eth_call`s. */
async function expectSame(requests, options, script) {
  const expected = await answers(connect(), requests);
  proxy.use(script);
  expect(await answers(mergeReads(connect(), options), requests)).toEqual(expected);
  return proxy.calls("eth_call").length;
}

const balance = {
  address: MULTICALL3_ADDRESS,
  abi: viem.parseAbi(["function getEthBalance(address) view returns (uint256)"]),
  functionName: "getEthBalance",
  args: [node.accounts[1]],
};
const writers = [call("bump"), call("tryBump"), call("count")];
const repeated = (list, times) => range(times).flatMap(() => list);

describe.each([
  ["by state override", {}, {}],
  ["by creation code", { deployless: true }, NO_OVERRIDES],
  ["without overrides", {}, NO_OVERRIDES],
  ["with compress: false", { compress: false }, {}],
])("%s", (_, options, script) => {
  it.each([1, 20])("keeps %i × 3 separate calls from each other's writes", (times) =>
    expectSame(repeated(writers, times).map(single), options, script),
  );

  it.each([2, 20])("lets writes be seen within each of %i aggregate3 calls only", (times) =>
    expectSame(repeated([aggregate(writers)], times), options, script),
  );

  it("gives exact bytes, and the node's own error for a halt", () => {
    const odd = [
      call("give", "0x"),
      call("give", "0x010203"),
      call("refuse", "0xdead"),
      call("burn"),
    ];
    const requests = [...odd.map(single), aggregate(odd), aggregate(odd, false), aggregate([])];
    return expectSame(requests, options, script);
  });

  it("answers calls to Multicall3 itself", () => {
    const requests = [
      single(balance),
      aggregate([balance, call("word", 1n)]),
      single(call("count")),
    ];
    return expectSame(repeated(requests, 5), options, script);
  });
});

it("needs one eth_call for each sender, for few writers or many", async () => {
  expect(await expectSame(writers.map(single))).toBe(1);
  expect(await expectSame(repeated([aggregate(writers), ...writers.map(single)], 50))).toBe(2);
});

it("joins standard views through Multicall3 on a node without overrides", async () => {
  const token = await deployToken(node, {
    symbol: "T",
    holders: [node.accounts[0]],
    amounts: [5n],
  });
  const calls = node.accounts.map((account) => ({
    address: token,
    abi: viem.erc20Abi,
    functionName: "balanceOf",
    args: [account],
  }));
  const aggregates = calls.map((each) => aggregate([each]));
  // The first is the refused override.
  expect(await expectSame(aggregates, {}, NO_OVERRIDES)).toBe(2);
  // A plain call would see Multicall3 as its sender, so it is joined only on request.
  expect(await expectSame(calls.map(single), {}, NO_OVERRIDES)).toBe(1 + calls.length);
  expect(await expectSame(calls.map(single), { compress: false }, NO_OVERRIDES)).toBe(1);
});

it("pages through more gas than one eth_call has", async () => {
  const heavy = aggregate(repeated([call("spend", 500_000n)], 6));
  expect(await expectSame(repeated([heavy], 40))).toBeLessThan(10);
});

it("spares the neighbours of burners inside an aggregate3, which Multicall3 would starve", async () => {
  const calls = [...repeated([call("burn")], 4), ...range(20).map((n) => call("word", n))];
  const client = viem.createPublicClient({ transport: viem.custom(mergeReads(connect())) });
  const results = await client.multicall({
    contracts: calls,
    multicallAddress: MULTICALL3_ADDRESS,
  });
  expect(results.map(({ result, status }) => result ?? status)).toEqual([
    ...repeated(["failure"], 4),
    ...range(20),
  ]);
});

it("leaves addresses under 0x10000 alone", async () => {
  const identity = `0x${"4".padStart(40, "0")}`;
  await expectSame([toRequest(identity, "0x01"), toRequest(identity, "0x02")]);
  expect(proxy.calls().map(({ params }) => params[0].to)).toEqual([identity, identity]);
});

it("keeps each call's timeout, and hangs up when nobody waits", async () => {
  proxy.use({ request: () => ({ connection: "hang" }) });
  const provider = mergeReads(connect());
  const controller = new AbortController();
  const patient = provider.request(single(call("word", 1n)), { signal: controller.signal });
  const hasty = provider.request(single(call("word", 2n)), { timeout: 50 });
  await expect(hasty).rejects.toThrow(TimeoutError);
  await expect.poll(() => proxy.traffic.length, { timeout: 60_000 }).toBe(1);
  controller.abort("stop");
  await expect(patient).rejects.toBe("stop");
  await proxy.traffic[0].closed;
});

describe("when merged requests stall", () => {
  const pair = [single(call("word", 1n)), single(call("word", 2n))];

  /** A provider with that many merged requests that get no answer. Plain calls get theirs. */
  async function stall(count) {
    proxy.use({
      request: ({ calls }) => (calls[0].params[2] ? { connection: "hang" } : undefined),
    });
    const provider = mergeReads(connect({ timeout: "1 hour" }));
    const patience = new AbortController();
    onTestFinished(() => patience.abort());
    const waitPatiently = () => {
      for (const each of pair) provider.request(each, patience).catch(() => {});
    };
    for (let sent = 1; sent <= count; sent++) {
      waitPatiently();
      await expect.poll(() => proxy.traffic.length, { timeout: 60_000 }).toBe(sent);
    }
    return { provider, waitPatiently };
  }

  it("a lone read does not wait for them, nor for those that wait their turn", async () => {
    const { provider, waitPatiently } = await stall(8);
    const expected = await node.rpc("eth_call", ...pair[0].params);
    expect(await provider.request(pair[0], { timeout: "30 seconds" })).toBe(expected);
    waitPatiently();
    const earlier = { method: "eth_call", params: [pair[0].params[0], "pending"] };
    expect(await provider.request(earlier, { timeout: "30 seconds" })).toBe(expected);
    expect(proxy.traffic).toHaveLength(10);
  });

  it("nothing is kept of 60,000 reads that time out", async () => {
    const { provider, waitPatiently } = await stall(8);
    waitPatiently();
    const timeOut = () =>
      Promise.all(
        range(1000).map(() => provider.request(pair[0], { timeout: 5 }).catch(({ name }) => name)),
      );
    expect(new Set(await timeOut())).toEqual(new Set(["TimeoutError"]));
    const before = await heapInUse();
    for (let thousand = 0; thousand < 60; thousand++) await timeOut();
    // The heap moves by a megabyte by itself. Even a hundred bytes kept for each read would show.
    expect((await heapInUse()) - before).toBeLessThan(5_000_000);
  });

  it("a request that one caller still waits for keeps nothing of the others", async () => {
    const { provider, waitPatiently } = await stall(0);
    const controllers = range(100).map(() => new AbortController());
    const failures = controllers.map(({ signal }) =>
      provider.request(pair[0], { signal }).catch((reason) => new WeakRef(reason)),
    );
    waitPatiently();
    await expect.poll(() => proxy.traffic.length, { timeout: 60_000 }).toBe(1);
    controllers.splice(0).map((controller) => controller.abort({}));
    expect(await countHeld(await Promise.all(failures))).toBe(0);
  });
});
