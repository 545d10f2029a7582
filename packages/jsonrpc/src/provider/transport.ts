import { sleep } from "@ethin/utils";
import { ResponseTooLargeError, TimeoutError } from "../errors/classes.js";
import { toRpcError } from "../errors/convert.js";
import { type Batch, type Call, createBatcher } from "./batcher.js";
import { byteLength, type Endpoint, type Message } from "./endpoint.js";
import { type HttpOptions, notify } from "./options.js";
import { type Outcome, type Refusal, readReply } from "./reply.js";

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

  /** Sends back the calls that may not leave now, and starts the timeouts of the others. */
  function prepare({ calls: waiting, controller, fail }: Batch): void {
    const paused = pause() > 0;
    for (const call of waiting) if (paused || call.signal?.aborted) call.settle?.();
    for (const timeout of new Set(Array.from(waiting, (call) => call.timeout))) {
      const expire = () => {
        const error = new TimeoutError(`${endpoint.host} did not answer within ${timeout} ms.`);
        for (const call of waiting) if (call.timeout === timeout) call.settle?.(error);
      };
      sleep(timeout, controller).then(expire, fail);
    }
  }

  async function exchange(batch: Batch): Promise<void> {
    prepare(batch);
    const { calls: waiting, controller } = batch;
    const { size } = waiting;
    if (!size) return;

    // Only `waiting` holds the calls, so one that is given up is freed while the others wait.
    const places = placesOf(waiting);
    const outcomes = await deliver(toMessage(waiting), controller.signal);
    const refused = new Map<Call, Refusal>();
    for (const call of waiting) {
      const outcome = outcomes[places.get(call) as number] as Outcome;
      call.wasAnswered = !("error" in outcome);
      if (!("error" in outcome)) call.settle?.(outcome);
      else if (outcome.excess && size > 1) refused.set(call, outcome);
      else call.settle?.(outcome.error);
    }

    const [refusal] = refused.values();
    if (!refusal) {
      if (outcomes.some((outcome) => "result" in outcome)) batcher.answered(size);
      return;
    }
    const isSize = refusal.excess === "bytes" || (await isAnsweredAlone(waiting));
    const half = isSize && batcher.refused(size, refusal.excess === "stated");
    for (const call of waiting) {
      if (half) call.maxBatchSize = half;
      else call.skipsTrial = true;
      call.settle?.(half ? undefined : refused.get(call)?.error);
    }
  }

  function toMessage([...calls]: ReadonlySet<Call>): Message {
    // Every attempt has new ids, so that a stale reply can match nothing.
    const ids = calls.map(() => ++lastId);
    const items = calls.map(({ json }, i) => `{"jsonrpc":"2.0","id":${ids[i]},${json}`).join();
    const body = calls.length > 1 ? `[${items}]` : items;
    return { body, ids, methods: calls.map(({ method }) => method) };
  }

  async function deliver(message: Message, signal: AbortSignal): Promise<Outcome[]> {
    const { body, methods } = message;
    const start = performance.now();
    notify(() => onEvent?.({ type: "request", methods, bytes: byteLength(body) }));
    try {
      const reply = await endpoint.exchange(message, signal);
      const { status, bytes, retryAfter } = reply;
      const now = performance.now();
      if (retryAfter && (status === 429 || status === 503)) {
        pausedUntil = Math.max(pausedUntil, now + Math.min(retryAfter, maxPause));
      }
      notify(() => onEvent?.({ type: "response", methods, bytes, status, duration: now - start }));
      return readReply(message, reply, endpoint);
    } catch (error) {
      const excess = error instanceof ResponseTooLargeError && "bytes";
      return methods.map(() => ({ error: toRpcError(error), excess }));
    }
  }

  return { pause, send: batcher.add };
}

const placesOf = (calls: ReadonlySet<Call>) =>
  new WeakMap(Array.from(calls, (call, place) => [call, place]));

/**
 * Tells a batch that is too large from a server that refuses everything, where halving would only
 * multiply the requests. It sends the first of the refused calls alone, and then the last, since the
 * first may be the one that the server chokes on.
 */
async function isAnsweredAlone(refused: ReadonlySet<Call>): Promise<boolean> {
  const candidates = [...refused].filter((call) => !call.skipsTrial);
  for (const call of [candidates.shift(), candidates.pop()]) {
    if (!call || !refused.has(call)) continue;
    call.maxBatchSize = 1;
    call.settle?.();
    await call.attempt?.catch(() => {});
    if (call.wasAnswered) return true;
  }
  return false;
}
