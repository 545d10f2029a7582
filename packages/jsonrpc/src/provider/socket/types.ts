import type { BackoffOptions, Duration } from "@ethin/utils";
import type { RpcError } from "../../errors/classes.js";
import type { Provider } from "../../types/provider.js";
import type { ProviderOptions } from "../options.js";

/** The part of the standard `WebSocket` that the provider uses. The class of `ws` has it too. */
export interface WebSocketLike {
  binaryType: string;
  send(data: string): void;
  close(): void;
  /** Ends the connection without waiting for the other side. `ws` and Bun have it. */
  terminate?(): void;
  addEventListener(
    type: "open" | "message" | "error" | "close",
    listener: (event: unknown) => void,
  ): void;
}

/** How a connection that has died without closing is noticed. */
export interface KeepAliveOptions {
  /** How long the node may be silent before it is asked for a sign of life. 10 seconds by default. */
  readonly interval?: Duration | undefined;
  /**
   * How long it has to give one, and to accept a new connection. By default the provider's `timeout`,
   * or 30 seconds if that is `Infinity`.
   */
  readonly timeout?: Duration | undefined;
}

/** How long to wait before each attempt to renew subscriptions. The attempts never stop. */
export interface ReconnectOptions extends Omit<BackoffOptions, "maxRetries"> {
  /** The first delay. 250 ms by default. */
  initialDelay?: Duration | undefined;
  /** The cap on every delay. 10 seconds by default. */
  maxDelay?: Duration | undefined;
}

/** Options of `webSocket`. */
export interface WebSocketOptions extends ProviderOptions {
  /** The class to connect with. The global `WebSocket` by default; on Node 20, pass that of `ws`. */
  readonly WebSocket?: (new (url: string) => WebSocketLike) | undefined;
  /** The pings that notice a dead connection, or `false` for none. They are on by default. */
  readonly keepAlive?: KeepAliveOptions | boolean | undefined;
  /** The backoff for renewing subscriptions. By default it doubles from 250 ms to 10 seconds. */
  readonly reconnect?: ReconnectOptions | undefined;
}

/** Options of one subscription. */
export interface SubscribeOptions {
  /** Ends the subscription, or rejects the call that is still making it. None by default. */
  readonly signal?: AbortSignal | undefined;
  /** Told after each renewal. What the node announced during the gap is lost. None by default. */
  readonly onRenew?: (() => unknown) | undefined;
  /** Told when an attempt to renew fails. Another one follows. None by default. */
  readonly onError?: ((error: RpcError) => unknown) | undefined;
}

/** What a `message` listener gets, as EIP-1193 defines it. */
export interface SubscriptionMessage {
  readonly type: "eth_subscription";
  readonly data: { readonly subscription: string; readonly result: unknown };
}

/** The provider that `webSocket` returns. */
export interface WebSocketProvider extends Provider {
  /**
   * Subscribes with `eth_subscribe`, and renews the subscription whenever the connection is lost.
   *
   * @example
   * ```ts
   * import { webSocket } from "ethin/jsonrpc";
   *
   * const provider = webSocket("ws://127.0.0.1:8545");
   * const stop = await provider.subscribe(["newHeads"], console.log);
   * ```
   *
   * @param params - Those of `eth_subscribe`, such as `["newHeads"]` or `["logs", { address }]`.
   * @param listener - Gets each notification in wire form. What it throws is ignored.
   * @param options - A signal, and hooks for renewals.
   * @returns Once the node has confirmed, a function that ends the subscription.
   * @throws An `RpcError` if the first subscription fails after its retries, or the signal's reason.
   */
  subscribe<Result = unknown>(
    params: readonly unknown[],
    listener: (result: Result) => unknown,
    options?: SubscribeOptions,
  ): Promise<() => void>;
  /** Listens to the notifications of subscriptions made with `request({ method: "eth_subscribe" })`. */
  on(event: "message", listener: (message: SubscriptionMessage) => void): WebSocketProvider;
  /** Listens to the loss of an open connection. The next call or renewal opens another. */
  on(event: "disconnect", listener: (error: RpcError) => void): WebSocketProvider;
  /** Other events are never emitted. */
  on(event: string, listener: (...args: never[]) => void): WebSocketProvider;
  /** Removes a listener that was given to `on`. */
  removeListener(event: string, listener: (...args: never[]) => void): WebSocketProvider;
  /**
   * Closes the connection for good, and ends every subscription. Calls in progress fail with a
   * `NetworkError`, since they may have run. Later calls fail with a `DisconnectedError`.
   */
  close(): void;
}
