import * as Abi from "@ethin/abi";
import { erc20Abi } from "@ethin/abi/Standards";
import { EventMismatchError, ReorganizationError, watchBlocks, watchEvents } from "@ethin/events";
import { logChain, TOKEN } from "@ethin/testkit/logChain";
import { describeOn } from "@ethin/testkit/suite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { isLogs, isRange, tagsOf, useEventChain } from "./eventChain.js";

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });
const signed = ({ args, removed }) => (removed ? -args.tag : args.tag);
const back = (tags) => tags.map((tag) => -tag).reverse();

describeOn(["anvil", "geth"], "a watcher", async (name) => {
  const chain = await useEventChain(name);
  const { node, proxy, connect, query, mine, mineEmpty, height, nextBlock, rollBack, answerAt } =
    chain;
  const polls = () => proxy.calls().filter(({ params }) => params[0] === "latest").length;

  async function afterPolls(count) {
    const goal = polls() + count;
    await until(() => expect(polls()).toBeGreaterThan(goal));
  }

  /** anvil takes a range past its head, so its empty blocks are asked for again for a minute. */
  function hurryOnAnvil() {
    if (name !== "anvil") return;
    const now = performance.now.bind(performance);
    const start = now();
    const clock = vi
      .spyOn(performance, "now")
      .mockImplementation(() => start + (now() - start) * 12);
    onTestFinished(() => clock.mockRestore());
  }

  /** A watcher from the next block on, whose values are pulled by hand. */
  async function open(watch, options, provider = connect({ retry: false })) {
    const base = { ...(watch === watchEvents && query), interval: 5, fromBlock: await nextBlock() };
    const watcher = watch(provider, { ...base, ...options });
    onTestFinished(() => watcher.return());
    async function take(count) {
      const values = [];
      while (values.length < count) values.push((await watcher.next()).value);
      return values;
    }
    return { watcher, take, tags: async (count) => (await take(count)).map(signed) };
  }

  describe("watchBlocks", () => {
    const show = ({ number, removed }, first) => `${removed ? "-" : "+"}${number - first}`;

    it("gives every block in order, and takes abandoned ones back first", async () => {
      const first = await nextBlock();
      const { take } = await open(watchBlocks);
      await mineEmpty(40);
      await mine(1, 1);
      const blocks = await take(42);
      expect(blocks.map(({ number }) => Number(number - first))).toEqual([...blocks.keys()]);
      await rollBack(2);
      await mine(2, 0, 0);
      const changes = await take(5);
      expect(changes.map((it) => show(it, first))).toEqual(["-41", "-40", "+40", "+41", "+42"]);
      expect(changes[0]).toEqual({ removed: true, number: first + 41n, hash: blocks[41].hash });
      expect(`${changes[0].hash}`).toMatch(/^0x\w{64}$/);
      expect(`${changes[2].parentHash}`).toBe(`${blocks[39].hash}`);
    });

    it("starts after the head by default, and at it for latest", async () => {
      const head = BigInt(await height());
      const next = (await open(watchBlocks, { fromBlock: undefined })).take(1);
      await afterPolls(2);
      const [latest] = await (await open(watchBlocks, { fromBlock: "latest" })).take(1);
      await mine(0);
      expect([latest.number, (await next)[0].number]).toEqual([head, head + 1n]);
    });

    it("gives whole transactions on request", async () => {
      const { take } = await open(watchBlocks, { includeTransactions: true });
      await mine(1);
      expect(`${(await take(1))[0].transactions[0].to}`).toBe(chain.address);
    });
  });

  describe("watchEvents", () => {
    it("goes through history and on live, without a header for each old block", async () => {
      const fromBlock = await nextBlock();
      const { take } = await open(watchEvents, { maxReorgDepth: 4 });
      await mine(2, 1);
      await mineEmpty(64);
      await mine(1, 1, 2, 1, 0, 1, 1);
      const history = await take(10);
      expect(proxy.calls("eth_getBlockByNumber").length).toBeLessThan(12);
      await mine(2);
      expect([...history, ...(await take(2))]).toEqual(await chain.truth(fromBlock));
    });

    it("takes back abandoned logs newest first, before their replacements", async () => {
      const { take, tags } = await open(watchEvents);
      await mine(1);
      const abandoned = await mine(2, 0, 1);
      const delivered = await take(4);
      await rollBack(3);
      const added = await mine(0, 1, 1);
      const removed = await take(3);
      expect(removed.map(signed)).toEqual(back(abandoned));
      expect(removed[0]).toEqual({ ...delivered[3], removed: true });
      expect(await tags(2)).toEqual(added);
    });

    it("takes an event back with its time and sender, also from a cursor", async () => {
      const options = { include: ["timestamp", "sender"], output: "hex" };
      const { take } = await open(watchEvents, options);
      await mine(1);
      const [event] = await take(1);
      expect(event.sender.toLowerCase()).toBe(node.accounts[0]);
      await rollBack(1);
      await mine(0, 0);
      const resumed = await open(watchEvents, { ...options, cursor: event.cursor });
      expect(await resumed.take(1)).toEqual([{ ...event, removed: true }]);
    });

    it("takes logs back when the chain only gets shorter", async () => {
      const { tags } = await open(watchEvents);
      const mined = await mine(1, 1, 1);
      await tags(3);
      await rollBack(2);
      expect(await tags(2)).toEqual(back(mined.slice(1)));
    });

    it("does not mistake a lagging backend for a shorter chain", async () => {
      const { tags } = await open(watchEvents);
      await mine(1, 1, 1);
      await tags(3);
      const head = (await height()) - 2;
      proxy.use({ item: (call, { index }) => (index % 8 < 7 ? answerAt(head, call) : undefined) });
      const next = tags(1);
      await afterPolls(20);
      proxy.use();
      expect(await mine(1)).toEqual(await next);
    });

    it("misses nothing when ranges are cut short, or an unknown hash gives no logs", async () => {
      hurryOnAnvil();
      const head = (await height()) + 2;
      const { tags } = await open(watchEvents);
      const mined = await mine(1, 1, 1, 0, 1, 0, 1);
      proxy.use({
        item(call, { index }) {
          if (isRange(call)) return answerAt(head, call);
          if (index > 5) return undefined;
          if (isLogs(call)) return { result: [] };
          return call.method === "eth_blockNumber" ? answerAt(head, call) : undefined;
        },
      });
      expect(await tags(5)).toEqual(mined);
    });

    it("holds logs back until they are confirmed", async () => {
      const { tags } = await open(watchEvents, { confirmations: 3 });
      const next = tags(1);
      await mine(1, 0);
      await afterPolls(3);
      await rollBack(2);
      expect(await mine(1, 0, 0)).toEqual(await next);
    });

    it.each([
      [3, undefined],
      [4, ReorganizationError],
    ])("with a limit of 3, meets a reorganization of %i", async (depth, error) => {
      const { tags } = await open(watchEvents, { maxReorgDepth: 3 });
      const mined = await mine(1, 1, 1, 1, 1, 1);
      await tags(6);
      await rollBack(depth);
      await mine(0, 0, 0, 0);
      if (error) await expect(tags(1)).rejects.toThrow(error);
      else expect(await tags(3)).toEqual(back(mined.slice(3)));
    });

    it.each([
      { request: () => ({ connection: "reset" }) },
      { request: () => ({ status: 503 }) },
      { item: () => ({ error: { code: -32099, message: "wartung" } }) },
      { request: ({ calls }) => (calls.some(isLogs) ? { status: 504 } : undefined) },
    ])("waits out an outage, and tells onError", async (script) => {
      const errors = [];
      const { tags } = await open(watchEvents, { onError: (error) => errors.push(error) });
      proxy.use(script);
      const next = tags(2);
      const mined = await mine(1, 1);
      await until(() => expect(errors.length).toBeGreaterThan(2));
      proxy.use();
      expect(await next).toEqual(mined);
    });

    it("waits for a wallet that has disconnected", async () => {
      let refusals = 3;
      async function request({ method, params }) {
        if (refusals-- > 0) throw { code: 4900, message: "Disconnected" };
        return node.rpc(method, ...params);
      }
      const { tags } = await open(watchEvents, {}, { request });
      expect(await mine(1)).toEqual(await tags(1));
    });

    it("fails on what waiting does not mend", async () => {
      const wrong = await open(watchEvents, { abi: Abi.from(["event Stored(address,uint,uint)"]) });
      await mine(1);
      await expect(wrong.take(1)).rejects.toThrow(EventMismatchError);
      proxy.use({ request: () => ({ status: 401 }) });
      await expect((await open(watchEvents)).take(1)).rejects.toMatchObject({ status: 401 });
    });

    it("reports progress through quiet blocks, and ends with what the hook throws", async () => {
      hurryOnAnvil();
      const last = (await nextBlock()) + 2n;
      const onProgress = async ({ blockNumber, cursor }) => {
        if (blockNumber === last) throw new Error(`next is ${cursor.next}`);
      };
      const { take } = await open(watchEvents, { onProgress });
      await mine(0, 0, 0);
      await expect(take(1)).rejects.toThrow(`next is ${last + 1n}`);
    });

    it("goes on from the cursor of any event, after the chain has changed", async () => {
      const fromBlock = await nextBlock();
      const { take } = await open(watchEvents, { maxReorgDepth: 4 });
      await mine(2);
      await mineEmpty(40);
      await mine(2, 2);
      const seen = await take(6);
      await rollBack(1);
      await mine(2);
      seen.push(...(await take(4)));
      await rollBack(2);
      await mine(1, 0, 1);
      const expected = tagsOf(await chain.truth(fromBlock));
      for (const [i, { cursor }] of seen.entries()) {
        const resumed = await open(watchEvents, { cursor: JSON.parse(JSON.stringify(cursor)) });
        const held = [];
        const apply = (tag) => (tag > 0 ? held.push(tag) : expect(held.pop()).toBe(-tag));
        for (const event of seen.slice(0, i + 1)) apply(signed(event));
        while (held.at(-1) !== expected.at(-1)) apply((await resumed.tags(1))[0]);
        expect(held).toEqual(expected);
      }
    });
  });

  describe.each([watchBlocks, watchEvents])("%o", (watch) => {
    const done = { done: true, value: undefined };

    it("ends when its signal aborts, even in a long pause", async () => {
      const controller = new AbortController();
      const { watcher } = await open(watch, { signal: controller.signal, interval: "1 hour" });
      const next = watcher.next();
      // anvil has no eth_getHeaderByNumber, so its first head takes a second request.
      await until(() => expect(polls()).toBe(name === "anvil" ? 2 : 1));
      await proxy.traffic.at(-1).closed;
      controller.abort();
      expect(await next).toEqual(done);
      proxy.use();
      expect(await (await open(watch, { signal: controller.signal })).watcher.next()).toEqual(done);
      expect(proxy.traffic).toEqual([]);
    });

    it("ends when it is left while a request hangs", async () => {
      proxy.use({ request: () => ({ connection: "hang" }) });
      const { watcher } = await open(watch);
      const next = watcher.next();
      await until(() => expect(polls()).toBe(1));
      expect([await watcher.return(), await next]).toEqual([done, done]);
      await proxy.traffic[0].closed;
    });

    it.each([
      [{ pollingInterval: 1000 }, "pollingInterval must be replaced by interval"],
      [{ blockTag: "finalized" }, "blockTag must be replaced"],
      [{ toBlock: 5n }, "toBlock must be left out"],
      [{ maxLag: 5 }, "maxLag must be left out"],
      [{ interval: 0 }, "interval must be above 0"],
      [{ confirmations: 1.5 }, "confirmations must be an integer"],
    ])("refuses %o by name", async (options, message) => {
      await expect((await open(watch, options)).take(1)).rejects.toThrow(message);
    });
  });
});

