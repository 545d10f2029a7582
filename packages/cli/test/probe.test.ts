import { gunzipSync, gzipSync } from "node:zlib";
import { besu, erigon, laggingBalancer, nethermind } from "@ethin/testkit/profiles";
import { serve } from "@ethin/testkit/server";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { describe, expect, it, onTestFinished } from "vitest";
import { ethin, useProxy } from "./command.js";

const yes = { works: true };
const isOverride = ({ method, params }) => method === "eth_call" && params.length > 2;
const isCreation = ({ method, params }) => method === "eth_call" && !params[0].to;

describeOn(NODES, "ethin probe", async (name) => {
  const node = await useChain(name, { gasCap: 600_000_000 });
  const proxy = await useProxy(node);
  await node.mine(198);
  const isAnvil = name === "anvil";

  async function probe(...args) {
    const rpc = args.includes("--rpc") ? [] : ["--rpc", proxy.url];
    const { code, stdout } = await ethin(["probe", ...rpc, "--json", ...args]);
    return { code, ...JSON.parse(stdout) };
  }

  it("describes a node with a few dozen reads and no write", async () => {
    const { code, stdout } = await ethin(["probe", "--rpc", proxy.url]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Chain +31337 \(a local development chain\), block 199$/m);
    expect(stdout).toMatch(isAnvil ? /^Client +anvil/m : /^Client +Geth/m);
    expect(stdout).toMatch(/^Route +state override$/m);
    expect(stdout).toMatch(/^Gas cap +600,000,000$/m);
    expect(stdout).toMatch(/^Batches +30 calls accepted, no more tried$/m);
    expect(stdout).toMatch(/^Log ranges +200 blocks accepted, no more tried$/m);
    expect(stdout).toMatch(/^Reply size +1,000,000 bytes accepted, no more tried$/m);
    expect(stdout).toMatch(/^Honours blocks +yes$/m);
    expect(stdout).toMatch(
      isAnvil ? /^Old state +back to block 1$/m : /^Old state +120 blocks back, not 198/m,
    );
    expect(stdout).toMatch(/^Packed read +agrees with plain calls$/m);
    expect(proxy.calls().length).toBeLessThan(60);
    expect(proxy.calls().filter(({ method }) => /send|sign|anvil|evm/i.test(method))).toEqual([]);
  });

  // Other clients, and backends that lag, are imitated in front of anvil.
  if (isAnvil) {
    describe("behind an imitation", () => {
      it.each(Object.entries({ erigon, besu, nethermind }))(
        "finds the limits of %s",
        async (client, profile) => {
          proxy.use(profile({ gasCap: 20_000_000, batchSize: 10, logRange: 50 }));
          expect(await probe()).toMatchObject({
            code: 0,
            client: expect.stringMatching(new RegExp(client, "i")),
            route: "override",
            overrides: yes,
            creationCode: yes,
            multicall3: true,
            gasCap: 20_000_000,
            batchSize: { accepted: 10, refused: 20, reason: expect.stringMatching(/batch/i) },
            // Nethermind limits only the number of logs.
            logRange:
              client === "nethermind"
                ? { accepted: 200, refused: null }
                : { accepted: 50, refused: 100 },
            packedRead: yes,
          });
        },
      );

      it("finds Erigon's own limit when asked to try that far", async () => {
        proxy.use(erigon());
        expect((await probe("--batch", "101")).batchSize).toMatchObject({
          accepted: 100,
          refused: 101,
        });
      });

      it.each(["geth", "erigon", "besu", "nethermind"])(
        "takes no lagging %s backend for a limit",
        async (client) => {
          proxy.use(laggingBalancer({ client }));
          expect(await probe()).toMatchObject({
            code: 0,
            route: "override",
            overrides: yes,
            creationCode: yes,
            logRange: { refused: null },
          });
        },
      );
    });
  }

  it.each([
    ["refuses overrides", isOverride, { error: { code: -32602, message: "too many arguments" } }],
    ["ignores overrides", isOverride, { result: "0x" }],
  ])("sees that a node %s", async (_, isAffected, reply) => {
    proxy.use({ item: (call) => (isAffected(call) ? reply : undefined) });
    expect(await probe()).toMatchObject({
      code: 0,
      route: "creation",
      overrides: { works: false },
      creationCode: yes,
      gasCap: 600_000_000,
    });
  });

  it("sees that a node runs no code of ours", async () => {
    const error = { code: -32602, message: "invalid argument" };
    proxy.use({ item: (call) => (isOverride(call) || isCreation(call) ? { error } : undefined) });
    expect(await probe()).toMatchObject({
      code: 0,
      route: "multicall3",
      creationCode: { works: false, reason: expect.stringContaining("invalid argument") },
      gasCap: null,
      packedRead: yes,
    });
  });

  it("sees that a node answers every block from its latest state", async () => {
    const atLatest = (call) =>
      call.method === "eth_call" ? { ...call, params: call.params.with(1, "latest") } : call;
    proxy.use({ node: (calls, ask) => ask(calls.map(atLatest)) });
    expect(await probe()).toMatchObject({
      honoursBlock: { works: false },
      stateDepth: { accepted: null, refused: null },
    });
  });

  it("finds the limit on a reply", async () => {
    const error = {
      code: -32000,
      message: "call returned result exceeding --rpc.returndata.limit",
    };
    const limit = (reply) => (reply.result?.length > 200_002 ? { id: reply.id, error } : reply);
    proxy.use({ node: async (calls, ask) => (await ask(calls)).map(limit) });
    expect((await probe()).replySize).toMatchObject({ accepted: 100_000, refused: 250_000 });
  });

  it("hides a short user name, and a key that the node repeats in lower case", async () => {
    const result = "gateway of ann, key secretkey";
    proxy.use({ item: ({ method }) => (method === "web3_clientVersion" ? { result } : undefined) });
    const { client } = await probe("--rpc", `http://ann:word@${new URL(proxy.url).host}/SecretKEY`);
    expect(client).toBe("gateway of [hidden], key [hidden]");
  });

  it("does not take a rate limit for a missing feature", async () => {
    const error = { code: 429, message: "Too many requests" };
    proxy.use({ item: ({ method }) => (method === "eth_getLogs" ? { error } : undefined) });
    expect((await probe()).logRange).toMatchObject({ accepted: null, refused: null });
  });

  it("fails when a packed read differs from plain calls", async () => {
    const isHash = ({ method, params }) => method === "eth_call" && Number(params[0].to) === 2;
    proxy.use({ item: (call) => (isHash(call) ? { result: "0x01" } : undefined) });
    expect(await probe()).toMatchObject({ code: 1, packedRead: { works: false } });
  });

  it("sees gzip in both directions", async () => {
    const gateway = await serve(async ({ headers }, body, response) => {
      const plain = headers["content-encoding"] === "gzip" ? gunzipSync(body) : body;
      const init = { method: "POST", headers: { "content-type": "application/json" }, body: plain };
      const reply = await (await fetch(node.url, init)).arrayBuffer();
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(reply));
    });
    onTestFinished(gateway.stop);
    expect(await probe("--rpc", gateway.url)).toMatchObject({
      replyEncoding: "gzip",
      gzipRequests: yes,
    });
    expect(await probe("--rpc", node.url)).toMatchObject({
      replyEncoding: isAnvil ? null : "gzip",
      gzipRequests: { works: false },
    });
  });

  it("holds no part of the URL but its host, even where the node repeats it", async () => {
    proxy.use({
      request: ({ isBatch, path }) =>
        isBatch ? { status: 403, body: `No batches on ${path}` } : undefined,
      item({ method }, { path }) {
        if (method === "web3_clientVersion") return { result: `gateway at ${path}` };
        if (method === "eth_getLogs")
          return { error: { code: -32000, message: `not for ${path}` } };
      },
    });
    const { host } = new URL(proxy.url);
    const report = await probe(
      "--rpc",
      `http://SECRETUSER:SECRETWORD@${host}/v2/SECRETKEY?k=SECRETQUERY`,
    );
    expect(report).toMatchObject({ host, batchSize: { accepted: null, refused: 2 } });
    expect(JSON.stringify(report)).not.toMatch(/SECRET|v2|k=/);
  });
});
