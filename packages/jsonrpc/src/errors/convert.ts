import { errorToJson } from "@ethin/primitives/Errors";
import { createRedact, type Redact } from "@ethin/primitives/internal/secrets";
import { splitUrl } from "../internal/url.js";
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
import { examine, type Layer, layersOf, originalWords, wordsOf } from "./layers.js";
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
 * If `error` holds a URL that may have a key in it, the `cause` is a copy with that hidden.
 */
export function toRpcError(error: unknown): RpcError {
  const layers = layersOf(error);
  const ours = layers.find((layer) => layer instanceof RpcError);
  if (ours) return ours;
  const redactions = urlsIn(layers).flatMap((url) => {
    const redact = createRedact(splitUrl(url));
    return redact(url) === url ? [] : [redact];
  });
  const redact: Redact = (value) => redactions.reduce((rest, hide) => hide(rest), value);
  const cause = redactions.length ? redact(errorToJson(layers[0] as unknown as Error)) : error;
  return classify(error, { cause }, redact);
}

/** Bounds the work for an error that quotes a whole page of links. */
const MAX_URLS = 16;

const URLS = /(\b(?:http|ws)s?:\/\/)(?:[^\s/]*@)?([^\s/?"]+)[^\s"]*/g;

/** Other libraries put their endpoint's whole URL in their errors, in the message or in a field. */
function urlsIn(layers: readonly Layer[]): string[] {
  const values = layers.flatMap((layer) => [layer.message, ...Object.values(layer)]);
  const urls = values.flatMap((value) => (typeof value === "string" && value.match(URLS)) || []);
  return [...new Set(urls)].slice(0, MAX_URLS);
}

/** Makes an error of the class that fits `error`. Fields in `known` override those of `error`. */
export function classify(error: unknown, known: RpcErrorDetails, redact: Redact): RpcError {
  const { layers, coded, code, status } = examine(error);
  const words = wordsOf(coded ?? {}) || layers.map(wordsOf).find(Boolean) || "The request failed.";
  const details = { code, status, ...known };

  // Revert data is the contract's, and stays exact.
  const revertData = getRevertData(error);
  if (revertData) return new RevertError(redact(words), { ...details, data: revertData });

  function chooseClass(): typeof RpcError {
    if (details.status === 429 || classifyFailure(error, "") === "rate-limit")
      return RateLimitError;
    if (code !== undefined) return byCode[code] ?? RpcError;
    if (details.status) return HttpError;
    const timedOut = layers.some(({ name, code }) => name === "TimeoutError" || code === "TIMEOUT");
    return timedOut ? TimeoutError : InternalError;
  }

  // The path, query and password of any URL can hold an API key.
  const message = redact(words.replace(URLS, "$1$2"));
  const converted = new (chooseClass())(message, { ...details, data: redact(coded?.data) });
  originalWords.set(converted, words);
  return converted;
}
