import { InvalidOptionError, withTimeout } from "@ethin/utils";
import { toRpcError } from "../errors/convert.js";
import type {
  Eip1193Provider,
  Provider,
  RequestArguments,
  RequestOptions,
} from "../types/provider.js";

/** Marks a provider that applies `timeout` itself, to each attempt. */
const TIMES_ATTEMPTS = /* @__PURE__ */ Symbol.for("ethin.timesAttempts");

export function createProvider(
  send: (request: RequestArguments, options?: RequestOptions) => Promise<unknown>,
): Provider {
  const provider = {
    [TIMES_ATTEMPTS]: true,
    request: send as Provider["request"],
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
  const { signal } = options;
  const timeout = TIMES_ATTEMPTS in provider ? undefined : options.timeout;
  const send = () => (provider as Provider).request(args, options);
  try {
    return await (signal || timeout !== undefined
      ? withTimeout(send, { ms: timeout ?? Infinity, signal })
      : send());
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof InvalidOptionError ? error : toRpcError(error);
  }
}
