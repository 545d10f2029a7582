import {
  type Duration,
  InvalidOptionError,
  limitByMethod,
  sleep,
  toMilliseconds,
} from "@ethin/utils";
import {
  InvalidParamsError,
  InvalidRequestError,
  RateLimitError,
  RpcError,
} from "../errors/classes.js";
import type { Provider, RequestArguments } from "../types/provider.js";
import type { Call } from "./batcher.js";
import { createEndpoint } from "./endpoint.js";
import { checkPositive, type HttpOptions, notify } from "./options.js";
import { isRead, LimiterError } from "./policy.js";
import type { Answer } from "./reply.js";
import { type CallOptions, createProvider } from "./request.js";
import { watchResends } from "./resend.js";
import { toRetryPolicy, withRetries } from "./retry.js";
import { byteLength, createTransport } from "./transport.js";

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
  const { batch = true, onEvent } = options;
  const rateLimit = options.rateLimit || {};
  // A bare limit in place of `{ global }` would otherwise limit nothing, in silence.
  if (typeof rateLimit !== "object" || "maxRequests" in rateLimit || "execute" in rateLimit) {
    throw new InvalidOptionError("rateLimit", "a bare limit", "{ global, methods, costs }");
  }
  const limiter = limitByMethod(rateLimit);
  const timeout = toTimeout(options.timeout ?? 30_000);
  const retry = toRetryPolicy(options.retry);
  const endpoint = createEndpoint(url, options);
  const { pause, send } = createTransport(endpoint, options, retry.maxDelay);

  /** Sends until the call has an outcome: a batch that is split or held back has not used a retry. */
  async function attempt(call: Call, { hasSpare }: CallOptions): Promise<unknown> {
    for (;;) {
      // The pause comes first, or calls that the limiter let through would leave in one burst.
      for (let retryAfter = pause(); retryAfter > 0; retryAfter = pause()) {
        if (hasSpare) throw new RateLimitError(`${endpoint.host} asked to wait.`, { retryAfter });
        await sleep(retryAfter, call);
      }
      let outcome: Answer | undefined;
      try {
        outcome = await limiter.execute(() => send(call), call);
      } catch (cause) {
        const { message, retryAfter } = Object(cause);
        throw new LimiterError(message, { cause, retryAfter });
      }
      if (outcome instanceof RpcError) throw outcome;
      if (outcome) return outcome.result;
    }
  }

  async function request(args: RequestArguments, own: CallOptions = {}): Promise<unknown> {
    const json = serialize(args);
    const { method } = args;
    const { signal } = own;
    const call: Call = {
      method,
      json,
      signal,
      bytes: byteLength(json) + ENVELOPE_BYTES,
      timeout: toTimeout(own.timeout ?? timeout),
      // A write goes alone, so that no trouble with a batch leaves in doubt whether it ran.
      maxBatchSize: batch && own.batch !== false && isRead(method) ? Infinity : 1,
    };
    const lookUp = (query: RequestArguments) => request(query, { ...own, retry: false });
    const policy = toRetryPolicy(own.retry, retry);
    const onRetry = (error: unknown, attempt: number, delay: number) =>
      void notify(() =>
        onEvent?.({ type: "retry", method, attempt, delay, error: error as RpcError }),
      );
    try {
      return await watchResends(args, (watch) =>
        withRetries(method, () => watch(attempt(call, own), lookUp), policy, signal, onRetry),
      );
    } catch (error) {
      // An aborted call is still in its batch.
      call.settle?.();
      if (!(error instanceof InvalidParamsError && lacksBlock(args))) throw error;
      return request({ method, params: [...(args.params as unknown[]), "latest"] }, own);
    }
  }

  return createProvider(request);
}

const toTimeout = (time: Duration) => checkPositive("timeout", toMilliseconds(time, "timeout"));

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
