// Between the tagged errors and the classes of the packages underneath.
import * as Rpc from "@ethin/jsonrpc";
import { InvalidValueError } from "@ethin/primitives/Errors";
import * as Utils from "@ethin/utils";
import {
  InvalidOptionError,
  ProviderResponseError,
  RateLimitError,
  type RequestError,
  TransportError,
} from "./classes.js";

const INVALID_PARAMS = -32602;

export const describe = (cause: unknown) => ({
  message: String(Object(cause).message ?? cause),
  cause,
  ...(Object(cause).code === 4001 && { code: 4001 as const }),
});

/** These failures say nothing about the call itself, so they are not wrapped as contract errors. */
export const isUndelivered = (error: unknown): error is TransportError | RateLimitError =>
  error instanceof TransportError || error instanceof RateLimitError;

export const isRequestError = (error: unknown): error is RequestError =>
  isUndelivered(error) || error instanceof ProviderResponseError;

export const invalidParams = (cause: unknown, method?: string) =>
  new ProviderResponseError({ ...describe(cause), method, code: INVALID_PARAMS });

export function toRequestError(error: unknown, method = "*"): RequestError {
  if (isRequestError(error)) return error;
  if (error instanceof InvalidValueError || error instanceof Utils.InvalidOptionError) {
    return invalidParams(error, method);
  }
  const cause = Rpc.toRpcError(error);
  const { message, status, retryAfter, code, data } = cause;
  const fields = { method, message, status, retryAfter, cause };
  if (cause instanceof Rpc.RateLimitError) return new RateLimitError(fields);
  if (cause instanceof Rpc.TransportError) return new TransportError(fields);
  return new ProviderResponseError({ ...fields, code, data });
}

/** An error that a limiter or a user's transport made has no `RpcError` behind it, and gets one. */
export function toRpcError(error: RequestError): Rpc.RpcError {
  if (error.cause instanceof Rpc.RpcError) return error.cause;
  if (!isUndelivered(error)) return Rpc.toRpcError(error);
  const As = error._tag === "RateLimitError" ? Rpc.RateLimitError : Rpc.TransportError;
  return new As(error.message, { status: error.status, cause: error });
}

/**
 * True when the request that failed is both worth and safe to send again: the fault may pass, and it
 * is not a write that may have run. It suits the `while` option of `Effect.retry`.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { getBlockNumber, isRetryable } from "ethin/effect";
 *
 * const height = getBlockNumber().pipe(
 *   Effect.retry({ times: 5, while: isRetryable }),
 * );
 * ```
 *
 * @param error - What an effect failed with. Only a request's error can be retryable.
 * @returns Whether to run the request again.
 */
export function isRetryable(error: unknown): boolean {
  if (!isRequestError(error) || error.retryAfter === Infinity) return false;
  if (error._tag === "ProviderResponseError" && error.code === INVALID_PARAMS) return false;
  return Rpc.isRetryable(toRpcError(error), error.method ?? "*");
}

/** Runs a constructor, and gives whatever it refuses as one class. */
export function checked<Value>(construct: () => Value, prefix = ""): Value {
  try {
    return construct();
  } catch (cause) {
    throw new InvalidOptionError({ message: prefix + describe(cause).message, cause });
  }
}
