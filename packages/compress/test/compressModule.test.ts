import { gunzipSync, inflateSync } from "node:zlib";
import { compress_call, compressCall, compressedFetch, compressModule } from "@ethin/compress";
import { startProxy } from "@ethin/testkit/proxy";
import { serve } from "@ethin/testkit/server";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { keccak256 } from "viem";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ECHO, ethCall, filler, largeData } from "./support/calls.js";
import { useProbeChain } from "./support/chain.js";

const read = { jsonrpc: "2.0", id: 1, method: "eth_estimateGas", params: [{ data: largeData() }] };
const write = { ...read, method: "eth_sendRawTransaction", params: [`0x${filler()}`] };
const headers = { "content-type": "application/json" };
const init = (payload) => ({ method: "POST", headers, body: JSON.stringify(payload) });
const bareError = (code) =>
  JSON.stringify({ jsonrpc: "2.0", id: null, error: { code, message: "No" } });

const endpoints = [];
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve((request, body, response) => {
    const { seen, behave } = endpoints[request.url.slice(1)];
    const encoding = request.headers["content-encoding"] ?? "plain";
    seen.push(encoding);
    const { status = 200, accept, text, drop } = behave(encoding) ?? {};
    if (drop) return response.destroy();
    const decode = { gzip: gunzipSync, deflate: inflateSync }[encoding] ?? ((bytes) => bytes);
    const result = { payload: JSON.parse(decode(body)), key: request.headers["x-key"] };
    response.writeHead(status, accept === undefined ? {} : { "accept-encoding": accept });
    response.end(text ?? JSON.stringify({ jsonrpc: "2.0", id: 1, result }));
  });
});
afterAll(() => server.stop());

/** A new endpoint that echoes the payload, and notes each request's encoding. */
function endpoint(behave = () => {}) {
  const seen = [];
  return { seen, url: `${server.url}/${endpoints.push({ seen, behave }) - 1}` };
}

