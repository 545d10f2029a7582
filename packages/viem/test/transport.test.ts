import { deployChangingBalances, deployLedger } from "@ethin/testkit/changingState";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { startProxy } from "@ethin/testkit/proxy";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { ethinTransport } from "@ethin/viem";
import * as viem from "viem";
import { afterAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";

const NO_OVERRIDES = {
  item: ({ method, params }) =>
    method === "eth_call" && params.length > 2
      ? { error: { code: -32602, message: "too many arguments, want at most 2" } }
      : undefined,
};

const connect = (transport) => viem.createPublicClient({ transport });

/** The names along an error's causes, and its message. */
async function failureOf(promise) {
  const error = await promise.then(expect.unreachable, (thrown) => thrown);
  const names = [];
  for (let layer = error; layer; layer = layer.cause) names.push(layer.name);
  return { names, message: error.message };
}

const describeAll = (results) => results.map(({ result, error }) => error?.message ?? result);

const at = (digit) => `0x${digit.repeat(40)}`;
const ODD_CONTRACTS = {
  "reverts without data": { address: at("1"), code: "0x60006000fd" },
  "reverts with a word": { address: at("2"), code: "0x600760005260206000fd" },
  "is invalid": { address: at("3"), code: "0xfe" },
  "returns nothing": { address: at("4"), code: "0x00" },
  "returns its caller": { address: at("5"), code: "0x3360005260206000f3" },
  "counts its calls": { address: at("6"), code: "0x6001600054018060005560005260206000f3" },
};

describeOn(["anvil", "geth"], "ethinTransport", async (node) => {
  const state = Object.values(ODD_CONTRACTS).map(({ address, code }) => [address, { code }]);
  const chain = await useChain(node, { state: Object.fromEntries(state) });
  const proxy = await startProxy(chain.url);
  afterAll(() => proxy.stop());
  beforeEach(() => proxy.use());
  const { contracts } = await deployChangingBalances(chain, 4, 50);
  const ledger = await deployLedger(chain);
  await ledger.set([[1, 1n]]);

  const plain = connect(viem.http(proxy.url, { retryCount: 0 }));
  const wrap = (options, config) =>
    connect(ethinTransport(viem.http(proxy.url, { retryCount: 0, ...config }), options));
  const readAll = (client) => client.multicall({ contracts, multicallAddress: MULTICALL3 });
  const bytesSent = () => proxy.traffic.reduce((sum, { bytes }) => sum + bytes, 0);
  const expected = await readAll(plain);
  const plainBytes = bytesSent();

  it("packs a multicall, and keeps the transport's headers", async () => {
    const onRoute = vi.fn();
    const client = wrap({ onRoute }, { fetchOptions: { headers: { "x-team": "a" } } });
    expect(await readAll(client)).toEqual(expected);
    expect(proxy.calls("eth_call")).toHaveLength(1);
    expect(bytesSent()).toBeLessThan(plainBytes / 10);
    expect(proxy.traffic.every(({ headers }) => headers["x-team"] === "a")).toBe(true);
    expect(onRoute).toHaveBeenCalledWith(expect.objectContaining({ route: "override" }));
  });

  it("keeps the savings on a node without overrides, with deployless", async () => {
    proxy.use(NO_OVERRIDES);
    const client = wrap({ deployless: true });
    await readAll(client);
    proxy.use(NO_OVERRIDES);
    expect(await readAll(client)).toEqual(expected);
    expect(proxy.calls("eth_call")).toHaveLength(1);
    expect(bytesSent()).toBeLessThan(plainBytes / 10);
  });

  it("merges separate reads, and gives viem's error for one that reverts", async () => {
    const read = (client) =>
      Promise.all([
        failureOf(client.readContract(ledger.call("fragile", 1n))),
        ...contracts.slice(0, 20).map((call) => client.readContract(call)),
      ]);
    const merged = await read(wrap());
    expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(3);
    expect(merged).toEqual(await read(plain));
    expect(merged[0].names).toContain("ContractFunctionRevertedError");
  });

  it.each(Object.entries(ODD_CONTRACTS))(
    "answers as viem for a contract that %s",
    async (_, odd) => {
      const call = {
        method: "eth_call",
        params: [{ to: odd.address, data: "0x313ce567" }, "latest"],
      };
      const decimals = { address: odd.address, abi: viem.erc20Abi, functionName: "decimals" };
      const outcomeOf = (promise) => promise.catch(() => failureOf(promise));
      const read = (client) =>
        Promise.all(
          [
            client.request(call),
            client.call(call.params[0]),
            client.readContract(decimals),
            client
              .multicall({ contracts: [decimals], multicallAddress: MULTICALL3 })
              .then(describeAll),
            ...contracts.slice(0, 3).map((each) => client.readContract(each)),
          ].map(outcomeOf),
        );
      expect(await read(wrap())).toEqual(await read(plain));
    },
  );

  it("gives viem's error when a merged request fails", async () => {
    proxy.use({ request: () => ({ status: 401, body: "No key" }) });
    const read = (client) =>
      Promise.all(contracts.slice(0, 2).map((call) => failureOf(client.readContract(call))));
    const [merged] = await read(connect(ethinTransport(viem.http(`${proxy.url}/v2/secretkey`))));
    expect(merged.names).toEqual((await read(plain))[0].names);
  });

  it("leaves viem's batches whole", async () => {
    const client = wrap({}, { batch: { wait: 200 } });
    await Promise.all([readAll(client), client.getChainId()]);
    expect(proxy.traffic[0].calls.map(({ method }) => method)).toEqual(
      expect.arrayContaining(["eth_call", "eth_chainId"]),
    );
  });

  it("honours a request's own options", async () => {
    const { address: to } = contracts[0];
    const call = { method: "eth_call", params: [{ to, data: "0x313ce567" }, "latest"] };
    proxy.use({ request: ({ index }) => (index === 0 ? { status: 502 } : undefined) });
    expect(Number(await wrap().request(call, { retryCount: 1 }))).toBe(18);

    proxy.use({ request: () => ({ connection: "hang" }) });
    const stop = new AbortController();
    const aborted = expect(wrap().request(call, stop)).rejects.toThrow(/abort/i);
    await vi.waitUntil(() => proxy.traffic.length > 0, 30_000);
    stop.abort();
    await Promise.all([aborted, proxy.traffic[0].closed]);
  });

  it("wraps a fallback", async () => {
    const down = await startProxy(chain.url, { request: () => ({ status: 503 }) });
    onTestFinished(() => down.stop());
    const client = connect(
      ethinTransport(viem.fallback([viem.http(down.url), viem.http(proxy.url)])),
    );
    expect(await readAll(client)).toEqual(expected);
    expect(proxy.calls("eth_call")).toHaveLength(1);
    expect(client.transport.transports).toHaveLength(2);
  });

  it("keeps the subscriptions of a WebSocket", async () => {
    const client = connect(ethinTransport(viem.webSocket(chain.wsUrl, { reconnect: false })));
    onTestFinished(async () => (await client.transport.getRpcClient()).close());
    expect(await readAll(client)).toEqual(expected);
    const onData = vi.fn();
    await client.transport.subscribe({ params: ["newHeads"], onData });
    await chain.mine();
    await vi.waitUntil(() => onData.mock.calls.length > 0, 30_000);
  });

  it("refuses a wrong option", () => {
    expect(() => wrap({ maxCalls: 0 })).toThrow(/maxCalls/);
  });
});
