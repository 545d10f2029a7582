// Pages fit the node's limits in few requests.
import { multicall } from "@ethin/contract";
import { map, query, read, range as upTo } from "@ethin/query";
import { deployBalances } from "@ethin/testkit/balances";
import { balanceCalls } from "@ethin/testkit/readJobs";
import { describeOn } from "@ethin/testkit/suite";
import { expect, it } from "vitest";
import { range } from "./chain.js";
import { ask, changingCalls, useWitness } from "./witness.js";

describeOn(["geth"], "the pages of a read", async (name) => {
  const { node, proxy, connect } = await useWitness(name);
  const { tokens, holders, minted } = await deployBalances(node, 100, 200);
  const run = (contracts, provider = connect()) =>
    multicall(provider, { contracts, allowFailure: false });
  const ethCalls = () => proxy.calls("eth_call").length;

  it.each([
    "call returned result on length 116000 exceeding --rpc.returndata.limit 20000",
    "no can do",
  ])("keep a grid's request whole under a reply cap of 20,000 B: %s", async (message) => {
    const error = { code: -32000, message };
    const cap = (reply) => (reply.result?.length > 40_002 ? { id: reply.id, error } : reply);
    proxy.use({ node: async (calls, askNode) => (await askNode(calls)).map(cap) });
    expect(await run(balanceCalls(tokens, holders))).toEqual(minted);
    // Unknown words are asked again, and then tested.
    const [calls, bytes] = message === "no can do" ? [36, 400_000] : [24, 350_000];
    expect(ethCalls()).toBeLessThanOrEqual(calls);
    expect(proxy.traffic.reduce((sum, exchange) => sum + exchange.bytes, 0)).toBeLessThan(bytes);
  });

  it("are halved at once when one outlasts ethin's own timeout", async () => {
    const sizes = [];
    proxy.use({
      request({ calls: [{ method }], bytes }) {
        if (method === "eth_call") sizes.push(bytes);
        return bytes > 14_000 ? { connection: "hang", forward: false } : undefined;
      },
    });
    const contracts = balanceCalls(tokens.slice(0, 1), [...holders, ...tokens]);
    const balances = await run(contracts, connect({ timeout: 3000 }));
    expect(balances.slice(0, 200)).toEqual(minted.slice(0, 200));
    expect(sizes.filter((bytes) => bytes > 14_000)).toHaveLength(1);
  });

  it.each([
    ["a multicall", () => run(range(130).map((n) => ask("heavyRow", n, 1_000_000n)))],
    [
      "a query",
      () =>
        query(
          connect(),
          map(upTo(130), (n) => read(ask("heavyRow", n, 1_000_000n))),
        ),
    ],
  ])("of %s find the real gas cap of a node that gives 8.1M unasked", async (_, start) => {
    proxy.use(changingCalls(([call, ...rest]) => [{ gas: "0x7b98a0", ...call }, ...rest]));
    expect(await start()).toEqual(range(130));
    expect(ethCalls()).toBeLessThanOrEqual(6);
  });

  it("take a lower cap where the node refuses a higher one", async () => {
    const error = { code: -32000, message: "user-specified eth_call gas exceeds provider limit" };
    const item = ({ params }) => (Number(params[0]?.gas) > 30e6 ? { error } : undefined);
    proxy.use(
      changingCalls(([call, ...rest]) => [{ gas: "0x7b98a0", ...call }, ...rest], { item }),
    );
    expect(await run(range(130).map((n) => ask("heavyRow", n, 1_000_000n)))).toEqual(range(130));
    expect(ethCalls()).toBeLessThanOrEqual(10);
  });
});
