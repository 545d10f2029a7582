import { openPage, startChromium } from "@ethin/testkit/browser";
import { ReactNativeUrl } from "@ethin/testkit/reactNative";
import { missing } from "@ethin/testkit/requirements";
import { runBun, runDeno } from "@ethin/testkit/runtimes";
import { serve } from "@ethin/testkit/server";
import { startTcpProxy } from "@ethin/testkit/tcp";
import { AbortController as LegacyController } from "abort-controller";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { fallback, http, request, webSocket } from "../src/index.js";
import { bundle } from "./bundle.js";
import { echo, echoAll, echoes, failure, once, sizes, until, useProxy, word } from "./setup.js";

const stage = useProxy();
afterEach(() => void vi.unstubAllGlobals());

describe.each([
  ["Deno", runDeno],
  ["Bun", runBun],
])("in %s", (_, run) => {
  it("batches reads, and sends a write past a closed port", async () => {
    const closed = await serve(() => {});
    await closed.stop();
    const output = await run(
      await bundle(`
        import { fallback, http } from "ethin/jsonrpc";
        const node = http("${stage.proxy.url}");
        const gone = http("${closed.url}/SECRET", { retry: false });
        const from = "${stage.node.accounts[0]}";
        const write = { method: "eth_sendTransaction", params: [{ from, to: from }] };
        const first = { request: (args) => args.method === "eth_chainId" ? node.request(args) : gone.request(args) };
        const hash = await fallback([first, node], { chainId: 31337 }).request(write);
        const reads = [1, 2, 3].map(() => node.request({ method: "eth_chainId" }));
        const error = await gone.request(write).catch(String);
        console.log(JSON.stringify([hash.length, await Promise.all(reads), error]));
      `),
    );
    const refused = expect.stringMatching(/^NetworkError(?!.*SECRET)/);
    expect(JSON.parse(output)).toEqual([66, Array(3).fill("0x7a69"), refused]);
    expect(sizes(stage.proxy)).toEqual([1, 1, 1, 3]);
  });
});

describe("the global WebSocket", () => {
  async function expectRenewal(run) {
    const tcp = await startTcpProxy(stage.node.url);
    const control = await serve((_, __, response) => response.end(tcp.cut()));
    onTestFinished(() => Promise.all([tcp.stop(), control.stop()]));
    const program = await bundle(`
      import { webSocket } from "ethin/jsonrpc";
      const provider = webSocket("${tcp.wsUrl}", { timeout: "1 hour", reconnect: { initialDelay: 1 } });
      let onHead, onRenew;
      const head = new Promise((resolve) => (onHead = resolve));
      const renewed = new Promise((resolve) => (onRenew = resolve));
      await provider.subscribe(["newHeads"], onHead, { onRenew });
      await fetch("${control.url}", { mode: "no-cors" });
      await renewed;
      await provider.request({ method: "evm_mine" });
      console.log((await head).number);
      provider.close();
    `);
    const output = await run(program);
    expect([output.trim(), tcp.connections]).toEqual([await stage.node.rpc("eth_blockNumber"), 2]);
  }

  it.each([
    ["Deno", runDeno],
    ["Bun", runBun],
  ])("of %s renews a subscription, and lets the process exit after close", (_, run) =>
    expectRenewal(run),
  );

  it.skipIf(missing("chromium"))("of Chromium renews a subscription", async () => {
    const browser = await startChromium();
    onTestFinished(() => browser.close());
    const { page } = await openPage(browser);
    const site = await serve((_, __, response) => response.end());
    onTestFinished(site.stop);
    await expectRenewal(async (content) => {
      await page.goto(site.url);
      const logged = page.waitForEvent("console", (message) => message.type() === "log");
      await page.addScriptTag({ content, type: "module" });
      return (await logged).text();
    });
  });
});

