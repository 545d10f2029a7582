import { type Duration, InvalidOptionError, type MethodLimits } from "@ethin/utils";
import type { RpcError } from "../errors/classes.js";
import type { RetryOptions } from "./retry.js";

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

/** Options of `http`. */
export interface HttpOptions {
  /** `false` sends each call by itself. */
  readonly batch?: BatchOptions | boolean | undefined;
  /** Limits that each call passes whenever it is sent: by batch item, and again on a retry. */
  readonly rateLimit?: MethodLimits | undefined;
  /** Settings, a number of retries, or `false` for none. */
  readonly retry?: RetryOptions | number | boolean | undefined;
  /** The time from sending an attempt to the end of its reply. 30 seconds by default. */
  readonly timeout?: Duration | undefined;
  readonly headers?: HeadersInit | undefined;
  /** Replaces the global `fetch`, for example with `compressedFetch()`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** The largest reply to read, after decompression. 128 MiB by default. */
  readonly maxResponseBytes?: number | undefined;
  /** Told of each HTTP request, reply and retry. What it throws is ignored. */
  readonly onEvent?: ((event: ProviderEvent) => unknown) | undefined;
}

export function checkPositive(option: string, value: number): number {
  if (typeof value === "number" && value > 0) return value;
  throw new InvalidOptionError(option, value, "a number above 0");
}

/** Calls a hook that only observes: what it throws or rejects with has no caller to go to. */
export async function notify(hook: () => unknown): Promise<void> {
  try {
    await hook();
  } catch {}
}
