import { inspect } from "node:util";
import { serve } from "@ethin/testkit/server";
import { describe, expect, it, vi } from "vitest";
import { Eth, http, isLogRangeError, RevertError } from "../src/index.js";
import {
  echo,
  echoAll,
  echoes,
  failure,
  freezeTime,
  once,
  sizes,
  until,
  useProxy,
  word,
} from "./setup.js";

const stage = useProxy();
const PAGE = `<html>\n  <h1>Bad gateway</h1>${"<p>filler</p>".repeat(500)}</html>`;

describe("a server that sends no answer", () => {
  it.each([200, 502, 524])("but a page under HTTP %i: retried, then an excerpt", async (status) => {
    stage.proxy.use(once({ status, body: PAGE }));
    expect(await echoAll(stage.connect(), 3)).toEqual(echoes(3));
    stage.proxy.use({ request: () => ({ status, body: PAGE }) });
    const error = await failure(stage.connect().request(echo(0)));
    expect(error).toMatchObject({ name: "HttpError", status });
    expect(error.message).toContain("<html> <h1>Bad gateway</h1>");
    expect(error.message.length).toBeLessThan(300);
    expect(stage.proxy.traffic).toHaveLength(4);
  });

  it.each([400, 401, 403, 404, 413])("under HTTP %i: not retried", async (status) => {
    stage.proxy.use({ request: () => ({ status, body: "No." }) });
    expect(await failure(stage.connect().request(echo(0)))).toMatchObject({
      name: "HttpError",
      status,
    });
    expect(stage.proxy.traffic).toHaveLength(1);
  });

  it.each(["cut", "reset"])("but has the connection %s: retried", async (connection) => {
    stage.proxy.use(once({ connection }));
    expect(await echoAll(stage.connect(), 3)).toEqual(echoes(3));
    stage.proxy.use({ request: () => ({ connection }) });
    expect((await failure(stage.connect().request(echo(0)))).name).toBe("NetworkError");
  });

  it.each(["hang", "stall"])(
    "and lets the connection %s: timed out, hung up, retried",
    async (connection) => {
      freezeTime();
      stage.proxy.use(once({ connection }));
      const responses = [];
      const spy = async (url, init) => responses[responses.push(await fetch(url, init)) - 1];
      const errors = [];
      const all = echoAll(
        stage.connect({ fetch: spy, onEvent: ({ error }) => error && errors.push(error.name) }),
        3,
      );
      await vi.advanceTimersByTimeAsync(1);
      await until(() => (connection === "hang" ? stage.proxy.traffic : responses).length === 1);
      await vi.advanceTimersByTimeAsync(30_010);
      expect(await all).toEqual(echoes(3));
      expect(errors).toEqual(Array(3).fill("TimeoutError"));
      expect(sizes(stage.proxy).sort()).toEqual([1, 2, 3]);
      await stage.proxy.traffic[0].closed;
    },
  );
});

describe("settings for one request", () => {
  it("replace the timeout, shorter or longer, inside one batch", async () => {
    freezeTime();
    let released = false;
    stage.proxy.use({ request: () => until(() => released) });
    const provider = stage.connect({ timeout: 1000, retry: false });
    const short = failure(provider.request(echo(0), { timeout: 100 }));
    const usual = failure(provider.request(echo(1)));
    const long = provider.request(echo(2), { timeout: 5000 });
    await vi.advanceTimersByTimeAsync(2000);
    expect((await short).message).toContain("within 100 ms");
    expect((await usual).message).toContain("within 1000 ms");
    released = true;
    expect(await long).toBe(word(2));
    expect(sizes(stage.proxy)).toEqual([3]);
  });

  it.each([
    [false, 1],
    [1, 2],
    [{ maxRetries: 5 }, 6],
    [{ shouldRetry: (_, attempt) => attempt < 2 }, 2],
  ])("replace the retries with %j", async (retry, attempts) => {
    stage.proxy.use({ request: () => ({ status: 503 }) });
    await failure(stage.connect().request(echo(0), { retry }));
    expect(stage.proxy.traffic).toHaveLength(attempts);
  });
});

describe("an error from the node", () => {
  const data = "0x08c379a0ff";
  const places = [data, { data }, { originalError: { data } }, `Reverted ${data}`];

  it.each([3, -32000, -32015, -32603])(
    "with revert data under code %i is one RevertError",
    async (code) => {
      for (const place of places) {
        stage.proxy.use({
          item: () => ({ error: { code, message: "rate limit, timeout", data: place } }),
        });
        const error = await failure(stage.connect().request(echo(0)));
        expect(error).toBeInstanceOf(RevertError);
        expect(error).toMatchObject({
          code: 3,
          data,
          bytes: Uint8Array.of(8, 0xc3, 0x79, 0xa0, 0xff),
        });
        expect(stage.proxy.traffic).toHaveLength(1);
      }
    },
  );

  it.each([
    [-32603, "Internal error", 4],
    [-32603, "Internal error, see docs.chainstack.test", 4],
    [-32603, "EVM error StackUnderflow", 1],
    [-32000, "header not found", 4],
    [-32002, "request timed out", 4],
    [-32603, "EVM error OutOfGas", 1],
    [-32000, "execution aborted (timeout = 5s)", 1],
    [-32000, "insufficient funds for transfer", 1],
    [-32602, "invalid argument 0", 1],
    [-32601, "no such method", 1],
  ])("%i %j is tried %i times", async (code, message, attempts) => {
    stage.proxy.use({ item: () => ({ error: { code, message, data: { why: 1 } } }) });
    expect(await failure(stage.connect().request(echo(0)))).toMatchObject({
      code,
      message,
      data: { why: 1 },
    });
    expect(stage.proxy.traffic).toHaveLength(attempts);
  });
});

