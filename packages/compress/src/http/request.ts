/** The arguments of one `fetch`, whose body can be read, and sent again in another form. */
export interface HttpRequest {
  /** The URL without its fragment. */
  readonly endpoint: string;
  /** Absent where the body is not ours to change: none, a stream, a form, or encoded already. */
  readonly text: string | undefined;
  readonly signal: AbortSignal | null | undefined;
  /** Sends it with another body, or without arguments with its own. */
  send(body?: string | Uint8Array<ArrayBuffer>, encoding?: string): Promise<Response>;
}

/** The part of `fetch` that a JSON-RPC client uses. */
export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

export async function readRequest(
  fetch: Fetch,
  input: string | URL | Request,
  init: RequestInit | undefined,
): Promise<HttpRequest> {
  // Not `instanceof`: a framework may have a Request class of its own.
  const request = typeof input === "object" && "url" in input ? input : undefined;
  const headers = new Headers(init?.headers ?? request?.headers);
  const body = init?.body ?? (request?.body ? await request.clone().arrayBuffer() : undefined);
  const text = headers.has("content-encoding") ? undefined : toText(body);
  // `fetch` would label it as plain text, which nodes refuse.
  const isUnlabelledJson = !headers.has("content-type") && /^\s*[[{]/.test(text ?? "");

  return {
    endpoint: `${request?.url ?? input}`.replace(/#.*/, ""),
    text,
    signal: init?.signal ?? request?.signal,
    send(newBody = isUnlabelledJson ? text : undefined, encoding) {
      if (newBody === undefined) return fetch(input, init);
      const newHeaders = new Headers(headers);
      newHeaders.delete("content-length");
      if (encoding) newHeaders.set("content-encoding", encoding);
      if (!headers.has("content-type")) newHeaders.set("content-type", "application/json");
      return fetch(input, { ...init, headers: newHeaders, body: newBody });
    },
  };
}

function toText(body: unknown): string | undefined {
  if (typeof body === "string") return body;
  if (!ArrayBuffer.isView(body) && !(body instanceof ArrayBuffer)) return undefined;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(body as BufferSource);
  } catch {
    return undefined;
  }
}
