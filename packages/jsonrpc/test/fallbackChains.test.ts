// `fallback` over real nodes of two chains.
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { ChainMismatchError, classifySendFailure, fallback, http } from "../src/index.js";
import { echo, echoAll, echoes, failure, signedTransfer, until, word } from "./setup.js";

const [home, abroad] = await Promise.all([startAnvil(), startAnvil(["--chain-id", "10"])]);
const proxies = await Promise.all([home, home, abroad].map(({ url }) => startProxy(url)));
const [first, spare, stranger] = proxies;
afterEach(() => {
  for (const proxy of proxies) proxy.use();
});
afterAll(() => Promise.all([home, abroad, ...proxies].map((each) => each.stop())));

const connect = (list, options) =>
  fallback(
    list.map(({ url }) => http(url)),
    { retry: { initialDelay: 0 }, ...options },
  );
const [from, to] = home.accounts;
const payment = { method: "eth_sendTransaction", params: [{ from, to, value: "0x1" }] };
const methods = (proxy) => proxy.calls().map(({ method }) => method);
const limited = { request: () => ({ status: 429 }) };
const mismatch = {
  name: "ChainMismatchError",
  expected: 31_337n,
  actual: 10n,
  message: "Endpoint 1 of fallback is on chain 10, but endpoint 0 is on chain 31337.",
};

it("costs a healthy first endpoint one call in its first batch, and the others nothing", async () => {
  const provider = connect([first, stranger]);
  expect(await echoAll(provider, 3)).toEqual(echoes(3));
  await provider.request(echo(1));
  expect(first.traffic.map(({ calls }) => calls.length)).toEqual([4, 1]);
  expect(stranger.traffic).toEqual([]);
});

it("asks a lone endpoint nothing", async () => {
  await connect([first]).request(echo(1));
  expect(methods(first)).toEqual(["eth_call"]);
});

describe("once the first endpoint has answered, and is rate-limited", () => {
  async function start(list, options) {
    const provider = connect(list, options);
    await provider.request(echo(1));
    first.use(limited);
    return provider;
  }

  it.each([payment, echo(1), { method: "eth_chainId" }])(
    "another chain gets no $method",
    async (call) => {
      const error = await failure((await start([first, stranger])).request(call));
      expect(error).toBeInstanceOf(ChainMismatchError);
      expect(error).toMatchObject(mismatch);
      expect(classifySendFailure(error)).toBe("refused");
      expect(methods(stranger)).toEqual(["eth_chainId"]);
    },
  );

  it("an endpoint of the same chain steps in, and is asked for its chain once", async () => {
    const heard = [];
    const onError = (error, index) => heard.push([index, error.name]);
    const provider = await start([first, stranger, spare], { onError });
    expect(await provider.request(payment)).toHaveLength(66);
    expect(await echoAll(provider, 2)).toEqual(echoes(2));
    expect(methods(spare)).toEqual(["eth_chainId", payment.method, "eth_call", "eth_call"]);
    expect(heard).toEqual([
      [0, "RateLimitError"],
      [1, "ChainMismatchError"],
    ]);
  });

  it("an endpoint that does not name its chain is passed over, even by a write", async () => {
    const provider = await start([first, stranger, spare]);
    stranger.use({ item: () => ({ result: "soon" }) });
    expect(await provider.request(payment)).toHaveLength(66);
    expect(methods(stranger)).toEqual(["eth_chainId"]);
  });

  it("a call goes on when the one that asked for the chain is aborted", async () => {
    const provider = await start([first, spare]);
    spare.use({ request: ({ index }) => (index ? undefined : { connection: "hang" }) });
    const controller = new AbortController();
    const aborted = failure(provider.request(echo(1), { signal: controller.signal }));
    await until(() => spare.traffic.length === 1);
    const other = provider.request(echo(2));
    controller.abort("enough");
    expect([await aborted, await other]).toEqual(["enough", word(2)]);
  });
});

