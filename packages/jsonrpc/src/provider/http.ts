import { serverAt, withEndpoints } from "../internal/endpoints.js";
import type { Provider } from "../types/provider.js";
import { createClient } from "./client.js";
import type { HttpOptions } from "./options.js";
import { createHttpEndpoint } from "./post.js";
import { createProvider } from "./request.js";

/**
 * Creates an EIP-1193 provider over HTTP. Calls made together go out as one batch, reads are retried
 * with backoff, and every attempt has a time limit.
 *
 * @example
 * ```ts
 * import { Eth, http } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545", {
 *   rateLimit: { global: { maxRequests: 25, interval: "1 second" } },
 * });
 * const [chainId, height] = await Promise.all([
 *   provider.request(Eth.ChainIdRequest()),
 *   provider.request(Eth.BlockNumberRequest()),
 * ]);
 * ```
 *
 * @param url - The endpoint. A user and password in it are sent as Basic authentication. Errors show
 * only its host, less any part that may be a key.
 * @param options - Batching, retries, limits and headers.
 * @returns A provider. It holds no timer while idle, so there is nothing to close.
 * @throws `InvalidOptionError` for a URL that is not `http` or `https`, or a bad option.
 */
export function http(url: string | URL, options: HttpOptions = {}): Provider {
  const provider = createProvider(createClient(createHttpEndpoint(url, options), options));
  return withEndpoints(provider, serverAt(url, options.fetch, options.headers));
}
