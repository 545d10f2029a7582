import { sleep } from "@ethin/utils";
import { ResponseTooLargeError, TimeoutError } from "../errors/classes.js";
import { toRpcError } from "../errors/convert.js";
import { type Batch, type Call, createBatcher } from "./batcher.js";
import type { Endpoint } from "./endpoint.js";
import { type HttpOptions, notify } from "./options.js";
import { post } from "./post.js";
import { type Outcome, readReply } from "./reply.js";

const isAnswer = (outcome: Outcome) => typeof outcome !== "string";

/**
 * Carries single attempts to the server in batches, and their outcomes back. `pause` gives the
 * milliseconds until the server wants to hear from us again.
 */
export function createTransport(
  endpoint: Endpoint,
  { batch, onEvent }: HttpOptions,
  maxPause: number,
) {
  const batcher = createBatcher(Object(batch), exchange);
  let lastId = 0;
  let pausedUntil = 0;
  const pause = () => pausedUntil - performance.now();

  async function exchange({ calls: waiting, controller }: Batch): Promise<void> {
    const paused = pause() > 0;
    for (const call of waiting) if (paused || call.signal?.aborted) call.settle?.();
    if (!waiting.size) return;

    const calls = [...waiting];
    for (const timeout of new Set(calls.map((call) => call.timeout))) {
      const expire = () => {
        const error = new TimeoutError(`${endpoint.host} did not answer within ${timeout} ms.`);
        for (const call of waiting) if (call.timeout === timeout) call.settle?.(error);
      };
      sleep(timeout, controller).then(expire, () => {});
    }

    const outcomes = await deliver(calls, controller.signal);
    if (outcomes.every(isAnswer) && outcomes.some((outcome) => "result" in outcome)) {
      batcher.answered(calls.length);
    }
    for (const [i, call] of calls.entries()) {
      const outcome = outcomes[i] as Outcome;
      // One that has timed out may be in another batch by now.
      if (!waiting.has(call)) continue;
      if (!isAnswer(outcome)) call.maxBatchSize = batcher.refused(calls.length, outcome);
      call.settle?.(isAnswer(outcome) ? outcome : undefined);
    }
  }

  async function deliver(calls: readonly Call[], signal: AbortSignal): Promise<Outcome[]> {
    // Every attempt has new ids, so that a stale reply can match nothing.
    const ids = calls.map(() => ++lastId);
    const items = calls.map(({ json }, i) => `{"jsonrpc":"2.0","id":${ids[i]},${json}`).join();
    const body = calls.length > 1 ? `[${items}]` : items;
    const methods = calls.map(({ method }) => method);
    const start = performance.now();
    notify(() => onEvent?.({ type: "request", methods, bytes: byteLength(body) }));
    try {
      const reply = await post(endpoint, body, signal);
      const { status, bytes, retryAfter } = reply;
      const now = performance.now();
      if (retryAfter && (status === 429 || status === 503)) {
        pausedUntil = Math.max(pausedUntil, now + Math.min(retryAfter, maxPause));
      }
      notify(() => onEvent?.({ type: "response", methods, bytes, status, duration: now - start }));
      return readReply(ids, reply, endpoint);
    } catch (error) {
      const split = calls.length > 1 && error instanceof ResponseTooLargeError;
      return calls.map(() => (split ? "suspected" : toRpcError(error)));
    }
  }

  return { pause, send: batcher.add };
}

export const byteLength = (text: string) =>
  /[^ -~]/.test(text) ? new TextEncoder().encode(text).length : text.length;
