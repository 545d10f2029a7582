// Runs promise code from `@ethin/contract` as an effect, whose requests run as effects again.
import type { Provider } from "@ethin/jsonrpc";
import * as Cause from "effect/Cause";
import type * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import { isRequestError, toRpcError } from "../errors/convert.js";
import { ProviderService } from "../provider/Provider.js";

export interface Bridge {
  /** Makes its requests with the services and settings of the calling fiber. */
  readonly provider: Pick<Provider, "request">;
  /** Aborts when the fiber is interrupted, or the work has ended. */
  readonly signal: AbortSignal;
  /** Runs an effect in the same way. */
  run<A>(effect: Effect.Effect<A, unknown, ProviderService>): Promise<A>;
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
      const controller = new AbortController();
      const { signal } = controller;
      const failures = new Map<unknown, unknown>();
      // Requests that the work left behind must not stay in the limiter's queue.
      const stop = () => controller.abort("stopped");

      function finish(outcome: Effect.Effect<A, E>): void {
        if (signal.aborted) return;
        stop();
        resume(outcome);
      }

      async function run<Value>(
        effect: Effect.Effect<Value, unknown, ProviderService>,
        own?: AbortSignal,
      ): Promise<Value> {
        // Even a request sent without a signal ends with the fiber: a write may still wait its turn.
        const either = AbortSignal.any(own ? [signal, own] : [signal]);
        either.throwIfAborted();
        const exit = await Effect.runPromiseExitWith(context)(effect, { signal: either });
        if (exit._tag === "Success") return exit.value;
        either.throwIfAborted();
        if (!Cause.hasFails(exit.cause)) finish(Effect.failCause(exit.cause as Cause.Cause<never>));
        const failure = Cause.squash(exit.cause);
        const thrown = isRequestError(failure) ? toRpcError(failure) : failure;
        failures.set(thrown, failure);
        throw thrown;
      }

      const provider: Bridge["provider"] = {
        request: (args, { signal, batch } = {}) =>
          run(
            ProviderService.use((service) => service.request(args, { batch })),
            signal,
          ) as Promise<never>,
      };

      (async () => work({ provider, signal, run }))().then(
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
