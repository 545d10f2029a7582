import { InvalidOptionError, type Limiter, limitByMethod } from "@ethin/utils";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import type { RateLimitError } from "../errors/classes.js";
import { checked } from "../errors/convert.js";
import { followingClock } from "./clock.js";
import {
  Cost,
  type RateLimitOptions,
  type RateLimitPolicy,
  toLimit,
  waitForTurn,
} from "./limit.js";
import type { RateLimiter } from "./RateLimiter.js";

/**
 * Options of `DefaultRateLimiter`. Its `algorithm` and `behavior` are the defaults of all its
 * limits.
 */
export interface RateLimiterConfig extends RateLimitPolicy {
  /** A limit on all requests together. None by default. */
  readonly global?: RateLimitOptions | undefined;
  /** A limit for each named method, on top of `global`. None by default. */
  readonly methods?: Readonly<Record<string, RateLimitOptions>> | undefined;
  /** What a request of each named method spends. 1 by default, and `withCost` overrides it. */
  readonly costs?: Readonly<Record<string, number>> | undefined;
}

/** The limits that the provider obeys, wherever this service is present. */
export class RateLimiterService extends /* @__PURE__ */ Context.Service<
  RateLimiterService,
  {
    /**
     * Starts an effect when a request of `method` may run. The first such request inside the effect is
     * not charged again.
     */
    withRateLimit<A, E, R>(
      method: string,
      effect: Effect.Effect<A, E, R>,
    ): Effect.Effect<A, E | RateLimitError, R>;
    /** Spends the cost of `method` in its limits. */
    consume(method: string, cost?: number): Effect.Effect<void, RateLimitError>;
    /** The limits that a method must pass, the global one included. */
    getLimiter(method: string): RateLimiter;
    /** Gives the global limit as a function from effect to effect. */
    getGlobalLimiter(): RateLimiter;
    /** The options, as they were given. */
    readonly config: RateLimiterConfig;
  }
>()("ethin/RateLimiterService") {}

/** The cost that `withRateLimit` has already paid. The first request inside it uses that up. */
const Prepaid = /* @__PURE__ */ Context.Reference<{ limiter?: Limiter | undefined; cost: number }>(
  "ethin/Prepaid",
  { defaultValue: () => ({ cost: 0 }) },
);

const OPTIONS = ["global", "methods", "costs", "algorithm", "behavior", "onExceeded"];

function makeService(config: RateLimiterConfig): RateLimiterService["Service"] {
  // A limit under the wrong key would otherwise be ignored without an error.
  const stray = Object.keys(config).find((key) => !OPTIONS.includes(key));
  if (stray) throw new InvalidOptionError("An option", stray, `one of ${OPTIONS.join(", ")}`);
  const clock = followingClock();
  const byMethod = Object.entries(config.methods ?? {});
  const limits = limitByMethod({
    global: config.global && toLimit(config.global, config),
    methods: Object.fromEntries(byMethod.map(([method, own]) => [method, toLimit(own, config)])),
    costs: config.costs,
    behavior: config.behavior ?? config.onExceeded,
    clock,
  });
  const costs = new Map<string | undefined, number>(Object.entries(config.costs ?? {}));
  const costOf = (method?: string) => Cost.useSync((cost) => cost ?? costs.get(method) ?? 1);

  const getLimiter = (method?: string): RateLimiter =>
    Effect.fnUntraced(function* (effect) {
      const limiter = limits.forMethod(method);
      const cost = yield* costOf(method);
      const prepaid = yield* Prepaid;
      const isPrepaid = prepaid.limiter === limiter;
      if (isPrepaid) prepaid.limiter = undefined;
      const due = isPrepaid ? cost - prepaid.cost : cost;
      if (!isPrepaid || due > 0) yield* waitForTurn(limiter, clock, due, method);
      return yield* Effect.provideService(effect, Prepaid, { limiter, cost });
    });

  return {
    config,
    getLimiter,
    getGlobalLimiter: () => getLimiter(),
    withRateLimit: (method, effect) => getLimiter(method)(effect),
    consume: (method, cost) =>
      Effect.flatMap(costOf(method), (usual) =>
        waitForTurn(limits.forMethod(method), clock, cost ?? usual, method),
      ),
  };
}

/**
 * Makes a layer of rate limits that every request obeys. Each build of the layer keeps its own
 * count, so provide it once.
 *
 * @example
 * ```ts
 * import { DefaultRateLimiter } from "ethin/effect";
 *
 * const Limits = DefaultRateLimiter({
 *   global: { limit: 100, interval: "1 second" },
 *   methods: { eth_getLogs: { limit: 5, interval: "1 second" } },
 * });
 * ```
 * @param config The limits. None by default.
 * @returns A layer that provides `RateLimiterService`.
 * @throws `InvalidOptionError` at once, for a bad limit or an unknown option.
 */
export function DefaultRateLimiter(
  config: RateLimiterConfig = {},
): Layer.Layer<RateLimiterService> {
  checked(() => makeService(config));
  return Layer.sync(RateLimiterService, () => makeService(config));
}

/** No limits. Provided inside another limiter, it turns that one off. */
export const NoopRateLimiter: Layer.Layer<RateLimiterService> = /* @__PURE__ */ Layer.sync(
  RateLimiterService,
  () => makeService({}),
);
