import { InvalidOptionError, limitByMethod, sleep } from "@ethin/utils";
import { InvalidParamsError, InvalidRequestError, RpcError } from "../errors/classes.js";
import type { Provider, RequestArguments, RequestOptions } from "../types/provider.js";
import { createEndpoint } from "./endpoint.js";
import { checkNumber, type HttpOptions, type ProviderEvent } from "./options.js";
import { isRead, LimiterError } from "./policy.js";
import { createProvider } from "./request.js";
import { watchResends } from "./resend.js";
import { toRetryPolicy, withRetries } from "./retry.js";
import { byteLength, type Call, createTransport } from "./transport.js";

/** What a call adds to a batch beside its own JSON: `{"jsonrpc":"2.0","id":…,` and a comma. */
const ENVELOPE_BYTES = 36;

/**
 * An EIP-1193 provider over HTTP. Calls made together go out as one batch, reads are retried with
 * backoff, and every attempt has a time limit.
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
 */
export function http(url: string | URL, options: HttpOptions = {}): Provider {
  const { batch = true, rateLimit = {}, timeout = 30_000, fetch, onEvent } = options;
  checkNumber("timeout", timeout, 1);
  // A bare limit in place of `{ global }` would otherwise limit nothing, in silence.
  if ("maxRequests" in rateLimit || "execute" in rateLimit) {
    throw new InvalidOptionError("rateLimit", "a bare limit", "{ global, methods, costs }");
  }
  const limiter = limitByMethod(rateLimit);
  const retry = toRetryPolicy(options.retry);
  const maxResponseBytes = checkNumber("maxResponseBytes", options.maxResponseBytes ?? 2 ** 27, 1);
  const report =
    onEvent && ((event: ProviderEvent) => (async () => onEvent(event))().catch(() => {}));
  const transport = createTransport({
    connection: { ...createEndpoint(url, options.headers), fetch, maxResponseBytes },
    batch: typeof batch === "object" ? batch : {},
    maxPause: retry.maxDelay,
    report,
  });

  /** Sends until the call has an outcome: a batch that is split or held back has not used a retry. */
  async function attempt(call: Call): Promise<unknown> {
    for (;;) {
      // The pause comes first, or calls that the limiter let through would leave in one burst.
      const pause = transport.pause();
      if (pause > 0) {
        await sleep(pause, call);
        continue;
      }
      const outcome = await limiter
        .execute(() => transport.send(call), call)
        .catch(
          (cause) => new LimiterError(cause?.message, { cause, retryAfter: cause?.retryAfter }),
        );
      if (outcome instanceof RpcError) throw outcome;
      if (outcome) return outcome.result;
    }
  }

  async function request(args: RequestArguments, own: RequestOptions = {}): Promise<unknown> {
    const json = serialize(args);
    const { method } = args;
    const { signal } = own;
    const call: Call = {
      method,
      json,
      signal,
      bytes: byteLength(json) + ENVELOPE_BYTES,
      timeout: checkNumber("timeout", own.timeout ?? timeout, 1),
      // A write goes alone, so that no trouble with a batch leaves in doubt whether it ran.
      maxBatchSize: batch && own.batch !== false && isRead(method) ? Infinity : 1,
    };
    const lookUp = (query: RequestArguments) => request(query, { ...own, retry: false });
    const policy = toRetryPolicy(own.retry, retry);
    const onRetry = (error: unknown, attempt: number, delay: number) =>
      void report?.({ type: "retry", method, attempt, delay, error: error as RpcError });
    return watchResends(args, (watch) =>
      withRetries(method, () => watch(attempt(call), lookUp), policy, { signal, onRetry }),
    ).finally(() => transport.withdraw(call));
  }

  return createProvider((args, own) =>
    request(args, own).catch((error) => {
      if (!(error instanceof InvalidParamsError && lacksBlock(args))) throw error;
      return request({ ...args, params: [...(args.params as unknown[]), "latest"] }, own);
    }),
  );
}

/** The specification lets these leave the block out, but anvil and older nodes refuse that. */
function lacksBlock({ method, params }: RequestArguments): boolean {
  const match = /^eth_get(?:Balance|Code|TransactionCount|(StorageAt|Proof))$/.exec(method);
  return !!match && Array.isArray(params) && params.length === (match[1] ? 2 : 1);
}

/** Done once and at once, so that a bad call fails alone and later changes to it have no effect. */
function serialize(args: RequestArguments): string {
  if (typeof args?.method !== "string" || !args.method) {
    throw new InvalidRequestError("A request needs a method, as in { method, params }.");
  }
  const { method, params } = args;
  try {
    return JSON.stringify({ method, params: params ?? [] }).slice(1);
  } catch (cause) {
    throw new InvalidParamsError(`The params of ${method} are not in wire form: ${cause}`, {
      cause,
    });
  }
}
