import { type Duration, InvalidOptionError, toMilliseconds } from "@ethin/utils";
import { notify } from "@ethin/utils/internal/notify";
import { encodeQuantity, type Quantity } from "../encode/values.js";
import { ChainMismatchError, RpcError, UnsupportedMethodError } from "../errors/classes.js";
import { endpointsOf, withEndpoints } from "../internal/endpoints.js";
import type {
  CallTrace,
  Eip1193Provider,
  Provider,
  RequestArguments,
  RetryOptions,
} from "../types/provider.js";
import { createChainGuard, UnknownChainError } from "./chainGuard.js";
import { isEndpointFault, isLacking } from "./endpointFaults.js";
import { askOwner, CREATES_FILTER, MAX_ENDPOINTS, USES_FILTER, withOwner } from "./filterIds.js";
import { isRepeatable, isTransient, LimiterError, wasTurnedAway } from "./policy.js";
import { type AttemptOptions, createProvider, request } from "./request.js";
import { type WatchAttempt, watchResends } from "./resend.js";
import { missingBlock } from "./result.js";
import { toRetryPolicy, withRetries } from "./retry.js";

/** Options of `fallback`. */
export interface FallbackOptions {
  /**
   * The chain that every endpoint must be on. By default it is the first endpoint's, and no other
   * gets a write until the first has named it.
   */
  readonly chainId?: Quantity | undefined;
  /** How long an endpoint that has failed is tried last. 30 seconds by default. */
  readonly cooldown?: Duration | undefined;
  /**
   * How to try the list again after every endpoint has failed. It replaces the endpoints' own
   * retries. 3 retries by default.
   */
  readonly retry?: RetryOptions | number | boolean | undefined;
  /** Told when an endpoint fails, with its place in the list. What it throws is ignored. */
  readonly onError?: ((error: RpcError, index: number) => unknown) | undefined;
}

interface Member {
  readonly provider: Eip1193Provider;
  readonly index: number;
  coolsUntil: number;
}

/** Null is no answer to these: Besu sends it when it lacks the block or the state. */
const READS_STATE = /^eth_get(Balance|Code|StorageAt|TransactionCount)$/;

/**
 * A provider that asks the first endpoint that works, and returns to an earlier one after its
 * cooldown. An answer, a revert included, is final. A write moves on only if it has certainly not run.
 *
 * A read also moves on from an endpoint that lacks the block or its state, without a cooldown. So an
 * archive node can stand behind a cheap one, and gets only the calls that need it.
 *
 * Each endpoint is asked for its chain id once. One that is on another chain gets no other call.
 *
 * @example
 * ```ts
 * import { fallback, http } from "ethin/jsonrpc";
 *
 * const provider = fallback([
 *   http("http://127.0.0.1:8545"),
 *   http("http://127.0.0.1:8546"),
 * ]);
 * ```
 *
 * @param providers - From 1 to 256 EIP-1193 providers, in order of preference.
 * @param options - The chain, the cooldown, the retries, and a listener for failures.
 * @returns A provider. When every endpoint fails, its request throws a `ChainMismatchError` if one
 * is on another chain, or else the first error that may pass, or else the first error.
 * @throws `InvalidOptionError` for an empty list, an item that is no provider, or a bad option.
 */
export function fallback(
  providers: readonly Eip1193Provider[],
  options: FallbackOptions = {},
): Provider {
  const count = Array.isArray(providers) ? providers.length : 0;
  if (!count || count > MAX_ENDPOINTS || providers.some((one) => !one?.request)) {
    // Not echoed: a URL passed by mistake can hold a key.
    throw new InvalidOptionError("providers", "[hidden]", `1 to ${MAX_ENDPOINTS} providers`);
  }
  const cooldown = toMilliseconds(options.cooldown ?? 30_000, "cooldown");
  const retry = toRetryPolicy(options.retry);
  const chainId = options.chainId == null ? undefined : BigInt(encodeQuantity(options.chainId));
  const guard = createChainGuard(providers, chainId, retry);
  const members = providers.map((provider, index): Member => ({ provider, index, coolsUntil: 0 }));

  /**
   * Healthy endpoints come first, in their given order. Failed ones follow, by the end of their
   * cooldown.
   */
  function ranked(trace: CallTrace | undefined): Member[] {
    const now = performance.now();
    const rank = ({ provider, coolsUntil }: Member) =>
      trace?.failed.has(provider) ? Number.MAX_VALUE : Math.max(coolsUntil, now);
    return [...members].sort((a, b) => rank(a) - rank(b));
  }

  function noteFailure(member: Member, error: RpcError, method: string): void {
    // An endpoint that lacks one method or one block is as good as ever for other calls.
    const isBlameless = error instanceof LimiterError || error instanceof UnknownChainError;
    if (!isBlameless && !isLacking(error, method)) {
      member.coolsUntil = performance.now() + Math.max(cooldown, error.retryAfter ?? 0);
    }
    notify(() => options.onError?.(error, member.index));
  }

  const provider = createProvider(async (args, own = {}) => {
    const { method } = args;
    if (USES_FILTER.test(method)) return askOwner(providers, args, own);
    if (method === "eth_subscribe") {
      // An endpoint could accept it, but its notifications would reach no listener.
      throw new UnsupportedMethodError("fallback has no subscriptions. Use a webSocket by itself.");
    }
    const policy = toRetryPolicy(own.retry, retry);
    /** The failures of the latest round. */
    let errors: RpcError[] = [];

    async function round(watch: WatchAttempt): Promise<unknown> {
      errors = [];
      for (const member of ranked(own.trace)) {
        const once: AttemptOptions = { ...own, retry: false, hasSpare: errors.length + 1 < count };
        const send = (query: RequestArguments) => request(member.provider, query, once);
        let wasSent = false;
        try {
          const result = await guard(member.index, method, once, () => {
            wasSent = true;
            return watch(send(args), send);
          });
          if (result === null && READS_STATE.test(method)) throw missingBlock(method);
          member.coolsUntil = 0;
          return CREATES_FILTER.test(method) ? withOwner(result, member.index) : result;
        } catch (error) {
          if (own.signal?.aborted || !(error instanceof RpcError)) throw error;
          if (wasSent && !isEndpointFault(error, method, own.canShrink)) throw error;
          noteFailure(member, error, method);
          if (own.trace?.failed.add(member.provider)) own.trace.failures++;
          if (wasSent && !isRepeatable(method) && !wasTurnedAway(error)) throw error;
          errors.push(error);
        }
      }
      throw (
        errors.find((error) => error instanceof ChainMismatchError) ??
        // One endpoint that is gone for good must not stop the retries of another.
        errors.find((error) => isTransient(error, method)) ??
        errors[0]
      );
    }

    /** Says why the other endpoints did not step in, where that was for want of a chain id. */
    function explain(error: unknown): never {
      const passedOver = errors.find((each) => each instanceof UnknownChainError);
      const cause = errors.find((each) => each === error && each !== passedOver);
      if (!passedOver || !cause || !wasTurnedAway(cause)) throw error;
      const message = `${passedOver.message} Endpoint 0 failed: ${cause.message}`;
      throw new UnknownChainError(message, { cause, retryAfter: cause.retryAfter });
    }

    return watchResends(args, (watch) =>
      withRetries(method, () => round(watch), policy, own).catch(explain),
    );
  });
  return withEndpoints(provider, providers.flatMap(endpointsOf));
}
