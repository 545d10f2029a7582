import { childrenOf, getEvents, streamEvents, watchEvents } from "@ethin/events";
import { http } from "@ethin/jsonrpc";
import { deploy } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { describeOn } from "@ethin/testkit/suite";
import { v3Artifacts } from "@ethin/testkit/uniswap";
import { encodeFunctionData, getContractAddress, numberToHex } from "viem";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { apply, isLogs, tagsOf, useEventChain } from "./eventChain.js";

const SOURCE = new URL("../../testkit/contracts/Brood.sol", import.meta.url);
const [brood, child] = ["Brood", "Child"].map((name) => compile(SOURCE, name));
const addressOf = (number) => numberToHex(number, { size: 20 });
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Mines a block of calls, each `[contract, abi, functionName, ...args]`. */
async function mineOn(node, calls, gas = 1_000_000n) {
  let nonce = Number(await node.rpc("eth_getTransactionCount", node.accounts[0], "latest"));
  const transactions = [];
  for (const [to, abi, functionName, ...args] of calls) {
    const data = encodeFunctionData({ abi, functionName, args });
    transactions.push(await node.sign({ to, data, gas, nonce: nonce++ }));
  }
  await node.mineBlock({ transactions });
}

function follow(provider, options) {
  const watcher = watchEvents(provider, { interval: 10, ...options });
  onTestFinished(() => watcher.return());
  const held = [];
  const ended = (async () => {
    for await (const event of watcher) apply(held, event, ({ args }) => args.tag);
  })();
  ended.catch(() => {});
  const reaches = (tags) => Promise.race([ended, until(() => expect(tagsOf(held)).toEqual(tags))]);
  return { held, reaches };
}

describeOn(["anvil", "geth"], "a factory's children", async (name) => {
  const chain = await useEventChain(name);
  const { node, connect } = chain;

  describe("of Uniswap V3", async () => {
    const { factory, pool } = v3Artifacts();
    const [ours, fork] = [await deploy(node, factory), await deploy(node, factory)];
    const parent = { address: ours, abi: factory.abi, eventName: "PoolCreated", arg: "pool" };

    async function openPool(address, fee, price) {
      const create = [address, factory.abi, "createPool", addressOf(0xa1), addressOf(0xa2), fee];
      await mineOn(node, [create], 6_000_000n);
      const created = await getEvents(connect(), {
        address,
        abi: factory.abi,
        eventName: "PoolCreated",
      });
      await mineOn(node, [[`${created.at(-1).args.pool}`, pool.abi, "initialize", price << 96n]]);
    }
    await openPool(ours, 500, 1n);
    await openPool(fork, 500, 2n);
    await openPool(ours, 3000, 3n);

    const prices = async (options) => {
      const address = childrenOf({ ...parent, ...options });
      const events = await getEvents(connect(), {
        address,
        abi: pool.abi,
        eventName: "Initialize",
      });
      return events.map(({ args }) => args.sqrtPriceX96 >> 96n);
    };

    it("are its pools, and not those of a fork", async () => {
      expect(await prices()).toEqual([1n, 3n]);
      expect(await prices({ args: { fee: 3000 } })).toEqual([3n]);
      expect(await prices({ address: [ours, fork] })).toEqual([1n, 2n, 3n]);
    });

    it("must be named by an address", async () => {
      await expect(prices({ arg: "fee" })).rejects.toThrow("(token0, token1, pool)");
    });

    it("have no last block of their own", async () => {
      await expect(prices({ toBlock: 1n })).rejects.toThrow("toBlock must be left out");
    });
  });

  async function newFactory() {
    const address = await deploy(node, brood);
    const query = {
      address: childrenOf({ address, abi: brood.abi, eventName: "Born", arg: "child" }),
      abi: child.abi,
    };
    const childAt = (nonce) => getContractAddress({ from: address, nonce });
    return {
      query,
      bear: (tag) => [address, brood.abi, "bear", tag],
      ring: (nth, tag) => [childAt(nth), child.abi, "ring", tag],
    };
  }

  it("come in one order, from the block of their creation", async () => {
    const [{ query, bear, ring }, other] = [await newFactory(), await newFactory()];
    await mineOn(node, [bear(1n), other.bear(99n), ring(1n, 2n)]);
    const fromBlock = await chain.nextBlock();
    await mineOn(node, [ring(1n, 3n), bear(4n), ring(1n, 5n), ring(2n, 6n)]);
    const all = [1n, 2n, 3n, 4n, 5n, 6n];
    expect(tagsOf(await getEvents(connect(), query))).toEqual(all);
    const streamed = [];
    for await (const event of streamEvents(connect(), { ...query, fromBlock }))
      streamed.push(event);
    expect(tagsOf(streamed)).toEqual(all.slice(2));
    const some = { ...query, eventName: "Rang", args: { tag: [2n, 4n, 99n] } };
    expect(tagsOf(await getEvents(connect(), some))).toEqual([2n, 4n]);
    await follow(connect(), { ...query, fromBlock }).reaches(all.slice(2));
  });

  it("are followed through a reorganization, and from a cursor", async () => {
    const { query, bear, ring } = await newFactory();
    await mineOn(node, [bear(1n)]);
    const watcher = follow(connect(), { ...query, fromBlock: await chain.nextBlock() });
    await mineOn(node, [bear(2n), ring(1n, 3n)]);
    await mineOn(node, [ring(2n, 4n)]);
    await watcher.reaches([2n, 3n, 4n]);
    const { cursor } = watcher.held[0];
    await chain.rollBack(2);
    await mineOn(node, [ring(1n, 5n)]);
    await mineOn(node, [bear(6n)]);
    await mineOn(node, [ring(2n, 7n)]);
    await watcher.reaches([5n, 6n, 7n]);

    const resumed = [];
    for await (const { args, removed } of watchEvents(connect(), { ...query, cursor })) {
      if (resumed.push(removed ? -args.tag : args.tag) === 4) break;
    }
    expect(resumed).toEqual([-2n, 5n, 6n, 7n]);
  });
});

