import {
  type Eip1193Provider,
  type HttpOptions,
  http,
  type RetryOptions,
  request,
} from "@ethin/jsonrpc";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import { toBackoff } from "@ethin/utils";
import { delayAfter } from "@ethin/utils/internal/delay";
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
  /** The time limit of each attempt. 30 seconds by default. */
  readonly timeout?: Duration.Input | undefined;
}

type EndpointUrl = string | URL | Redacted.Redacted<string>;

interface HttpTransportConfig extends HttpTransportOptions {
  /** The URL of the endpoint, which may be `Redacted`. */
  readonly url: EndpointUrl;
}

function over(provider: Eip1193Provider): TransportService["Service"] {
  const transport: TransportService["Service"] = {
    request: (args, options) =>
      Effect.tryPromise({
        try: (signal) => request(provider, args, { ...options, signal }),
        catch: (error) => toRequestError(error, args.method),
      }),
  };
  return withEndpoints(transport, endpointsOf(provider));
}

/** The retries that `http` makes with this option. */
function toSchedule(retry: HttpOptions["retry"]) {
  const given = retry ?? true;
  const options: RetryOptions =
    typeof given === "object" ? given : given === true ? {} : { maxRetries: Number(given) };
  const backoff = toBackoff(options, {
    initialDelay: 250,
    jitter: 0,
  });
  return Schedule.recurs(backoff.maxRetries).pipe(
    Schedule.setInputType<RequestError>(),
    Schedule.while(
      ({ input, attempt }) => options.shouldRetry?.(toRpcError(input), attempt) ?? true,
    ),
    Schedule.modifyDelay(({ input, attempt }) =>
      Effect.succeed(delayAfter(attempt, backoff, input.retryAfter)),
    ),
  );
}

/**
 * Makes a transport that sends JSON-RPC over HTTP, with the batching, retries and time limit of
 * `http`.
 *
 * @example
 * ```ts
 * import { Layer } from "effect";
 * import { HttpTransport, Provider } from "ethin/effect";
 *
 * const Transport = HttpTransport("http://127.0.0.1:8545");
 * const Live = Provider.pipe(Layer.provide(Transport));
 * ```
 * @param endpoint The URL, which may be `Redacted`, or an object of options that has it as `url`.
 * @param options The options of `http`. The defaults are the same.
 * @returns A layer that provides `TransportService`.
 * @throws `InvalidOptionError` at once, for a bad URL or option.
 */
export function HttpTransport(
  endpoint: EndpointUrl | HttpTransportConfig,
  options?: HttpTransportOptions,
): Layer.Layer<TransportService> {
  const isConfig = typeof endpoint === "object" && endpoint && "url" in endpoint;
  const { url, ...settings } = isConfig
    ? { ...endpoint, ...options }
    : { ...options, url: endpoint };
  if ("retrySchedule" in settings) {
    throw new InvalidOptionError({ message: "In place of retrySchedule, use withRetrySchedule." });
  }
  const provider = checked(() =>
    http(Redacted.isRedacted(url) ? Redacted.value(url) : url, {
      ...settings,
      timeout: optionalMillis("timeout", settings.timeout),
    }),
  );
  return Layer.succeed(TransportService, {
    ...over(provider),
    retrySchedule: toSchedule(settings.retry),
  });
}

/**
 * Makes a transport from any EIP-1193 provider.
 *
 * @example
 * ```ts
 * import { Eip1193Transport } from "ethin/effect";
 * import { fallback, http } from "ethin/jsonrpc";
 *
 * const both = fallback([http("http://node-a"), http("http://node-b")]);
 * const Transport = Eip1193Transport(both);
 * ```
 * @param provider A wallet, or a provider such as `fallback([…])` or `mergeReads(…)`.
 * @returns A layer that provides `TransportService`.
 */
export function Eip1193Transport(provider: Eip1193Provider): Layer.Layer<TransportService> {
  return Layer.succeed(TransportService, over(provider));
}
