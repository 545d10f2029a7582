import {
  type Eip1193Provider,
  isLogRangeError,
  type RequestArguments,
  type RequestOptions,
  request,
} from "@ethin/jsonrpc";
import { retryWithBackoff } from "@ethin/utils";
import { isUnanswered } from "../node.js";

/**
 * Sends a request that got no answer up to twice more. A look takes several requests, and would never
 * finish over a provider that drops one in a few and has no retries of its own.
 */
export const withRetries = (provider: Eip1193Provider): Eip1193Provider => ({
  request: (args: RequestArguments, options: RequestOptions = {}) =>
    retryWithBackoff(() => request(provider, args, options), {
      maxRetries: 2,
      initialDelay: 20,
      signal: options.signal,
      // Only a range has `retry` set. One that stalls is split instead.
      shouldRetry: (error) => isUnanswered(error) && !(options.retry && isLogRangeError(error)),
    }),
});
