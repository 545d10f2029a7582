import { HttpTransport, Provider, TestTransport } from "@ethin/effect";
import { Effect, Layer } from "effect";
import { TestClock } from "effect/testing";

export const live = (url, options?) => Provider.pipe(Layer.provide(HttpTransport(url, options)));
export const canned = (responses) => Provider.pipe(Layer.provide(TestTransport(responses)));

export const run = (effect, ...layers) =>
  Effect.runPromise(layers.reduce((inner, layer) => Effect.provide(inner, layer), effect));

/** The typed failure. A defect or a success rejects. */
export const failure = (effect, ...layers) => run(Effect.flip(effect), ...layers);

export const onTestClock = (body, ...layers) => run(Effect.gen(body), ...layers, TestClock.layer());

export const erc20 = [
  "function symbol() view returns (string)",
  "function balanceOf(address) view returns (uint256)",
  "function transfer(address to, uint256 value) returns (bool)",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
  "error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)",
];

export const outage = { request: () => ({ status: 502, body: "<html>" }) };

/** A script that applies `fault` to the first `times` HTTP requests with a call of `method`. */
export function faultOn(method, fault, times = Infinity) {
  let left = times;
  return {
    request: ({ calls }) =>
      calls.some((call) => call.method === method) && left-- > 0 ? fault : undefined,
  };
}
