import { type RetryOptions as Backoff, InvalidOptionError, retryWithBackoff } from "@ethin/utils";
import type { RpcError } from "../errors/classes.js";
import { checkNumber } from "./options.js";
import { isRetryable } from "./policy.js";

/** How a call that fails for a passing reason is tried again. Times are in milliseconds. */
export interface RetryOptions extends Pick<Backoff, "factor" | "jitter"> {
  /** Attempts after the first. 3 by default. */
  readonly maxRetries?: number | undefined;
  /** The first delay. By default from 200 to 300, drawn once for each provider. */
  readonly initialDelay?: number | undefined;
  /** The cap on every delay, and on the pause for a `Retry-After`. 30,000 by default. */
  readonly maxDelay?: number | undefined;
  /** Can refuse a retry that the provider would make. It cannot add one. */
  readonly shouldRetry?: ((error: RpcError, attempt: number) => boolean) | undefined;
}

export type RetryPolicy = RetryOptions & {
  readonly maxRetries: number;
  readonly initialDelay: number;
  readonly maxDelay: number;
};

export function toRetryPolicy(
  given: RetryOptions | number | boolean = true,
  // Random by provider and not by call: clients spread out, while a failed batch stays a batch.
  base: RetryPolicy = { maxRetries: 3, initialDelay: 200 + 100 * Math.random(), maxDelay: 30_000 },
): RetryPolicy {
  if (given === true) return base;
  const options: RetryOptions = typeof given === "object" ? given : { maxRetries: Number(given) };
  const read = (name: "maxRetries" | "initialDelay" | "maxDelay") =>
    checkNumber(`retry.${name}`, options[name] ?? base[name], 0);
  const maxRetries = read("maxRetries");
  if (maxRetries % 1) throw new InvalidOptionError("retry.maxRetries", maxRetries, "an integer");
  return {
    ...base,
    ...options,
    maxRetries,
    initialDelay: read("initialDelay"),
    maxDelay: read("maxDelay"),
  };
}

/** Repeats `attempt` while its failure is a passing one and the method can safely be sent again. */
export function withRetries<Result>(
  method: string,
  attempt: () => Promise<Result>,
  { maxRetries, initialDelay, maxDelay, factor, jitter = false, shouldRetry }: RetryPolicy,
  { signal, onRetry }: Pick<Backoff, "signal" | "onRetry">,
): Promise<Result> {
  return retryWithBackoff(attempt, {
    maxRetries,
    initialDelay,
    maxDelay,
    factor,
    jitter,
    signal,
    onRetry,
    shouldRetry: (error, count) =>
      isRetryable(error, method) && (shouldRetry?.(error as RpcError, count) ?? true),
  });
}
