import type { RequestArguments, RequestOptions } from "@ethin/jsonrpc";
import * as Context from "effect/Context";
import type * as Effect from "effect/Effect";
import type * as Schedule from "effect/Schedule";
import type { RequestError } from "../errors/classes.js";

/** Carries requests to a node. A transport of your own needs only `request`. */
export class TransportService extends /* @__PURE__ */ Context.Service<
  TransportService,
  {
    /** Gives the result in wire form. With `retry: false`, it must make one attempt at most. */
    request(
      request: RequestArguments,
      options?: Omit<RequestOptions, "signal">,
    ): Effect.Effect<unknown, RequestError>;
    /** True when `request` applies `timeout` to each attempt. Otherwise the provider times it. */
    readonly timesAttempts?: boolean;
    /** Its own retries. Under a rate limiter the provider makes them, so that each waits its turn. */
    readonly retrySchedule?: Schedule.Schedule<unknown, RequestError>;
  }
>()("ethin/TransportService") {}
