import { NetworkError, ResponseTooLargeError, RpcError } from "../errors/classes.js";
import { layersOf } from "../errors/layers.js";
import type { Endpoint } from "./endpoint.js";
import type { HttpOptions } from "./options.js";

export interface HttpReply {
  readonly status: number;
  readonly text: string;
  readonly bytes: number;
  /** Milliseconds. */
  readonly retryAfter: number | undefined;
}

export interface Connection extends Endpoint, Pick<HttpOptions, "fetch"> {
  readonly maxResponseBytes: number;
}

/** One HTTP exchange. Fails only with an `RpcError`. */
export async function post(
  connection: Connection,
  body: string,
  signal: AbortSignal,
): Promise<HttpReply> {
  const { url, host, headers, maxResponseBytes, fetch = globalThis.fetch } = connection;
  try {
    const response = await fetch(url, { method: "POST", headers: { ...headers }, body, signal });
    const { status } = response;
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    let text = "";
    let bytes = 0;
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      signal.throwIfAborted();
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
    throw error instanceof RpcError ? error : toNetworkError(connection, error);
  }
}

function readRetryAfter(header: string): number | undefined {
  const seconds = Number(header);
  const wait = Number.isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000;
  return wait > 0 ? wait : undefined;
}

/** The causes are copies, because the originals can hold the URL in any field. */
function toNetworkError({ host, redact }: Endpoint, error: unknown): NetworkError {
  const layers = layersOf(error).filter(({ message }) => typeof message === "string");
  const cause = layers.reduceRight<Error | undefined>(
    (cause, { name = "Error", message, code }) =>
      Object.assign(
        new Error(redact(message as string), cause && { cause }),
        redact({ name, code }),
      ),
    undefined,
  );
  const reasons = layers.map(({ message, code }) => message || code).join(": ");
  return new NetworkError(`The request to ${host} failed: ${redact(reasons)}`, { cause });
}
