import * as Address from "@ethin/primitives/Address";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { keccak256 } from "viem";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { Eth, fallback, http } from "../src/index.js";
import {
  echo,
  echoAll,
  echoes,
  failure,
  freezeTime,
  once,
  signedTransfer,
  useProxy,
  word,
} from "./setup.js";
import { MONAD_LACKS_BLOCK } from "./wordings.js";

const stage = useProxy();
let spare: FaultyProxy;
beforeAll(async () => {
  spare = await startProxy(stage.node.url);
});
afterEach(() => spare.use());
afterAll(() => spare.stop());

/** Names its chain without a request, so that the proxies see only the calls of a test. */
const named = (provider) => ({
  request: (args, options) =>
    args.method === "eth_chainId" ? Promise.resolve("0x7a69") : provider.request(args, options),
});
const connect = (options, first = http(stage.proxy.url)) =>
  fallback([first, http(spare.url)].map(named), { retry: { initialDelay: 0 }, ...options });
const hits = () => [stage.proxy.calls().length, spare.calls().length];
const always = (fault) => ({ request: () => fault });

function transfer() {
  const from = Address.from(stage.node.accounts[0]);
  return Eth.SendTransactionRequest({ from, to: from });
}

it("moves on from a failing endpoint, and returns to it after the cooldown", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const failed = [];
  const provider = connect({ onError: ({ status }, index) => failed.push([status, index]) });
  stage.proxy.use(once({ status: 502 }));
  expect(await provider.request(echo(1))).toBe(word(1));
  vi.advanceTimersByTime(29_999);
  expect(await echoAll(provider, 3)).toEqual(echoes(3));
  expect(hits()).toEqual([1, 4]);
  vi.advanceTimersByTime(1);
  await provider.request(echo(1));
  expect(hits()).toEqual([2, 4]);
  expect(failed).toEqual([[502, 0]]);
});

it.each([
  { status: 429, headers: { "retry-after": "3600" } },
  { status: 401 },
  { connection: "cut" },
  { body: { id: 1, error: { code: -32601, message: "no such method" } } },
])("moves on after %j", async (fault) => {
  stage.proxy.use(always(fault));
  expect(await connect().request(echo(1))).toBe(word(1));
  expect(hits()).toEqual([1, 1]);
});

it.each([
  { body: { id: 1, error: { code: 3, message: "execution reverted", data: "0x01" } } },
  { body: { id: 1, error: { code: -32602, message: "invalid argument" } } },
  { body: { id: 1, error: { code: -32005, message: "query returned more than 10000 results" } } },
  { body: { id: 1, error: { code: -32000, message: "hash is not currently canonical" } } },
  { status: 413 },
])("takes %j as final", async (fault) => {
  stage.proxy.use(always(fault));
  await failure(connect().request(echo(1)));
  expect(hits()).toEqual([1, 0]);
});

it("moves on the calls that wait at an endpoint when it asks for a pause", async () => {
  freezeTime();
  stage.proxy.use(always({ status: 429, headers: { "retry-after": "20" } }));
  const rateLimit = { global: { maxRequests: 1, interval: 100 } };
  const first = http(stage.proxy.url, { batch: false, rateLimit });
  const provider = fallback([first, http(spare.url, { batch: false })].map(named), {
    cooldown: "1 minute",
  });
  const [refused, waiting] = [1, 2].map((n) => provider.request(echo(n)));
  expect(await refused).toBe(word(1));
  await vi.advanceTimersByTimeAsync(100);
  expect(await waiting).toBe(word(2));
  expect(hits()).toEqual([1, 2]);
});

it("goes round again when all fail, without multiplying their retries", async () => {
  stage.proxy.use(always({ status: 503 }));
  spare.use(always({ status: 401 }));
  expect((await failure(connect().request(echo(1)))).status).toBe(503);
  expect(hits()).toEqual([4, 4]);
});

it("does not blame an endpoint for an abort", async () => {
  const provider = connect();
  const controller = new AbortController();
  stage.proxy.use({ request: () => controller.abort("enough") });
  expect(await failure(provider.request(echo(1), controller))).toBe("enough");
  await provider.request(echo(1));
  expect(hits()).toEqual([2, 0]);
});

