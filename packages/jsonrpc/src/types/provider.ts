import type { BackoffOptions, Duration } from "@ethin/utils";
import type { RpcError } from "../errors/classes.js";

declare const result: unique symbol;

/** A request in wire form. It is plain `{ method, params }`: `Result` exists only as a type. */
export interface RpcRequest<Result = unknown, Method extends string = string> {
  readonly method: Method;
  // biome-ignore lint/suspicious/noExplicitAny: each library has its own tuple types, and only `any` fits them all
  readonly params: any;
  readonly [result]?: Result;
}

/** What a provider takes: a built request, or any method with parameters in wire form. */
export interface RequestArguments<Result = unknown> {
  readonly method: string;
  readonly params?: unknown;
  readonly [result]?: Result;
}

/** The result type of a built request. */
export type ResultOf<Request> = Request extends RequestArguments<infer Result> ? Result : never;

/** How a call is tried again after a temporary failure, such as a timeout or a rate limit. */
export interface RetryOptions extends BackoffOptions {
  /** The first delay. By default from 200 to 300 ms, drawn once for each provider. */
  initialDelay?: Duration | undefined;
  /** The cap on every delay, and on the pause for a `Retry-After`. 30 seconds by default. */
  maxDelay?: Duration | undefined;
  /** The share of a delay, from 0 to 1, that may be cut at random. `true` is 0.5. None by default. */
  jitter?: boolean | number | undefined;
  /** Return `false` to refuse a retry. It cannot add one. By default none is refused. */
  shouldRetry?: ((error: RpcError, attempt: number) => boolean) | undefined;
}

/** Settings for one request. */
export interface RequestOptions {
  /** Rejects this call with the signal's reason. The rest of its batch goes on. None by default. */
  readonly signal?: AbortSignal | undefined;
  /** Retry settings for this call, or `false` for one attempt. The provider's by default. */
  readonly retry?: RetryOptions | number | boolean | undefined;
  /** The time limit for each attempt. The provider's by default. */
  readonly timeout?: Duration | undefined;
  /** `false` gives a heavy call an HTTP request of its own, so that no other waits for it. `true` by default. */
  readonly batch?: boolean | undefined;
  /**
   * `true` says that you can ask for less. A call that times out, here or at a gateway, is then not
   * retried, on any endpoint. `false` by default.
   */
  readonly canShrink?: boolean | undefined;
  /** For ethin's own use. A wrapper around a provider passes it on. None by default. */
  readonly trace?: CallTrace | undefined;
}

/** Where providers note what became of a call before it was answered. */
export interface CallTrace {
  /** How many attempts brought no result. */
  failures: number;
  /** The endpoints of a `fallback` that failed. They are tried last. */
  readonly failed: Set<object>;
}

/** Anything with an EIP-1193 `request`: a wallet, a viem client, Hardhat's provider, `http`. */
export interface Eip1193Provider {
  // biome-ignore lint/suspicious/noExplicitAny: some providers accept only the methods that they list
  request(args: { method: any; params?: any }): Promise<unknown>;
}

/** The EIP-1193 provider that `http` and `fallback` return, and that `webSocket` extends. */
export interface Provider {
  /**
   * Sends a request.
   *
   * @param request - A built request, or `{ method, params }`. Bytes in the params are sent as hex.
   * @param options - Settings for this call alone.
   * @returns The result as the node sent it, with quantities and bytes as hex.
   * @throws An `RpcError`, or the signal's reason.
   */
  request<Result = unknown>(
    request: RequestArguments<Result>,
    options?: RequestOptions,
  ): Promise<Result>;
  /** EIP-1193 requires it, but HTTP has no events: the listener is never called. */
  on(event: string, listener: (...args: never[]) => void): Provider;
  /** The counterpart of `on`. */
  removeListener(event: string, listener: (...args: never[]) => void): Provider;
}
