import { createRedact, type Redact } from "@ethin/primitives/internal/secrets";
import { encodeCredentials, type Url, withoutEcho } from "../internal/url.js";
import type { HttpOptions } from "./options.js";
import { fetchWithOwnHeaders, type PlainRequest } from "./redirects.js";

/** An HTTP server, with the secrets that only it may see. */
export interface Site {
  /** How errors name it: its host, without a key that may be in it. */
  readonly host: string;
  readonly redact: Redact;
  /** Sends a request to a path of the site. The path includes the query. */
  fetch(path: string, request: PlainRequest): Promise<Response>;
}

/** The site at `url`. `keys` are secrets that the caller will put in paths. */
export function createSite(
  url: Url,
  options: Pick<HttpOptions, "fetch" | "headers">,
  keys: readonly string[] = [],
): Site {
  const headers = withoutEcho("headers", "http", () => new Headers(options.headers));
  // `fetch` refuses a URL with credentials.
  const credentials = encodeCredentials(url);
  if (credentials && !headers.has("authorization")) {
    headers.set("authorization", `Basic ${credentials}`);
  }
  const own = Object.fromEntries(headers);
  const redact = createRedact(url, [...keys, ...Object.values(own)]);
  const origin = `${url.protocol}//${url.host}`;
  return {
    host: redact(url.host),
    redact,
    fetch: (path, request) =>
      fetchWithOwnHeaders(options.fetch ?? fetch, origin + path, request, own),
  };
}
