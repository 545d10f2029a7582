import { useChain } from "@ethin/testkit/suite";
import { startTcpProxy } from "@ethin/testkit/tcp";
import { afterEach, beforeEach, expect, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { webSocket } from "../src/index.js";

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

/** A chain behind a TCP proxy that each test gets afresh, and providers whose messages are noted. */
export async function useSocketChain(node, options?) {
  const chain = await useChain(node, options);
  /** Every message that a provider has sent. */
  const sent = [];

  class Watched extends WebSocket {
    send(text) {
      const call = JSON.parse(text);
      sent.push(call);
      super.send(text);
      stage.afterSend?.(call, this);
    }
  }

  function connect(options = {}) {
    const quick = { retry: { initialDelay: 0 }, reconnect: { initialDelay: 1, maxDelay: 20 } };
    const provider = webSocket(stage.tcp.wsUrl, { WebSocket: Watched, ...quick, ...options });
    onTestFinished(() => provider.close());
    return provider;
  }

  /** Lets the node run the next call of `method`, and cuts the connection in place of its reply. */
  function loseReplyTo(method) {
    stage.afterSend = (call, socket) => {
      if (call.method !== method) return;
      stage.afterSend = undefined;
      socket.removeAllListeners("message").once("message", stage.tcp.cut);
    };
  }

  async function watchHeads(provider, options = {}) {
    const heads = [];
    const onRenew = vi.fn();
    const listener = ({ hash }) => heads.push(hash);
    const stop = await provider.subscribe(["newHeads"], listener, { onRenew, ...options });
    async function expectHead() {
      const { hash } = await chain.rpc("eth_getBlockByNumber", "latest", false);
      await eventually(() => expect(heads.at(-1)).toBe(hash));
    }
    const expectNextBlock = () => chain.mine().then(expectHead);
    return { heads, onRenew, stop, expectHead, expectNextBlock };
  }

  const count = (method) => sent.filter((call) => call.method === method).length;
  const changing = { tcp: undefined, afterSend: undefined };
  const stage = { ...changing, chain, sent, connect, count, loseReplyTo, watchHeads };
  beforeEach(async () => {
    stage.tcp = await startTcpProxy(chain.url);
    stage.afterSend = undefined;
    sent.length = 0;
    return stage.tcp.stop;
  });
  afterEach(() => void vi.useRealTimers());
  return stage;
}
