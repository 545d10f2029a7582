import { choose } from "./call/options.js";
import { createEngine } from "./fallback/engine.js";
import { createSupport, ENCODING_MODES, type EncodingMode, sendEncoded } from "./http/encode.js";
import { parseExactly } from "./http/json.js";
import { RecentMap } from "./http/RecentMap.js";
import { readRequest } from "./http/request.js";
import { sendTransformed } from "./http/transformed.js";

/** Takes a parsed JSON-RPC request or batch, and returns what to send in its place. */
// biome-ignore lint/suspicious/noExplicitAny: the function chooses the type of its own payload.
export type PayloadTransform = (payload: any) => unknown;

const createNode = () => ({ support: createSupport(), engine: createEngine("cancun") });

// What was learned about endpoints. It is global because `fetch`'s signature has no place for it.
// It never changes an answer.
const endpoints = /* @__PURE__ */ new RecentMap<ReturnType<typeof createNode>>();

/**
 * `fetch`, with the request's body compressed as RFC 9110 describes.
 *
 * - `passive`, the default, waits until a response offers an encoding in `Accept-Encoding`.
 * - `proactive` tries gzip, and learns from the answer.
 * - `gzip` and `deflate` are used from the first request on.
 * - A function, such as `compress_call`, transforms the JSON payload instead. The calls that
 *   `compressCall` has compressed in it get the fallbacks of `compressedFetch`.
 *
 * A body that the server refuses is sent again, in an encoding that it offers or in none, unless it
 * holds a write that may have run. What is learnt is kept for the last 256 endpoints.
 *
 * @example
 * ```ts
 * import { compressModule } from "ethin/compress";
 *
 * const body = JSON.stringify({
 *   jsonrpc: "2.0",
 *   id: 1,
 *   method: "eth_chainId",
 * });
 * const url = "http://127.0.0.1:8545";
 * await compressModule(url, { method: "POST", body }, "proactive");
 * ```
 *
 * @param url - As for `fetch`.
 * @param init - As for `fetch`. A JSON body without a `content-type` gets `application/json`.
 * @param mode - How to compress the body. By default `passive`.
 * @returns The response to the last attempt.
 * @throws `CompressOptionError` for a bad mode, and whatever `fetch` throws.
 */
export async function compressModule(
  url: string | URL | Request,
  init?: RequestInit,
  mode?: EncodingMode | PayloadTransform,
): Promise<Response> {
  const request = await readRequest(fetch, url, init);
  if (typeof mode === "function") {
    const payload = parseExactly(request.text ?? "");
    const transformed = payload === undefined ? undefined : await mode(payload);
    return sendTransformed(
      request,
      transformed,
      endpoints.obtain(request.endpoint, createNode).engine,
    );
  }
  const chosen = choose("mode", mode, ENCODING_MODES);
  // A named encoding gets a try of its own, whatever the other modes have learnt.
  const key = `${chosen === "gzip" || chosen === "deflate" ? chosen : ""} ${request.endpoint}`;
  return sendEncoded(request, undefined, chosen, endpoints.obtain(key, createNode).support);
}