describe("with React Native's AbortController, and a fetch without streams", () => {
  function connect(options) {
    vi.stubGlobal("AbortController", LegacyController);
    const plain = async (url, init) => {
      const response = await fetch(url, init);
      return { status: response.status, headers: response.headers, text: () => response.text() };
    };
    return stage.connect({ fetch: plain, ...options });
  }

  it("batches, limits and retries", async () => {
    stage.proxy.use(once({ status: 503 }));
    const provider = connect({ rateLimit: { global: { maxRequests: 3, interval: 10 } } });
    expect(await echoAll(fallback([provider]), 3)).toEqual(echoes(3));
  });

  it("times out, on our provider and on another library's", async () => {
    stage.proxy.use({ request: () => ({ connection: "hang" }) });
    for (const provider of [connect({ retry: false }), { request: () => new Promise(() => {}) }]) {
      const error = await failure(request(provider, echo(0), { timeout: 20 }));
      expect(error.name).toBe("TimeoutError");
    }
  });

  it("aborts, and hangs up", async () => {
    stage.proxy.use({ request: () => ({ connection: "hang" }) });
    const controller = new LegacyController();
    const aborted = failure(request(connect(), echo(0), { signal: controller.signal }));
    await until(() => stage.proxy.traffic.length === 1);
    controller.abort();
    expect((await aborted).name).toBe("AbortError");
    await stage.proxy.traffic[0].closed;
  });

  it("keeps to maxResponseBytes", async () => {
    const error = await failure(connect({ maxResponseBytes: 10 }).request(echo(1)));
    expect(error.name).toBe("ResponseTooLargeError");
  });

  it("works over a WebSocket", async () => {
    vi.stubGlobal("AbortController", LegacyController);
    const provider = webSocket(stage.node.url.replace("http", "ws"), { WebSocket });
    expect(await provider.request(echo(1))).toBe(word(1));
    const interrupted = failure(provider.request(echo(2)));
    provider.close();
    expect((await interrupted).name).toBe("NetworkError");
  });
});

describe("with React Native's URL", () => {
  it("sends a password as a header, to the path as it was given, and hides both", async () => {
    vi.stubGlobal("URL", ReactNativeUrl);
    const fetch = vi.fn(async (url) => new Response(`${url} p@ss`, { status: 401 }));
    const provider = http("https://user:p%40ss@node.test:8545/v2/SECRET", { fetch });
    expect((await failure(provider.request(echo(1)))).message).toBe(
      "node.test:8545 sent HTTP 401 and no answer to the call: https://node.test:8545[hidden] [hidden]",
    );
    expect(fetch.mock.calls).toMatchObject([
      [
        "https://node.test:8545/v2/SECRET",
        { headers: { authorization: `Basic ${btoa("user:p@ss")}` } },
      ],
    ]);
  });

  it("names a WebSocket's host, and hides its path", async () => {
    vi.stubGlobal("URL", ReactNativeUrl);
    function Refusing(url) {
      throw new Error(url);
    }
    const provider = webSocket("wss://node.test/SECRET", { WebSocket: Refusing, retry: false });
    expect((await failure(provider.request(echo(1)))).message).toBe(
      "The request to node.test failed: wss://node.test[hidden]",
    );
  });

  it("refuses text that is no URL", () => {
    vi.stubGlobal("URL", ReactNativeUrl);
    expect(() => http("node.test/SECRET")).toThrow(/^url must be(?!.*SECRET)/);
  });
});

it.each([
  ["AbortController", true],
  ["setTimeout", true],
  ["setTimeout", false],
])("a platform whose %s throws fails the calls (batch: %s)", async (name, batch) => {
  const provider = stage.connect({ batch, retry: false });
  vi.stubGlobal(name, function broken() {
    throw new Error("Not here.");
  });
  const errors = await Promise.all([0, 1].map((n) => failure(provider.request(echo(n)))));
  vi.unstubAllGlobals();
  expect(errors).toMatchObject(Array(2).fill({ name: "InternalError", message: "Not here." }));
});
