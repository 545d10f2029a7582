import type { Duration, MethodLimits } from "@ethin/utils";
import type { RpcError } from "../errors/classes.js";
import type { RetryOptions } from "../types/provider.js";

/** How calls are gathered into one HTTP request. */
export interface BatchOptions {
  /** The most calls in a batch. 100 by default. */
  readonly maxBatchSize?: number | undefined;
  /** The most bytes in a batch; a larger call goes alone. 32,768 by default. */
  readonly maxBatchBytes?: number | undefined;
  /** How long to wait for more calls. By default 0: those made together go together. */
  readonly maxWaitTime?: Duration | undefined;
}

/** What a provider reports to `onEvent`. Bytes are those of the JSON, before any compression. */
export type ProviderEvent =
  | { readonly type: "request"; readonly methods: readonly string[]; readonly bytes: number }
  | {
      readonly type: "response";
      readonly methods: readonly string[];
      readonly bytes: number;
      /** The HTTP status. Over a WebSocket it is always 200. */
      readonly status: number;
      /** Milliseconds since the request. */
      readonly duration: number;
    }
  | {
      readonly type: "retry";
      readonly method: string;
      /** The attempt that failed, from 1. */
      readonly attempt: number;
      readonly delay: number;
      readonly error: RpcError;
    };

/** The options that `http` and `webSocket` share. */
export interface ProviderOptions {
  /**
   * Limits on how fast calls are sent. Each call of a batch counts, and so does each retry. None by
   * default.
   */
  readonly rateLimit?: MethodLimits | undefined;
  /** Retry settings, a number of retries, or `false` for none. 3 retries by default. */
  readonly retry?: RetryOptions | number | boolean | undefined;
  /** The time from sending an attempt to the end of its reply. 30 seconds by default. */
  readonly timeout?: Duration | undefined;
  /** The largest reply to accept, after decompression. 128 MiB by default. */
  readonly maxResponseBytes?: number | undefined;
  /** Told of each request, reply and retry. What it throws is ignored. None by default. */
  readonly onEvent?: ((event: ProviderEvent) => unknown) | undefined;
}

/** Options of `http`. */
export interface HttpOptions extends ProviderOptions {
  /** How calls are gathered, or `false` to send each by itself. Batching is on by default. */
  readonly batch?: BatchOptions | boolean | undefined;
  /**
   * Sent with every request, but not after a redirect to another origin. Errors hide their values.
   * By default, only `content-type`.
   */
  readonly headers?: HeadersInit | undefined;
  /** Sends the requests, as `compressedFetch()` does. The global `fetch` by default. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}
