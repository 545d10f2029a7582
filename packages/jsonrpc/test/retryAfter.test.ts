import { afterEach, expect, it, vi } from "vitest";
import { http } from "../src/index.js";
import { failure } from "./setup.js";

const NOW = Date.UTC(2030, 0, 1);
afterEach(() => void vi.useRealTimers());

const reset = (value, others) => ({ "x-ratelimit-reset": `${value}`, ...others });

it.each([
  [429, { "retry-after": "7" }, 7000],
  [429, { "retry-after": "120" }, 120_000],
  [503, { "retry-after": new Date(NOW + 9000).toUTCString() }, 9000],
  [429, reset(3, { "retry-after": "7" }), 7000],
  [429, reset(8), 8000],
  [429, reset(8500), 8500],
  [429, reset(NOW / 1000 + 12), 12_000],
  [429, reset(NOW + 1500), 1500],
  [429, reset(40, { "bypass-429-option": "no_bypass" }), 1000],
  [429, reset(40, { "x-credits-remaining": "900" }), 1000],
  [429, reset(-1), undefined],
  [429, reset("soon"), undefined],
  [403, reset(8, { "x-ratelimit-remaining": "0" }), 8000],
  [502, reset(8, { "x-ratelimit-remaining": "4" }), undefined],
])("HTTP %i with %j asks for a wait of %s ms", async (status, headers, wait) => {
  vi.useFakeTimers({ toFake: ["Date"], now: NOW });
  const fetch = async () => new Response("", { status, headers });
  const provider = http("http://127.0.0.1", { fetch, retry: false });
  expect((await failure(provider.request({ method: "eth_chainId" }))).retryAfter).toBe(wait);
});
