import { type AggregateOptions, mergeReads } from "@ethin/contract";
import { type RequestArguments, toRpcError } from "@ethin/jsonrpc";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import type { Transport } from "viem";

interface ViemRequestOptions {
  readonly signal?: AbortSignal | undefined;
}

type Request = (args: RequestArguments, options?: ViemRequestOptions) => Promise<unknown>;

/**
 * Wraps a viem transport so that the reads made in one tick reach the node as one packed `eth_call`.
 * Results and errors stay viem's, and so do the transport's retries, headers and subscriptions.
 *
 * @example
 * ```ts
 * import { ethinTransport } from "ethin/viem";
 * import { createPublicClient, http } from "viem";
 * import { mainnet } from "viem/chains";
 *
 * const client = createPublicClient({
 *   chain: mainnet,
 *   transport: ethinTransport(http("http://127.0.0.1:8545")),
 * });
 * ```
 * @param transport Any viem transport. Wrap a `fallback` as a whole, and not its members.
 * @param options Those of `mergeReads`, `onRoute` included.
 * @returns A transport of the same type. A client that is made with it throws `InvalidOptionError`
 * for a wrong option.
 */
export function ethinTransport<Wrapped extends Transport>(
  transport: Wrapped,
  options: AggregateOptions = {},
): Wrapped {
  const wrapped: Transport = (parameters) => {
    const made = transport(parameters);
    const request = merging(made.request as Request, options);
    return { ...made, request: request as typeof made.request };
  };
  return wrapped as Wrapped;
}

function merging(send: Request, options: AggregateOptions): Request {
  /** viem and wagmi tell errors apart by their class, so each is thrown as the transport threw it. */
  const originals = new WeakMap<object, unknown>();
  /** viem batches only requests with the same signal, so it gets a caller's and none of ethin's. */
  const signals = new WeakMap<RequestArguments, AbortSignal | undefined>();

  const node = {
    request: (args: RequestArguments) =>
      send(args, { signal: signals.get(args) }).catch((error) => {
        const converted = toRpcError(error);
        originals.set(converted, error);
        throw converted;
      }),
  };
  const merged = mergeReads(node, options);

  const request: Request = (args, own = {}) => {
    const { signal, ...rest } = own;
    // Such options as `retryCount` cannot hold for one part of a merged request.
    const hasOwnTerms = Object.values(rest).some((value) => value !== undefined);
    if (args.method !== "eth_call" || hasOwnTerms) return send(args, own);
    const call = { ...args };
    signals.set(call, signal);
    return merged.request(call, { signal }).catch((error) => {
      throw originals.get(error) ?? error;
    });
  };
  return withEndpoints({ request }, endpointsOf(node)).request;
}
