import { ContractCallError, multicall, multicallStream } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { InvalidOptionError } from "@ethin/utils";
import { createPublicClient, http } from "viem";
import { describe, expect, it } from "vitest";
import { HALTED, range, summarize, useChain } from "./chain.js";

const { node, proxy, connect, call } = await useChain();
const doubles = (count) => range(count).map((n) => call("double", n));
const doubled = (count) => range(count).map((n) => 2n * n);
const bytesSent = () => proxy.traffic.reduce((sum, { bytes }) => sum + bytes, 0);

it("gives one output as a value, several as an array, and none as undefined", async () => {
  const contracts = [
    call("double", 2n),
    call("pair"),
    call("nothing"),
    call("kind", 1n),
    call("kind()"),
  ];
  const values = [4n, [7, "seven"], undefined, "number", "none"];
  expect(await multicall(connect(), { contracts })).toEqual(
    values.map((result) => ({ status: "success", result })),
  );
  expect(await multicall(connect(), { contracts, allowFailure: false })).toEqual(values);
});

it("decodes each kind of revert, and lets a call that cannot be encoded fail alone", async () => {
  const contracts = [
    call("refuse"),
    call("limit", 11n),
    call("divide", 0n),
    call("double", -1n),
    call("absent"),
    { ...call("pair"), address: "0x12" },
    null,
    call("double", 1n),
  ];
  const results = await multicall(connect(), { contracts });
  expect(summarize(results)).toEqual([
    "no entry",
    "TooLarge(11, 10)",
    expect.stringContaining("division"),
    expect.stringContaining("double(uint256)"),
    expect.stringContaining("function absent"),
    expect.stringContaining("an address"),
    expect.any(String),
    2n,
  ]);
  expect(results[1].status).toBe("failure");
  expect(results[1].error.revert).toMatchObject({ errorName: "TooLarge", args: [11n, 10n] });
  await expect(multicall(connect(), { contracts, allowFailure: false })).rejects.toThrow(
    ContractCallError,
  );
});

it("keeps a huge reason out of the message", async () => {
  const [{ error }] = await multicall(connect(), { contracts: [call("rant", 50_000n)] });
  expect([error.message.length, error.reason.length]).toEqual([1000, 50_000]);
});

it("makes no request for no calls, and one for a single chunk", async () => {
  expect(await multicall(connect(), { contracts: [] })).toEqual([]);
  await multicall(connect(), { contracts: doubles(1000) });
  expect(proxy.calls().map(({ method }) => method)).toEqual(["eth_call"]);
});

it("compresses unless told not to", async () => {
  const options = { contracts: doubles(500), allowFailure: false };
  expect(await multicall(connect(), options)).toEqual(doubled(500));
  const compressed = bytesSent();
  proxy.use();
  expect(await multicall(connect(), { ...options, compress: false })).toEqual(doubled(500));
  expect(proxy.calls()[0].params).toHaveLength(2);
  expect(bytesSent() / compressed).toBeGreaterThan(30);
});

it("chunks by count and by bytes, and reports progress", async () => {
  const progress = [];
  await multicall(connect(), {
    contracts: doubles(25),
    maxCalls: 10,
    onProgress: (each) => progress.push(each),
  });
  expect(progress).toEqual([10, 20, 25].map((completed) => ({ completed, total: 25 })));

  proxy.use();
  const sizes = [1000, 1000, 1000, 9000, 1];
  const contracts = sizes.map((size) => call("echo", new Uint8Array(size).fill(1)));
  const echoed = await multicall(connect(), { contracts, maxBytes: 3000, allowFailure: false });
  expect(echoed.map(({ length }) => length)).toEqual(sizes);
  // Three pages, and the call that fits none, before which the node's blocks are tested.
  expect(proxy.calls("eth_call")).toHaveLength(5);
});

it("runs chunks concurrently, up to the limit", async () => {
  let open = 0;
  let most = 0;
  let release = () => {};
  const threeOpen = new Promise((resolve) => {
    release = resolve;
  });
  proxy.use({
    async item({ method }) {
      if (method !== "eth_call") return;
      most = Math.max(most, ++open);
      if (open === 3) release();
      await threeOpen;
      open--;
    },
  });
  const options = { contracts: doubles(100), maxCalls: 10, concurrency: 3, allowFailure: false };
  expect(await multicall(connect(), options)).toEqual(doubled(100));
  expect(most).toBe(3);
});

