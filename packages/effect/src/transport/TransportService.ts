import type { RequestArguments, RequestOptions } from "@ethin/jsonrpc";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import type * as Schedule from "effect/Schedule";
import type { RequestError } from "../errors/classes.js";

type Implementation = TransportService["Service"];

/** A transport as `yield* TransportService` gives it. */
export interface Transport extends Implementation {
  /**
   * Sends a request, given as `{ method, params }` or as a method and its params, and gives the
   * result in wire form. It bypasses the provider's limiter and settings.
   */
  readonly request: Implementation["request"] &
    (<Result = unknown>(method: string, params?: unknown) => Effect.Effect<Result, RequestError>);
}

/** Adds the form `request(method, params)`, so that no implementation has to know it. */
function withMethodForm(transport: Implementation): Transport {
  const request = (first: RequestArguments | string, second?: never) =>
    typeof first === "string"
      ? transport.request({ method: first, params: second ?? [] })
      : transport.request(first, second);
  return { ...transport, request } as Transport;
}

/** Carries requests to a node. A transport of your own needs only `request`. */
export class TransportService extends /* @__PURE__ */ Context.Service<
  TransportService,
  {
    /**
     * Gives the result in wire form. With `retry: false`, it must make one attempt at most. With
     * `canShrink`, it should make none after a timeout.
     */
    request(
      request: RequestArguments,
      options?: Omit<RequestOptions, "signal">,
    ): Effect.Effect<unknown, RequestError>;
    /** Its own retries. Under a rate limiter the provider makes them, so that each waits its turn. */
    readonly retrySchedule?: Schedule.Schedule<unknown, RequestError>;
  }
>()("ethin/TransportService") {
  /** `yield* TransportService` gives a `Transport`. */
  static override [Symbol.iterator](): Effect.EffectIterator<
    Effect.Effect<Transport, never, TransportService>
  > {
    return Effect.map(TransportService, withMethodForm)[Symbol.iterator]();
  }

  /** Runs the effect that `work` makes from the `Transport`. */
  static override use<A, E, R>(
    work: (transport: Transport) => Effect.Effect<A, E, R>,
  ): Effect.Effect<A, E, R | TransportService> {
    return Effect.flatMap(TransportService, (transport) => work(withMethodForm(transport)));
  }
}
