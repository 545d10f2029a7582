import { BatchQueue, type RateLimitAlgorithm, RateLimiter, sleep } from "ethin/utils";
import { createVirtualClock } from "./virtualClock.js";

export interface Scenario {
  readonly algorithm: RateLimitAlgorithm;
  readonly maxRequests: number;
  readonly interval: number;
  readonly maxBatchSize: number;
  readonly maxWaitTime: number;
  readonly calls: number;
  /** Milliseconds from one call to the next. */
  readonly spacing: number;
  readonly latency: number;
}

/** When one call was made, and when the limiter let it pass. */
interface Call {
  readonly made: number;
  readonly admitted: number;
}

/** One request to the server. */
export interface Batch {
  readonly calls: readonly Call[];
  readonly sent: number;
  readonly answered: number;
}

/** Runs calls through a real limiter and then a real batch queue, in virtual time. */
export async function simulate(scenario: Scenario): Promise<Batch[]> {
  const { algorithm, maxRequests, interval, maxBatchSize, maxWaitTime } = scenario;
  const clock = createVirtualClock();
  const batches: Batch[] = [];
  const limiter = new RateLimiter({ algorithm, maxRequests, interval, clock });
  const queue = new BatchQueue({
    maxBatchSize,
    maxWaitTime,
    clock,
    async processBatch(calls: Call[]) {
      const sent = clock.now();
      await sleep(scenario.latency, { clock });
      batches.push({ calls, sent, answered: clock.now() });
      return calls;
    },
  });

  for (let i = 0; i < scenario.calls; i++) {
    const made = i * scenario.spacing;
    clock.setTimer(() => limiter.execute(() => queue.add({ made, admitted: clock.now() })), made);
  }
  await clock.runToEnd();
  return batches;
}
