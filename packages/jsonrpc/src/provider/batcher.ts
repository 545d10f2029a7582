import { InvalidOptionError, sleep, toMilliseconds } from "@ethin/utils";
import { checkPositive } from "@ethin/utils/internal/check";
import { toRpcError } from "../errors/convert.js";
import type { BatchOptions } from "./options.js";
import type { CallAnswer } from "./reply.js";

/** One request of a caller, through all of its attempts. */
export interface PendingCall {
  readonly method: string;
  /** The JSON that follows the id. */
  json: string;
  readonly bytes: number;
  readonly timeout: number;
  readonly signal: AbortSignal | undefined;
  /** Only calls of one group share a batch. In Cloudflare Workers, each request has its own. */
  readonly group: { filling?: CallBatch | undefined };
  /** After a timeout it is sent again only as a retry, which its caller can refuse. */
  readonly mayRefuseRetry: boolean;
  /** The largest batch that it may be part of. */
  maxBatchSize: number;
  /** The current attempt. Splitting its batch does not start a new one. */
  attempt?: Promise<unknown>;
  /** The last reply held a result or an error for this very call. */
  wasAnswered?: boolean;
  /**
   * The server also refused single calls from its batch, so retries need not test the batch size.
   */
  skipsTrial?: boolean;
  /** Takes the call out of its batch. Without an answer, it is sent again. */
  settle?(answer?: CallAnswer): void;
}

/** The calls of one HTTP request, from the moment that the first is added. */
export interface CallBatch {
  /** Those that have not been settled. */
  readonly calls: Set<PendingCall>;
  /** Aborts when no call is left in the batch, which stops its timers and its HTTP request. */
  readonly controller: AbortController;
  /** Fails every call after an unexpected exception, so that none is left pending. */
  fail(fault: unknown): void;
  bytes: number;
  /** The size at which it is full. */
  room: number;
}

/**
 * How long a guessed batch limit is kept. A short outage looks like such a limit, so it must
 * expire.
 */
const SUSPICION_MS = 60_000;

/**
 * Gathers calls into batches, within the limits that are set and those that it learns. `BatchQueue`
 * would not do, because its limits are fixed and the same for every item.
 */
export function createBatcher(options: BatchOptions, send: (batch: CallBatch) => Promise<void>) {
  let maxSize = checkPositive("maxBatchSize", options.maxBatchSize ?? 100);
  const maxBytes = checkPositive("maxBatchBytes", options.maxBatchBytes ?? 32_768);
  const maxWait = toMilliseconds(options.maxWaitTime ?? 0, "maxWaitTime");
  if (maxWait === Infinity) throw new InvalidOptionError("maxWaitTime", maxWait, "finite");
  let largestAnswered = 0;
  let suspectedSize = 0;
  let suspectedUntil = 0;

  const limit = () =>
    Math.min(maxSize, performance.now() < suspectedUntil ? suspectedSize : maxSize);

  function flush(group: PendingCall["group"]): void {
    const batch = group.filling;
    group.filling = undefined;
    if (batch) send(batch).catch(batch.fail);
  }

  function place(call: PendingCall): CallBatch {
    const { group } = call;
    const alone = call.maxBatchSize === 1 || call.bytes >= maxBytes;
    if (group.filling && !alone) {
      const { calls, bytes } = group.filling;
      if (calls.size && calls.size < call.maxBatchSize && bytes + call.bytes <= maxBytes) {
        return group.filling;
      }
      flush(group);
    }
    const calls = new Set<PendingCall>();
    const controller = new AbortController();
    const fail = (fault: unknown) => {
      for (const call of calls) call.settle?.(toRpcError(fault));
    };
    // The size of each call includes a comma or the closing bracket. The 1 is the opening one.
    const batch = { calls, controller, fail, bytes: 1, room: limit() };
    if (!alone) {
      group.filling = batch;
      // Even a wait of 0 uses a timer, so that retries which wake one by one share a batch again.
      sleep(maxWait, controller).then(() => group.filling === batch && flush(group), fail);
    }
    return batch;
  }

  return {
    add: (call: PendingCall) =>
      new Promise<CallAnswer | undefined>((resolve) => {
        const batch = place(call);
        const { calls, controller } = batch;
        call.settle = (answer) => {
          resolve(answer);
          // Any reason will do: the default one is slow to create.
          if (calls.delete(call) && !calls.size) controller.abort("settled");
        };
        calls.add(call);
        batch.bytes += call.bytes;
        batch.room = Math.min(batch.room, call.maxBatchSize);
        if (batch !== call.group.filling) send(batch).catch(batch.fail);
        else if (calls.size + 1 > batch.room) flush(call.group);
      }).catch(toRpcError),

    answered(size: number): void {
      largestAnswered = Math.max(largestAnswered, size);
    },

    /** Learns from a batch that was too large, and gives the size at which to send its calls again. */
    refused(size: number, isStated: boolean): number {
      const half = Math.ceil(size / 2);
      if (isStated) maxSize = Math.min(maxSize, half);
      else if (size > largestAnswered) {
        suspectedSize = Math.min(limit(), Math.max(half, largestAnswered));
        suspectedUntil = performance.now() + SUSPICION_MS;
      }
      return half;
    },
  };
}
