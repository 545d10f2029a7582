import { RpcError } from "../errors/classes.js";
import { readUrl } from "../internal/url.js";
import {
  type Endpoint,
  type EndpointReply,
  parseItems,
  type RpcMessage,
  readMaxResponseBytes,
  replyTooLarge,
  toNetworkError,
} from "./endpoint.js";
import type { HttpOptions } from "./options.js";
import { readRetryAfter } from "./retryAfter.js";
import { createSite } from "./site.js";

/** A reply's text and its size. Past `limit` it stops, except in React Native, whose `fetch` has no streams. */
async function readBody(response: Response, limit: number, signal: AbortSignal) {
  let bytes = 0;
  function transform(chunk: Uint8Array, controller: TransformStreamDefaultController): void {
    bytes += chunk.length;
    if (bytes > limit) controller.terminate();
    else controller.enqueue(chunk);
  }
  const limited = response.body?.pipeThrough(new TransformStream({ transform }), { signal });
  const text = await (limited ? new Response(limited) : response).text();
  return { text, bytes: bytes || text.length };
}

/** An endpoint that sends each message as an HTTP POST. */
export function createHttpEndpoint(location: string | URL, options: HttpOptions): Endpoint {
  const url = readUrl(location, "http");
  const { host, redact, fetch } = createSite(url, options);
  const limit = readMaxResponseBytes(options);

  async function exchange({ body }: RpcMessage, signal: AbortSignal): Promise<EndpointReply> {
    try {
      const headers = { "content-type": "application/json" };
      const request = { method: "POST", headers, body, signal };
      const response = await fetch(url.pathname + url.search, request);
      const { status } = response;
      const { text, bytes } = await readBody(response, limit, signal);
      if (bytes > limit) throw replyTooLarge(host, limit, status);
      return { status, text, items: parseItems(text), bytes, retryAfter: readRetryAfter(response) };
    } catch (error) {
      throw error instanceof RpcError ? error : toNetworkError(error, host, redact);
    }
  }

  return { host, redact, exchange };
}
