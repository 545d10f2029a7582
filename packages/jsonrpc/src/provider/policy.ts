// Which failures are worth another attempt, and for which calls another attempt is safe.
import { MethodNotFoundError, RateLimitError, RpcError } from "../errors/classes.js";
import { neverConnected } from "../errors/classify.js";
import { policyFor } from "../errors/remedies.js";
import type { RequestOptions } from "../types/provider.js";

/** The provider's own limiter said no, which is the caller's to handle. */
export class LimiterError extends RateLimitError {}

const READ =
  /^eth_(?!send|resend|cancel|submit|sign|request|new|subscribe|un|getFilterChanges|decrypt|mine)|^(net|web3|txpool|trace|ots)_|_(get(?!FilterChanges)|trace|estimate)/;

/** A method that is not known counts as a write. */
export const isRead = (method: string) => READ.test(method);

/** True when running the method twice does no harm. */
export const isRepeatable = (method: string) =>
  isRead(method) || method === "eth_sendRawTransaction" || method === "eth_subscribe";

/** True when the same call may well succeed later. */
export const isTransient = (error: RpcError, method: string, canShrink?: boolean) =>
  !(error instanceof LimiterError) && !!policyFor(error, method, canShrink).waits;

/** True when the call certainly has not run, so that even a write can be sent again. */
export function wasTurnedAway(error: RpcError): boolean {
  return (
    neverConnected(error) ||
    error instanceof RateLimitError ||
    error instanceof MethodNotFoundError ||
    [401, 402, 403, 404, 405].includes(error.status as number)
  );
}

/**
 * True when a call of `method` that failed with `error` is both worth and safe to send again. It is
 * the provider's own rule, for code that does its own retries.
 *
 * @example
 * ```ts
 * import { isRetryable, TimeoutError } from "ethin/jsonrpc";
 *
 * const error = new TimeoutError("No answer.");
 * isRetryable(error, "eth_call"); // true
 * isRetryable(error, "eth_sendTransaction"); // false: it may have run
 * ```
 *
 * @param error - What the request threw. Anything but an `RpcError` is not retryable.
 * @param method - The method of the request.
 * @param options - The request's `canShrink`, with which a timeout is not retryable. `false` by default.
 * @returns Whether to send the request again.
 */
export function isRetryable(
  error: unknown,
  method: string,
  options?: Pick<RequestOptions, "canShrink">,
): boolean {
  return (
    error instanceof RpcError &&
    isTransient(error, method, options?.canShrink) &&
    (isRepeatable(method) || wasTurnedAway(error))
  );
}