describe.each([
  ["compressModule", (mode) => (url, init) => compressModule(url, init, mode)],
  ["compressedFetch", (mode) => compressedFetch({ mode })],
])("%s", (_, create) => {
  /** Sends each payload in turn, expects each to arrive, and gives the encodings that were tried. */
  async function tried(mode, behave, payloads = [read, read]) {
    const { url, seen } = endpoint(behave);
    const send = create(mode);
    for (const payload of payloads) {
      expect((await (await send(url, init(payload))).json()).result.payload).toEqual(payload);
    }
    return seen.join();
  }

  test.each([
    [undefined, "plain"],
    ["", "plain"],
    ["br", "plain"],
    ["gzip", "gzip"],
    ["deflate, GZIP", "gzip"],
    ["gzip;q=0.5, deflate ; Q=0.8", "deflate"],
    ["gzip;q=0", "plain"],
    ["*", "gzip"],
    ["*;q=0.1, gzip;q=0.000", "deflate"],
    ["identity, gzip;q=0.5", "plain"],
  ])("passive: after Accept-Encoding %j it sends %s", async (accept, encoding) => {
    expect(await tried(undefined, () => ({ accept }))).toBe(`plain,${encoding}`);
  });

  test.each([
    ["proactive", "gzip"],
    ["gzip", "gzip"],
    ["deflate", "deflate"],
  ])("%s sends %s at once, but not for a small body", async (mode, encoding) => {
    expect(await tried(mode, undefined, [read, { id: 1 }])).toBe(`${encoding},plain`);
  });

  describe.each([
    ["415", { status: 415, text: "" }],
    ["400", { status: 400, text: "Bad Request" }],
    ["500", { status: 500, text: "" }],
    ["a JSON-RPC error without an id", { text: bareError(-32600) }],
    ["a network error, as a failed preflight is", { drop: true }],
  ])("after %s", (_, refusal) => {
    test.each(["proactive", "gzip"])("%s sends plain, and remembers", async (mode) => {
      expect(await tried(mode, (encoding) => encoding !== "plain" && refusal)).toBe(
        "gzip,plain,plain",
      );
    });

    test("an offer is no longer believed", async () => {
      const behave = (encoding) => (encoding === "plain" ? { accept: "gzip" } : refusal);
      expect(await tried("passive", behave, [read, read, read])).toBe("plain,gzip,plain,plain");
    });
  });

  test("takes the encoding that a 415 offers", async () => {
    const behave = (encoding) =>
      encoding === "gzip" && { status: 415, accept: "zstd, deflate", text: "" };
    expect(await tried("proactive", behave)).toBe("gzip,deflate,deflate");
  });

  test.each([
    ["a rate limit", { status: 429, text: "" }, "gzip,gzip"],
    ["a rate limit without an id", { text: bareError(-32005) }, "gzip,gzip"],
    [
      "an error that answers the call",
      { status: 400, text: '{"id":1,"error":{"code":-32600}}' },
      "gzip,gzip",
    ],
    ["a refusal that plain gets too", { text: bareError(-32600) }, "gzip,plain,gzip,plain"],
  ])("does not blame gzip for %s", async (_, fault, expected) => {
    const { url, seen } = endpoint(() => fault);
    const send = create("proactive");
    for (let i = 0; i < 2; i++) expect(await (await send(url, init(read))).text()).toBe(fault.text);
    expect(seen.join()).toBe(expected);
  });

  test("tries gzip out on a body that it does not know", async () => {
    const behave = (encoding) => encoding === "gzip" && { status: 400, text: "" };
    expect(await tried("proactive", behave, [{ ...read, method: "x_y" }])).toBe("gzip,plain");
  });

  test("does not try gzip out on a write", async () => {
    const offer = () => ({ accept: "gzip" });
    expect(await tried("passive", offer, [read, write, read, write])).toBe("plain,plain,gzip,gzip");
    expect(await tried("proactive", undefined, [write, read, write])).toBe("plain,gzip,gzip");
  });

  test("sends a write again only when the server could not read it", async () => {
    for (const refusal of [{ status: 415 }, { text: bareError(-32700) }]) {
      expect(await tried("gzip", (encoding) => encoding === "gzip" && refusal, [write])).toBe(
        "gzip,plain",
      );
    }
    for (const fault of [
      { drop: true },
      { status: 400, text: "" },
      { status: 500, text: "" },
      { text: bareError(-32603) },
    ]) {
      const { url, seen } = endpoint(() => fault);
      await create("gzip")(url, init([read, write])).catch(() => {});
      expect(seen).toEqual(["gzip"]);
    }
  });

  test("passes a Request, a URL, Headers, bytes and a signal through", async () => {
    const { url, seen } = endpoint(
      (encoding) => encoding === "gzip" && { status: 415, accept: "deflate" },
    );
    const send = create("gzip");
    const body = Buffer.from(JSON.stringify(read));
    const options = {
      method: "POST",
      body,
      headers: new Headers({ "x-key": "k", "content-length": body.length }),
    };
    for (const args of [[new Request(url, options)], [new URL(url), options]]) {
      expect((await (await send(...args)).json()).result).toEqual({ payload: read, key: "k" });
    }
    const reason = new TypeError("enough");
    await expect(
      send(new Request(url, { ...options, signal: AbortSignal.abort(reason) })),
    ).rejects.toBe(reason);
    expect(seen).toEqual(["gzip", "deflate", "deflate"]);
  });
});

test("a function transforms the payload", async () => {
  const { url } = endpoint();
  const arrived = async (payload, mode) =>
    (await (await compressModule(url, init(payload), mode)).json()).result.payload;
  const call = ethCall({ to: ECHO, data: largeData() }, "latest");
  const echoing = (payload) => compress_call(payload, "auto", "none");
  expect(await arrived(call, echoing)).toEqual(compressCall(call, { forward: "none" }));
  expect(await arrived([call], echoing)).toEqual([compressCall(call, { forward: "none" })]);
  expect(await arrived({ id: 1 }, async ({ id }) => ({ id: id + 1 }))).toEqual({ id: 2 });
});

