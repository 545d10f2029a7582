import { sleep } from "@ethin/utils";
import { type BatchOptions, checkNumber } from "./options.js";
import type { Refusal } from "./reply.js";

export interface Batchable {
  readonly bytes: number;
  /** The largest batch that it may be part of. */
  maxBatchSize: number;
}

/** How long a limit that is only suspected holds: an outage looks the same, and must not leave one. */
const SUSPICION_MS = 60_000;

/** Gathers calls into batches, within the limits that are set and those that it learns. */
export function createBatcher<Call extends Batchable>(
  options: BatchOptions,
  send: (batch: Call[]) => void,
) {
  const maxSize = checkNumber("batch.maxBatchSize", options.maxBatchSize ?? 100, 1);
  const maxBytes = checkNumber("batch.maxBatchBytes", options.maxBatchBytes ?? 32_768, 1);
  const maxWait = checkNumber("batch.maxWaitTime", options.maxWaitTime ?? 0, 0);
  const waiting = new Set<Call>();
  let timer: AbortController | undefined;
  let bytes = 0;
  /** The size at which the waiting batch is full. */
  let room = 0;
  let largestAnswered = 0;
  let learned = { size: maxSize, until: 0 };

  const limit = () => (performance.now() < learned.until ? learned.size : maxSize);

  function flush(): void {
    const batch = [...waiting];
    waiting.clear();
    // Any reason will do: the default one is slow to create.
    timer?.abort("flushed");
    if (batch.length > 0) send(batch);
  }

  return {
    add(call: Call): void {
      if (call.maxBatchSize === 1 || call.bytes >= maxBytes) {
        send([call]);
        return;
      }
      if (waiting.size >= call.maxBatchSize || bytes + call.bytes > maxBytes) flush();
      if (waiting.size === 0) {
        // Each call counts its comma, which leaves one bracket.
        bytes = 1;
        room = limit();
        timer = new AbortController();
        // A timer even for 0, so that retries that wake one after another are gathered again.
        sleep(maxWait, timer).then(flush, () => {});
      }
      waiting.add(call);
      bytes += call.bytes;
      room = Math.min(room, call.maxBatchSize);
      if (waiting.size + 1 > room) flush();
    },

    remove(call: Call): void {
      if (!waiting.delete(call)) return;
      bytes -= call.bytes;
      if (waiting.size === 0) flush();
    },

    answered(size: number): void {
      largestAnswered = Math.max(largestAnswered, size);
    },

    /** Gives the size at which to send the batch's calls again. */
    refused(size: number, refusal: Refusal): number {
      const half = Math.ceil(size / 2);
      if (refusal === "stated") {
        learned = { size: Math.min(limit(), half), until: Infinity };
      } else if (size > largestAnswered) {
        const until = performance.now() + SUSPICION_MS;
        learned = { size: Math.min(limit(), Math.max(half, largestAnswered)), until };
      }
      return half;
    },
  };
}
