import { AsyncQueue, BatchQueue, type Clock, RateLimiter } from "ethin/utils";

/** A queue that holds back all its tasks until `release`. Task `n` resolves with `n`. */
export interface Backlog {
  add(n: number): Promise<number>;
  release(): void;
}

function createGate(): { opened: Promise<void>; release(): void } {
  let release = () => {};
  const opened = new Promise<void>((resolve) => {
    release = resolve;
  });
  return { opened, release };
}

export const backlogs: Record<string, () => Backlog> = {
  AsyncQueue() {
    const { opened, release } = createGate();
    const queue = new AsyncQueue((n: number) => opened.then(() => n), { concurrency: 10 });
    return { add: (n) => queue.add(n), release };
  },
  BatchQueue() {
    const { opened, release } = createGate();
    const queue = new BatchQueue({
      maxBatchSize: 100,
      maxWaitTime: 0,
      concurrency: 1,
      processBatch: (ns: number[]) => opened.then(() => ns),
    });
    return { add: (n) => queue.add(n), release };
  },
  RateLimiter() {
    const { opened, release } = createGate();
    let now = 0;
    // Time leaps to each timer, so that only the limiter's own work is measured.
    const clock: Clock = {
      now: () => now,
      setTimer(callback, ms) {
        let cancelled = false;
        opened.then(() => {
          if (cancelled) return;
          now += ms;
          callback();
        });
        return () => {
          cancelled = true;
        };
      },
    };
    const limiter = new RateLimiter({ maxRequests: 100, interval: 1000, clock });
    return { add: (n) => limiter.execute(() => n), release };
  },
};

/** Queues `count` tasks and lets them run. The bytes are those held while they all wait. */
export async function measureBacklog(
  create: () => Backlog,
  count: number,
): Promise<{ ms: number; bytes: number }> {
  const heap = () => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  const { add, release } = create();
  let sum = 0;
  const collect = (n: number) => {
    sum += n;
  };
  let last: Promise<void> | undefined;
  const fillStart = performance.now();
  for (let n = 0; n < count; n++) last = add(n).then(collect);
  const fillMs = performance.now() - fillStart;
  const bytes = heap() - before;
  const runStart = performance.now();
  release();
  await last;
  const ms = fillMs + performance.now() - runStart;
  if (sum !== (count * (count - 1)) / 2) throw new Error("The backlog lost or repeated a task");
  return { ms, bytes };
}
