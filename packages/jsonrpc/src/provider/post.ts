import { throwIfAborted } from "@ethin/utils";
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
      const reader = response.body?.getReader();
      // React Native has no streams, and may have no `TextDecoder`.
      let text = reader ? "" : await response.text();
      let bytes = text.length;
      let decoder: TextDecoder | undefined;
      while (reader && bytes <= limit) {
        const { value } = await reader.read();
        if (!value) break;
        throwIfAborted(signal);
        bytes += value.length;
        decoder ??= new TextDecoder();
        text += decoder.decode(value, { stream: true });
      }
      if (bytes > limit) throw replyTooLarge(host, limit, status);
      return { status, text, items: parseItems(text), bytes, retryAfter: readRetryAfter(response) };
    } catch (error) {
      throw error instanceof RpcError ? error : toNetworkError(error, host, redact);
    }
  }

  return { host, redact, exchange };
}