test("only the latest 256 endpoints are remembered", async () => {
  const encodings = [];
  const send = compressedFetch({
    async fetch(_, { headers }) {
      encodings.push(new Headers(headers).get("content-encoding"));
      return Response.json({ id: 1, result: "0x" }, { headers: { "accept-encoding": "gzip" } });
    },
  });
  for (let i = 0; i <= 256; i++) await send(`${server.url}/${i}`, init({}));
  for (const i of [1, 0]) await send(`${server.url}/${i}`, init(read));
  expect(encodings.slice(-2)).toEqual(["gzip", null]);
});

describeOn(NODES, "compressModule", async (node) => {
  const chain = await useProbeChain(node);
  const echo = (id) => ({ ...ethCall({ to: ECHO, data: largeData(id) }, "latest"), id });
  const answer = async (...args) => (await compressModule(...args)).json();

  test.each([
    ["proactive", "plain,gzip,plain,plain", chain.accounts[1]],
    ["deflate", "deflate,plain,plain,plain", chain.accounts[2]],
  ])("%s understands the node's refusal, for a write too", async (mode, expected, from) => {
    const encodings = [];
    const send = compressedFetch({
      mode,
      minSize: Infinity,
      fetch(url, given) {
        encodings.push(new Headers(given.headers).get("content-encoding") ?? "plain");
        return fetch(url, given);
      },
    });
    const signed = await chain.sign({ from, to: ECHO, data: largeData() });
    const sent = await send(chain.url, init({ ...write, params: [signed] }));
    expect((await sent.json()).result).toBe(keccak256(signed));
    for (const id of [1, 2]) {
      expect(await (await send(chain.url, init(echo(id)))).json()).toMatchObject({
        result: largeData(id),
      });
    }
    expect(encodings.join()).toBe(expected);
    expect(await answer(chain.url, init(echo(1)), mode)).toMatchObject({ result: largeData(1) });
  });

  test("labels a JSON body that has no content-type, so that the node takes it", async () => {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "eth_chainId" });
    for (const mode of [undefined, "gzip", compress_call]) {
      expect((await answer(chain.url, { method: "POST", body }, mode)).result).toBe("0x7a69");
    }
  });

  describe("with compress_call", () => {
    async function startIgnoring() {
      const proxy = await startProxy(chain.url, {
        node: (calls, ask) =>
          ask(calls.map((call) => ({ ...call, params: call.params.slice(0, 2) }))),
      });
      onTestFinished(() => proxy.stop());
      return proxy;
    }

    test.each([
      ["itself", compress_call],
      ["inside a function", (payload) => compress_call(payload, "flz")],
    ])("%s gets the answer from a node that ignores overrides", async (_, mode) => {
      const proxy = await startIgnoring();
      const replies = await answer(proxy.url, init([echo(1), echo(2)]), mode);
      expect(replies.map(({ result }) => result)).toEqual([largeData(1), largeData(2)]);
      expect((await answer(proxy.url, init(echo(3)), mode)).result).toBe(largeData(3));
      expect(proxy.calls().map(({ params }) => params.length)).toEqual([3, 3, 2, 2, 2]);
    });

    test("gets the plain call's answer for a halt, and when gas runs short", async () => {
      for (const call of [chain.probe("halt"), chain.probe("tryBurn", 29_300_000n)]) {
        const plain = init(ethCall(call, "latest"));
        const expected = await (await fetch(chain.url, plain)).json();
        expect(await answer(chain.url, plain, compress_call)).toEqual(expected);
      }
    });

    test("keeps a call that was meant to answer differently", async () => {
      const reverting = (payload) => compress_call(payload, "flz", "call", true);
      const { error } = await answer(chain.url, init(echo(1)), reverting);
      expect(error.data).toBe(largeData(1));

      function atGenesis(payload) {
        const request = compress_call(payload);
        request.params[1] = "0x0";
        return request;
      }
      const beforeProbe = await answer(chain.url, init(ethCall(chain.probe("sender"))), atGenesis);
      expect(beforeProbe.result).toBe("0x");
    });
  });
});
