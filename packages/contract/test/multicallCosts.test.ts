// Requests and bytes for the jobs that the benchmarks state, with default options.
import { mergeReads, multicall } from "@ethin/contract";
import { http } from "@ethin/jsonrpc";
import { deployBalances } from "@ethin/testkit/balances";
import { startChain } from "@ethin/testkit/chain";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { mainnetState } from "@ethin/testkit/mainnetState";
import { balanceCalls, deployGasJobs, mixedCalls } from "@ethin/testkit/readJobs";
import { missing } from "@ethin/testkit/requirements";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { countTraffic } from "@ethin/testkit/traffic";
import * as viem from "viem";
import { expect, it, onTestFinished } from "vitest";

describeOn(NODES, "multicall", async (name) => {
  const node = await useChain(name);
  const { tokens, holders, minted } = await deployBalances(node, 50, 200);
  const { burners, heavy } = await deployGasJobs(node);

  async function run(contracts, { url } = node) {
    const { traffic, fetch } = countTraffic();
    const results = await multicall(http(url, { fetch }), { contracts });
    return { ...traffic, results, values: results.map(({ result }) => result) };
  }

  it("reads 10,000 balances in one small request", async () => {
    const { values, requests, sent, received, ethCalls } = await run(balanceCalls(tokens, holders));
    expect(values).toEqual(minted);
    expect(requests).toBe(1);
    expect(sent).toBeLessThan(14_400);
    expect(received).toBeLessThan(235_000);
    const [call, block, stateOverrides] = ethCalls[0];
    const tracing = { tracer: "callTracer", tracerConfig: { onlyTopCall: true }, stateOverrides };
    const { gasUsed } = await node.rpc("debug_traceCall", call, block, tracing);
    expect(gasUsed / minted.length).toBeLessThan(3400);
  });

  it("sends as little holder by holder as token by token", async () => {
    const { values, sent } = await run(holders.flatMap((holder) => balanceCalls(tokens, [holder])));
    expect(values).toEqual(holders.flatMap((_, h) => tokens.map((_, t) => minted[200 * t + h])));
    expect(sent).toBeLessThan(14_400);
  });

  it("receives little when most balances are zero", async () => {
    const sparse = await deployBalances(node, 50, 200, 0.05);
    const { values, received } = await run(balanceCalls(sparse.tokens, holders));
    expect(values).toEqual(sparse.minted);
    expect(received).toBeLessThan(20_000);
  });

  it("takes viem's own multicall apart", async () => {
    const { traffic, fetch } = countTraffic();
    const transport = viem.custom(mergeReads(http(node.url, { fetch })));
    const balances = await viem.createPublicClient({ transport }).multicall({
      contracts: balanceCalls(tokens, holders),
      allowFailure: false,
      multicallAddress: MULTICALL3,
    });
    expect(balances).toEqual(minted);
    expect(traffic.requests).toBeLessThanOrEqual(3);
    expect(traffic.sent).toBeLessThan(20_000);
    expect(traffic.received).toBeLessThan(260_000);
  });

  it.each([1, 2, 5, 8, 9, 12, 1000])(
    "reads %i mixed calls for less than Multicall3",
    async (count) => {
      const contracts = mixedCalls(tokens, holders, count);
      const { traffic, fetch } = countTraffic();
      const client = viem.createPublicClient({
        transport: viem.http(node.url, { fetchFn: fetch }),
      });
      const options = {
        contracts,
        batchSize: 0,
        allowFailure: false,
        multicallAddress: MULTICALL3,
      };
      const { values, requests, sent, received } = await run(contracts);
      expect(values).toEqual(await client.multicall(options));
      expect(requests).toBe(1);
      expect(sent).toBeLessThan(traffic.sent);
      expect(received).toBeLessThan(traffic.received);
    },
  );

  it.each([
    [0.01, 20],
    [0.1, 60],
  ])("reads 5,000 calls of which %f burn their gas in %i requests", async (share, most) => {
    const { contracts, expected } = burners(5000, share);
    const { values, requests, ethCalls } = await run(contracts);
    expect(values).toEqual(expected);
    expect(requests).toBeLessThanOrEqual(most);
    expect(ethCalls.length).toBeLessThan(1 + 2 * share * 5000);
  });

  it("fills the gas cap with heavy calls", async () => {
    const { contracts, expected } = heavy(300, 1_000_000n);
    const { values, ethCalls } = await run(contracts);
    expect(values).toEqual(expected);
    expect(ethCalls.length).toBeLessThanOrEqual(16);
  });

  it.skipIf(missing("vectors"))("gives on mainnet's contracts what plain calls give", async () => {
    const { state, accounts, contracts } = mainnetState();
    const mainnet = await startChain(name, { state });
    onTestFinished(() => mainnet.stop());
    const calls = balanceCalls(contracts, accounts.slice(0, 100));
    const { results, requests, received } = await run(calls, mainnet);
    expect(requests).toBeLessThanOrEqual(4);
    expect(received).toBeLessThan(100_000);

    const provider = http(mainnet.url);
    const plain = calls.map((call) => {
      const params = [
        { from: MULTICALL3, to: call.address, data: viem.encodeFunctionData(call) },
        "latest",
      ];
      return provider.request({ method: "eth_call", params }).then(
        (word) => (word === "0x" ? undefined : BigInt(word)),
        ({ data }) => data,
      );
    });
    expect(results.map(({ result, error }) => result ?? error.data)).toEqual(
      await Promise.all(plain),
    );
  });
});
