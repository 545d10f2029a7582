import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { seeded } from "@ethin/testkit/random";
import { describe, expect, it } from "vitest";
import { RpcError } from "../src/index.js";
import { bundle } from "./bundle.js";
import { echo, echoAll, echoes, once, range, useProxy, word } from "./setup.js";

const stage = useProxy();

describe("http", () => {
  it("reports requests, bytes and retries, whatever the hook throws", async () => {
    stage.proxy.use(once({ status: 503, body: "é" }));
    const events = [];
    const onEvent = (event) => {
      events.push(event);
      throw new Error("A faulty hook.");
    };
    await stage.connect({ onEvent }).request({ method: "eth_call", params: [{ note: "é" }] });
    const methods = ["eth_call"];
    expect(events).toMatchObject([
      { type: "request", methods, bytes: stage.proxy.traffic[0].bytes },
      { type: "response", methods, bytes: 2, status: 503 },
      { type: "retry", method: "eth_call", attempt: 1, delay: 0, error: { status: 503 } },
      { type: "request" },
      { type: "response", status: 200 },
    ]);
  });

  it("reads a reply from a fetch that has no streams", async () => {
    const plain = async (url, init) => {
      const response = await fetch(url, init);
      return { status: response.status, headers: response.headers, text: () => response.text() };
    };
    expect(await echoAll(stage.connect({ fetch: plain }), 2)).toEqual(echoes(2));
  });

  it.each([
    { timeout: 0 },
    { timeout: Number.NaN },
    { batch: { maxBatchSize: 0 } },
    { batch: { maxWaitTime: -1 } },
    { batch: { maxWaitTime: Infinity } },
    { timeout: "soon" },
    { retry: { factor: 0 } },
    { retry: { jitter: 2 } },
    { rateLimit: 25 },
    { retry: -1 },
    { retry: Number.NaN },
    { retry: 1.5 },
    { maxResponseBytes: 0 },
    { rateLimit: { maxRequests: 5, interval: 1000 } },
    { rateLimit: { global: { maxRequests: 0, interval: 1000 } } },
  ])("refuses %o at once", (options) => {
    expect(() => stage.connect(options)).toThrow(
      expect.objectContaining({ name: "InvalidOptionError" }),
    );
  });

  it("takes times as text, and null for an option that is not set", async () => {
    stage.proxy.use(once({ status: 503 }));
    const delays = [];
    const provider = stage.connect({
      timeout: "1 minute",
      batch: { maxWaitTime: "1 ms" },
      retry: { initialDelay: "1 second", maxDelay: "3 millis" },
      onEvent: ({ delay }) => delay && delays.push(delay),
    });
    expect(await provider.request(echo(1), { timeout: "30s" })).toBe(word(1));
    expect(delays).toEqual([3]);
    const unset = stage.connect({ batch: null, retry: null, rateLimit: null, timeout: null });
    expect(await unset.request(echo(1))).toBe(word(1));
  });

  it("lets an idle process exit, even while paused", async () => {
    stage.proxy.use({
      request: ({ index }) =>
        index ? { status: 429, headers: { "retry-after": "3600" } } : undefined,
    });
    const program = await bundle(`
      import { fallback, http } from "ethin/jsonrpc";
      const rateLimit = { global: { maxRequests: 9, interval: "1 hour" } };
      const options = { rateLimit, timeout: 3.6e6, retry: { maxDelay: 3.6e6 } };
      const { request } = fallback([http("${stage.proxy.url}", options)], { retry: false });
      console.log(await request({ method: "eth_chainId" }));
      await request({ method: "eth_chainId" }).catch((error) => console.log(error.name));
    `);
    const { stdout } = await promisify(execFile)(process.execPath, [
      "--input-type=module",
      "-e",
      program,
    ]);
    expect(stdout).toBe("0x7a69\nRateLimitError\n");
  });

  it("gives each of 10,000 reads its own answer, once, under 20% mixed faults", async () => {
    const random = seeded("soak");
    const pick = (list) => list[random.int(list.length)];
    const stale = [];
    const requestFaults = [
      { status: 502, body: "<html>Bad gateway</html>" },
      { status: 200, body: "OK" },
      { status: 500 },
      { status: 429, headers: { "retry-after": "0.01" } },
      { connection: "reset" },
      { connection: "cut" },
      { connection: "hang" },
      { connection: "stall" },
      { rewrite: (replies) => replies.reverse().map((reply) => ({ ...reply, id: `${reply.id}` })) },
      { rewrite: (replies) => [{ ...replies.at(-1), id: replies[0]?.id }, ...replies] },
      { rewrite: (replies) => stale.splice(0, Infinity, ...replies) },
    ];
    const itemFaults = [
      "omit",
      { error: { code: -32005, message: "limit exceeded" } },
      { error: { code: -32603, message: "Internal error" } },
    ];
    stage.proxy.use({
      request: () => (random.float() < 0.2 ? pick(requestFaults) : undefined),
      item: () => (random.float() < 0.2 ? pick(itemFaults) : undefined),
    });
    const provider = stage.connect({ timeout: 2000, retry: { initialDelay: 0, maxRetries: 30 } });

    const outcomes = range(10_000).map(() => []);
    let next = 0;
    async function worker() {
      for (let n = next++; n < outcomes.length; n = next++) {
        const record = (outcome) =>
          outcomes[n].push(outcome instanceof RpcError ? outcome.name : outcome);
        await provider.request(echo(n)).then(record, record);
      }
    }
    await Promise.all(range(1000).map(worker));
    expect(outcomes).toEqual(range(10_000).map((n) => [word(n)]));
    expect(stage.proxy.calls().length).toBeGreaterThan(12_000);
  });
});

describe("bundling", () => {
  it("takes one builder without the rest", async () => {
    const code = await bundle('export { GetBalanceRequest } from "ethin/jsonrpc/Eth";');
    expect(code.match(/"eth_\w+"/g)).toEqual(['"eth_getBalance"']);
    // Keccak comes along, to check the checksum of an address that is given as text.
    expect(code).not.toMatch(/fetch|src\/(parse|provider)\//);
  });

  it("takes http without any builder, parser or WebSocket code", async () => {
    const code = await bundle('export { http } from "ethin/jsonrpc";');
    expect(code).toContain("src/provider/http.ts");
    expect(code).not.toMatch(/src\/(methods|encode|parse|provider\/socket)\//);
  });
});