it("keeps to that limit while it splits", async () => {
  let open = 0;
  let most = 0;
  async function request({ method, params }) {
    if (params[0]?.data?.length > 4000) throw { status: 413 };
    most = Math.max(most, ++open);
    return node.rpc(method, ...params).finally(() => open--);
  }
  const contracts = range(200).map((n) => call("double", n << 200n));
  const results = await multicall({ request }, { contracts, concurrency: 3 });
  expect(summarize(results)).toEqual(range(200).map((n) => n << 201n));
  expect(most).toBe(3);
});

it("works over another library's provider", async () => {
  const client = createPublicClient({ transport: http(node.url, { retryCount: 0 }) });
  const results = await multicall(client, {
    contracts: [...doubles(50), call("burn"), call("refuse")],
  });
  expect(summarize(results)).toEqual([...doubled(50), HALTED, "no entry"]);
});

it("rejects as a whole when the node cannot be read", async () => {
  proxy.use({ request: () => ({ status: 401, body: "no key" }) });
  await expect(multicall(connect(), { contracts: doubles(100) })).rejects.toMatchObject({
    status: 401,
  });
});

it.each([
  { maxCalls: 0 },
  { maxBytes: Number.NaN },
  { concurrency: 1.5 },
  { compress: {} },
  { gas: 1n },
  { contracts: undefined },
])("refuses %o", (options) =>
  expect(multicall(connect(), { contracts: [], ...options })).rejects.toThrow(InvalidOptionError),
);

it("stops on abort, and hangs up", async () => {
  const controller = new AbortController();
  const reason = new Error("enough");
  proxy.use({
    request() {
      controller.abort(reason);
      return { connection: "hang" };
    },
  });
  const options = { contracts: doubles(30), maxCalls: 10, block: 3n, signal: controller.signal };
  await expect(multicall(connect(), options)).rejects.toBe(reason);
  await Promise.all(proxy.traffic.map(({ closed }) => closed));
  await expect(multicall(connect(), options)).rejects.toBe(reason);
});

describe("multicallStream", () => {
  it("draws on an endless source only as results are taken, and closes it", async () => {
    let drawn = 0n;
    let closed = false;
    function* endless() {
      try {
        for (;;) yield call("double", drawn++);
      } finally {
        closed = true;
      }
    }
    const seen = [];
    for await (const { result } of multicallStream(connect(), {
      contracts: endless(),
      maxCalls: 10,
      concurrency: 2,
    })) {
      seen.push(result);
      expect(drawn).toBeLessThanOrEqual(seen.length + 20);
      if (seen.length === 55) break;
    }
    expect(seen).toEqual(doubled(55));
    expect(closed).toBe(true);
  });

  it("ends on abort while its source has stalled, and between two results", async () => {
    const controller = new AbortController();
    async function* stalling() {
      controller.abort("stop");
      yield await new Promise(() => {});
    }
    const stalled = multicallStream(connect(), {
      contracts: stalling(),
      signal: controller.signal,
    });
    await expect(stalled.next()).rejects.toBe("stop");

    const second = new AbortController();
    const stream = multicallStream(connect(), { contracts: doubles(3), signal: second.signal });
    await stream.next();
    second.abort("stop");
    await expect(stream.next()).rejects.toBe("stop");
  });

  it("reads the address that each call had when it was drawn", async () => {
    const address = Address.from(call("pair").address);
    function* source() {
      yield { ...call("double", 1n), address };
      address.fill(7);
      yield { ...call("double", 1n), address };
    }
    const statuses = [];
    for await (const { status } of multicallStream(connect(), { contracts: source() })) {
      statuses.push(status);
    }
    expect(statuses).toEqual(["success", "failure"]);
  });

  it("takes an asynchronous source, and yields what came before a failure", async () => {
    async function* source() {
      yield* [...doubles(3), call("refuse")];
    }
    const seen = [];
    const consume = async () => {
      for await (const value of multicallStream(connect(), {
        contracts: source(),
        allowFailure: false,
      }))
        seen.push(value);
    };
    await expect(consume()).rejects.toThrow("reverted: no entry");
    expect(seen).toEqual(doubled(3));
  });
});
