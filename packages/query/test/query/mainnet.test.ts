import { erc20Abi as abi } from "@ethin/abi/Standards";
import { decodeOutput, encodeCall, readOutputOption } from "@ethin/call";
import { http } from "@ethin/jsonrpc";
import { map, orElse, query, read } from "@ethin/query";
import { startChain } from "@ethin/testkit/chain";
import { mainnetState } from "@ethin/testkit/mainnetState";
import { startProxy } from "@ethin/testkit/proxy";
import { missing } from "@ethin/testkit/requirements";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { toHex } from "viem";
import { expect, it, onTestFinished } from "vitest";
import { plain } from "./support.js";

describeOn(NODES, "a query of mainnet's contracts", (name) => {
  it.skipIf(missing("vectors"))("reads them, tokens or not, as plain calls do", async () => {
    const { state, contracts } = mainnetState();
    const node = await startChain(name, { state });
    const proxy = await startProxy(node.url);
    onTestFinished(() => Promise.all([proxy.stop(), node.stop()]));
    const callsOf = (address) => [
      { address, abi, functionName: "symbol" },
      { address, abi, functionName: "decimals" },
      { address, abi, functionName: "balanceOf", args: [address] },
    ];
    function readPlainly(call) {
      const { item, callData } = encodeCall(call);
      return node
        .rpc("eth_call", { to: call.address, data: toHex(callData) }, "latest")
        .then((data) => decodeOutput(item, data, readOutputOption({})))
        .catch(() => null);
    }
    const expected = [];
    for (const address of contracts)
      expected.push(await Promise.all(callsOf(address).map(readPlainly)));

    const rows = map(contracts, (address) =>
      callsOf(address).map((call) => orElse(read(call), null)),
    );
    expect(plain(await query(http(proxy.url), rows))).toEqual(plain(expected));
    expect(expected.filter((row) => !row.includes(null)).length).toBeGreaterThan(20);
    expect(proxy.traffic).toHaveLength(1);
  });
});
