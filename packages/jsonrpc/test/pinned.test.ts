import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { classifyFailure, http, requestPinned } from "../src/index.js";
import { echo, failure, freezeTime } from "./setup.js";
import { MONAD_LACKS_BLOCK as MONAD } from "./wordings.js";

beforeEach(freezeTime);
afterEach(() => vi.useRealTimers());

const LAG = { code: -32602, message: "block not found: 0x10" };
const ODD = { code: -32602, message: "words that nobody has seen" };
const PRUNED = { code: -32002, message: "No state available for block 16" };
const REPLACED = { code: -32000, message: "hash is not currently canonical" };
const REVERT = { code: 3, message: "execution reverted" };

/** Asks a wallet that gives these answers in turn, and the last for ever. */
async function ask(answers, args = echo(1), options = {}) {
  let count = 0;
  const request = async () => {
    const answer = answers[Math.min(count++, answers.length - 1)];
    if (answer?.code) throw answer;
    return answer;
  };
  const outcome = requestPinned({ request }, args, options).catch(({ message }) => message);
  await vi.runAllTimersAsync();
  return [await outcome, count];
}

it.each([
  [[LAG, LAG, null, "0x01"], "0x01", 4],
  [[ODD, LAG, "0x01"], "0x01", 3],
  [[PRUNED, "0x01"], "0x01", 2],
  [[LAG], LAG.message, 5],
  [[ODD], ODD.message, 2],
  [[PRUNED], PRUNED.message, 2],
  [[MONAD, MONAD, MONAD, MONAD, "0x01"], "0x01", 5],
  [[MONAD], MONAD.message, 5],
  [[REPLACED, "0x01"], REPLACED.message, 1],
  [[REVERT, "0x01"], REVERT.message, 1],
  [[{ code: -32000, message: "out of gas" }], "out of gas", 1],
])("after %j gives %j, in %i requests", async (answers, ...expected) => {
  expect(await ask(answers)).toEqual(expected);
});

it("takes null for a missing block, except as a list of logs", async () => {
  const [message, count] = await ask([null], { method: "eth_getCode" });
  expect([classifyFailure({ message }, "eth_getCode"), count]).toEqual(["block-not-ready", 5]);
  expect(await ask([null], { method: "eth_getLogs" })).toEqual([null, 1]);
});

it("ends its wait on abort", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort({ message: "enough" }), 100);
  expect(await ask([LAG], echo(1), controller)).toEqual(["enough", 1]);
});

it("counts the provider's own retries against its patience", async () => {
  const fetch = vi.fn(async (_, { body }) => ({
    status: 200,
    headers: new Headers(),
    text: async () =>
      JSON.stringify({
        id: JSON.parse(body).id,
        error: { code: -32000, message: "header not found" },
      }),
  }));
  const error = failure(requestPinned(http("http://127.0.0.1:1", { fetch }), echo(1)));
  await vi.runAllTimersAsync();
  expect((await error).message).toBe("header not found");
  expect(fetch).toHaveBeenCalledTimes(8);
});
