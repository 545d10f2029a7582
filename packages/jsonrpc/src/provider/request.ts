import { InvalidOptionError, throwIfAborted, withTimeout } from "@ethin/utils";
import { toRpcError } from "../errors/convert.js";
import { checkProvider } from "../internal/checkProvider.js";
import type {
  Eip1193Provider,
  Provider,
  RequestArguments,
  RequestOptions,
} from "../types/provider.js";
import { withHexParams } from "./params.js";
import { checkResult } from "./result.js";

export interface AttemptOptions extends RequestOptions {
  /** Set by `fallback`: while the endpoint is paused, the call fails at once, so that it can move on. */
  readonly hasSpare?: boolean;
}

/** Marks a `request` function that applies `signal` itself, and `timeout` to each attempt. */
const TAKES_OPTIONS = /* @__PURE__ */ Symbol.for("ethin.takesOptions");

export function createProvider(
  send: (request: RequestArguments, options?: RequestOptions) => Promise<unknown>,
): Provider {
  const request = (args: RequestArguments, options?: RequestOptions) =>
    send(withHexParams(args), options);
  const provider = {
    request: Object.assign(request, { [TAKES_OPTIONS]: true }) as Provider["request"],
    on: () => provider,
    removeListener: () => provider,
  };
  return provider;
}

/**
 * Sends a request through any EIP-1193 provider, such as a wallet, with ethin's result types and
 * errors. Bytes in the params are sent as hex.
 *
 * @example
 * ```ts
 * import { type Eip1193Provider, Eth, request } from "ethin/jsonrpc";
 *
 * declare const wallet: Eip1193Provider;
 * const chainId = await request(wallet, Eth.ChainIdRequest(), {
 *   timeout: "5 seconds",
 * });
 * ```
 *
 * @param provider - Any EIP-1193 provider.
 * @param args - A built request, or `{ method, params }`.
 * @param options - Settings for this request. On another library's provider, `signal` and `timeout`
 * end the wait but may not stop the work, and `retry` and `batch` do nothing.
 * @returns The result as the node sent it, with quantities and bytes as hex.
 * @throws An `RpcError`, whatever the provider threw, or the signal's reason.
 */
export async function request<Result = unknown>(
  provider: Eip1193Provider,
  args: RequestArguments<Result>,
  options: RequestOptions = {},
): Promise<Result> {
  checkProvider(provider);
  const { signal, timeout } = options;
  // Another library gets a signal that ends with the call, since some never remove their listeners.
  const send = (signal?: AbortSignal) =>
    (provider as Provider).request(withHexParams(args), { ...options, signal });
  try {
    const result = await ((signal || timeout !== undefined) && !(TAKES_OPTIONS in provider.request)
      ? withTimeout(send, { ms: timeout ?? Infinity, signal })
      : send(signal));
    return checkResult(args.method, result);
  } catch (error) {
    throwIfAborted(signal);
    throw error instanceof InvalidOptionError ? error : toRpcError(error);
  }
}
