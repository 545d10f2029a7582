import { InvalidOptionError, throwIfAborted, withTimeout } from "@ethin/utils";
import { toRpcError } from "../errors/convert.js";
import type {
  Eip1193Provider,
  Provider,
  RequestArguments,
  RequestOptions,
} from "../types/provider.js";

export interface CallOptions extends RequestOptions {
  /** Set by `fallback`: while the endpoint is paused, the call fails at once, so that it can move on. */
  readonly hasSpare?: boolean;
}

/** Marks a `request` function that applies `signal` itself, and `timeout` to each attempt. */
const TAKES_OPTIONS = /* @__PURE__ */ Symbol.for("ethin.takesOptions");

export function createProvider(
  send: (request: RequestArguments, options?: RequestOptions) => Promise<unknown>,
): Provider {
  const provider = {
    request: Object.assign(send, { [TAKES_OPTIONS]: true }) as Provider["request"],
    on: () => provider,
    removeListener: () => provider,
  };
  return provider;
}

/**
 * Sends a request through any EIP-1193 provider and infers its result. It fails with the signal's
 * reason or with an `RpcError`, whatever the provider throws. On another library's provider, `signal`
 * and `timeout` end the wait, though perhaps not the work, and `retry` and `batch` do nothing.
 *
 * @example
 * ```ts
 * import { type Eip1193Provider, Eth, request } from "ethin/jsonrpc";
 *
 * declare const wallet: Eip1193Provider;
 * const chainId = await request(wallet, Eth.ChainIdRequest(), { timeout: 5000 });
 * ```
 */
export async function request<Result = unknown>(
  provider: Eip1193Provider,
  args: RequestArguments<Result>,
  options: RequestOptions = {},
): Promise<Result> {
  const { signal, timeout } = options;
  // Another library gets a signal that ends with the call, since some never remove their listeners.
  const send = (signal?: AbortSignal) =>
    (provider as Provider).request(args, { ...options, signal });
  try {
    return await ((signal || timeout !== undefined) && !(TAKES_OPTIONS in provider.request)
      ? withTimeout(send, { ms: timeout ?? Infinity, signal })
      : send(signal));
  } catch (error) {
    throwIfAborted(signal);
    throw error instanceof InvalidOptionError ? error : toRpcError(error);
  }
}