describeOn(["geth"], "100,000 children, on default limits", async (name) => {
  const FIRST = 2 ** 32;
  const [inside, last, outside] = [FIRST, FIRST + 99_999, FIRST + 100_000].map(addressOf);
  const code = { code: child.deployedBytecode };
  const state = { [inside]: code, [last]: code, [outside]: code };
  const { node, proxy, connect, nextBlock } = await useEventChain(name, { state });
  const address = await deploy(node, brood);
  const ring = (to, tag) => [to, child.abi, "ring", tag];
  for (let first = FIRST; first < FIRST + 100_000; first += 10_000) {
    await mineOn(node, [[address, brood.abi, "claim", first, 10_000]], 16_000_000n);
    if (first === FIRST) await mineOn(node, [ring(inside, 1n), ring(last, 98n)]);
  }
  const fromBlock = await nextBlock();
  await mineOn(node, [ring(outside, 99n), ring(last, 2n)]);
  const factory = { address, abi: brood.abi, eventName: "Born", arg: "child" };
  const query = { address: childrenOf(factory), abi: child.abi };

  it("are read from history", async () => {
    expect(tagsOf(await getEvents(http(node.url), query))).toEqual([1n, 2n]);
  });

  it("are watched with one range a poll, and a small cursor", async () => {
    const watcher = follow(connect(), { ...query, fromBlock });
    await watcher.reaches([2n]);
    proxy.use();
    await mineOn(node, [ring(inside, 3n), ring(outside, 97n)]);
    await watcher.reaches([2n, 3n]);
    expect(proxy.calls().filter(isLogs).length).toBeLessThan(3);
    expect(JSON.stringify(watcher.held[1].cursor).length).toBeLessThan(600);
  });
});
