import { RESULT_TAGS } from "../grammar/CallLexer.js";
import type { CallOptions } from "../sdk.js";

/** OpenAI's API, and many that copy it, refuse a request with more. */
const MOST_STOP_SEQUENCES = 4;

/** Adds the result tags to the caller's own stop sequences, as far as there is room. */
function withStopSequences(params: CallOptions): CallOptions {
  const own = params.stopSequences ?? [];
  const room = Math.max(0, MOST_STOP_SEQUENCES - own.length);
  const added = RESULT_TAGS.filter((tag) => !own.includes(tag)).slice(0, room);
  return added.length > 0 ? { ...params, stopSequences: [...own, ...added] } : params;
}

function refusesStopSequences(error: unknown): boolean {
  const { statusCode, message, responseBody } = Object(error);
  return (statusCode === 400 || statusCode === 422) && /\bstop/i.test(`${message} ${responseBody}`);
}

/**
 * Sends a request with stop sequences that keep the model from inventing a tool result. Some models
 * refuse any stop sequence. Such a model is asked again without ours, and is added to `refusing`.
 */
export async function sendWithStopSequences<Result>(
  params: CallOptions,
  send: (params: CallOptions) => PromiseLike<Result>,
  model: object,
  refusing: WeakSet<object>,
): Promise<Result> {
  const stopping = refusing.has(model) ? params : withStopSequences(params);
  try {
    return await send(stopping);
  } catch (error) {
    if (stopping === params || !refusesStopSequences(error)) throw error;
    const result = await send(params);
    refusing.add(model);
    return result;
  }
}
