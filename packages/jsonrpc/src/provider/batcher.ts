import { InvalidOptionError, sleep, toMilliseconds } from "@ethin/utils";
import { type BatchOptions, checkPositive } from "./options.js";
import type { Answer, Refusal } from "./reply.js";

/** One request of a caller, through all of its attempts. */
export interface Call {
  readonly method: string;
  /** The JSON that follows the id. */
  readonly json: string;
  readonly bytes: number;
  readonly timeout: number;
  readonly signal: AbortSignal | undefined;
  /** The largest batch that it may be part of. */
  maxBatchSize: number;
  /** Ends the current attempt and takes the call out of its batch. No answer means: send it again. */
  settle?(answer?: Answer): void;
}

/** The calls of one HTTP request, from the moment that the first is added. */
export interface Batch {
  /** Those that have not been settled. */
  readonly calls: Set<Call>;
  /** Aborts once there are none, which ends the batch's timers and its HTTP request. */
  readonly controller: AbortController;
  bytes: number;
  /** The size at which it is full. */
  room: number;
}

/** How long a limit that is only suspected holds: an outage looks the same, and must not leave one. */
const SUSPICION_MS = 60_000;

/**
 * Gathers calls into batches, within the limits that are set and those that it learns. A `BatchQueue`
 * cannot: its limits are fixed, and the same for every item.
 */
export function createBatcher(options: BatchOptions, send: (batch: Batch) => void) {
  let maxSize = checkPositive("maxBatchSize", options.maxBatchSize ?? 100);
  const maxBytes = checkPositive("maxBatchBytes", options.maxBatchBytes ?? 32_768);
  const maxWait = toMilliseconds(options.maxWaitTime ?? 0, "maxWaitTime");
  if (maxWait === Infinity) throw new InvalidOptionError("maxWaitTime", maxWait, "finite");
  let filling: Batch | undefined;
  let largestAnswered = 0;
  let suspectedSize = 0;
  let suspectedUntil = 0;

  const limit = () =>
    Math.min(maxSize, performance.now() < suspectedUntil ? suspectedSize : maxSize);

  function flush(): void {
    const batch = filling;
    filling = undefined;
    if (batch) send(batch);
  }

  function place(call: Call): Batch {
    const alone = call.maxBatchSize === 1 || call.bytes >= maxBytes;
    if (filling && !alone) {
      const { calls, bytes } = filling;
      if (calls.size && calls.size < call.maxBatchSize && bytes + call.bytes <= maxBytes) {
        return filling;
      }
      flush();
    }
    const controller = new AbortController();
    // Each call counts its comma, which leaves one bracket.
    const batch = { calls: new Set<Call>(), controller, bytes: 1, room: limit() };
    if (!alone) {
      filling = batch;
      // A timer even for 0, so that retries that wake one after another are gathered again.
      sleep(maxWait, controller).then(
        () => filling === batch && flush(),
        () => {},
      );
    }
    return batch;
  }

  return {
    add: (call: Call) =>
      new Promise<Answer | undefined>((resolve) => {
        const batch = place(call);
        const { calls, controller } = batch;
        call.settle = (answer) => {
          // Any reason will do: the default one is slow to create.
          if (calls.delete(call) && !calls.size) controller.abort("settled");
          resolve(answer);
        };
        calls.add(call);
        batch.bytes += call.bytes;
        batch.room = Math.min(batch.room, call.maxBatchSize);
        if (batch !== filling) send(batch);
        else if (calls.size + 1 > batch.room) flush();
      }),

    answered(size: number): void {
      largestAnswered = Math.max(largestAnswered, size);
    },

    /** Gives the size at which to send the batch's calls again. */
    refused(size: number, refusal: Refusal): number {
      const half = Math.ceil(size / 2);
      if (refusal === "stated") maxSize = Math.min(maxSize, half);
      else if (size > largestAnswered) {
        suspectedSize = Math.min(limit(), Math.max(half, largestAnswered));
        suspectedUntil = performance.now() + SUSPICION_MS;
      }
      return half;
    },
  };
}
