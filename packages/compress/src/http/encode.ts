import { readFailure } from "../fallback/failure.js";
import { acceptedEncodings, type Encoding } from "./acceptEncoding.js";
import { effectOf, peek, tryParse } from "./json.js";
import { type HttpRequest, isRedirect } from "./request.js";

export const ENCODING_MODES = ["passive", "proactive", "gzip", "deflate"] as const;

/** How the encoding of a request's body is chosen. */
export type EncodingMode = (typeof ENCODING_MODES)[number];

/** A smaller body fits one packet as it is. */
const MIN_LENGTH = 1150;

/** What is known about the encodings of one endpoint. */
export interface Support {
  /** From its latest `Accept-Encoding`. */
  offered?: Encoding[];
  /**
   * Encodings that were refused. They stay unused even if the server offers them, since a proxy or
   * a browser may be what refuses.
   */
  readonly refused: Set<Encoding>;
  readonly proven: Set<Encoding>;
}

export const createSupport = (): Support => ({ refused: new Set(), proven: new Set() });

/** Sends `body`, or the request's own, in the best encoding that the endpoint turns out to take. */
export async function sendEncoded(
  request: HttpRequest,
  body: string | undefined,
  mode: EncodingMode,
  support: Support,
): Promise<Response> {
  const text = body ?? request.text ?? "";
  const send: HttpRequest["send"] = async (...args) => {
    const response = await request.send(...args);
    const header = response.headers.get("accept-encoding");
    if (header !== null) support.offered = acceptedEncodings(header);
    return response;
  };
  if (text.length < MIN_LENGTH || typeof CompressionStream === "undefined") return send(body);

  let knownEffect: ReturnType<typeof effectOf> | undefined;
  const effect = () => (knownEffect ??= effectOf(tryParse(text)));
  const failed: Encoding[] = [];
  /** We blame an encoding only after the same body has worked without it. */
  const blameFailed = () => {
    for (const encoding of failed) support.refused.add(encoding);
  };

  for (;;) {
    const encoding = listEncodings(mode, support, () => effect() === "write").find(
      (name) => !support.refused.has(name) && !failed.includes(name),
    );
    const bytes = encoding && (await compress(text, encoding));
    if (!bytes || bytes.size >= text.length) break;
    failed.push(encoding);

    let response: Response;
    try {
      response = await send(bytes, encoding);
    } catch (error) {
      // A browser reports a failed preflight as it does any network error.
      if (request.signal?.aborted || !(error instanceof TypeError)) throw error;
      if (support.proven.has(encoding)) throw error;
      if (effect() === "read") break;
      blameFailed();
      throw error;
    }
    const verdict = await judge(response);
    const mayRepeat = () => (response.status === 400 ? effect() !== "write" : effect() === "read");
    if (verdict === "refused" || (verdict === "suspect" && mayRepeat())) continue;
    if (verdict !== "suspect") failed.pop();
    if (verdict === "understood") support.proven.add(encoding);
    blameFailed();
    return response;
  }

  const response = await send(body);
  if (failed.length > 0 && (await judge(response)) === "understood") blameFailed();
  return response;
}

function listEncodings(mode: EncodingMode, { offered, proven }: Support, isWrite: () => boolean) {
  if (mode === "gzip" || mode === "deflate") return [mode, ...(offered ?? [])];
  const encodings: Encoding[] = offered ?? (mode === "proactive" ? ["gzip"] : []);
  // Never test an encoding on a write, because a write that fails cannot safely be sent again.
  return encodings.filter((encoding) => proven.has(encoding) || !isWrite());
}

/** A `Blob`, because Node 20 cannot send a `Uint8Array` a second time, to follow a redirect. */
function compress(text: string, encoding: Encoding): Promise<Blob> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(encoding));
  return new Response(stream).blob();
}

/**
 * - `refused`: the server could not read the body, so it ran nothing.
 * - `suspect`: it failed in a way that the encoding may have caused.
 * - `busy`: it failed or redirected, which says nothing about the encoding.
 */
async function judge(response: Response): Promise<"understood" | "refused" | "suspect" | "busy"> {
  if (isRedirect(response)) return "busy";
  const { ok, status } = response;
  // If the body is cut off, the caller sees that when it reads the response.
  const reply = await peek(response).catch(() => undefined);
  if (status === 415) return "refused";
  const { id, error } = Object(Array.isArray(reply) && reply.length === 1 ? reply[0] : reply);
  const isAnswer = (id !== undefined && id !== null) || (Array.isArray(reply) && !error);
  if (isAnswer || (ok && !error)) return "understood";
  if (readFailure({ ...error, status }) === "beyond-help") return "busy";
  return [-32700, -32600].includes(error?.code) ? "refused" : "suspect";
}
