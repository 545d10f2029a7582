import {
  ChainDisconnectedError,
  DisconnectedError,
  HttpError,
  InternalError,
  InvalidParamsError,
  InvalidRequestError,
  MethodNotFoundError,
  ParseError,
  RateLimitError,
  RevertError,
  RpcError,
  type RpcErrorDetails,
  TimeoutError,
  UnauthorizedError,
  UnsupportedMethodError,
  UserRejectedRequestError,
} from "./classes.js";
import { classifyFailure } from "./classify.js";
import { examine, layersOf, wordsOf } from "./layers.js";
import { getRevertData } from "./revert.js";

const byCode: Record<string, typeof RpcError> = {
  "-32700": ParseError,
  "-32600": InvalidRequestError,
  "-32601": MethodNotFoundError,
  "-32602": InvalidParamsError,
  "-32603": InternalError,
  4001: UserRejectedRequestError,
  4100: UnauthorizedError,
  4200: UnsupportedMethodError,
  4900: DisconnectedError,
  4901: ChainDisconnectedError,
};

/**
 * Turns anything that a provider throws into the `RpcError` of its kind.
 *
 * @example
 * ```ts
 * import { toRpcError } from "ethin/jsonrpc";
 *
 * toRpcError({ code: 4001, message: "No." }).name;
 * // "UserRejectedRequestError"
 * ```
 *
 * @param error - A JSON-RPC error, or an error from viem, ethers or a wallet.
 * @returns The `RpcError` that `error` is or holds, or else a new one with `error` as its `cause`.
 */
export function toRpcError(error: unknown): RpcError {
  const ours = layersOf(error).find((layer) => layer instanceof RpcError);
  return ours ?? classify(error, { cause: error });
}

/** Makes an error of the class that fits `error`. Fields in `known` override those of `error`. */
export function classify(error: unknown, known: RpcErrorDetails): RpcError {
  const { layers, coded, code, status } = examine(error);
  const words = wordsOf(coded ?? {}) || layers.map(wordsOf).find(Boolean) || "The request failed.";
  // A URL's path, query and password can hold an API key.
  const message = words.replace(/(\b(?:http|ws)s?:\/\/)(?:[^\s/]*@)?([^\s/?"]+)[^\s"]*/g, "$1$2");
  const details = { code, data: coded?.data, status, ...known };

  const revertData = getRevertData(error);
  if (revertData) return new RevertError(words, { ...details, data: revertData });
  if (details.status === 429 || classifyFailure(error, "") === "rate-limit") {
    return new RateLimitError(message, details);
  }
  if (code !== undefined) return new (byCode[code] ?? RpcError)(message, details);
  if (details.status) return new HttpError(message, details);
  const timedOut = layers.some(({ name, code }) => name === "TimeoutError" || code === "TIMEOUT");
  return new (timedOut ? TimeoutError : InternalError)(message, details);
}
