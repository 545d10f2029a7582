import * as Address from "@ethin/primitives/Address";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { type FaultyProxy, startProxy } from "@ethin/testkit/proxy";
import { Wallet } from "ethers";
import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { Eth, http } from "../src/index.js";

/** anvil behind a faulty proxy, for one test file. Its providers retry without delay. */
export function useProxy() {
  const stage = {
    node: undefined as unknown as TestNode,
    proxy: undefined as unknown as FaultyProxy,
    connect: (options = {}) => http(stage.proxy.url, { retry: { initialDelay: 0 }, ...options }),
  };
  beforeAll(async () => {
    stage.node = await startAnvil();
    stage.proxy = await startProxy(stage.node.url);
  });
  afterEach(() => {
    vi.useRealTimers();
    stage.proxy.use();
  });
  afterAll(() => Promise.all([stage.proxy.stop(), stage.node.stop()]));
  return stage;
}

export const word = (n) => `0x${n.toString(16).padStart(8, "0")}` as const;
export const range = (length) => Array.from({ length }, (_, i) => i);

/** A call to the identity precompile, whose answer tells which call it belongs to. */
export const echo = (n) => Eth.CallRequest({ to: Address.from(4n), data: word(n) }, "latest");
export const echoAll = (provider, count) =>
  Promise.all(range(count).map((n) => provider.request(echo(n))));
export const echoes = (count) => range(count).map(word);

export const sizes = (proxy) => proxy.traffic.map(({ calls }) => calls.length);

/** A script that applies one fault to the first HTTP request. */
export const once = (fault) => ({ request: ({ index }) => (index === 0 ? fault : undefined) });

export const failure = (promise) =>
  promise.then(
    (result) => Promise.reject(new Error(`Expected a failure, got ${result}.`)),
    (error) => error,
  );

/** Stops the provider's clock. Sockets go on, so wait for them with `until`. */
export const freezeTime = () =>
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance", "Date"] });

export async function until(condition) {
  while (!condition()) await new Promise(setImmediate);
}

let wallets = 0;

/** A signed transfer from a new, funded account. */
export async function signedTransfer(node, value = 1n, wallet = new Wallet(key(++wallets))) {
  await node.rpc("anvil_setBalance", wallet.address, "0xde0b6b3a7640000");
  const fields = { to: node.accounts[1], value, gasLimit: 21_000, gasPrice: 10n ** 10n };
  return { wallet, raw: await wallet.signTransaction({ ...fields, chainId: 31_337, nonce: 0 }) };
}

const key = (n) => `0x${n.toString(16).padStart(64, "0")}`;
