import { gunzipSync, inflateSync } from "node:zlib";
import { compress_call, compressCall, compressedFetch, compressModule } from "@ethin/compress";
import { startAnvil } from "@ethin/testkit/node";
import { serve } from "@ethin/testkit/server";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ECHO, ethCall, filler, largeData } from "./support/calls.js";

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

test("anvil's own refusal of gzip is understood", async () => {
  const node = await startAnvil();
  try {
    const response = await compressModule(
      node.url,
      init(ethCall({ to: ECHO, data: largeData() })),
      "proactive",
    );
    expect(await response.json()).toMatchObject({ id: 1, result: "0x" });
  } finally {
    await node.stop();
  }
});

test("a function transforms the payload", async () => {
  const { url } = endpoint();
  const arrived = async (payload, mode) =>
    (await (await compressModule(url, init(payload), mode)).json()).result.payload;
  const call = ethCall({ to: ECHO, data: largeData() }, "latest");
  expect(await arrived(call, compress_call)).toEqual(compressCall(call));
  expect(await arrived([call], compress_call)).toEqual([compressCall(call)]);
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

test("labels a JSON body that has no content-type, so that a node takes it", async () => {
  const node = await startAnvil();
  try {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "eth_chainId" });
    for (const mode of [undefined, "gzip", compress_call]) {
      const response = await compressModule(node.url, { method: "POST", body }, mode);
      expect((await response.json()).result).toBe("0x7a69");
    }
  } finally {
    await node.stop();
  }
});
