import { inspect } from "node:util";
import * as Abi from "@ethin/abi";
import {
  EventMismatchError,
  getEvents,
  NodeBehindError,
  ReorganizationError,
  streamEvents,
} from "@ethin/events";
import { fallback, http, parseLog } from "@ethin/jsonrpc";
import { besu, erigon, laggingBalancer, nethermind } from "@ethin/testkit/profiles";
import { startProxy } from "@ethin/testkit/proxy";
import { describeOn } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import { describe, expect, it, onTestFinished } from "vitest";
import { isLogs, isRange, spanOf, tagsOf, useEventChain } from "./eventChain.js";

describeOn(["anvil", "geth"], "history", async (name) => {
  const chain = await useEventChain(name);
  const { node, proxy, connect, address, query, mine, height, nextBlock, rollBack, answerAt } =
    chain;
  const tags = await mine(1, 2, 0, 0, 1, 0, 3, 0, 0, 1, 1, 0);
  const top = await height();
  const wire = await node.rpc("eth_getLogs", { address, fromBlock: "0x0" });
  const fixed = { ...query, toBlock: BigInt(top) };
  const read = async (options, provider = connect()) =>
    tagsOf(await getEvents(provider, { ...fixed, ...options }));
  const replyWith = (result) =>
    proxy.use({ item: (call) => (isLogs(call) ? { result } : undefined) });
  const tooWide = { error: { code: -32602, message: "exceed maximum block range" } };

  async function stream(options) {
    const events = [];
    for await (const event of streamEvents(connect(), { ...query, ...options })) events.push(event);
    return tagsOf(events);
  }

  // Other clients, and backends that lag, are imitated in front of anvil.
  if (name === "anvil") {
    it.each(Object.entries({ erigon, besu, nethermind }))("reads behind %s", async (_, as) => {
      proxy.use(as({ logRange: 4, logCount: 3 }));
      expect(await read()).toEqual(tags);
    });

    it.each(["geth", "erigon", "besu", "nethermind"])(
      "reads behind a lagging %s",
      async (client) => {
        proxy.use(laggingBalancer({ client }));
        expect(await read()).toEqual(tags);
      },
    );
  }

  describe("a backend that lags", () => {
    it.each([1, 2, 6, 12])("by %i blocks, on every range request, loses no log", async (lag) => {
      proxy.use({ item: (call) => (isRange(call) ? answerAt(top - lag, call) : undefined) });
      expect(await read()).toEqual(tags);
      expect(await read({ maxLag: 3 })).toEqual(tags);
    });

    it("shows itself by its head, however far behind it is", async () => {
      let lagging = 2;
      proxy.use({
        request: ({ calls }) => void (calls.some(isRange) && lagging--),
        item: (call, { calls }) =>
          calls.some(isRange) && lagging >= 0 ? answerAt(4, call) : undefined,
      });
      expect(await read({ maxReorgDepth: 2, maxLag: 0 })).toEqual(tags);
      expect(proxy.calls().filter(isLogs)).toHaveLength(3);
    });

    it("is asked again when it may lack more blocks than are checked", async () => {
      const lagFor = (times) =>
        proxy.use({
          item: (call) => (isRange(call) && times-- > 0 ? answerAt(4, call) : undefined),
        });
      lagFor(1);
      expect(await read({ maxReorgDepth: 3 })).toEqual(tags);
      lagFor(Infinity);
      await expect(read({ maxReorgDepth: 3 })).rejects.toThrow(NodeBehindError);
    });

    describe("and gets a request that is sent again without its witness", () => {
      const limited = { error: { code: 429, message: "rate limited" } };
      const unchecked = { maxLag: 0 };

      it("after a rate limit", async () => {
        let ranges = 0;
        proxy.use({
          item(call, { calls }) {
            if (isRange(call) && ranges++ === 0) return limited;
            return calls.every(isRange) ? answerAt(top - 8, call) : undefined;
          },
        });
        expect(await read(unchecked)).toEqual(tags);
      });

      it.each([
        ["a rate limit", limited],
        ["a missing method", { error: { code: -32601, message: "no such method" } }],
      ])("at another endpoint, after %s", async (_, fault) => {
        let lagging = 2;
        const spare = await startProxy(node.url, {
          request: ({ calls }) => void (calls.some(isRange) && lagging--),
          item: (call) => (lagging >= 0 ? answerAt(top - 8, call) : undefined),
        });
        onTestFinished(spare.stop);
        proxy.use({ item: (call) => (isLogs(call) ? fault : undefined) });
        expect(await read(unchecked, fallback([connect(), http(spare.url)]))).toEqual(tags);
      });
    });

    it("is waited for when it lacks toBlock at first", async () => {
      proxy.use({ item: (call, { index }) => (index < 2 ? answerAt(top - 3, call) : undefined) });
      expect(await read()).toEqual(tags);
    });

    it("is an error when it never gets there", async () => {
      proxy.use({ item: (call) => answerAt(top - 3, call) });
      const error = await read().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(NodeBehindError);
      expect(JSON.parse(JSON.stringify(error))).toMatchObject({ blockNumber: `${top}` });
    });

    it("is an error far behind too, if its head is old enough for toBlock to exist", async () => {
      const head = await node.rpc("eth_getBlockByNumber", "latest", false);
      const result = { ...head, timestamp: `0x${(head.timestamp - 86_400).toString(16)}` };
      proxy.use({ item: ({ params }) => (params[0] === "latest" ? { result } : undefined) });
      await expect(read({ toBlock: BigInt(top + 100_000) })).rejects.toThrow(NodeBehindError);
    });

    it("costs only headers where the blooms show that nothing is missing", async () => {
      expect(await read({ args: { tag: tags[0] }, maxReorgDepth: 8 })).toEqual([tags[0]]);
      expect(proxy.calls().filter(isLogs)).toHaveLength(1);
      proxy.use();
      await read({ args: { tag: tags[0] }, maxLag: 0 });
      expect(proxy.calls("eth_getBlockByNumber").length).toBeLessThan(6);
    });
  });

  it.each([100_000n, 99_999_999, 2n ** 64n - 1n])(
    "reads up to the head for toBlock %s",
    async (toBlock) => {
      expect(await read({ toBlock })).toEqual(tags);
      expect(await read({ fromBlock: 50_000n, toBlock })).toEqual([]);
    },
  );

  it("keeps different logs that share a place, and drops repeats", async () => {
    const twin = { ...wire[0], topics: wire[1].topics };
    replyWith([wire[0], twin, { ...wire[0] }, { ...twin }, ...wire.slice(1)]);
    expect(await read()).toEqual([tags[0], tags[1], ...tags.slice(1)]);
  });

  it("asks again after a null result, and refuses it if it stays, as other nonsense", async () => {
    let nulls = 2;
    proxy.use({ item: (call) => (isLogs(call) && nulls-- > 0 ? { result: null } : undefined) });
    expect(await read()).toEqual(tags);
    replyWith(null);
    await expect(read()).rejects.toThrow("answered eth_getLogs with null");
    replyWith([{ address }]);
    await expect(read()).rejects.toThrow("logs with block numbers");
  });

  it.each([
    ["stalls", { connection: "hang" }],
    ["gets HTTP 504", { status: 504, body: "<html>" }],
    ["is cut off", { connection: "cut" }],
    ["times out", { error: { code: -32002, message: "request timed out" } }],
    ["is refused", { error: { code: -1, message: "please limit the query to at most 7 blocks" } }],
    ["is refused in unknown words", { error: { code: -32099, message: "zu viel" } }],
  ])("makes a range smaller when it %s", async (_, fault) => {
    const isWide = (call) => isRange(call) && spanOf(call) > 7;
    proxy.use(
      fault.error
        ? { item: (call) => (isWide(call) ? fault : undefined) }
        : { request: ({ calls }) => (calls.some(isWide) ? fault : undefined) },
    );
    const provider = connect(fault.connection === "hang" ? { timeout: 1000 } : {});
    expect(await read({ fromBlock: 1n }, provider)).toEqual(tags);
    if (fault.connection !== "cut") expect(proxy.calls().filter(isWide)).toHaveLength(1);
  });

  it("starts at a pruned node's earliest block only if told to", async () => {
    const earliest = await node.rpc("eth_getBlockByNumber", "0x7", false);
    proxy.use({
      item(call) {
        if (call.params[0] === "earliest") return { result: earliest };
        if (!isRange(call) || Number(call.params[0].fromBlock) >= 7) return undefined;
        return { error: { code: 4444, message: "pruned history unavailable" } };
      },
    });
    await expect(read()).rejects.toMatchObject({ name: "PrunedHistoryError", firstBlock: 7n });
    expect(await read({ fromBlock: "earliest" })).toEqual(tags.slice(3));
    await expect(read({ fromBlock: 1n })).rejects.toThrow("pruned history unavailable");
  });

  describe("logs that the ABI does not read", () => {
    const other = { ...wire[0], topics: [...wire[0].topics, wire[0].data], logIndex: "0x7" };
    const abi = Abi.from(["event Stored(address indexed by, uint256 tag, uint256 indexed value)"]);
    const unindexed = Abi.from(["event Stored(address by, uint256 tag, uint256 value)"]);

    it("are skipped among good ones, and reported", async () => {
      replyWith([other, ...wire]);
      expect(await read()).toEqual(tags);
      const reports = [];
      expect(await read({ onUndecodable: (...report) => reports.push(report) })).toEqual(tags);
      expect(reports).toEqual([[parseLog(other), expect.any(Abi.AbiDecodingError)]]);
    });

    it("are an error when one contract has no others", async () => {
      const error = await read({ abi: unindexed, onUndecodable() {} }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(EventMismatchError);
      expect(error.message).toMatch(/Stored\(address,uint256,uint256\).*indexes other parameters/);
      expect(JSON.parse(JSON.stringify(error))).toMatchObject({ address });
      await expect(stream({ abi: unindexed })).rejects.toThrow(EventMismatchError);
    });

    it.each([
      ["two contracts", { address: [address, NOBODY] }],
      ["no eventName", { eventName: undefined }],
    ])("are an error with %s too, unless the caller skips them", async (_, options) => {
      await expect(read({ ...options, abi: unindexed })).rejects.toThrow(EventMismatchError);
      expect(await read({ ...options, abi: unindexed, onUndecodable() {} })).toEqual([]);
      replyWith([{ ...wire[0], data: "0x" }, ...wire.slice(1)]);
      await expect(read(options)).rejects.toThrow(Abi.AbiDecodingError);
      expect(await read({ ...options, onUndecodable() {} })).toEqual(tags.slice(1));
    });

    it("are skipped where no address is named", async () => {
      replyWith([{ ...wire[0], data: "0x" }, ...wire.slice(1)]);
      const { address: _, ...anywhere } = fixed;
      expect(tagsOf(await getEvents(connect(), anywhere))).toEqual(tags.slice(1));
    });

    it("are an error also when a filter on them hides them", async () => {
      const all = Abi.from([
        "event Stored(address indexed, uint256 indexed, uint256 indexed value)",
      ]);
      await expect(read({ abi: all, args: [null, null, 1n] })).rejects.toThrow(EventMismatchError);
      const provider = connect();
      expect(await read({ abi, args: { by: NOBODY } }, provider)).toEqual([]);
      proxy.use();
      expect(await read({ abi, args: { by: NOBODY }, maxLag: 0 }, provider)).toEqual([]);
      expect(proxy.calls().filter(isLogs)).toHaveLength(1);
    });
  });

  it("reads several contracts, or all of them", async () => {
    expect(await read({ address: [NOBODY, address] })).toEqual(tags);
    const { address: _, ...anywhere } = fixed;
    expect(tagsOf(await getEvents(connect(), anywhere))).toEqual(tags);
  });

  it("gives values that print as hex and equal plain bytes", async () => {
    const [event] = await getEvents(connect(), fixed);
    const by = node.accounts[0];
    expect(`${event.args.by} ${event.transactionHash}`).toBe(`${by} ${wire[0].transactionHash}`);
    expect(JSON.stringify(event.topics)).toBe(JSON.stringify(wire[0].topics));
    expect(inspect(event)).toContain(wire[0].blockHash);
    expect(event).toStrictEqual(Abi.parseLogs(query.abi, [parseLog(wire[0])])[0]);
    expect(Abi.parseLogs(query.abi, [event])[0].args).toEqual(event.args);
    expect(await read({ args: { by: event.args.by } })).toEqual(tags);
  });

  it.each([
    [{ blockHash: wire[0].blockHash }, "blockHash must be replaced by fromBlock and toBlock"],
    [{ blockNumber: 1n }, "blockNumber must be replaced"],
    [{ event: {} }, "event must be replaced by abi and eventName"],
    [{ strict: false }, "strict must be replaced by onUndecodable"],
    [{ address: [] }, "at least one address"],
    [{ address: undefined }, "address"],
    [{ args: { tag: undefined } }, "args.tag must be a value, or null for any"],
    [{ args: [undefined, 1n] }, "args.0 must be"],
    [{ cursor: {} }, "cursor must be left out, or given to watchEvents"],
    [{ topics: [] }, "topics must be replaced by eventName and args"],
    [{ onError() {} }, "onError must be left out"],
    [{ includeTransactions: true }, "includeTransactions must be replaced"],
    [{ eventName: [] }, "at least one name"],
    [{ eventName: ["Stored", "Paid"], args: {} }, "eventName must be one name"],
    [{ include: ["gas"] }, "include must be"],
    [{ output: "text" }, "output must be"],
    [{ abi: undefined }, "abi must be"],
    [{ concurrency: 0 }, "concurrency must be an integer from 1"],
    [{ maxLag: -1 }, "maxLag must be"],
    [{ onProgress: true }, "onProgress must be a function"],
  ])("refuses %o by name", async (options, message) => {
    await expect(read(options)).rejects.toThrow(message);
    expect(proxy.traffic).toEqual([]);
  });

  describe("a reorganization between two ranges", () => {
    /** Ranges of three blocks. After the second, the last `depth` blocks give way to `counts`. */
    async function prepare(depth, counts) {
      const fromBlock = await nextBlock();
      await mine(1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
      let served = 0;
      proxy.use({
        async item(call) {
          if (!isRange(call)) return undefined;
          if (spanOf(call) > 3) return tooWide;
          if (++served === 3) await rollBack(depth).then(() => mine(...counts));
        },
      });
      return { fromBlock, concurrency: 1 };
    }
    const truth = async ({ fromBlock }) => tagsOf(await chain.truth(fromBlock));

    it("leaves each log once, all from the new chain", async () => {
      const options = await prepare(8, [2, 0, 0, 1, 0, 0, 0, 1]);
      expect(await stream(options)).toEqual(await truth(options));
    });

    it("is noticed between two queries, which share their headers", async () => {
      const [provider, fromBlock] = [connect(), await nextBlock()];
      const again = async () => tagsOf(await getEvents(provider, { ...query, fromBlock }));
      await mine(0, 0, 0, 0);
      expect(await again()).toEqual([]);
      await rollBack(3);
      const added = await mine(1, 0, 0, 0);
      const head = Number(fromBlock);
      proxy.use({ item: (call) => (isRange(call) ? answerAt(head, call) : undefined) });
      expect(await again()).toEqual(added);
    });

    it("may leave the chain shorter", async () => {
      const options = await prepare(8, [2, 0, 1]);
      expect(await stream(options)).toEqual(await truth(options));
    });

    it.each([0, 3])("deeper than %i fails a stream, and getEvents reads again", async (depth) => {
      const counts = [2, 0, 0, 1, 0, 0, 0, 1];
      let options = { ...(await prepare(8, counts)), maxReorgDepth: depth };
      await expect(stream(options)).rejects.toThrow(ReorganizationError);
      options = { ...(await prepare(8, counts)), maxReorgDepth: depth };
      expect(await read({ ...options, toBlock: "latest" })).toEqual(await truth(options));
    });
  });
});