describe("watchEvents, on a made-up chain", () => {
  it.each([3, 4, 5])("gets on over a provider that drops one request in %i", async (nth) => {
    const made = logChain({ height: 12, transfers: [3, 3, 10, 12] });
    let calls = 0;
    const request = (call) =>
      ++calls % nth ? made.request(call) : Promise.reject({ code: 429, message: "rate limited" });
    const values = [];
    const source = { address: TOKEN, abi: erc20Abi, fromBlock: 1n };
    for await (const { args } of watchEvents({ request }, source)) {
      if (values.push(args.value) === 4) break;
    }
    expect(values).toEqual([0n, 1n, 2n, 3n]);
  });

  it("gives up on a request that fails for ever while the node is up", async () => {
    const made = logChain({ height: 9, transfers: [] });
    const request = (call) =>
      isLogs(call) ? Promise.reject({ code: -32099, message: "nein" }) : made.request(call);
    const onError = vi.fn();
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const first = watchEvents(
      { request },
      { address: TOKEN, abi: erc20Abi, fromBlock: 9n, onError },
    ).next();
    await Promise.all([expect(first).rejects.toThrow("nein"), vi.advanceTimersByTimeAsync(60_000)]);
    expect(onError).toHaveBeenCalledTimes(9);
  });

  it("outwaits a backend far behind while its head moves, and fails once it stands still", async () => {
    let head = () => 500;
    const request = (call) => logChain({ height: head(), transfers: [500] }).request(call);
    const source = { address: TOKEN, abi: erc20Abi, fromBlock: 0n, interval: 100 };
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const watcher = watchEvents({ request }, source);
    await Promise.all([watcher.next(), vi.advanceTimersByTimeAsync(10)]);
    const since = Date.now();
    head = () => 300 + Math.min(5, Math.floor((Date.now() - since) / 12_000));
    const onEnd = vi.fn();
    watcher.next().then(onEnd, onEnd);
    await vi.advanceTimersByTimeAsync(90_000);
    expect(onEnd).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(10_000);
    expect(onEnd).toHaveBeenCalledWith(expect.any(ReorganizationError));
  });
});