it("keeps a write that may have run from the next endpoint", async () => {
  stage.proxy.use(always({ connection: "reset" }));
  expect((await failure(connect().request(transfer()))).name).toBe("NetworkError");
  expect(hits()).toEqual([1, 0]);
});

it("moves a write on when the connection was refused", async () => {
  const closed = await startProxy(stage.node.url);
  await closed.stop();
  expect(await connect({}, http(closed.url)).request(transfer())).toHaveLength(66);
});

it("gives the hash of a raw transaction that the failing endpoint had mined", async () => {
  const { raw } = await signedTransfer(stage.node);
  stage.proxy.use(always({ connection: "reset" }));
  spare.use({ request: async () => void (await stage.node.rpc("evm_mine")) });
  expect(await connect().request(Eth.SendRawTransactionRequest(raw))).toBe(keccak256(raw));
});

it("polls a filter where it was created, even when two nodes give one id", async () => {
  const node = (name) => ({
    item: ({ method, params }) => ({
      result: method === "eth_newBlockFilter" ? "0x1" : [name, params[0]],
    }),
  });
  const provider = connect({ cooldown: 0 });
  spare.use(node("spare"));
  stage.proxy.use({ ...node("first"), ...once({ status: 429 }) });
  const onSpare = await provider.request(Eth.NewBlockFilterRequest());
  const onFirst = await provider.request(Eth.NewBlockFilterRequest());
  expect(await provider.request(Eth.GetFilterChangesRequest(onSpare))).toEqual(["spare", "0x1"]);
  expect(await provider.request(Eth.GetFilterChangesRequest(onFirst))).toEqual(["first", "0x1"]);
  for (const foreign of ["0x1", "0xabcd"]) {
    expect((await failure(provider.request(Eth.GetFilterChangesRequest(foreign)))).code).toBe(
      -32602,
    );
  }
});

it("takes other libraries' providers, and refuses anything else", async () => {
  const wallet = { request: () => Promise.reject({ code: 4900, message: "Disconnected" }) };
  expect(await connect({}, wallet).request(echo(1))).toBe(word(1));
  for (const providers of [[], ["http://127.0.0.1/SECRET"], undefined]) {
    expect(() => fallback(providers)).toThrow(/^providers must be(?!.*SECRET)/);
  }
});

it.each([
  { error: { code: -32000, message: "missing trie node abcd (path )" } },
  { error: { code: -32002, message: "No state available for block 16" } },
  { error: { code: 4444, message: "pruned history unavailable" } },
  { error: { code: -32602, message: "block not found: 0x10" } },
  { error: MONAD_LACKS_BLOCK },
  { result: null },
])("asks the next endpoint after %j, and the first again for the next call", async (answer) => {
  const provider = connect();
  stage.proxy.use({ item: (_, { index }) => (index === 0 ? answer : undefined) });
  expect(await provider.request(echo(1))).toBe(word(1));
  expect(await provider.request(echo(2))).toBe(word(2));
  expect(hits()).toEqual([2, 1]);
});

it("takes a balance of null for missing state, and a receipt of null for an answer", async () => {
  stage.proxy.use({ item: () => ({ result: null }) });
  const ask = (method, ...params) => connect().request({ method, params });
  expect(await ask("eth_getBalance", stage.node.accounts[2], "latest")).toMatch(/^0x/);
  expect(await ask("eth_getTransactionReceipt", keccak256("0x"))).toBeNull();
  expect(hits()).toEqual([2, 1]);
});

it("does not go round again when no endpoint has the state", async () => {
  const pruned = { item: () => ({ error: { code: -32000, message: "missing trie node" } }) };
  stage.proxy.use(pruned);
  spare.use(pruned);
  expect((await failure(connect().request(echo(1)))).message).toBe("missing trie node");
  expect(hits()).toEqual([1, 1]);
});

it("sends a refused transaction to one endpoint only", async () => {
  const { raw } = await signedTransfer(stage.node);
  const error = { code: -32005, message: "Transaction gas limit exceeds block gas limit" };
  stage.proxy.use({ item: () => ({ error }) });
  expect(await failure(connect().request(Eth.SendRawTransactionRequest(raw)))).toMatchObject(error);
  expect(hits()).toEqual([1, 0]);
});
