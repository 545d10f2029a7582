import { HttpError, RateLimitError, RevertError, type RpcError } from "../errors/classes.js";
import { classify } from "../errors/convert.js";
import { isObject, type Layer } from "../errors/layers.js";
import { policyFor } from "../errors/remedies.js";
import type { Endpoint, EndpointReply, RpcMessage } from "./endpoint.js";

export type CallAnswer = { readonly result: unknown } | RpcError;

/**
 * Why a smaller batch may succeed.
 *
 * - `bytes`: the request or its reply is over a limit in bytes.
 * - `stated`: the server says that it takes no batch of this length.
 * - `suspected`: the server fails in a way that some do when a batch is too large.
 */
type Excess = "bytes" | "stated" | "suspected";

/** An error about the request that carried a call, and not about the call itself. */
export interface BatchRefusal {
  readonly error: RpcError;
  readonly excess?: Excess | false | undefined;
}

export type CallOutcome = CallAnswer | BatchRefusal;

const EXCERPT_LENGTH = 200;
const TOO_LARGE = "batch-too-large";

/** What the reply means for each call. */
export function readReply(
  { ids, methods }: RpcMessage,
  reply: EndpointReply,
  endpoint: Endpoint,
): CallOutcome[] {
  const { status, retryAfter } = reply;
  const details = { status: status < 300 ? undefined : status, retryAfter };
  const toError = ({ error }: Layer) => classify(error, details, endpoint.redact);
  // A 413 is about the HTTP request, whatever its body says.
  const items = status === 413 ? [] : reply.items;

  const refuse = (error: RpcError, isSuspect: boolean): BatchRefusal => {
    const { kind, remedy } = policyFor(error, "");
    const suspected = isSuspect && remedy !== "give-up" && remedy !== "check-block" && "suspected";
    return { error, excess: status === 413 ? "bytes" : kind === TOO_LARGE ? "stated" : suspected };
  };

  // One error can speak for the whole request: geth and some gateways put it under the first id.
  const [lone] = items;
  if (lone?.error && items.length === 1) {
    const error = toError(lone);
    const isGeneral = lone.id == null || status > 299 || error.code === -32600;
    const belongsToOneCall = error instanceof RevertError && (ids.length > 1 || lone.id != null);
    if (!belongsToOneCall && (isGeneral || refuse(error, false).excess)) {
      const refusal = refuse(error, status === 500 || status <= 400);
      return ids.map(() => refusal);
    }
  }

  const answers = indexById(items);
  const outcomes = ids.map((id, i): CallOutcome | undefined => {
    const item = answers.get(String(id));
    if (!item?.error) return item && "result" in item ? { result: item.result } : undefined;
    const error = toError(item);
    const { kind, isTimeout } = policyFor(error, methods[i] as string);
    // geth runs a batch's calls in turn, and times out those that are left when its time is up.
    if (isTimeout) return { error, excess: "suspected" };
    // geth gives -32003 to the items that come after its limit on a batch's reply.
    if (kind !== TOO_LARGE && !(kind === "too-much-work" && error.code === -32003)) return error;
    // If other items got results, the limit is on the reply's size, and lighter calls may fit.
    return { error, excess: items.every((other) => other.error) ? "stated" : "suspected" };
  });
  if (outcomes.every(Boolean)) return outcomes as CallOutcome[];
  // The answers to other calls make no excerpt.
  const rest = outcomes.some(Boolean)
    ? { error: toHttpError({ ...reply, text: "" }, endpoint) }
    : refuse(toHttpError(reply, endpoint), status === 500);
  return outcomes.map((outcome) => outcome ?? rest);
}

/** Two different answers under one id cancel out, since either may be another call's. */
function indexById(items: readonly Layer[]): Map<string, Layer> {
  const answers = new Map<string, Layer>();
  for (const item of items) {
    const id = isObject(item.id) ? "" : String(item.id);
    const rival = answers.get(id);
    answers.set(id, rival && JSON.stringify(rival) !== JSON.stringify(item) ? {} : item);
  }
  return answers;
}

function toHttpError(
  { status, text, retryAfter }: EndpointReply,
  { host, redact }: Endpoint,
): RpcError {
  // Redacted first, or the cut could leave half a key.
  const words = redact(text).replace(/\s+/g, " ").trim();
  const excerpt = words.length > EXCERPT_LENGTH ? `${words.slice(0, EXCERPT_LENGTH)}…` : words;
  const message = `${host} sent HTTP ${status} and no answer to the call${excerpt && `: ${excerpt}`}`;
  return new (status === 429 ? RateLimitError : HttpError)(message, { status, retryAfter });
}
