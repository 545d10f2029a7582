// The promise of the watchers: whatever happens, applying what they yield leads to the final chain.
import { setTimeout as sleep } from "node:timers/promises";
import { watchBlocks, watchEvents } from "@ethin/events";
import { http, webSocket } from "@ethin/jsonrpc";
import { seeded } from "@ethin/testkit/random";
import { describeOn } from "@ethin/testkit/suite";
import { startTcpProxy } from "@ethin/testkit/tcp";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { apply, isLogs, useEventChain } from "./eventChain.js";

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const retry = { initialDelay: 1, maxRetries: 1 };
const transports = {
  http: (tcp) => http(tcp.url, { retry }),
  webSocket: (tcp) =>
    webSocket(tcp.wsUrl, { WebSocket, retry, reconnect: { initialDelay: 1, maxDelay: 20 } }),
};
const SEEDS = Number(process.env.ETHIN_SEEDS ?? 2);
const DEEPEST = 6;
const CUT_AT = 128;

/** A consumer that dawdles, and that now and then restarts with nothing but its stored cursor. */
function consume(open, keyOf, random, signal) {
  const state = { held: [], removed: 0, restarts: 0, error: undefined };
  async function run() {
    for (let stored = "null"; !signal.aborted; state.restarts++) {
      for await (const value of open(JSON.parse(stored))) {
        apply(state.held, value, keyOf);
        state.removed += value.removed;
        stored = JSON.stringify(value.cursor);
        if (random.int(20) === 0) await sleep(random.int(60));
        if (random.int(8) === 0) break;
      }
    }
  }
  run().catch((error) => Object.assign(state, { error }));
  return state;
}

describeOn(["anvil", "geth"], "the watchers", async (name) => {
  const chain = await useEventChain(name);
  const { node, query, mine, height, rollBack, answerAt } = chain;

  async function connect(transport) {
    const tcp = await startTcpProxy(node.url);
    const provider = transports[transport](tcp);
    onTestFinished(() => {
      provider.close?.();
      return tcp.stop();
    });
    return { tcp, provider };
  }

  /**
   * Gives one message in five to a backend that is up to three blocks behind, and as many to one that
   * lacks the newest block's logs. Half of the backends cut their logs in silence. A call may also be
   * rate-limited, or get `null`.
   */
  function balanced(provider, random, storm) {
    let message = null;
    async function pickBackend() {
      setTimeout(() => (message = null));
      const fault = storm.isOn ? random.int(5) : undefined;
      const cutAt = storm.isOn && random.int(2) === 0 ? CUT_AT : Infinity;
      if (fault === 0) return { cutAt, head: (await height()) - 1 - random.int(3) };
      return fault === 1 ? { cutAt, indexed: (await height()) - 1 } : { cutAt };
    }
    async function request(call, options) {
      message ??= pickBackend();
      const { head, indexed, cutAt } = await message;
      if (storm.isOn && random.int(30) === 0) throw { code: 429, message: "rate limited" };
      if (storm.isOn && isLogs(call) && random.int(30) === 0) return null;
      const reached = isLogs(call) ? (head ?? indexed) : head;
      const answer = reached && (await answerAt(reached, call).catch(() => {}));
      if (answer?.error) throw answer.error;
      const result = answer ? answer.result : await provider.request(call, options);
      return isLogs(call) ? result.slice(0, cutAt) : result;
    }
    return { request, subscribe: provider.subscribe };
  }

  describe.each(Object.keys(transports))("over %s", (transport) => {
    it.each(Array.from({ length: SEEDS }, (_, i) => i))("holds with seed %i", async (seed) => {
      const draw = (purpose) => seeded(`${transport}/${seed}/${purpose}`);
      const random = draw("chain");
      const some = (length) => Array.from({ length }, () => random.int(3));
      const fromBlock = await chain.nextBlock();
      await mine(...some(4), CUT_AT + 5);
      await chain.mineEmpty(48);
      const { tcp, provider } = await connect(transport);
      const storm = { isOn: true };
      const pool = balanced(provider, draw("lag"), storm);
      const controller = new AbortController();
      onTestFinished(() => controller.abort());
      const { signal } = controller;
      const options = { fromBlock, signal, interval: 10, maxReorgDepth: 2 * DEEPEST };
      const events = consume(
        (cursor) => watchEvents(pool, { ...query, ...options, cursor }),
        ({ blockHash, logIndex, args }) => `${blockHash}/${logIndex}/${args.tag}`,
        draw("events"),
        signal,
      );
      const blocks = consume(
        (cursor) => watchBlocks(pool, { ...options, cursor }),
        ({ number, hash }) => `${number}/${hash}`,
        draw("blocks"),
        signal,
      );

      async function expectFinalChain() {
        tcp.refuse(false);
        const logs = await chain.truth(fromBlock);
        const hashes = [];
        for (let n = await height(); n >= fromBlock; n--) {
          const block = await node.rpc("eth_getBlockByNumber", `0x${n.toString(16)}`, false);
          hashes.unshift(block.hash);
        }
        await until(() => {
          if (events.error ?? blocks.error) return;
          expect(blocks.held.map(({ hash }) => `${hash}`)).toEqual(hashes);
          expect(events.held).toEqual(logs);
        });
        expect(events.error ?? blocks.error).toBeUndefined();
      }

      let highest = await height();
      for (let step = 0; step < 40; step++) {
        const room = DEEPEST - (highest - (await height()));
        if (room > 0 && random.int(3) === 0) await rollBack(1 + random.int(room));
        await mine(...(step === 20 ? [CUT_AT + 5] : some(random.int(4))));
        highest = Math.max(highest, await height());
        await sleep(random.int(25));
        tcp.refuse(random.int(8) === 0);
        if (random.int(3) === 0) tcp.cut();
      }
      await mine(1, 2, 1);
      await expectFinalChain();
      // A last reorganization that the watchers cannot have missed. With odd seeds it adds nothing.
      storm.isOn = false;
      await rollBack(2);
      if (seed % 2 === 0) await mine(0, 1);
      await expectFinalChain();
      expect(Math.min(events.removed, blocks.removed, events.restarts)).toBeGreaterThan(0);
    });
  });

  it("polls when newHeads says so, and after a notification was lost", async () => {
    const { tcp, provider } = await connect("webSocket");
    const options = { ...query, fromBlock: await chain.nextBlock(), interval: "1 hour" };
    const watcher = watchEvents(provider, options);
    onTestFinished(() => watcher.return());
    for (const isCut of [false, false, true]) {
      const next = watcher.next();
      tcp.refuse(isCut);
      if (isCut) tcp.cut();
      const [tag] = await mine(1);
      tcp.refuse(false);
      expect((await next).value.args.tag).toBe(tag);
    }
  });

  it("fails when its provider is closed", async () => {
    const { provider } = await connect("webSocket");
    const watcher = watchBlocks(provider, { fromBlock: "latest", interval: 5 });
    await watcher.next();
    provider.close();
    await expect(watcher.next()).rejects.toThrow("closed");
  });
});
