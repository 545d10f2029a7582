// The explorers' back-off, on a fake clock.
import { ExplorerRateLimitError, etherscan, lookupAbi, sourcify } from "@ethin/contract";
import { afterEach, beforeEach, expect, it, vi } from "vitest";

const START = Date.UTC(2030, 0, 1);
beforeEach(() => void vi.useFakeTimers({ now: START }));
afterEach(() => void vi.useRealTimers());

const verified = () => Response.json({ abi: [], status: "1", result: [{ ABI: "[]" }] });
const refusal = (status, headers) => new Response("Later", { status, headers });

/** A `fetch` whose replies take 20 ms. `answer` gets the milliseconds since the start. */
const serviceThat = (answer) =>
  vi.fn(async () => {
    const response = answer(Date.now() - START);
    await new Promise((resolve) => setTimeout(resolve, 20));
    return response;
  });

const lookUp = (explorer, signal) =>
  lookupAbi(explorer, { chainId: 1, address: `0x${"1".repeat(40)}`, signal }).then(
    () => "found",
    (error) => error,
  );

async function lookUpMany(explorer, length) {
  const all = Promise.all(Array.from({ length }, () => lookUp(explorer)));
  await vi.runAllTimersAsync();
  return all;
}

it.each([
  ["x-ratelimit-reset in milliseconds", 429, (left) => ({ "x-ratelimit-reset": `${left}` })],
  ["x-ratelimit-reset in seconds", 429, (left) => ({ "x-ratelimit-reset": `${left / 1000}` })],
  ["a dated Retry-After", 429, () => ({ "retry-after": new Date(START + 20_000).toUTCString() })],
  ["Retry-After on a 503", 503, () => ({ "retry-after": "20" })],
])("waits as long as %s says", async (_, status, headers) => {
  for (const explorer of [sourcify, etherscan]) {
    vi.setSystemTime(START);
    const fetch = serviceThat((time) =>
      time < 20_000 ? refusal(status, headers(20_000 - time)) : verified(),
    );
    expect(await lookUpMany(explorer({ fetch }), 1)).toEqual(["found"]);
    expect(fetch).toHaveBeenCalledTimes(2);
  }
});

it.each([
  [
    "Etherscan's words",
    () => Response.json({ status: "0", result: "Max calls per sec rate limit reached (3/sec)" }),
  ],
  [
    "Blockscout's headers",
    (left) => refusal(429, { "x-ratelimit-reset": `${left}`, "bypass-429-option": "no_bypass" }),
  ],
  ["a bare 429", () => refusal(429)],
])("gets 30 look-ups through a limit of 3 a second, told by %s", async (_, refuse) => {
  const counts = [];
  const fetch = serviceThat((time) => {
    const second = Math.floor(time / 1000);
    counts[second] = (counts[second] ?? 0) + 1;
    return counts[second] > 3 ? refuse(1000 - (time % 1000)) : verified();
  });
  expect(await lookUpMany(etherscan({ fetch }), 30)).toEqual(Array(30).fill("found"));
  // After the first burst, at most one request is refused in each second.
  expect(Math.max(...counts.slice(1).filter(Boolean))).toBe(4);
});

it("holds back a new look-up during the wait, and lets it be aborted", async () => {
  const fetch = serviceThat((time) =>
    time < 9000 ? refusal(429, { "retry-after": "9" }) : verified(),
  );
  const explorer = sourcify({ fetch });
  const first = lookUp(explorer);
  await vi.advanceTimersByTimeAsync(100);
  const controller = new AbortController();
  const [second, aborted] = [lookUp(explorer), lookUp(explorer, controller.signal)];
  await vi.advanceTimersByTimeAsync(100);
  controller.abort("enough");
  expect(await aborted).toBe("enough");
  expect(fetch).toHaveBeenCalledTimes(1);
  await vi.runAllTimersAsync();
  expect([await first, await second]).toEqual(["found", "found"]);
});

it("spends one set of retries on a limit that lasts, and starts afresh later", async () => {
  let refusals = Infinity;
  const fetch = serviceThat(() => (refusals-- > 0 ? refusal(429) : verified()));
  const explorer = sourcify({ fetch });
  expect(await lookUpMany(explorer, 30)).toEqual(
    Array(30).fill(expect.any(ExplorerRateLimitError)),
  );
  expect(fetch).toHaveBeenCalledTimes(30 + 3 + 29);
  refusals = 3;
  expect(await lookUpMany(explorer, 1)).toEqual(["found"]);
});
