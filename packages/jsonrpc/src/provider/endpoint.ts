import type { Redact } from "@ethin/primitives/internal/secrets";
import { checkPositive } from "@ethin/utils/internal/check";
import { NetworkError, ResponseTooLargeError } from "../errors/classes.js";
import { isObject, type Layer, layersOf } from "../errors/layers.js";
import type { ProviderOptions } from "./options.js";

/** A server, over HTTP or a WebSocket. */
export interface Endpoint {
  /** How errors name it: its host, without a key that may be in it. */
  readonly host: string;
  readonly redact: Redact;
  /**
   * Sends one message and waits for the reply, until the signal aborts. It gives nothing when the
   * message was lost through another's fault, and should be sent again.
   */
  exchange(message: RpcMessage, signal: AbortSignal): Promise<EndpointReply | undefined>;
}

/** One call or a batch, as it is sent. */
export interface RpcMessage {
  readonly body: string;
  readonly ids: readonly number[];
  readonly methods: readonly string[];
}

export interface EndpointReply {
  /** The HTTP status. A WebSocket's is always 200. */
  readonly status: number;
  readonly text: string;
  /** The JSON objects in the text. */
  readonly items: readonly Layer[];
  readonly bytes: number;
  /** The milliseconds that its headers ask to wait. */
  readonly retryAfter?: number | undefined;
}

export function parseItems(text: string): Layer[] {
  try {
    return [JSON.parse(text)].flat().filter(isObject);
  } catch {
    return [];
  }
}

export const readMaxResponseBytes = (options: ProviderOptions) =>
  checkPositive("maxResponseBytes", options.maxResponseBytes ?? 2 ** 27);

export const replyTooLarge = (host: string, limit: number, status?: number) =>
  new ResponseTooLargeError(`The reply from ${host} is over maxResponseBytes, ${limit}.`, {
    status,
  });

/** The cause is a copy of the error, because the original can hold the URL in any field. */
export function toNetworkError(error: unknown, host: string, redact: Redact): NetworkError {
  const layers = layersOf(error);
  const reasons = redact(layers.flatMap(({ message, code }) => message || code || []).join(": "));
  const code = layers.findLast(({ code }) => typeof code === "string")?.code;
  const cause = Object.assign(new Error(reasons), redact({ code }));
  return new NetworkError(`The request to ${host} failed: ${reasons}`, { cause });
}

export const byteLength = (text: string) =>
  /[^ -~]/.test(text) ? new TextEncoder().encode(text).length : text.length;
