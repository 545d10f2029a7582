// Calls and batches that take too long, for ethin, a gateway or the node.
import { describeOn, useChain } from "@ethin/testkit/suite";
import { describe, expect, it, vi } from "vitest";
import { fallback, http, requestPinned } from "../src/index.js";
import { policyFor } from "../src/internal/node.js";
import { echo, echoAll, echoes, failure, once, range, sizes, useProxy, word } from "./setup.js";
import { connectToScript } from "./socketServer.js";

const stage = useProxy();

const TIMED_OUT = { code: -32002, message: "request timed out" };
const FREE_TIER = { code: 30, message: "Request timeout on the free tier" };

const TIMEOUTS = [
  ["ethin", { connection: "hang" }, { timeout: 200 }],
  ["a gateway's page", { status: 504, body: "<html>" }, {}],
  ["dRPC", { status: 408, body: { id: null, error: FREE_TIER } }, {}],
  ["geth", { body: { id: null, error: TIMED_OUT } }, {}],
];

describe.each(TIMEOUTS)("a call that is timed out by %s", (_, fault, options) => {
  const requestsOf = (provider) => vi.spyOn(provider, "request").mock.calls;

  it("is sent again", async () => {
    stage.proxy.use(once(fault));
    expect(await stage.connect(options).request(echo(1))).toBe(word(1));
  });

  it("fails at once with canShrink, and asks for less", async () => {
    stage.proxy.use(once(fault));
    const error = await failure(
      requestPinned(stage.connect(options), echo(1), { canShrink: true }),
    );
    expect(policyFor(error, "eth_call", true).remedy).toBe("shrink");
  });

  it("with canShrink, costs an endpoint of fallback neither the call nor its place", async () => {
    const spare = http(stage.node.url);
    const spareRequests = requestsOf(spare);
    const onError = vi.fn();
    const provider = fallback([stage.connect(options), spare], { chainId: 31_337, onError });
    await provider.request(echo(0));
    stage.proxy.use(once(fault));
    await failure(provider.request(echo(1), { canShrink: true }));
    expect(await provider.request(echo(2))).toBe(word(2));
    expect([spareRequests, onError.mock.calls]).toEqual([[], []]);
  });
});

it("with canShrink, other failures are still retried, and move fallback on", async () => {
  stage.proxy.use(once({ status: 502 }));
  expect(await stage.connect().request(echo(1), { canShrink: true })).toBe(word(1));
  stage.proxy.use({ request: () => ({ status: 502 }) });
  const provider = fallback([stage.connect(), http(stage.node.url)], { retry: false });
  expect(await provider.request(echo(1), { canShrink: true })).toBe(word(1));
});

it("with canShrink, a call over a WebSocket is not sent again", async () => {
  const events = [];
  const onEvent = ({ type }) => events.push(type);
  const provider = await connectToScript(() => [], { onEvent });
  const error = await failure(provider.request(echo(1), { canShrink: true, timeout: 50 }));
  expect([error.name, events]).toEqual(["TimeoutError", ["request"]]);
});

describe("a batch that takes too long", () => {
  /** As geth does when it has time for only `count` calls. */
  const timeFor = (count) => ({
    item: (call, { calls }) => (calls.indexOf(call) < count ? undefined : { error: TIMED_OUT }),
  });

  it.each([{}, { retry: false }])("for the node is split, with %j", async (options) => {
    stage.proxy.use(timeFor(5));
    expect(await echoAll(stage.connect(options), 70)).toEqual(echoes(70));
    // The rest is halved once, and every request gets five answers.
    const [whole, ...parts] = sizes(stage.proxy);
    expect([whole, Math.max(...parts), parts.length]).toEqual([70, 35, 13]);
  });

  it.each([{ canShrink: true }, { retry: { shouldRetry: () => false } }])(
    "does not send a call again that has %o",
    async (options) => {
      stage.proxy.use(timeFor(1));
      const provider = stage.connect();
      const calls = [echoAll(provider, 2), failure(provider.request(echo(9), options))];
      expect(await Promise.all(calls)).toMatchObject([echoes(2), TIMED_OUT]);
      expect(sizes(stage.proxy)).toEqual([3, 1]);
    },
  );

  it("for the sake of its first call fails only that one", async () => {
    const isSlow = ({ params }) => params[0].data === word(0);
    stage.proxy.use({
      item: (call, { calls }) =>
        calls.slice(0, calls.indexOf(call) + 1).some(isSlow) ? { error: TIMED_OUT } : undefined,
    });
    const provider = stage.connect({ retry: false });
    const calls = [0, 1, 2, 3].map((n) => provider.request(echo(n)).catch(({ code }) => code));
    expect(await Promise.all(calls)).toEqual([-32002, word(1), word(2), word(3)]);
  });

  it("is not split when single calls time out too", async () => {
    stage.proxy.use(timeFor(0));
    expect(await failure(echoAll(stage.connect({ retry: false }), 70))).toMatchObject(TIMED_OUT);
    await vi.waitFor(() => expect(sizes(stage.proxy)).toEqual([70, 1, 1]));
  });

  it.each(TIMEOUTS.slice(0, 2))("for %s is retried in halves", async (_, fault, options) => {
    stage.proxy.use({ request: ({ calls }) => (calls.length > 2 ? fault : undefined) });
    expect(await echoAll(stage.connect(options), 8)).toEqual(echoes(8));
  });
});

describeOn(["geth"], "with one second for a request", async (name) => {
  const gethConfig = "[Node.HTTPTimeouts]\nWriteTimeout = 1_000_000_000\n";
  const chain = await useChain(name, { gethConfig });
  /** JUMPDEST 1000 GAS GT 0 JUMPI: a loop that ends when its gas is nearly gone. */
  const slow = { method: "eth_call", params: [{ data: "0x5b6103e85a115f57", gas: "0x989680" }] };

  it("a batch of slow calls is split, and not retried", async () => {
    const retried = [];
    const onEvent = ({ error }) => error && retried.push(error.message);
    // On a busy machine geth misses its own deadline for the reply, and hangs up. That is retried.
    const provider = http(chain.url, { onEvent, retry: { maxRetries: 20, maxDelay: 10 } });
    const results = await Promise.all(range(100).map(() => provider.request(slow)));
    expect(results).toEqual(Array(100).fill("0x"));
    expect(retried).not.toContain(TIMED_OUT.message);
  });
});
