// Cloudflare Workers: the providers are made once, and every request of the Worker uses them.
import { startWorkerd } from "@ethin/testkit/runtimes";
import type { LoopbackServer } from "@ethin/testkit/server";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { bundle } from "./bundle.js";
import { range, sizes, useProxy, word } from "./setup.js";

const stage = useProxy();

/** Returns its calldata. */
const ECHO = "0x00000000000000000000000000000000000ec401";
/** Returns its first argument. */
const IDENTITY = "0x00000000000000000000000000000000000ec402";

const program = (url, socketUrl) => `
  import * as Abi from "ethin/Abi";
  import { mergeReads, multicall } from "ethin/contract";
  import { fallback, http, webSocket } from "ethin/jsonrpc";

  const limited = (maxRequests, interval) =>
    http("${url}", { rateLimit: { global: { maxRequests, interval } } });
  const providers = {
    plain: http("${url}"),
    paused: http("${url}"),
    patient: http("${url}", { batch: { maxWaitTime: 20 } }),
    fallback: fallback([http("${url}")]),
    limited: limited(50, 100),
    slow: limited(1, 200),
    merged: mergeReads(http("${url}")),
  };
  const to = "${ECHO}";
  const abi = Abi.from(["function id(uint256) view returns (uint256)"]);
  const toNumbers = (results) => results.map(({ result, error }) => error?.message ?? Number(result));

  export default {
    async fetch(request) {
      const [, name, first, count, mode] = new URL(request.url).pathname.split("/");
      if (name === "multicall") {
        const contracts = [{ address: "${IDENTITY}", abi, functionName: "id", args: [BigInt(first)] }];
        return Response.json(await multicall(providers.plain, { contracts }).then(toNumbers, String));
      }
      const provider = providers[name] ?? webSocket("${socketUrl}");
      const { signal } = new AbortController();
      async function echo(_, i) {
        for (let depth = 0; depth < i; depth++) await undefined;
        const data = "0x" + (Number(first) + i).toString(16).padStart(8, "0");
        return provider.request({ method: "eth_call", params: [{ to, data }, "latest"] }, { signal });
      }
      const results = Promise.all(Array.from({ length: Number(count) }, echo));
      if (mode === "leave") return Response.json([]);
      return Response.json(await results.catch(String).finally(provider.close));
    },
  };
`;

describe("in workerd", () => {
  let worker: LoopbackServer;
  beforeAll(async () => {
    await stage.node.rpc("anvil_setCode", ECHO, "0x365f5f37365ff3");
    await stage.node.rpc("anvil_setCode", IDENTITY, "0x6004355f5260205ff3");
    const code = await bundle(program(stage.proxy.url, stage.node.url.replace("http", "ws")));
    worker = await startWorkerd(code, "2026-01-01");
  });
  afterAll(() => worker.stop());

  async function ask(...path) {
    const response = await fetch([worker.url, ...path].join("/"));
    return response.ok ? response.json() : response.status;
  }
  const askAll = (name, requests, calls) =>
    Promise.all(range(requests).map((n) => ask(name, n * calls, calls)));
  const answers = (requests, calls) =>
    range(requests).map((n) => range(calls).map((i) => word(n * calls + i)));

  it("answers 200 concurrent requests, each with one batch of its own", async () => {
    expect(await askAll("plain", 200, 3)).toEqual(answers(200, 3));
    expect(sizes(stage.proxy)).toEqual(Array(200).fill(3));
  });

  it.each(["patient", "fallback", "limited", "socket", "merged"])(
    "answers concurrent requests through the %s provider",
    async (name) => {
      expect(await askAll(name, 60, 3)).toEqual(answers(60, 3));
    },
  );

  it("answers concurrent multicalls over one provider", async () => {
    expect(await askAll("multicall", 60, 1)).toEqual(range(60).map((n) => [n]));
  });

  it("holds every request through a pause", async () => {
    const limited = { status: 429, headers: { "retry-after": "0.2" } };
    stage.proxy.use({ request: ({ index }) => (index < 5 ? limited : undefined) });
    expect(await askAll("paused", 40, 2)).toEqual(answers(40, 2));
  });

  it.each(["patient", "slow", "merged"])(
    "goes on after a request has left its calls waiting in the %s provider",
    async (name) => {
      await ask(name, 100, 3, "leave");
      expect(await askAll(name, 2, 1)).toEqual(answers(2, 1));
    },
  );
});