describe("when the first endpoint has never named its chain", () => {
  it.each([payment, echo(1)])("a short rate limit is waited out before $method", async (call) => {
    const isLimited = ({ method }) => method !== "eth_chainId" || first.calls(method).length < 3;
    first.use({ request: ({ calls }) => (calls.some(isLimited) ? { status: 429 } : undefined) });
    expect(await failure(connect([first, stranger]).request(call))).toMatchObject(mismatch);
    expect(methods(stranger)).toEqual(["eth_chainId"]);
  });

  it.each([429, 401])(
    "no other gets a payment after HTTP %i, and the error says why",
    async (status) => {
      first.use({ request: () => ({ status }) });
      const { raw } = await signedTransfer(home);
      for (const call of [payment, { method: "eth_sendRawTransaction", params: [raw] }]) {
        const error = await failure(connect([first, stranger]).request(call));
        expect(error).toMatchObject({ name: "ChainDisconnectedError", cause: { status } });
        expect(error.message).toContain("give fallback the option chainId");
        expect(classifySendFailure(error)).toBe("refused");
      }
      expect(stranger.traffic).toEqual([]);
    },
  );

  it("a payment is made there as soon as it answers", async () => {
    first.use({
      request: () => (first.calls(payment.method).length < 3 ? { status: 429 } : undefined),
    });
    expect(await connect([first, stranger]).request(payment)).toHaveLength(66);
    expect(methods(stranger)).not.toContain(payment.method);
  });

  it("the others serve reads, all on one chain, and still no payment", async () => {
    first.use(limited);
    const provider = connect([first, spare, stranger]);
    expect(await provider.request(echo(1))).toBe(word(1));
    expect((await failure(provider.request(payment))).name).toBe("ChainDisconnectedError");
    spare.use(limited);
    expect(await failure(provider.request(echo(1)))).toMatchObject({
      expected: 31_337n,
      actual: 10n,
    });
    expect(methods(stranger)).toEqual(["eth_chainId"]);
  });

  it("every call fails if it turns out to be on another chain than the one that was read", async () => {
    first.use(limited);
    const provider = connect([first, stranger], { cooldown: 0 });
    await provider.request(echo(1));
    first.use();
    stranger.use();
    for (const call of [echo(1), payment]) {
      expect(await failure(provider.request(call))).toMatchObject(mismatch);
    }
    expect(new Set([...methods(first), ...methods(stranger)])).toEqual(new Set(["eth_chainId"]));
  });

  it("but has served a read, no other serves one", async () => {
    const error = { code: -32601, message: "no such method" };
    first.use({ item: ({ method }) => (method === "eth_chainId" ? { error } : undefined) });
    const provider = connect([first, stranger]);
    await provider.request(echo(1));
    first.use(limited);
    expect((await failure(provider.request(echo(1)))).name).toBe("ChainDisconnectedError");
    expect(stranger.traffic).toEqual([]);
  });
});

describe("with chainId", () => {
  it("a payment passes a first endpoint that has never answered", async () => {
    first.use(limited);
    const provider = connect([first, stranger, spare], { chainId: 31_337 });
    expect(await provider.request(payment)).toHaveLength(66);
    expect([methods(first), methods(stranger)]).toEqual([["eth_chainId"], ["eth_chainId"]]);
  });

  it("the first endpoint is checked too", async () => {
    const error = await failure(connect([stranger], { chainId: 1n }).request(payment));
    expect(error.message).toBe("Endpoint 0 of fallback is on chain 10, but chainId is 1.");
    expect(methods(stranger)).toEqual(["eth_chainId"]);
  });
});

it("follows a first endpoint that switches chains, and then leaves the others out", async () => {
  let current = http(first.url);
  const wallet = { request: (args) => current.request(args, { retry: false }) };
  const provider = fallback([wallet, http(spare.url)], { retry: false });
  await provider.request(echo(1));
  current = http(stranger.url);
  expect(await provider.request({ method: "eth_chainId" })).toBe("0xa");
  stranger.use(limited);
  expect(await failure(provider.request(payment))).toMatchObject({
    expected: 10n,
    actual: 31_337n,
  });
});

it.each([0, 1])("sends no write while the wallet at %i is on another chain", async (index) => {
  let current = http(first.url);
  const wallet = { request: (args) => current.request(args, { retry: false }) };
  const error = { code: -32601, message: "Method not found" };
  spare.use({ item: ({ method }) => (method === payment.method ? { error } : undefined) });
  const members = index === 0 ? [wallet, http(spare.url)] : [http(spare.url), wallet];
  const provider = fallback(members, { chainId: 31_337, retry: false });
  await provider.request(payment);
  current = http(stranger.url);
  expect(await failure(provider.request(payment))).toMatchObject({
    expected: 31_337n,
    actual: 10n,
  });
  expect(methods(stranger)).toEqual(["eth_chainId"]);
  current = http(first.url);
  await provider.request(payment);
  expect(first.calls(payment.method)).toHaveLength(2);
});

it("refuses a subscription, whose notifications would reach nobody", async () => {
  const socket = { request: async () => "0x1" };
  const subscribed = fallback([socket]).request({ method: "eth_subscribe", params: ["newHeads"] });
  expect((await failure(subscribed)).name).toBe("UnsupportedMethodError");
});
