// Runs promise code from `@ethin/contract` as an effect, whose requests run as effects again.
import type { Provider, RequestArguments, RequestOptions } from "@ethin/jsonrpc";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import { followSignal, throwIfAborted } from "@ethin/utils";
import * as Cause from "effect/Cause";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import { isRequestError, toRpcError } from "../errors/convert.js";
import { RateLimiterService } from "../limiter/RateLimiterService.js";
import { ProviderService } from "./Provider.js";
import { FiberSettings } from "./settings.js";

export interface Bridge {
  /** Makes its requests with the services and settings of the calling fiber. */
  readonly provider: Pick<Provider, "request">;
  /** Aborts when the fiber is interrupted, or the work has ended. */
  readonly signal: AbortSignal;
  /** Runs an effect in the same way. */
  run<A>(effect: Effect.Effect<A, unknown, ProviderService>): Promise<A>;
  /** Runs an effect that outlives the fiber. Only `signal` stops it. */
  detach<A>(effect: Effect.Effect<A, unknown, ProviderService>, signal?: AbortSignal): Promise<A>;
  /** Gives a `request` that can be kept for long, since it holds nothing else of the fiber. */
  outlive(): (args: RequestArguments, options?: RequestOptions) => Promise<unknown>;
}

export const requestOf = (
  args: RequestArguments,
  { batch, canShrink, trace }: RequestOptions = {},
) => ProviderService.use((service) => service.request(args, { batch, canShrink, trace }));

function requestWith(context: Context.Context<ProviderService>) {
  return (args: RequestArguments, options?: RequestOptions) =>
    Effect.runPromiseWith(context)(Effect.mapError(requestOf(args, options), toRpcError), {
      signal: options?.signal,
    });
}

/**
 * `recover` gets what the work threw, and the failure of an effect that this was or directly wraps.
 * A defect in such an effect stays a defect.
 */
export function bridged<A, E>(
  work: (bridge: Bridge) => Promise<A>,
  recover: (thrown: unknown, failure: unknown) => E,
): Effect.Effect<A, E, ProviderService> {
  return Effect.contextWith((context: Context.Context<ProviderService>) =>
    Effect.callback<A, E>((resume) => {
      const { signal, abort } = followSignal();
      // Weak, because an endless stream meets failures without end.
      const failures = new WeakMap<object, unknown>();
      // Requests that the work left behind must not stay in the limiter's queue.
      const stop = () => abort("stopped");

      function finish(outcome: Effect.Effect<A, E>): void {
        if (signal.aborted) return;
        stop();
        resume(outcome);
      }

      async function runUntil<Value>(
        effect: Effect.Effect<Value, unknown, ProviderService>,
        ...signals: (AbortSignal | undefined)[]
      ): Promise<Value> {
        const either = followSignal(...signals);
        throwIfAborted(either.signal);
        const exit = await Effect.runPromiseExitWith(context)(effect, { signal: either.signal });
        if (exit._tag !== "Success") throwIfAborted(either.signal);
        either.abort("settled");
        if (exit._tag === "Success") return exit.value;
        if (!Cause.hasFails(exit.cause)) finish(Effect.failCause(exit.cause as Cause.Cause<never>));
        const failure = Cause.squash(exit.cause);
        const thrown = isRequestError(failure) ? toRpcError(failure) : failure;
        if (typeof thrown === "object" && thrown) failures.set(thrown, failure);
        throw thrown;
      }

      // Even a request sent without a signal ends with the fiber.
      const request: Provider["request"] = (args, options) =>
        runUntil(requestOf(args, options), signal, options?.signal) as Promise<never>;
      const service = Context.get(context, ProviderService);
      const bridge: Bridge = {
        provider: withEndpoints({ request }, endpointsOf(service)),
        signal,
        run: (effect) => runUntil(effect, signal),
        detach: runUntil,
        outlive: () =>
          requestWith(Context.pick(ProviderService, RateLimiterService, FiberSettings)(context)),
      };

      (async () => work(bridge))().then(
        (value) => finish(Effect.succeed(value)),
        (thrown) => {
          const failure = failures.get(thrown) ?? failures.get(thrown?.cause);
          finish(Effect.failSync(() => recover(thrown, failure)));
        },
      );
      return Effect.sync(stop);
    }),
  );
}
