// Keys in a host's name, and headers that a server repeats.
import { inspect } from "node:util";
import { serve } from "@ethin/testkit/server";
import { JsonRpcProvider } from "ethers";
import { createClient, http as viemHttp } from "viem";
import { describe, expect, it, onTestFinished } from "vitest";
import { classifyFailure, fallback, http, request, webSocket } from "../src/index.js";
import { echo, failure, useProxy } from "./setup.js";

const stage = useProxy();
const everything = (value) =>
  inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value);

const KEY = "9f3kq7w2zx81mv4t";

describe("a key in the host name", () => {
  const unresolved = (url) => {
    const { hostname } = new URL(url);
    const cause = new Error(`getaddrinfo ENOTFOUND ${hostname}`);
    return new TypeError("fetch failed", { cause: Object.assign(cause, { hostname }) });
  };
  const echoed = (url) => ({ id: 1, error: { code: 1, message: url.toUpperCase(), data: url } });

  it.each([
    ["a failed look-up", (url) => Promise.reject(unresolved(url))],
    ["a timeout", () => new Promise(() => {})],
    ["a page", async (url) => new Response(`No project at ${url}`, { status: 502 })],
    ["a node's error", async (url) => Response.json(echoed(url))],
    ["a reply that is too large", async () => new Response(" ".repeat(2000))],
  ])("is hidden after %s, in events too", async (_, fetch) => {
    const heard = [];
    const options = { fetch, timeout: 50, maxResponseBytes: 1000, onEvent: (e) => heard.push(e) };
    const provider = http(`https://${KEY}.eth.rpc.test`, {
      ...options,
      retry: { maxRetries: 1, initialDelay: 0 },
    });
    const both = fallback([provider], { retry: false, onError: (error) => heard.push(error) });
    const errors = [await failure(provider.request(echo(1))), await failure(both.request(echo(1)))];
    expect(errors[0].message).toMatch(/\[hidden]\.eth\.rpc\.test/i);
    expect(everything([errors, heard])).not.toMatch(new RegExp(KEY, "i"));
  });

  it("is hidden over a WebSocket", async () => {
    class WebSocket {
      constructor(url) {
        throw unresolved(url);
      }
    }
    const provider = webSocket(`wss://${KEY}.eth.rpc.test`, { WebSocket, retry: false });
    const refused = await failure(provider.request(echo(1)));
    provider.close();
    const closed = await failure(provider.request(echo(1)));
    for (const error of [refused, closed]) {
      expect(error.message).toContain("[hidden].eth.rpc.test");
      expect(everything(error)).not.toContain(KEY);
    }
  });

  it.each([
    ["eth-mainnet.g.alchemy.com"],
    ["ethereum-sepolia-rpc.publicnode.com"],
    ["rpc2.us-east-1.node.test:8545"],
    ["192.168.100.200:18545"],
    ["[2001:db8::1]:8545"],
    ["localhost:8545"],
    ["nd-123-456-789.p2pify.com", "[hidden].p2pify.com"],
    ["qzwvkxjhrtplmnbd.rpc.test", "[hidden].rpc.test"],
    ["a1b2c3d4.rpc.test", "[hidden].rpc.test"],
    ["eth.0b1d7c52-93aa-4f0e-8c1d-5e6f7a8b9c0d.rpc.test", "eth.[hidden].rpc.test"],
    [`${KEY}.localhost:8545`, "[hidden].localhost:8545"],
  ])("leaves the rest to name the endpoint: %s", async (host, shown = host) => {
    const fetch = async () => new Response("", { status: 401 });
    const { message } = await failure(http(`http://${host}`, { fetch }).request(echo(1)));
    expect(message).toBe(`${shown} sent HTTP 401 and no answer to the call`);
  });
});

describe("what the server repeats", () => {
  async function ask(headers, error, url = stage.proxy.url) {
    stage.proxy.use({ item: () => ({ error: { code: -32000, ...error } }) });
    return failure(http(url, { headers, retry: false }).request(echo(1)));
  }

  it.each([
    ["any header", { "x-project": "Zq81-tenant" }, "Zq81-tenant"],
    ["another letter case", { "x-project": "Zq81-tenant" }, "ZQ81-TENANT"],
    ["a short value", { "x-pin": "4821" }, "4821"],
    ["a token without its scheme", { "x-login": "Bearer Zq81tenant" }, "Zq81tenant"],
    ["a value with escapes", { "x-sig": "ab+cd/ef=" }, "ab%2Bcd%2Fef%3D"],
    ["a value that is hex", { "x-sig": "0xfeedc0de" }, "0xfeedc0de"],
  ])("is hidden: %s", async (_, headers, text) => {
    const data = { [text]: [text, Number(text) || null] };
    const error = await ask(headers, { message: `${text} is unknown`, data });
    expect(error.message).toBe("[hidden] is unknown");
    expect(everything(error)).not.toContain(text);
  });

  it("is hidden: a short user name", async () => {
    const url = stage.proxy.url.replace("//", "//bob@");
    const error = await ask({}, { message: "Bob may not use bobcat" }, url);
    expect(error.message).toBe("[hidden] may not use bobcat");
  });

  it("keeps its meaning when a header's value is one of its words", async () => {
    const error = await ask({ "x-tier": "archive" }, { message: "needs an archive node" });
    expect(error.message).toBe("needs an [hidden] node");
    expect(classifyFailure(error, "eth_call")).toBe("state-pruned");
  });

  it("keeps its code and its revert data", async () => {
    const headers = { "x-id": "32000", "x-sig": "deadbeef" };
    expect((await ask(headers, { message: "no" })).code).toBe(-32000);
    const revert = { message: "execution reverted", data: "0xdeadbeef" };
    expect((await ask(headers, revert)).data).toBe("0xdeadbeef");
  });
});

describe("another library's error", () => {
  it.each([
    ["viem", (url) => createClient({ transport: viemHttp(url, { retryCount: 0 }) })],
    [
      "ethers",
      (url) => {
        const provider = new JsonRpcProvider(url, 1, { staticNetwork: true });
        return { request: ({ method, params }) => provider.send(method, params) };
      },
    ],
  ])("of %s does not bring its URL along as the cause", async (_, create) => {
    const server = await serve((_, __, response) => response.writeHead(401).end("No"));
    onTestFinished(server.stop);
    const error = await failure(request(create(`${server.url}/v2/${KEY}`), echo(1)));
    expect(error.status).toBe(401);
    expect(everything(error.cause)).toContain(server.url);
    expect(everything(error)).not.toContain(KEY);
  });

  it("stays the cause itself when it has no secret", async () => {
    const cause = new Error("http://127.0.0.1:8545/ is down");
    const wallet = { request: () => Promise.reject(cause) };
    expect((await failure(request(wallet, echo(1)))).cause).toBe(cause);
  });
});
