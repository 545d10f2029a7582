import { InvalidOptionError, onAbort, throwIfAborted } from "@ethin/utils";
import { notify } from "@ethin/utils/internal/notify";
import { DisconnectedError } from "../../errors/classes.js";
import { serverAt, withEndpoints } from "../../internal/endpoints.js";
import { subscribers } from "../../internal/subscribers.js";
import { createClient } from "../client.js";
import { withHexParams } from "../params.js";
import { createProvider } from "../request.js";
import { withClose } from "./closable.js";
import { createSocketEndpoint } from "./endpoint.js";
import { createSubscriptions } from "./subscriptions.js";
import type { WebSocketOptions, WebSocketProvider } from "./types.js";

type ProviderListener = (...args: never[]) => void;

/**
 * Creates an EIP-1193 provider over a WebSocket, with the retries, limits, errors and rules for writes
 * of `http`. It connects at the first call, connects again when the connection closes or goes silent,
 * and renews its subscriptions.
 *
 * @example
 * ```ts
 * import { webSocket } from "ethin/jsonrpc";
 *
 * const provider = webSocket("ws://127.0.0.1:8545");
 * const stop = await provider.subscribe<{ number: string }>(
 *   ["newHeads"],
 *   (head) => console.log(BigInt(head.number)),
 * );
 * stop();
 * provider.close();
 * ```
 *
 * @param url - The endpoint. Errors show only its host.
 * @param options - The `WebSocket` class, retries, limits, and the care of the connection.
 * @returns A provider with `subscribe` and `close`. An open connection keeps a process alive, so close
 * it when you are done.
 * @throws `InvalidOptionError` for a URL that is not `ws` or `wss`, a bad option, or when there is no
 * global `WebSocket` and none is given.
 */
export function webSocket(url: string | URL, options: WebSocketOptions = {}): WebSocketProvider {
  const listeners = new Map<string, Set<ProviderListener>>();
  function emit(event: string, value: unknown): void {
    for (const listener of [...(listeners.get(event) ?? [])])
      notify(() => listener(value as never));
  }

  // The reply to `eth_subscribe` takes some promise callbacks to reach its caller. What follows it on
  // the socket waits for a timer, so that it cannot overtake the reply.
  const endpoint = createSocketEndpoint(url, options, {
    hasSubscriptions: () => subscriptions.hasAny(),
    onOpen: () => void setTimeout(subscriptions.renewAll),
    onNotification: (params) => void setTimeout(() => subscriptions.deliver(params)),
    onEnd(cause, wasOpen) {
      if (!wasOpen) return;
      setTimeout(() => {
        subscriptions.loseAll();
        emit("disconnect", new DisconnectedError(cause.message, { cause }));
      });
    },
  });
  // A socket has no cost per request to share, and one slow call would hold up its whole batch.
  const client = withClose(createClient(endpoint, { ...options, batch: false }), endpoint.host);
  const subscriptions = createSubscriptions(client.send, options.reconnect ?? {});

  const emitMessage = (result: unknown, subscription: string) =>
    emit("message", { type: "eth_subscription", data: { subscription, result } });

  const provider: WebSocketProvider = {
    request: createProvider(async (args, own = {}) => {
      switch (args?.method) {
        case "eth_subscribe":
          return subscriptions.add(args.params, { onData: emitMessage }, own);
        case "eth_unsubscribe":
          return subscriptions.remove((args.params as unknown[] | undefined)?.[0]);
        default:
          return client.send(args, own);
      }
    }).request,

    async subscribe(params, listener, { signal, ...hooks } = {}) {
      if (typeof listener !== "function") {
        throw new InvalidOptionError("listener", listener, "a function");
      }
      const subscriber = { ...hooks, onData: (result: unknown) => listener(result as never) };
      const id = await subscriptions.add(withHexParams(params), subscriber, { signal });
      const stop = () => {
        unwatch?.();
        subscriptions.remove(id);
      };
      const unwatch = signal && onAbort(signal, stop);
      if (signal?.aborted) stop();
      throwIfAborted(signal);
      return stop;
    },

    on(event: string, listener: ProviderListener) {
      listeners.set(event, (listeners.get(event) ?? new Set<ProviderListener>()).add(listener));
      return provider;
    },

    removeListener(event, listener) {
      listeners.get(event)?.delete(listener);
      return provider;
    },

    close() {
      listeners.clear();
      subscriptions.close();
      client.close();
      endpoint.disconnect();
    },
  };
  const endpoints = serverAt(url, options.WebSocket);
  subscribers.set(endpoints, provider);
  return withEndpoints(provider, endpoints);
}
