import { throwIfAborted } from "@ethin/utils";
import { NetworkError, ResponseTooLargeError, RpcError } from "../errors/classes.js";
import { layersOf } from "../errors/layers.js";
import type { Endpoint } from "./endpoint.js";

export interface HttpReply {
  readonly status: number;
  readonly text: string;
  readonly bytes: number;
  /** Milliseconds. */
  readonly retryAfter: number | undefined;
}

/** One HTTP exchange. Fails only with an `RpcError`. */
export async function post(
  { host, maxResponseBytes, send, redact }: Endpoint,
  body: string,
  signal: AbortSignal,
): Promise<HttpReply> {
  try {
    const response = await send(body, signal);
    const { status } = response;
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    let text = "";
    let bytes = 0;
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      throwIfAborted(signal);
      bytes += chunk.value.length;
      if (bytes > maxResponseBytes) {
        const message = `The reply from ${host} is over maxResponseBytes, ${maxResponseBytes}.`;
        throw new ResponseTooLargeError(message, { status });
      }
      text += decoder.decode(chunk.value, { stream: true });
    }
    // React Native's `fetch` has no streams.
    if (!reader) text = await response.text();
    const retryAfter = readRetryAfter(response.headers.get("retry-after") ?? "");
    return { status, text, bytes: bytes || text.length, retryAfter };
  } catch (error) {
    if (error instanceof RpcError) throw error;
    const layers = layersOf(error);
    const reasons = redact(layers.flatMap(({ message, code }) => message || code || []).join(": "));
    const code = layers.findLast(({ code }) => typeof code === "string")?.code;
    // A copy, because the original can hold the URL in any field.
    const cause = Object.assign(new Error(reasons), redact({ code }));
    throw new NetworkError(`The request to ${host} failed: ${reasons}`, { cause });
  }
}

function readRetryAfter(header: string): number | undefined {
  const seconds = Number(header);
  const wait = Number.isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000;
  return wait > 0 ? wait : undefined;
}