it("keeps the node's code and data when the data has a code of its own", async () => {
  const error = { code: -32602, message: "bad block", data: { code: 7, message: "detail" } };
  stage.proxy.use({ item: () => ({ error }) });
  expect(await failure(stage.connect().request(echo(0)))).toMatchObject(error);
});

describe("maxResponseBytes", () => {
  it("splits a batch whose reply is too large", async () => {
    expect(await echoAll(stage.connect({ maxResponseBytes: 200 }), 10)).toEqual(echoes(10));
  });

  it("stops reading an endless reply, and does not ask again", async () => {
    let requests = 0;
    const server = await serve((_, __, response) => {
      requests++;
      const write = () => response.write(" ".repeat(65_536), (error) => error || write());
      write();
    });
    const error = await failure(http(server.url, { maxResponseBytes: 500_000 }).request(echo(0)));
    await server.stop();
    expect([error.name, isLogRangeError(error), requests]).toEqual([
      "ResponseTooLargeError",
      true,
      1,
    ]);
  });
});

describe("secrets", () => {
  const secretUrl = (base) =>
    `${base.replace("//", "//user:p%40ss-SECRET@")}/v2/path-SECRET?key=query%2BSECRET`;
  const headers = { "x-api-key": "header-SECRET" };
  const everything = (error) =>
    inspect(error, { depth: null, showHidden: true }) + JSON.stringify(error);
  const leak = async (base, options) =>
    everything(
      await failure(http(secretUrl(base), { headers, retry: false, ...options }).request(echo(0))),
    );

  it("are sent, the URL's credentials as Basic auth", async () => {
    const provider = http(secretUrl(stage.proxy.url), { headers });
    await provider.request(Eth.ChainIdRequest());
    expect(stage.proxy.traffic[0]).toMatchObject({
      path: "/v2/path-SECRET?key=query%2BSECRET",
      headers: { ...headers, authorization: `Basic ${btoa("user:p@ss-SECRET")}` },
    });
    expect(everything(provider)).not.toContain("SECRET");
  });

  it.each([
    ["a page", (text) => ({ status: 404, body: text })],
    ["a page, at the cut", (text) => ({ status: 404, body: ".".repeat(183) + text })],
    [
      "an error",
      (text) => ({ body: { id: 1, error: { code: -32000, message: text, data: [{ text }] } } }),
    ],
  ])("stay out of the error when %s echoes them", async (_, reply) => {
    stage.proxy.use({
      request: ({ path, headers }) =>
        reply(
          `${path} ${decodeURIComponent(path)} path-SECRET p@ss-SECRET ${headers["x-api-key"]} ${headers.authorization}`,
        ),
    });
    const shown = await leak(stage.proxy.url);
    expect(shown).toContain("[hidden]");
    expect(shown).not.toMatch(/SEC|dXNlcjpw/);
  });

  it("are hidden without garbling the words that hold a short password", async () => {
    stage.proxy.use({ item: () => ({ error: { code: -32000, message: "reverted for me:ever" } }) });
    const provider = http(stage.proxy.url.replace("//", "//me:ever@"));
    expect(await failure(provider.request(echo(0)))).toMatchObject({
      name: "RevertError",
      message: "reverted for me:[hidden]",
    });
  });

  it("stay out of the causes of a failed fetch", async () => {
    const fetch = async (url) => {
      const cause = Object.assign(new Error(`no route to ${url}`), { code: "EHOSTUNREACH", url });
      throw new TypeError(`could not fetch ${url}`, { cause });
    };
    const shown = await leak(stage.proxy.url, { fetch });
    expect(shown).toContain("EHOSTUNREACH");
    expect(shown).not.toContain("SECRET");
  });

  it.each([
    ["node.test/SECRET", {}],
    ["wss://node.test/SECRET", {}],
    ["http://127.0.0.1", { headers: { authorization: "SECRET\nSECRET" } }],
  ])("stay out of the error for a bad option: case %#", async (url, options) => {
    const error = await failure((async () => http(url, options))());
    expect(error.name).toBe("InvalidOptionError");
    expect(everything(error)).not.toContain("SECRET");
  });
});
