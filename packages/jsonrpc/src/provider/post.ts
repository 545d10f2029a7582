import { createRedact } from "@ethin/primitives/internal/secrets";
import { throwIfAborted } from "@ethin/utils";
import { RpcError } from "../errors/classes.js";
import {
  type Endpoint,
  type Message,
  parseItems,
  type Reply,
  readMaxResponseBytes,
  replyTooLarge,
  toNetworkError,
} from "./endpoint.js";
import type { HttpOptions } from "./options.js";
import { encodeCredentials, withoutEcho } from "./secrets.js";

/** An endpoint that sends each message as an HTTP POST. */
export function createHttpEndpoint(location: string | URL, options: HttpOptions): Endpoint {
  const url = withoutEcho("url", "http", () => {
    const parsed = new URL(location, globalThis.location?.href);
    return location && /^https?:/.test(parsed.protocol) && parsed;
  });
  const headers = withoutEcho("headers", "http", () => new Headers(options.headers));
  const hasCredentials = url.username || url.password;
  if (hasCredentials && !headers.has("authorization")) {
    headers.set("authorization", `Basic ${encodeCredentials(url)}`);
  }
  if (!headers.has("content-type")) headers.set("content-type", "application/json");
  const keys = [...headers].flatMap(([name, value]) =>
    /auth|key|token|secret|cookie/.test(name) ? value : [],
  );
  const redact = createRedact(url, keys);
  // `fetch` refuses a URL with credentials.
  if (hasCredentials) url.username = url.password = "";
  const { host, href } = url;
  const { fetch } = options;
  const limit = readMaxResponseBytes(options);

  async function exchange({ body }: Message, signal: AbortSignal): Promise<Reply> {
    try {
      const init = { method: "POST", headers: Object.fromEntries(headers), body, signal };
      const response = await (fetch ?? globalThis.fetch)(href, init);
      const { status } = response;
      const reader = response.body?.getReader();
      // React Native has no streams, and may have no `TextDecoder`.
      let text = reader ? "" : await response.text();
      let bytes = text.length;
      let decoder: TextDecoder | undefined;
      for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
        throwIfAborted(signal);
        bytes += chunk.value.length;
        if (bytes > limit) throw replyTooLarge(host, limit, status);
        decoder ??= new TextDecoder();
        text += decoder.decode(chunk.value, { stream: true });
      }
      const retryAfter = readRetryAfter(response.headers.get("retry-after") ?? "");
      return { status, text, items: parseItems(text), bytes, retryAfter };
    } catch (error) {
      throw error instanceof RpcError ? error : toNetworkError(error, host, redact);
    }
  }

  return { host, redact, exchange };
}

function readRetryAfter(header: string): number | undefined {
  const seconds = Number(header);
  const wait = Number.isNaN(seconds) ? Date.parse(header) - Date.now() : seconds * 1000;
  return wait > 0 ? wait : undefined;
}
