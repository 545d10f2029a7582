// A call in doubt is asked by itself. Words that ethin does not know may be its fault, or the node's.
import { multicall } from "@ethin/contract";
import { expect, it } from "vitest";
import { range, summarize, useChain } from "./chain.js";

const { proxy, connect, call } = await useChain();
const doubles = (count) => range(count).map((n) => call("double", n));
const doubled = (count) => range(count).map((n) => 2n * n);
const run = async (provider, contracts) => summarize(await multicall(provider, { contracts }));

const isAlone = ({ params }) => params.length === 2 && /b71b00/.test(params[0].data);

/** Fails the first requests that ask only about the call of 12M gas, which is 0xb71b00. */
function fail(times) {
  let left = times;
  const error = { code: -32000, message: "no idea" };
  proxy.use({ item: (call) => (isAlone(call) && left-- > 0 ? { error } : undefined) });
}

it("does not blame a call for a node that was behind until the last moment", async () => {
  fail(4);
  const results = await run(connect(), [call("spend", 12_000_000n), ...doubles(20)]);
  expect(results).toEqual([12_000_000n, ...doubled(20)]);
  expect(proxy.calls("eth_call").filter(isAlone)).toHaveLength(5);
});

it("fails a call alone if only that call keeps getting unknown words", async () => {
  fail(Infinity);
  const results = await run(connect(), [call("spend", 12_000_000n), ...doubles(20)]);
  expect(results).toEqual(["no idea", ...doubled(20)]);
});
