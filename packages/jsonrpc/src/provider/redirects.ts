import type { HttpOptions } from "./options.js";

type HeaderValues = Readonly<Record<string, string>>;

/** A request without the caller's own headers, which any origin may get. */
export interface PlainRequest {
  readonly method?: string;
  readonly headers?: HeaderValues;
  readonly body?: string | null;
  readonly signal: AbortSignal;
}

/** As many as `fetch` follows. */
const MAX_REDIRECTS = 20;

/**
 * Sends a request with the caller's `own` headers, and follows redirects. The headers stay with the
 * origin of `url`. `fetch` itself would carry all but a few of them to any other.
 */
export async function fetchWithOwnHeaders(
  fetch: NonNullable<HttpOptions["fetch"]>,
  url: string,
  request: PlainRequest,
  own: HeaderValues,
  redirects = 0,
): Promise<Response> {
  if (!Object.keys(own).length) return fetch(url, request);
  const headers = { ...request.headers, ...own };
  const response = await fetch(url, { ...request, headers, redirect: "manual" });
  const { status, type } = response;

  let location = status > 300 && status < 400 && response.headers.get("location");
  if (type === "opaqueredirect") {
    // A browser hides the target. It shows where a request has ended, so we send one that has
    // neither the headers nor a call that could run.
    const scout = await fetch(url, { ...request, body: request.body ? "{}" : null });
    discard(scout);
    if (!scout.redirected) throw new Error("the browser hides where it redirects to");
    location = scout.url;
  }
  if (!location) return response;
  discard(response);
  if (redirects === MAX_REDIRECTS) throw new Error("too many redirects");

  const target = new URL(location, url);
  // Only 307 and 308 ask for the same request again. The others are followed with a GET.
  const next = status && status < 307 ? { signal: request.signal } : request;
  const kept = target.origin === new URL(url).origin ? own : {};
  return fetchWithOwnHeaders(fetch, target.href, next, kept, redirects + 1);
}

/** Frees the connection of a reply that will not be read. */
const discard = ({ body }: Response) => void body?.cancel().catch(() => {});
