import { gunzipSync } from "node:zlib";
import { compressedFetch } from "ethin/compress";
import { http } from "ethin/jsonrpc";
import { expect, it, onTestFinished } from "vitest";
import { startAnvil } from "../packages/testkit/src/node.ts";
import { serve } from "../packages/testkit/src/server.ts";

it.each([[{ "x-api-key": "SECRET" }], [{}]])(
  "compressed calls follow a 307 to another origin, which gets none of the headers %j",
  async (headers) => {
    const node = await startAnvil();
    const arrived = [];
    const target = await serve(async (request, bytes, response) => {
      const encoding = request.headers["content-encoding"];
      const { id, method, params } = JSON.parse(encoding ? gunzipSync(bytes) : bytes);
      arrived.push({ method, encoding, key: request.headers["x-api-key"], size: bytes.length });
      response.end(JSON.stringify({ id, result: await node.rpc(method, ...params) }));
    });
    const front = await serve((_, __, response) =>
      response.writeHead(307, { location: target.url }).end(),
    );
    onTestFinished(() => Promise.all([node.stop(), target.stop(), front.stop()]));

    const provider = http(front.url, { headers, fetch: compressedFetch({ mode: "gzip" }) });
    const data = `0x${"00ab".repeat(2000)}`;
    const echo = { to: `0x${"4".padStart(40, "0")}`, data };
    for (const method of ["eth_call", "eth_estimateGas", "eth_call", "eth_estimateGas"]) {
      const call = { method, params: [echo, "latest"] };
      expect(await provider.request(call)).toBe(await node.rpc(method, ...call.params));
    }
    expect(arrived.filter(({ key }) => key)).toEqual([]);
    expect(arrived.at(-1).encoding).toBe("gzip");
    expect(Math.max(...arrived.map(({ size }) => size))).toBeLessThan(data.length / 4);
  },
);
