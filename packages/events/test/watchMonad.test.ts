// Monad refuses a block that it has pruned and one that it has yet to get in the same words.

import { getEvents, watchEvents } from "@ethin/events";
import { classifyFailure } from "@ethin/jsonrpc";
import { expect, it, onTestFinished } from "vitest";
import { isLogs, tagsOf, useEventChain } from "./eventChain.js";

const { proxy, connect, query, mine, mineEmpty, nextBlock } = await useEventChain("anvil");
const error = {
  code: -32602,
  message:
    "Block requested not found. Request might be querying historical state that is not available.",
};

function refuseLogs(times) {
  let left = times;
  proxy.use({ item: (call) => (isLogs(call) && left-- > 0 ? { error } : undefined) });
}

function watchFrom(fromBlock) {
  const watcher = watchEvents(connect(), { ...query, fromBlock, interval: 5 });
  onTestFinished(() => watcher.return());
  return watcher;
}

it("a watcher waits for a block near the head", async () => {
  const fromBlock = await nextBlock();
  const [tag] = await mine(1);
  refuseLogs(7);
  expect((await watchFrom(fromBlock).next()).value.args.tag).toBe(tag);
});

it("a range waits for its newest block", async () => {
  const fromBlock = await nextBlock();
  const tags = await mine(1, 1, 1);
  refuseLogs(3);
  expect(tagsOf(await getEvents(connect(), { ...query, fromBlock }))).toEqual(tags);
});

it("a watcher ends at an old block", async () => {
  await mineEmpty(80);
  refuseLogs(Infinity);
  const failure = await watchFrom(1n)
    .next()
    .catch((thrown) => thrown);
  expect(classifyFailure(failure, "eth_getLogs")).toBe("state-pruned");
});
