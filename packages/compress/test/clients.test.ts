import { compressedFetch } from "@ethin/compress";
import { http } from "@ethin/jsonrpc";
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { startProxy } from "@ethin/testkit/proxy";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { FetchRequest, JsonRpcProvider } from "ethers";
import { createPublicClient, keccak256, http as viemHttp } from "viem";
import { afterAll, describe, expect, test } from "vitest";
import { ECHO, largeData } from "./support/calls.js";
import { useProbeChain } from "./support/chain.js";
import { addresses, aggregate3, grid } from "./support/multicalls.js";

describeOn(NODES, "compressedFetch", async (node) => {
  const chain = await useProbeChain(node);
  const proxy = await startProxy(chain.url);
  afterAll(() => proxy.stop());

  const clients = {
    viem(fetchFn) {
      const client = createPublicClient({
        transport: viemHttp(proxy.url, { fetchFn, batch: true }),
      });
      return (call) => client.request({ method: "eth_call", params: [call, "latest"] });
    },
    ethers(fetch) {
      const connection = new FetchRequest(proxy.url);
      connection.getUrlFunc = async ({ url, method, headers, body }) => {
        const response = await fetch(url, { method, headers, body });
        return {
          statusCode: response.status,
          statusMessage: response.statusText,
          headers: Object.fromEntries(response.headers),
          body: new Uint8Array(await response.arrayBuffer()),
        };
      };
      const provider = new JsonRpcProvider(connection, 31337, { staticNetwork: true });
      return (call) => provider.call(call);
    },
    ethin(fetch) {
      const provider = http(proxy.url, { fetch });
      return (call) => provider.request({ method: "eth_call", params: [call, "latest"] });
    },
  };

  describe.each(Object.entries(clients))("under %s", (_, connect) => {
    const calls = [
      { to: ECHO, data: largeData() },
      { to: MULTICALL3, data: aggregate3(grid([ECHO], addresses(1, 40))) },
    ];
    const expected = () => Promise.all(calls.map((call) => chain.rpc("eth_call", call)));

    test("calls get their answers for a fraction of the bytes", async () => {
      proxy.use();
      expect(await Promise.all(calls.map(connect(compressedFetch())))).toEqual(await expected());
      const sent = proxy.traffic.reduce((total, { bytes }) => total + bytes, 0);
      expect(sent).toBeLessThan(JSON.stringify(calls).length / 4);
    });

    test("a node without overrides gives the same answers", async () => {
      const error = { code: -32602, message: "too many arguments, want at most 2" };
      proxy.use({ item: ({ params }) => (params[2] ? { error } : undefined) });
      expect(await Promise.all(calls.map(connect(compressedFetch())))).toEqual(await expected());
    });

    test("a revert arrives with its data", async () => {
      proxy.use();
      const call = chain.probe("refuse");
      const error = await connect(compressedFetch())(call).catch((error) => error);
      expect(error.data ?? error.cause.data).toContain(keccak256(call.data).slice(2));
    });
  });
});
