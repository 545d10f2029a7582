// Which failures are worth another attempt, and for which calls another attempt is safe.
import { MethodNotFoundError, RateLimitError, RpcError } from "../errors/classes.js";
import { classifyFailure, isServerFault, neverConnected } from "../errors/classify.js";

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
export function isTransient(error: RpcError, method = ""): boolean {
  // Without its method, a read's timeout counts as an outage. So it is retried before it is split.
  const kind = classifyFailure(error, isRead(method) ? "" : method);
  if (kind === "rate-limit") return !(error instanceof LimiterError);
  // A block that is refused as a parameter, or asked for by hash, may not exist at all. If the
  // caller knows that it does, `requestPinned` waits for it.
  if (kind === "block-not-ready") return error.code !== -32602 && !/ByHash/.test(method);
  return kind === "no-answer" || (kind === "unknown" && isServerFault(error));
}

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
 * @returns Whether to send the request again.
 */
export function isRetryable(error: unknown, method: string): boolean {
  return (
    error instanceof RpcError &&
    isTransient(error, method) &&
    (isRepeatable(method) || wasTurnedAway(error))
  );
}
