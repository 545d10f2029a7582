import { HttpError, RateLimitError, RevertError, type RpcError } from "../errors/classes.js";
import { classify } from "../errors/convert.js";
import { isObject, type Layer } from "../errors/layers.js";
import type { Endpoint } from "./endpoint.js";
import type { HttpReply } from "./post.js";

/** The server says that the batch is too large, or fails in a way that it may be. */
export type Refusal = "stated" | "suspected";

export type Answer = { readonly result: unknown } | RpcError;

export type Outcome = Answer | Refusal;

const EXCERPT_LENGTH = 200;

const saysBatchIsTooLarge = (text: string) =>
  /\bbatch/i.test(text) &&
  /limit|large|big|exceed|many|more than|max|support|allow|disab/i.test(text);

/** What the reply means for each call. A call alone never gets a `Refusal`. */
export function readReply(ids: readonly number[], reply: HttpReply, endpoint: Endpoint): Outcome[] {
  const { status, text, retryAfter } = reply;
  const details = { status: status < 300 ? undefined : status, retryAfter };
  const toError = ({ error }: Layer) => classify(endpoint.redact(error), details);
  // A 413 is about the HTTP request, whatever its body says.
  const items = status === 413 ? [] : parseItems(text);
  const isBatch = ids.length > 1;
  const fails = (error: RpcError, suspect: boolean) =>
    (isBatch && refusalIn(error, suspect)) || error;
  const suspectStatus = status === 413 || status === 500;

  // One error can speak for the whole request: geth and some gateways put it under the first id.
  const [lone] = items;
  if (lone?.error && items.length === 1) {
    const error = toError(lone);
    const isGeneral = lone.id == null || status > 299 || error.code === -32600;
    const belongsToOneCall = error instanceof RevertError && (isBatch || lone.id != null);
    if (!belongsToOneCall && (isGeneral || refusalIn(error, false))) {
      return ids.map(() => fails(error, suspectStatus || status <= 400));
    }
  }

  const answers = indexById(items);
  const outcomes = ids.map((id) => {
    const item = answers.get(String(id));
    if (item?.error) return fails(toError(item), false);
    return item && "result" in item ? { result: item.result } : undefined;
  });
  if (outcomes.every(Boolean)) return outcomes as Outcome[];
  // The answers to other calls make no excerpt.
  const rest = outcomes.some(Boolean)
    ? toHttpError({ ...reply, text: "" }, endpoint)
    : fails(toHttpError(reply, endpoint), suspectStatus);
  return outcomes.map((outcome) => outcome ?? rest);
}

function parseItems(text: string): Layer[] {
  try {
    return [JSON.parse(text)].flat().filter(isObject);
  } catch {
    return [];
  }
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

function refusalIn(error: RpcError, suspect: boolean): Refusal | undefined {
  if (error instanceof RateLimitError || error instanceof RevertError) return undefined;
  if (saysBatchIsTooLarge(error.message)) return "stated";
  // geth says this of the items that come after its limit on a batch's reply.
  return suspect || error.message === "response too large" ? "suspected" : undefined;
}

function toHttpError(
  { status, text, retryAfter }: HttpReply,
  { host, redact }: Endpoint,
): RpcError {
  // Redacted first, or the cut could leave half a key.
  const words = redact(text).replace(/\s+/g, " ").trim();
  const excerpt = words.length > EXCERPT_LENGTH ? `${words.slice(0, EXCERPT_LENGTH)}…` : words;
  const message = `${host} sent HTTP ${status} and no answer to the call${excerpt && `: ${excerpt}`}`;
  return new (status === 429 ? RateLimitError : HttpError)(message, { status, retryAfter });
}
