import { sleep } from "@ethin/utils";
import { notify } from "@ethin/utils/internal/notify";
import { ResponseTooLargeError, type RpcError, TimeoutError } from "../errors/classes.js";
import { toRpcError } from "../errors/convert.js";
import { policyFor } from "../errors/remedies.js";
import { type CallBatch, createBatcher, type PendingCall } from "./batcher.js";
import { byteLength, type Endpoint, type RpcMessage } from "./endpoint.js";
import type { HttpOptions } from "./options.js";
import { type BatchRefusal, type CallOutcome, readReply } from "./reply.js";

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
  function prepare({ calls: waiting, controller, fail }: CallBatch): void {
    const paused = pause() > 0;
    for (const call of waiting) if (paused || call.signal?.aborted) call.settle?.();
    const { size } = waiting;
    for (const timeout of new Set(Array.from(waiting, (call) => call.timeout))) {
      const expire = () => {
        const error = new TimeoutError(`${endpoint.host} did not answer within ${timeout} ms.`);
        for (const call of waiting) if (call.timeout === timeout) failCall(call, error, size);
      };
      sleep(timeout, controller).then(expire, fail);
    }
  }

  async function exchange(batch: CallBatch): Promise<void> {
    prepare(batch);
    const { calls: waiting, controller } = batch;
    const { size } = waiting;
    if (!size) return;

    // Only `waiting` holds the calls, so one that is given up is freed while the others wait.
    const places = placesOf(waiting);
    const outcomes = await deliver(toMessage(waiting), controller.signal);
    if (!outcomes) {
      for (const call of waiting) call.settle?.();
      return;
    }
    const refused = new Map<PendingCall, BatchRefusal>();
    for (const call of waiting) {
      const outcome = outcomes[places.get(call) as number] as CallOutcome;
      call.wasAnswered = !("error" in outcome);
      if (!("error" in outcome)) call.settle?.(outcome);
      else if (size > 1 && maySplit(call, outcome)) refused.set(call, outcome);
      else failCall(call, outcome.error, size);
    }

    const [refusal] = refused.values();
    if (!refusal) {
      if (outcomes.some((outcome) => "result" in outcome)) batcher.answered(size);
      return;
    }
    if (waiting.size < size && policyFor(refusal.error, "").isTimeout) {
      // The node got through some calls. The rest are halved only once, because a node that is
      // short of processors gets slower with every batch that it runs at the same time.
      for (const call of waiting) {
        if (call.maxBatchSize === Infinity) call.maxBatchSize = Math.ceil(size / 2);
        call.settle?.();
      }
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

  function toMessage([...calls]: ReadonlySet<PendingCall>): RpcMessage {
    // Every attempt has new ids, so that a stale reply can match nothing.
    const ids = calls.map(() => ++lastId);
    const items = calls.map(({ json }, i) => `{"jsonrpc":"2.0","id":${ids[i]},${json}`).join();
    const body = calls.length > 1 ? `[${items}]` : items;
    return { body, ids, methods: calls.map(({ method }) => method) };
  }

  async function deliver(
    message: RpcMessage,
    signal: AbortSignal,
  ): Promise<CallOutcome[] | undefined> {
    const { body, methods } = message;
    const start = performance.now();
    notify(() => onEvent?.({ type: "request", methods, bytes: byteLength(body) }));
    try {
      const reply = await endpoint.exchange(message, signal);
      if (!reply) return undefined;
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

const hasTimedOut = (call: PendingCall, error: RpcError) => policyFor(error, call.method).isTimeout;

const maySplit = (call: PendingCall, { error, excess }: BatchRefusal) =>
  excess && !(call.mayRefuseRetry && hasTimedOut(call, error));

/** A batch of `size` calls that timed out may be too slow as a whole, so a retry goes in half of one. */
function failCall(call: PendingCall, error: RpcError, size: number): void {
  if (hasTimedOut(call, error)) call.maxBatchSize = Math.ceil(size / 2);
  call.settle?.(error);
}

const placesOf = (calls: ReadonlySet<PendingCall>) =>
  new WeakMap(Array.from(calls, (call, place) => [call, place]));

/**
 * Tells a batch that is too large from a server that refuses everything, where halving would only
 * multiply the requests. It sends the first of the refused calls alone, and then the last, since the
 * first may be the one that the server chokes on.
 */
async function isAnsweredAlone(refused: ReadonlySet<PendingCall>): Promise<boolean> {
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
