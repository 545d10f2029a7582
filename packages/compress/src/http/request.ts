/** The arguments of one `fetch`, whose body can be read, and sent again in another form. */
export interface HttpRequest {
  /** The URL without its fragment. */
  readonly endpoint: string;
  /** Absent where the body is not ours to change: none, a stream, a form, or encoded already. */
  readonly text: string | undefined;
  readonly signal: AbortSignal | null | undefined;
  /** Sends it with another body, or without arguments with its own. */
  send(body?: string | Blob, encoding?: string): Promise<Response>;
}

/** The part of `fetch` that a JSON-RPC client uses. */
export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** A redirect that `fetch` was told not to follow. Whether to follow it is the caller's choice. */
export const isRedirect = ({ status, type }: Response) =>
  type === "opaqueredirect" || (status >= 300 && status < 400);

export async function readRequest(
  fetch: Fetch,
  input: string | URL | Request,
  init: RequestInit | undefined,
): Promise<HttpRequest> {
  // Not `instanceof`: a framework may have a Request class of its own.
  const request = typeof input === "object" && "url" in input ? input : undefined;
  const headers = new Headers(init?.headers ?? request?.headers);
  const body = init?.body ?? (request?.body ? await request.clone().arrayBuffer() : undefined);
  const text = headers.has("content-encoding") ? undefined : await toText(body);
  // JSON always leaves as text, with its label. A `Request` can be sent only once, Node 20 cannot
  // follow a redirect with bytes, and nodes refuse the `text/plain` that `fetch` would add.
  const json = /^\s*[[{]/.test(text ?? "") ? text : undefined;

  return {
    endpoint: `${request?.url ?? input}`.replace(/#.*/, ""),
    text,
    signal: init?.signal ?? request?.signal,
    send(newBody = json, encoding) {
      if (newBody === undefined) return fetch(input, init);
      const newHeaders = new Headers(headers);
      newHeaders.delete("content-length");
      if (encoding) newHeaders.set("content-encoding", encoding);
      if (!headers.has("content-type")) newHeaders.set("content-type", "application/json");
      return fetch(input, { ...init, headers: newHeaders, body: newBody });
    },
  };
}

async function toText(given: unknown): Promise<string | undefined> {
  if (typeof given === "string") return given;
  // React Native's `Blob` has no `arrayBuffer`.
  const body = given instanceof Blob ? await given.arrayBuffer?.() : given;
  if (!ArrayBuffer.isView(body) && !(body instanceof ArrayBuffer)) return undefined;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(body as BufferSource);
  } catch {
    return undefined;
  }
}
