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
  /batch/i.test(text) &&
  /limit|large|big|exceed|many|more than|max|support|allow|disab/i.test(text);

/** What the reply means for each call. A call alone never gets a `Refusal`. */
export function readReply(ids: readonly number[], reply: HttpReply, endpoint: Endpoint): Outcome[] {
  const { status, text, retryAfter } = reply;
  const details = { status: status < 300 ? undefined : status, retryAfter };
  const toError = ({ error }: Layer) => classify(endpoint.redact(error), details);
  // A 413 is about the HTTP request, whatever its body says.
  const items = status === 413 ? [] : parseItems(text);
  const answers = indexById(items);
  const isBatch = ids.length > 1;

  const outcomes = ids.map((id): Outcome | undefined => {
    const item = answers.get(String(id));
    if (!item?.error) return item && "result" in item ? { result: item.result } : undefined;
    const error = toError(item);
    return (isBatch && refusalIn(error, items.length === 1 && error.code === -32600)) || error;
  });
  if (outcomes.every(Boolean)) return outcomes as Outcome[];

  // geth refuses a whole batch under its first id.
  const refusal = outcomes.find((outcome) => typeof outcome === "string");
  const unanswered = !outcomes.some(Boolean);
  // Under another call's id, an error is believed only when the status bears it out.
  const general =
    unanswered && items.find(({ id, error }) => error && (id == null || status > 299));
  const error = general ? toError(general) : toHttpError(reply, endpoint);
  const suspect = status === 413 || status === 500 || (!!general && status <= 400);
  const rest = refusal || (isBatch && unanswered && refusalIn(error, suspect)) || error;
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
