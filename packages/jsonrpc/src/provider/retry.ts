import { type Backoff, retryWithBackoff, toBackoff } from "@ethin/utils";
import type { RpcError } from "../errors/classes.js";
import type { RequestOptions, RetryOptions } from "../types/provider.js";
import { isRetryable } from "./policy.js";

export type RetryPolicy = Backoff & Pick<RetryOptions, "shouldRetry">;

export function toRetryPolicy(
  given: RetryOptions | number | boolean | undefined,
  // Each provider draws one random delay. Different clients then retry at different times, while
  // the calls of one failed batch wake together and form a batch again.
  base: RetryPolicy = toBackoff({ initialDelay: 200 + 100 * Math.random(), jitter: 0 }),
): RetryPolicy {
  if (given == null || given === true) return base;
  const options: RetryOptions = typeof given === "object" ? given : { maxRetries: Number(given) };
  return { ...toBackoff(options, base), shouldRetry: options.shouldRetry ?? base.shouldRetry };
}

/** Repeats `attempt` while its failure is temporary and the method can safely be sent again. */
export function withRetries(
  method: string,
  attempt: () => Promise<unknown>,
  { maxRetries, initialDelay, maxDelay, factor, jitter, shouldRetry }: RetryPolicy,
  options: RequestOptions,
  onRetry?: (error: unknown, attempt: number, delay: number) => void,
): Promise<unknown> {
  return retryWithBackoff(attempt, {
    maxRetries,
    initialDelay,
    maxDelay,
    factor,
    jitter,
    signal: options.signal,
    onRetry,
    shouldRetry: (error, count) =>
      isRetryable(error, method, options) && (shouldRetry?.(error as RpcError, count) ?? true),
  });
}
