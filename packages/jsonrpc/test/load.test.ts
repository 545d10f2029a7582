// What a provider holds, and how much work it does, when very many calls come and go.
import { countFunctionCalls, countHeld, heapInUse } from "@ethin/testkit/load";
import { serve } from "@ethin/testkit/server";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import type { WebSocket } from "ws";
import { http } from "../src/index.js";
import { echo, failure, range, until } from "./setup.js";
import { connectToScript, notification } from "./socketServer.js";

const CHAIN_ID = { method: "eth_chainId" };
const times = (count, run) => Promise.all(range(count).map(run));

/** By how many bytes the heap grows while `thousand` runs that many times, after a warm-up. */
async function growth(count, thousand) {
  for (let i = 0; i < 3; i++) await thousand();
  const before = await heapInUse();
  for (let i = 0; i < count; i++) await thousand();
  return (await heapInUse()) - before;
}

describe("a WebSocket", { timeout: 300_000 }, () => {
  /** A node that answers everything but `eth_call`. */
  async function connect(options = {}) {
    let lastId = 0;
    let latest: WebSocket;
    const answer = ({ id, method }, socket) => {
      latest = socket;
      if (method === "eth_call") return [];
      return [{ id, result: `0x${(++lastId).toString(16).padStart(32, "0")}` }];
    };
    const provider = await connectToScript(answer, { retry: false, ...options });
    return { provider, hangUp: () => latest.terminate() };
  }

  it("keeps nothing of 100,000 subscriptions that were stopped", async () => {
    const { provider } = await connect();
    const grown = await growth(100, async () => {
      await times(1000, async () => (await provider.subscribe(["newHeads"], () => {}))());
      await provider.request(CHAIN_ID);
      await new Promise((resolve) => setTimeout(resolve, 2));
    });
    expect(grown).toBeLessThan(1_500_000);
  });

  it("keeps nothing of 100,000 calls that were never answered", async () => {
    const { provider } = await connect();
    const grown = await growth(100, async () => {
      const controller = new AbortController();
      const calls = times(1000, (n) => failure(provider.request(echo(n), controller)));
      await provider.request(CHAIN_ID);
      controller.abort("enough");
      await calls;
    });
    expect(grown).toBeLessThan(1_500_000);
  });

  it("blames no call for an error without an id, once it has lost count of what is owed", async () => {
    const limited = { id: null, error: { code: -32005, message: "rate limit exceeded" } };
    const unanswered = [];
    const provider = await connectToScript(
      ({ id, method }) => {
        if (method === "eth_call") return void unanswered.push(id);
        // All but the last of the abandoned calls get their replies late.
        const late = unanswered.slice(0, -1).map((id) => ({ id, result: "0x" }));
        return [...late, limited, { id, result: "0x01" }];
      },
      { keepAlive: false, retry: false },
    );
    const controller = new AbortController();
    const calls = times(1500, (n) => failure(provider.request(echo(n), controller)));
    await until(() => unanswered.length === 1500);
    controller.abort("enough");
    await calls;
    expect(await provider.request({ method: "eth_sendTransaction" })).toBe("0x01");
  });

  it("asks again to end a subscription that still notifies after a failed attempt", async () => {
    let attempts = 0;
    const provider = await connectToScript(({ id, method }) => {
      if (method !== "eth_unsubscribe") return [{ id, result: "0xa" }, notification("0xa", 1)];
      return [++attempts > 1 ? { id, result: true } : { id, error: { code: 429, message: "" } }];
    });
    (await provider.subscribe(["newHeads"], () => {}))();
    await vi.waitFor(
      async () => {
        await provider.request(CHAIN_ID);
        expect(attempts).toBeGreaterThan(1);
      },
      { timeout: 30_000 },
    );
  });

  it("renews and stops 16,000 subscriptions with twice the work of 8,000", async () => {
    async function countWork(count) {
      const { provider, hangUp } = await connect({ reconnect: { initialDelay: 1 } });
      let renewed = 0;
      const onRenew = () => renewed++;
      const stops = await times(count, () =>
        provider.subscribe(["newHeads"], () => {}, { onRenew }),
      );
      return countFunctionCalls("/src/provider/socket/", async () => {
        hangUp();
        await until(() => renewed === count);
        for (const stop of stops) stop();
        await provider.request(CHAIN_ID);
      });
    }
    expect((await countWork(16_000)) / (await countWork(8000))).toBeCloseTo(2, 1);
  });
});

it.each([
  ["in a batch that is filling", { batch: { maxWaitTime: "1 hour" } }],
  ["for the rate limit", { rateLimit: { global: { maxRequests: 1, interval: "1 hour" } } }],
  ["for an answer", {}],
])("http frees the calls that are given up while they wait %s", async (_, options) => {
  const server = await serve(() => {});
  const patience = new AbortController();
  onTestFinished(() => {
    patience.abort();
    return server.stop();
  });
  const provider = http(server.url, { timeout: "1 hour", ...options });
  for (const n of range(2)) failure(provider.request(echo(n), patience));
  const controllers = range(50).map(() => new AbortController());
  const failures = controllers.map(({ signal }, n) =>
    provider.request(echo(n), { signal }).catch((reason) => new WeakRef(reason)),
  );
  await new Promise((resolve) => setTimeout(resolve, 20));
  controllers.splice(0).map((controller) => controller.abort({}));
  expect(await countHeld(await Promise.all(failures))).toBe(0);
});
