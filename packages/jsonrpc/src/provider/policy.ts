// Which failures are worth another attempt, and for which calls another attempt is safe.
import {
  InternalError,
  MethodNotFoundError,
  NetworkError,
  RateLimitError,
  ResponseTooLargeError,
  RevertError,
  RpcError,
  TransportError,
} from "../errors/classes.js";
import { isLogRangeError } from "../errors/inspect.js";
import { layersOf } from "../errors/layers.js";

/** The provider's own limiter said no, which is the caller's to handle. */
export class LimiterError extends RateLimitError {}

const READ =
  /^eth_(?!send|resend|cancel|submit|sign|request|new|subscribe|un|getFilterChanges|decrypt|mine)|^(net|web3|txpool|trace|ots)_|_(get(?!FilterChanges)|trace|estimate)/;

const DETERMINISTIC = /gas|opcode|jump|\bstack|\be?vm\b|execution|funds|nonce/i;

// A node behind a load balancer may not have the block yet that another just announced.
const PASSING = /time(d )?out|try again|temporar|busy|overload|header not found|unknown block/i;

/** A method that is not known counts as a write. */
export const isRead = (method: string) => READ.test(method);

/** True when running the method twice does no harm. */
export const isRepeatable = (method: string) =>
  isRead(method) || method === "eth_sendRawTransaction";

/** True when the same call may well succeed later. */
export function isTransient(error: RpcError): boolean {
  const { code, message, status = 200 } = error;
  if (error instanceof RateLimitError) return !(error instanceof LimiterError);
  if (error instanceof RevertError || error instanceof ResponseTooLargeError) return false;
  const serverFailed = status === 408 || (status >= 500 && status !== 501);
  if (error instanceof TransportError) return status < 300 || serverFailed;
  if (DETERMINISTIC.test(message) || isLogRangeError(error)) return false;
  return serverFailed || error instanceof InternalError || code === -32002 || PASSING.test(message);
}

/** True when the call certainly has not run, so that even a write can be sent again. */
export function wasTurnedAway(error: RpcError): boolean {
  const neverConnected =
    error instanceof NetworkError &&
    layersOf(error).some(({ code }) => /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test(`${code}`));
  return (
    neverConnected ||
    error instanceof RateLimitError ||
    error instanceof MethodNotFoundError ||
    [401, 402, 403, 404, 405].includes(error.status as number)
  );
}

/**
 * True when a call of `method` that failed with `error` is both worth and safe to send again. It is
 * the provider's own rule, for code that does its own retries.
 */
export function isRetryable(error: unknown, method: string): boolean {
  return (
    error instanceof RpcError &&
    isTransient(error) &&
    (isRepeatable(method) || wasTurnedAway(error))
  );
}
