import {
  type Eip1193Provider,
  type HttpOptions,
  http,
  type RetryOptions,
  request,
} from "@ethin/jsonrpc";
import { toBackoff } from "@ethin/utils";
import type * as Duration from "effect/Duration";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import * as Redacted from "effect/Redacted";
import * as Schedule from "effect/Schedule";
import { optionalMillis } from "../duration.js";
import { InvalidOptionError, type RequestError } from "../errors/classes.js";
import { checked, toRequestError, toRpcError } from "../errors/convert.js";
import { TransportService } from "./TransportService.js";

/** The options of `http`. */
export interface HttpTransportOptions extends Omit<HttpOptions, "timeout"> {
  /** For each attempt. 30 seconds by default. */
  readonly timeout?: Duration.Input | undefined;
}

type Endpoint = string | URL | Redacted.Redacted<string>;

function over(provider: Eip1193Provider): TransportService["Service"] {
  return {
    timesAttempts: true,
    request: (args, options) =>
      Effect.tryPromise({
        try: (signal) => request(provider, args, { ...options, signal }),
        catch: (error) => toRequestError(error, args.method),
      }),
  };
}

/** The retries that `http` makes with this option. */
function toSchedule(retry: HttpOptions["retry"]) {
  const given = retry ?? true;
  const options: RetryOptions =
    typeof given === "object" ? given : given === true ? {} : { maxRetries: Number(given) };
  const { maxRetries, initialDelay, factor, maxDelay, jitter } = toBackoff(options, {
    initialDelay: 250,
    jitter: 0,
  });
  return Schedule.recurs(maxRetries).pipe(
    Schedule.setInputType<RequestError>(),
    Schedule.while(
      ({ input, attempt }) => options.shouldRetry?.(toRpcError(input), attempt) ?? true,
    ),
    Schedule.modifyDelay(({ input: { retryAfter }, attempt }) => {
      const delay = Math.min(retryAfter ?? initialDelay * factor ** (attempt - 1), maxDelay);
      const cut = retryAfter === undefined ? jitter * Math.random() : 0;
      return Effect.succeed(delay * (1 - cut));
    }),
  );
}

/**
 * JSON-RPC over HTTP, with the batching, retries and time limit of `http`.
 *
 * @throws `InvalidOptionError` at once, for a bad URL or option.
 * @example
 * ```ts
 * import { Layer } from "effect";
 * import { HttpTransport, Provider } from "ethin/effect";
 *
 * const Live = Provider.pipe(Layer.provide(HttpTransport("http://127.0.0.1:8545")));
 * ```
 */
export function HttpTransport(
  endpoint: Endpoint | (HttpTransportOptions & { readonly url: Endpoint }),
  moreOptions?: HttpTransportOptions,
): Layer.Layer<TransportService> {
  const isConfig = typeof endpoint === "object" && endpoint && "url" in endpoint;
  const { url, ...options } = isConfig
    ? { ...endpoint, ...moreOptions }
    : { ...moreOptions, url: endpoint };
  if ("retrySchedule" in options) {
    throw new InvalidOptionError({ message: "In place of retrySchedule, use withRetrySchedule." });
  }
  const provider = checked(() =>
    http(Redacted.isRedacted(url) ? Redacted.value(url) : url, {
      ...options,
      timeout: optionalMillis("timeout", options.timeout),
    }),
  );
  return Layer.succeed(TransportService, {
    ...over(provider),
    retrySchedule: toSchedule(options.retry),
  });
}

/** Any EIP-1193 provider as the transport: a wallet, `fallback([…])` or `mergeReads(…)`. */
export function Eip1193Transport(provider: Eip1193Provider): Layer.Layer<TransportService> {
  return Layer.succeed(TransportService, over(provider));
}
