import type { RequestArguments, RequestOptions } from "@ethin/jsonrpc";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import * as Config from "effect/Config";
import { SourceError } from "effect/ConfigProvider";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import * as Option from "effect/Option";
import { optionalMillis } from "../duration.js";
import type { RequestError } from "../errors/classes.js";
import { describe, invalidParams } from "../errors/convert.js";
import { RateLimiterService } from "../limiter/RateLimiterService.js";
import { HttpTransport } from "../transport/HttpTransport.js";
import { TransportService } from "../transport/TransportService.js";
import { send } from "./attempts.js";
import { Departure } from "./departure.js";
import { FiberSettings } from "./settings.js";

/** Sends requests under the calling fiber's rate limiter, timeout, retry schedule and tracing. */
export class ProviderService extends /* @__PURE__ */ Context.Service<
  ProviderService,
  {
    /** Gives the result in wire form. */
    request(
      request: RequestArguments,
      options?: Pick<RequestOptions, "batch" | "canShrink" | "trace">,
    ): Effect.Effect<unknown, RequestError>;
  }
>()("ethin/ProviderService") {}

function makeProvider(built: Context.Context<TransportService>): ProviderService["Service"] {
  const transport = Context.get(built, TransportService);
  const ownLimiter = Context.getOrUndefined(built, RateLimiterService);
  const service: ProviderService["Service"] = {
    request: Effect.fnUntraced(function* (args, { batch, canShrink, trace } = {}) {
      const { method } = args;
      const { timeout: duration, schedule, tracing } = yield* FiberSettings;
      const limiter =
        Option.getOrUndefined(yield* Effect.serviceOption(RateLimiterService)) ?? ownLimiter;
      const timeout = yield* Effect.try({
        try: () => optionalMillis("timeout", duration),
        catch: (cause) => invalidParams(cause, method),
      });
      const departure = yield* Departure;
      if (departure) departure.isHeld = true;
      const sent = send(args, {
        transport,
        limiter,
        schedule,
        timeout,
        batch,
        canShrink,
        trace,
        departure,
      });
      if (!tracing) return yield* sent;
      // No params: they can hold a signed transaction, or a megabyte of calldata.
      const attributes = { "rpc.system": "jsonrpc", "rpc.method": method };
      return yield* Effect.withSpan(sent, method, { kind: "client", attributes });
    }),
  };
  return withEndpoints(service, endpointsOf(transport));
}

/** Effect remembers a built layer, so a second `Provider` would keep the first one's transport. */
const fresh = <A, E, R>(make: () => Layer.Layer<A, E, R>) => Layer.fresh(Layer.suspend(make));

/**
 * The layer that provides `ProviderService` over a transport. Its requests obey the calling
 * fiber's rate limiter, or else one that is provided to this layer.
 *
 * @example
 * ```ts
 * import { Layer } from "effect";
 * import { HttpTransport, Provider } from "ethin/effect";
 *
 * const Live = Provider.pipe(
 *   Layer.provide(HttpTransport("http://127.0.0.1:8545")),
 * );
 * ```
 */
export const Provider: Layer.Layer<ProviderService, never, TransportService> =
  /* @__PURE__ */ fresh(() =>
    Layer.effect(ProviderService, Effect.map(Effect.context<TransportService>(), makeProvider)),
  );

const readTransport = /* @__PURE__ */ Effect.fnUntraced(function* () {
  const url = yield* Config.Redacted("ETH_RPC_URL");
  return yield* Effect.try({
    try: () => HttpTransport(url),
    catch: (cause) =>
      new Config.ConfigError(
        new SourceError({ message: `ETH_RPC_URL: ${describe(cause).message}` }),
      ),
  });
});

/**
 * The layer that provides a provider and an HTTP transport for the URL in the `Config` setting
 * `ETH_RPC_URL`. There is no default endpoint: without the setting it fails with a `ConfigError`.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getBlockNumber, MainnetProvider } from "ethin/effect";
 *
 * const height = Effect.provide(getBlockNumber(), MainnetProvider);
 * ```
 */
export const MainnetProvider: Layer.Layer<ProviderService | TransportService, Config.ConfigError> =
  /* @__PURE__ */ fresh(() => Layer.provideMerge(Provider, Layer.unwrap(readTransport())));

/** Voltaire's name for `MainnetProvider`. */
export const MainnetLayer: typeof MainnetProvider = /* @__PURE__ */ fresh(() => MainnetProvider);
